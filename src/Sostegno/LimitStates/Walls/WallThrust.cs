using Sostegno.Codes;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.LimitStates.Walls;

/// <summary>The pressures of earth and water. They have no row of their own, but a doubt about them is a doubt about every check.</summary>
internal sealed class WallThrust : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall)
    {
        Combination first = wall.Model.For(Purpose.Foundation).First();
        return Of(wall.Project).Warning(wall.Model.Wall.Thrust.ReviewCohesion(first));
    }

    /// <summary>Typed pressures are the engineer's own, but they do not grow in an earthquake.</summary>
    public static Outcome Of(GroundProject project)
    {
        if (project.Analysis.Thrust != ThrustMethod.Typed) return Outcome.Settled(Say.ThrustFound);
        if (project.Seismic is null) return Outcome.Settled(Say.ThrustGiven);

        return Outcome.Open(Say.TypedThrustInEarthquake, "analysis.thrust");
    }
}
