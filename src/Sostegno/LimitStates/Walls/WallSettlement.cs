using Sostegno.Checks.Stability;
using Sostegno.Codes;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.LimitStates.Walls;

/// <summary>
/// The foundation settles, turns or moves sideways in service. Without moduli that cannot be calculated, and it is ruled out only on firm
/// soil, or on soft soil that is loaded to less than a third of what it can bear.
/// </summary>
internal sealed class WallSettlement : ILimitState<WallStudy>
{
    /// <summary>Below this ratio of resistance to load, soft soil is too far from elastic for its settlement to be taken as small.</summary>
    private const double LeastRatio = 3;

    /// <summary>A soil with less friction than this is taken as soft, as is any that has an undrained strength.</summary>
    private static readonly Angle FirmFriction = Angle.FromDegrees(25);

    public Outcome Assess(WallStudy wall)
    {
        if (wall.Piles is { } piles)
        {
            var notCalculated = new Notice(Say.SettlementOnPiles, "piles");
            return Outcome.Open(notCalculated).Skipping(CheckId.Settlement, notCalculated).And(Outcome.CheckedOr(piles.DisplacementRows(), Outcome.Open(notCalculated)));
        }

        var settlement = new Settlement(wall.Model, wall.Subgrade);
        Outcome outcome = Outcome.CheckedOr(wall.States(Purpose.Service).SelectMany(settlement.Rows), WithoutModuli(wall, settlement));
        foreach (SkippedCheck skipped in settlement.NotRun()) outcome = outcome.Skipping(skipped.Id, skipped.Reason);

        return outcome;
    }

    private static Outcome WithoutModuli(WallStudy wall, Settlement settlement)
    {
        if (settlement.HasData) return Outcome.NotApplicable(Say.NoServiceLimits);

        CheckResult? softest = wall.States(Purpose.Service).SelectMany(state => OnSoftSoils(wall, state)).MinBy(row => row.Factor);
        if (softest is not { Soil: { } soil, Factor: { } ratio }) return Outcome.NotApplicable(Say.FirmSoil, FirmFriction.Degrees);
        if (ratio >= LeastRatio) return Outcome.NotApplicable(Say.LightlyLoaded, soil, Math.Round(ratio, 1));

        return Outcome.Open(Say.SoftSoilSettles, $"soils.{soil}", soil, Math.Round(ratio, 1));
    }

    /// <summary>The bearing capacity of each soft soil within reach, at its characteristic strength, under the loads of service.</summary>
    private static IEnumerable<CheckResult> OnSoftSoils(WallStudy wall, BodyState state)
    {
        DesignCase characteristic = state.Combination.Design with { Resistances = FactorSet.Unit };
        var undrained = new BodyState(state.Loads, state.Combination with { Design = characteristic, Undrained = true }, state.Forces);
        return Bearing.OnEverySoil(wall.Model, wall.Subgrade, undrained).Where(row => row.Soil is { } name && IsSoft(wall.Project.Soils[name]));
    }

    private static bool IsSoft(Soil soil) => soil.UndrainedStrength is not null || soil.FrictionAngle < FirmFriction;
}
