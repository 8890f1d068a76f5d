using Sostegno.Checks.Stability;
using Sostegno.Codes;
using Sostegno.Model;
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
        if (wall.Seismic is null) return Outcome.NotApplicable(Say.NoEarthquake);
        if (!wall.ReliesOnSliding) return Outcome.NotApplicable(Say.DoesNotRelyOnSliding);
        if (wall.AtOnsetOfSliding.Count == 0) return Outcome.NotApplicable(Say.SlidesAtDesignShaking);

        if (wall.SlidingMustComeFirst) return Outcome.Checked(OfGround(wall));

        // Advice leaves no doubt behind, so what its stronger earthquake would warn of is forgotten.
        CheckResult[] worst = wall.Model.Findings.Quietly(() => WorstOfEach([.. OfGround(wall), .. OfMembers(wall)]));
        double kh = Math.Round(wall.AtOnsetOfSliding.Max(combination => combination.Kh), 3);
        Outcome outcome = Outcome.Settled(Say.RatiosAtSliding, kh).Advising(worst);
        if (worst.MaxBy(row => row.Severity) is not { Verdict: Verdict.Fail } first) return outcome;

        return outcome.Warning(new Notice(Say.FailsBeforeSliding, "seismic.sliding_first", kh, first));
    }

    private static CheckResult[] WorstOfEach(CheckResult[] rows) => [.. rows.GroupBy(row => (row.Id, Member: MemberOf(row))).Select(WorstOf)];

    private static IEnumerable<CheckResult> OfGround(WallStudy wall) => wall.AtOnsetOfSliding.SelectMany(combination => OfGround(wall, combination));

    private static CheckResult WorstOf(IEnumerable<CheckResult> rows) => rows.OrderByDescending(row => row.Severity).First();

    private static string? MemberOf(CheckResult row) => row.Location?.Split('_')[0];

    private static CheckResult[] OfGround(WallStudy wall, Combination combination)
    {
        DesignCase forOverturning = wall.Model.For(Purpose.Overturning).First(one => one.Situation == Situation.Seismic).Design;
        Combination turning = combination with { Design = forOverturning with { Series = combination.Design.Series + "-O" }, Order = combination.Order + Combiner.Limit / 2 };
        CheckResult overturning = Overturning.Check(new(wall.Model.Wall, turning), CheckId.Overturning);
        return [overturning, .. Bearing.Rows(wall.Model, wall.Subgrade, new(wall.Model.Wall, combination))];
    }

    /// <summary>The members with the bars that they have.</summary>
    private static IEnumerable<CheckResult> OfMembers(WallStudy wall) => wall.Concrete.Groups.SelectMany(group => group.StrengthIn(wall.AtOnsetOfSliding));
}
