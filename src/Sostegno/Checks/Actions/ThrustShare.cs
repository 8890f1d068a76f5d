using Sostegno.Codes;
using Sostegno.EarthPressure;
using Sostegno.Statics;

namespace Sostegno.Checks.Actions;

/// <summary>The thrust with one more load than the share before it, and the difference that this makes.</summary>
internal sealed class ThrustShare
{
    /// <summary>A difference below this share of the thrust is rounding.</summary>
    private const double Negligible = 1e-4;

    private readonly ThrustSolver solver;
    private readonly ThrustProblem still;
    private readonly Dictionary<(int, double), ThrustShare> next = [];
    private readonly Dictionary<(double, double), (Thrust Thrust, Force? Increment)> shaken = [];

    public ThrustShare(ThrustSolver solver, ThrustProblem problem, ThrustShare? before = null, int? load = null)
    {
        (this.solver, Before, Load) = (solver, before, load);
        still = problem;
        Total = solver.Solve(problem);
        Static = Named(before is null ? ForceKind.EarthThrust : ForceKind.LoadThrust, Total.Diagram.Minus(before?.Total.Diagram ?? Diagram.Empty));
    }

    /// <summary>Null for the soil's own thrust.</summary>
    public ThrustShare? Before { get; }

    public int? Load { get; }

    /// <summary>What the load was multiplied by before the thrust was found.</summary>
    public double Scale { get; private init; } = 1;

    /// <summary>The static thrust with this load and all those before it.</summary>
    public Thrust Total { get; }

    /// <summary>The static share; null if it is nothing.</summary>
    public Force? Static { get; }

    /// <summary>Water in the crack that cohesion opens, or in the one that is typed if that pushes more.</summary>
    public Force? CrackWater
    {
        get
        {
            Force? opened = InCrack(Total.CrackDepth, Total.CrackDepth);
            Force? typed = solver.Model.Project.Ground.TensionCrack is { } crack ? InCrack(crack.Depth, crack.WaterDepth) : null;
            return typed?.Horizontal > (opened?.Horizontal ?? 0) ? typed : opened;
        }
    }

    /// <summary>The static thrust that a seismic one is compared with: none for Wood, and the active one for Mononobe-Okabe.</summary>
    public Thrust? Reference => solver.Model.Seismic!.Wood ? null : field ??= solver.Model.AtRest ? solver.Active(still) : Total;

    /// <summary>
    /// The share of one more load. If its factor is more than that of the soil, and the thrust grows faster than it does,
    /// the load is first multiplied by the ratio of the two.
    /// </summary>
    public ThrustShare Then(int load, SurfaceLoad surface, double ratio)
    {
        ThrustShare plain = Scaled(load, surface, 1);
        bool isLinear = plain.Total.Theory != ThrustTheory.Wedge && plain.Total.Problem.Strengths.All(soil => soil.Cohesion == 0);
        if (ratio <= 1 || isLinear) return plain;

        ThrustShare scaled = Scaled(load, surface, ratio);
        double excess = (scaled.Static?.Horizontal ?? 0) - ratio * (plain.Static?.Horizontal ?? 0);
        return excess > Negligible * scaled.Total.Diagram.Horizontal ? scaled : plain;
    }

    /// <summary>The seismic thrust with this load and all those before it; for Wood, only its increment.</summary>
    public Thrust Seismic(double kh, double kv) => Shake(kh, kv).Thrust;

    public Force? Increment(double kh, double kv) => Shake(kh, kv).Increment;

    /// <summary>The force of some water at the bottom of a crack, beyond the pressure of the ground water there.</summary>
    private Force? InCrack(double depth, double waterDepth)
    {
        ThrustPlane plane = Total.Problem.Plane;
        double level = plane.Top.Y - depth + waterDepth;
        double table = solver.Model.Site.WaterBehind;
        if (table >= level) return null;

        Point[] crack = [plane.Top, plane.AtLevel(plane.Top.Y - Math.Min(depth, plane.Height))];
        return Named(ForceKind.CrackWater, WaterPressure.On(crack, level).Minus(WaterPressure.On(crack, table))) is { } force ? force with { Load = null } : null;
    }

    private ThrustShare Scaled(int load, SurfaceLoad surface, double scale)
    {
        if (next.TryGetValue((load, scale), out ThrustShare? known)) return known;

        ThrustProblem problem = still with { Loads = [.. still.Loads, surface.Times(scale)] };
        return next[(load, scale)] = new(solver, problem, this, load) { Scale = scale };
    }

    private (Thrust Thrust, Force? Increment) Shake(double kh, double kv)
    {
        if (shaken.TryGetValue((kh, kv), out var known)) return known;

        SeismicAction action = solver.Model.Seismic!;
        ThrustProblem problem = still with { Kh = kh, Kv = kv };
        Thrust thrust = action.Wood ? ElasticPressure.Wood(problem) : solver.Active(problem);
        Diagram own = thrust.Diagram.Minus(Reference?.Diagram ?? Diagram.Empty);
        if (Before is not null) own = own.Minus(Before.Seismic(kh, kv).Diagram).Plus(Before.Reference?.Diagram ?? Diagram.Empty);

        return shaken[(kh, kv)] = (thrust, Named(ForceKind.SeismicIncrement, action.Wood ? own : Spread(own, action.Increment)));
    }

    /// <summary>The same resultant, spread as the code asks.</summary>
    private Diagram Spread(Diagram own, IncrementShape shape)
    {
        if (own.Magnitude < 1e-9) return Diagram.Empty;

        ThrustPlane plane = Total.Problem.Plane;
        double sign = Math.Sign(own.Horizontal), mean = sign * own.Magnitude / plane.Top.DistanceTo(plane.Foot);
        if (shape != IncrementShape.AsStatic)
        {
            double top = shape == IncrementShape.Even ? mean : 2 * mean;
            return new([new Piece(plane.Top, plane.Foot, top, 2 * mean - top, sign * own.Horizontal / own.Magnitude, sign * own.Vertical / own.Magnitude)]);
        }

        // Cohesion can leave a small static thrust low down; the increment then keeps its own, higher, diagram.
        return Static is { Horizontal: > 1e-9, Diagram: { } unshaken } && sign > 0 && unshaken.HorizontalTimesY / unshaken.Horizontal > own.HorizontalTimesY / own.Horizontal + 1e-9
            ? unshaken.Times(own.Horizontal / unshaken.Horizontal)
            : own;
    }

    private Force? Named(ForceKind kind, Diagram diagram) =>
        diagram.IsEmpty ? null : Force.Of(kind, diagram, Total.Problem.Plane.Top, Total.Problem.Plane.Foot) with { Load = Load };
}
