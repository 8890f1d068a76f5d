using Sostegno.Checks.Global;
using Sostegno.Results;

namespace Sostegno.LimitStates.Walls;

/// <summary>The wall and the ground around it slide together.</summary>
internal sealed class SlipUnderWall : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall) => new WallStability(wall.Model).Assess(wall.Piles, wall.Options);
}

/// <summary>The ground above the wall slides over it, or the ground below slides away from it.</summary>
internal sealed class SlipBesideWall : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall) => new AdjoiningSlopes(wall.Model).Assess(wall.Options);
}
