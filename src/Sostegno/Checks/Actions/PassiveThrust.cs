using Sostegno.Codes;
using Sostegno.EarthPressure;
using Sostegno.Geometry;
using Sostegno.Model;

namespace Sostegno.Checks.Actions;

/// <summary>The passive resistance of the ground in front, on the vertical through the toe. Its x runs away from the wall.</summary>
internal sealed class PassiveThrust
{
    /// <summary>The ground in front may be dug away by this share of the retained height, up to this depth in m. NTC 2018, 6.5.2.2.</summary>
    private const double DugShare = 0.1, MostDug = 0.5;

    private readonly WallModel model;
    private readonly Polyline surface;
    private readonly bool isPlane;
    private readonly Dictionary<(FactorSet, bool, double, double, double), Thrust> known = [];

    private PassiveThrust(WallModel model, Polyline surface, bool isPlane)
    {
        this.model = model;
        this.surface = surface;
        this.isPlane = isPlane;
    }

    /// <summary>The level of the ground at the toe.</summary>
    public double Top => surface.At(0);

    private GroundMesh Mesh => field ??= model.Site.InFrontUnder(surface);

    /// <summary>All the ground in front, less what may be dug away.</summary>
    public static PassiveThrust Lowered(WallModel model) => new(model, model.Site.FrontSurface.Raised(-Overdig(model)), model.Site.HasPlaneFront);

    /// <summary>Only the ground below the level of the toe, which is there for as long as the wall is.</summary>
    public static PassiveThrust BelowToe(WallModel model)
    {
        Polyline capped = model.Site.FrontSurface.CappedAt(0);
        return new(model, capped, isPlane: capped.IsLevel && model.Project.Ground.FrontSlope == Angle.Zero);
    }

    /// <summary>How far the ground in front is lowered, m. An anchored wall retains the ground only up to its lowest anchor.</summary>
    public static double Overdig(WallModel model)
    {
        if (model.Project.Analysis.Overdig is { } typed) return typed;
        if (model.Project.Code is DesignCode.Dm1988 or DesignCode.None) return 0;

        double top = model.Project.Anchors.Select(anchor => anchor.Level).Append(model.Site.Contact.Y).Min();
        return Math.Clamp(DugShare * (top - model.Site.Embedment), 0, MostDug);
    }

    /// <summary>The resistance down to a level; null if there is no ground above that level.</summary>
    public Thrust? DownTo(double level, Combination combination)
    {
        if (Top - level < 1e-6) return null;

        var key = (combination.Design.Materials, combination.Undrained, combination.Kh, combination.Kv, level);
        if (!known.TryGetValue(key, out Thrust? thrust)) known[key] = thrust = Solve(level, combination);
        return thrust;
    }

    private Thrust Solve(double level, Combination combination)
    {
        SoilTable soils = model.Site.Soils;
        ThrustSoil[] strengths = [.. Enumerable.Range(0, soils.Count).Select(soil => Strength(soils[soil], combination))];
        var problem = new ThrustProblem(Mesh, surface.Mirrored(), soils, strengths, new(new(0, Top), new(0, level), IsVirtual: true))
        {
            Slope = -model.Project.Ground.FrontSlope,
            Kh = combination.Kh,
            Kv = combination.Kv,
            Pervious = model.IsPervious,
            Passive = true,
        };

        bool isClosedForm = model.Project.Analysis.Thrust != ThrustMethod.Wedge && isPlane && ClosedForm.IsExact(problem);
        if (isClosedForm) return ClosedForm.Solve(problem, ThrustTheory.Coulomb);

        // Ground that cannot stand by itself resists nothing.
        return TrialWedge.Solve(problem) ?? new(problem, ThrustTheory.Wedge, Statics.Diagram.Empty);
    }

    private ThrustSoil Strength(Soil soil, Combination combination)
    {
        FactorSet materials = combination.Design.Materials;
        (Angle friction, double cohesion) = materials.Strength(soil, combination.Undrained);
        Angle onWall = model.Project.Interfaces.FrontFriction.Reduced(materials[Factor.Friction]);
        return new(friction, cohesion, Angle.Min(onWall, 0.5 * friction));
    }
}
