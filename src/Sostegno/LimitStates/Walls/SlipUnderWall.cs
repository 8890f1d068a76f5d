using Sostegno.Checks.Global;
using Sostegno.Results;

namespace Sostegno.LimitStates.Walls;

/// <summary>The wall and the ground around it slide together.</summary>
internal sealed class SlipUnderWall : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall) => WallStability.Assess(wall.Model, wall.Options);
}
