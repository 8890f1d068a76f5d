using Sostegno.Checks.Hydraulic;
using Sostegno.Results;

namespace Sostegno.LimitStates.Walls;

/// <summary>Water lifts the wall.</summary>
internal sealed class Uplift : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall)
    {
        if (wall.IsOnPiles) return Outcome.NotApplicable(Say.StandsOnPiles);

        CheckResult? row = new UpliftChecks(wall.Model, wall.Hydraulic).OfWall();
        return row is null ? Outcome.NotApplicable(Say.BaseIsDry) : Outcome.Checked([row]);
    }
}

/// <summary>Flowing water carries soil out from under the toe.</summary>
internal sealed class Piping : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall) =>
        Outcome.CheckedOr(new PipingChecks(wall.Model).Rows(wall.Hydraulic), Outcome.NotApplicable(Say.NoHeadAcrossBase));
}

/// <summary>Water under a fine soil lifts the ground in front of the toe.</summary>
internal sealed class Heave : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall) =>
        Outcome.CheckedOr(new UpliftChecks(wall.Model, wall.Hydraulic).OfGround(), Outcome.NotApplicable(Say.NoConfinedWater));
}
