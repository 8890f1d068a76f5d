using Sostegno.Codes;
using Sostegno.EarthPressure;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Actions;

/// <summary>Gives the thrust on a plane its design values, and chooses the theory.</summary>
internal sealed class ThrustSolver(WallModel model, ThrustPlane plane)
{
    public WallModel Model => model;

    private Interfaces Interfaces => model.Project.Interfaces;

    private ThrustMethod Method => model.Project.Analysis.Thrust;

    /// <summary>The soil's own thrust, with no load and no earthquake.</summary>
    public ThrustProblem Problem(FactorSet materials, bool undrained)
    {
        WallSite site = model.Site;
        Angle mean = site.HasPlaneSurface ? model.Project.Ground.Slope : Angle.Atan((site.Surface.At(plane.Top.X + plane.Height) - plane.Top.Y) / plane.Height);
        Angle steepest = site.HasPlaneSurface ? mean : Angle.Atan(site.Surface.SteepestRise(plane.Top, plane.Height));
        var strengths = new ThrustSoil[site.Soils.Count];
        for (int i = 0; i < strengths.Length; i++) strengths[i] = Strength(site.Soils[i], materials, undrained && !model.AtRest, mean);

        return new(site.Behind, site.Surface, site.Soils, strengths, plane)
        {
            Slope = model.AtRest ? steepest : mean,
            Pervious = model.IsPervious,
            TensionCrack = model.Project.Analysis.TensionCrack,
        };
    }

    /// <summary>K0 knows nothing of water that rises behind the plane, so the active wedge, which does, is then its floor.</summary>
    public Thrust Solve(ThrustProblem problem)
    {
        if (!model.AtRest) return Active(problem);

        Thrust atRest = ClosedForm.Solve(problem, ThrustTheory.AtRest);
        return model.Site.WaterRisesBehind() && TrialWedge.Solve(problem) is { } wedge && wedge.Diagram.Horizontal > atRest.Diagram.Horizontal ? wedge : atRest;
    }

    public Thrust Active(ThrustProblem problem)
    {
        bool wedge = Method == ThrustMethod.Wedge || (Method == ThrustMethod.Auto && !(model.Site.HasPlaneSurface && ClosedForm.IsExact(problem)));
        Thrust? solved = wedge ? TrialWedge.Solve(problem) : null;
        Thrust thrust = solved ?? ClosedForm.Solve(problem, Method == ThrustMethod.Rankine ? ThrustTheory.Rankine : ThrustTheory.Coulomb);
        if (thrust.GroundIsUnstable || (wedge && solved is null))
        {
            model.Findings.Warn(problem.Kh > 0 ? Say.BackfillUnstableInEarthquake : Say.BackfillUnstableAtDesignStrength, "ground.slope");
        }

        return thrust;
    }

    /// <summary>The passive resistance in front, on the vertical through the toe down to a level. Its x runs away from the wall.</summary>
    public static Thrust Passive(WallModel model, Combination combination, double level)
    {
        WallSite site = model.Site;
        FactorSet materials = combination.Design.Materials;
        Angle friction = model.Project.Interfaces.FrontFriction.Reduced(materials[Factor.Friction]);
        ThrustSoil[] strengths = [.. Enumerable.Range(0, site.Soils.Count)
            .Select(i => materials.Strength(site.Soils[i], combination.Undrained))
            .Select(soil => new ThrustSoil(soil.Friction, soil.Cohesion, Angle.Min(friction, 0.5 * soil.Friction)))];
        var problem = new ThrustProblem(site.InFront, site.FrontSurface.Mirrored(), site.Soils, strengths, new(new(0, site.Embedment), new(0, level), IsVirtual: true))
        {
            Slope = -model.Project.Ground.FrontSlope,
            Kh = combination.Kh,
            Kv = combination.Kv,
            Pervious = model.IsPervious,
            Passive = true,
        };

        return model.Project.Analysis.Thrust != ThrustMethod.Wedge && site.HasPlaneFront && ClosedForm.IsExact(problem)
            ? ClosedForm.Solve(problem, ThrustTheory.Coulomb)
            : TrialWedge.Solve(problem) ?? new(problem, ThrustTheory.Wedge, Statics.Diagram.Empty);
    }

    private ThrustSoil Strength(Soil soil, FactorSet materials, bool undrained, Angle slope)
    {
        (Angle friction, double cohesion) = materials.Strength(soil, undrained);
        Angle? typed = model.NeedsVerticalPlane ? null
            : plane.IsVirtual ? Interfaces.VirtualBackFriction
            : Interfaces.WallFriction ?? 2.0 / 3 * soil.FrictionAngle;
        Angle wallFriction = Angle.Max(-friction, Angle.Min(typed?.Reduced(materials[Factor.Friction]) ?? slope, friction));
        double adhesion = plane.IsVirtual || model.NeedsVerticalPlane ? 0 : Math.Min(Interfaces.WallAdhesion / materials[Factor.Cohesion], cohesion);
        return new(friction, cohesion, wallFriction, adhesion);
    }
}
