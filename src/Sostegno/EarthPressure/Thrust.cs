using Sostegno.Statics;

namespace Sostegno.EarthPressure;

internal enum ThrustTheory
{
    Coulomb,
    Rankine,
    Wedge,
    AtRest,
    Wood,
}

/// <summary>One soil, wet or dry, along the plane in a closed form: the pressure is K (1 + kv) σ′v − 2 c √K.</summary>
/// <param name="Soil">The index of the soil.</param>
/// <param name="Top">Its upper level.</param>
/// <param name="Bottom">Its lower level.</param>
/// <param name="Strength">Its design strengths.</param>
/// <param name="UnitWeight">Its effective unit weight.</param>
/// <param name="TopStress">σ′v at its top, with the uniform loads.</param>
/// <param name="Theta">The seismic angle.</param>
/// <param name="Coefficient">K.</param>
internal sealed record Stratum(int Soil, double Top, double Bottom, ThrustSoil Strength, double UnitWeight, double TopStress, Angle Theta, double Coefficient)
{
    public double BottomStress => TopStress + UnitWeight * (Top - Bottom);
}

/// <summary>The part of the critical wedge whose base lies in one soil.</summary>
/// <param name="Soil">The index of the soil.</param>
/// <param name="Length">The length of its base.</param>
/// <param name="Vertical">Its effective weight and its load, times 1 + kv.</param>
/// <param name="Horizontal">Inertia and seepage, towards the wall.</param>
/// <param name="Thrust">What it adds to the thrust.</param>
internal readonly record struct WedgeSlice(int Soil, double Length, double Vertical, double Horizontal, double Thrust)
{
    /// <summary>The angle of its base.</summary>
    public Angle Inclination { get; init; }
}

/// <summary>The critical wedge from the foot of the plane.</summary>
/// <param name="Inclination">The angle of its base.</param>
/// <param name="Exit">Where that leaves the ground.</param>
/// <param name="WallFriction">δ.</param>
/// <param name="Adhesion">The adhesion along the whole plane, kN/m.</param>
/// <param name="Thrust">The thrust that holds it, before any tension is dropped.</param>
/// <param name="Slices">Its parts.</param>
internal sealed record CriticalWedge(Angle Inclination, Point Exit, Angle WallFriction, double Adhesion, double Thrust, IReadOnlyList<WedgeSlice> Slices)
{
    /// <summary>Where its base bends, if it follows a seam. Its inclination is then that of the line from its foot to its exit.</summary>
    public IReadOnlyList<Point> Corners { get; init; } = [];
}

/// <summary>A solved thrust, with the values that explain it.</summary>
internal sealed record Thrust(ThrustProblem Problem, ThrustTheory Theory, Diagram Diagram)
{
    /// <summary>The strata of a closed form.</summary>
    public IReadOnlyList<Stratum> Strata { get; init; } = [];

    public CriticalWedge? Wedge { get; init; }

    /// <summary>Whether the ground itself cannot stand, so that Mononobe-Okabe's second formula was used.</summary>
    public bool GroundIsUnstable { get; init; }

    /// <summary>The depth from the surface over which cohesion leaves no pressure.</summary>
    public double CrackDepth => Problem.Plane.Top.Y - Diagram.Pieces.Where(piece => piece.Start + piece.End > 1e-9).Select(piece => piece.From.Y).DefaultIfEmpty(Problem.Plane.Foot.Y).Max();
}
