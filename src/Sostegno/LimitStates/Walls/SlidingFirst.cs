using Sostegno.Checks.Concrete;
using Sostegno.Checks.Stability;
using Sostegno.Codes;
using Sostegno.Results;

namespace Sostegno.LimitStates.Walls;

/// <summary>
/// The earthquake is reduced for a wall that can slide, which is sound only if it slides before it fails in another way. C7.11.6.2 advises
/// that the other checks be met at the acceleration at which it slides. Their ratios there are always reported; they bind on request.
/// </summary>
internal sealed class SlidingFirst : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall)
    {
        if (wall.Seismic is not { } seismic) return Outcome.NotApplicable(Say.NoEarthquake);
        if (seismic.Restrained || wall.IsOnPiles) return Outcome.NotApplicable(Say.DoesNotRelyOnSliding);
        if (wall.AtOnsetOfSliding.Count == 0) return Outcome.NotApplicable(Say.SlidesAtDesignShaking);

        CheckResult[] ofGround = [.. wall.AtOnsetOfSliding.SelectMany(combination => OfGround(wall, combination))];
        if (wall.SlidingMustComeFirst) return Outcome.Checked(ofGround);

        CheckResult[] worst = [.. ofGround.Concat(OfMembers(wall)).GroupBy(row => (row.Id, Member: MemberOf(row))).Select(WorstOf)];
        double kh = Math.Round(wall.AtOnsetOfSliding.Max(combination => combination.Kh), 3);
        Outcome outcome = Outcome.Settled(Say.RatiosAtSliding, kh).Advising(worst);
        if (worst.MaxBy(row => row.Severity) is not { Verdict: Verdict.Fail } first) return outcome;

        return outcome.Warning(new Notice(Say.FailsBeforeSliding, "seismic.sliding_first", kh, first));
    }

    private static CheckResult WorstOf(IEnumerable<CheckResult> rows) => rows.OrderByDescending(row => row.Severity).First();

    private static string? MemberOf(CheckResult row) => row.Location?.Split('_')[0];

    private static IEnumerable<CheckResult> OfGround(WallStudy wall, Combination combination) => wall.Model.Findings.Quietly<IEnumerable<CheckResult>>(() =>
    {
        var state = new BodyState(wall.Model.Wall, combination);
        return [Overturning.Check(state, CheckId.Overturning), .. Bearing.Rows(wall.Model, wall.Subgrade, state)];
    });

    /// <summary>The members with the bars that they have.</summary>
    private static List<CheckResult> OfMembers(WallStudy wall) => wall.Model.Findings.Quietly(() =>
    {
        List<CheckResult> rows = [];
        foreach (CheckedGroup designed in wall.Concrete.Groups) rows.AddRange(designed.StrengthIn(wall.AtOnsetOfSliding));

        return rows;
    });
}
