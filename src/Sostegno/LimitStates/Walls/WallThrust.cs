using Sostegno.Checks.Actions;
using Sostegno.Checks.Stability;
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
        return Of(wall.Project).Warning(wall.Model.Wall.Thrust.ReviewCohesion(first)).Doubting(AboutVirtualFriction(wall));
    }

    /// <summary>Typed pressures are the engineer's own, but they do not grow in an earthquake.</summary>
    public static Outcome Of(GroundProject project)
    {
        if (project.Analysis.Thrust != ThrustMethod.Typed) return Outcome.Settled(Say.ThrustFound);
        if (project.Seismic is null) return Outcome.Settled(Say.ThrustGiven);

        return Outcome.Open(Say.TypedThrustInEarthquake, "analysis.thrust");
    }

    /// <summary>
    /// A virtual back is no slip plane, so a friction that is typed for it may not be there. The soil over the heel slips on its own
    /// plane instead, and the doubt is whether the wall stands then.
    /// </summary>
    private static IEnumerable<Notice> AboutVirtualFriction(WallStudy wall)
    {
        WallModel model = wall.Model;
        bool isTyped = wall.Project.Interfaces.VirtualBackFriction > Angle.Max(Angle.Zero, wall.Project.Ground.Slope);
        bool isUsed = model.Wall.Body.Plane is { IsVirtual: true, Height: > 0 } && !model.NeedsVerticalPlane && wall.Project.Analysis.Thrust != ThrustMethod.Typed;
        if (!isTyped || !isUsed || wall.IsOnPiles) yield break;

        FreeBody body = SecondPlanes.Conjugate(model.Wall.Body, model.Site, wall.Project.Soils[wall.Project.Ground.Backfill].FrictionAngle);
        BodyLoads loads = model.LoadsOn(body);
        var sliding = new BaseSliding(model, wall.Subgrade, body);
        IEnumerable<CheckResult> rows = model.For(Purpose.Ultimate).SelectMany(combination => StabilityChecks.AtBase(model, wall.Subgrade, sliding, new(loads, combination)));
        if (body != model.Wall.Body && rows.MaxBy(row => row.Severity) is { Verdict: Verdict.Fail } worst)
        {
            yield return new(Say.VirtualFrictionMayLack, "interfaces.virtual_back_friction", worst);
        }
    }
}
