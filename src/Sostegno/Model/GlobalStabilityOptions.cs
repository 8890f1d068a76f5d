using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>Methods and surfaces for global stability. With no circle, surface, grid or number of circles, the search is automatic.</summary>
public sealed record GlobalStabilityOptions
{
    /// <summary>Each is searched on its own. If empty: Bishop on circles, and Spencer on polylines.</summary>
    [Items(0, 7)]
    public IReadOnlyList<SlopeMethod> Methods { get; init; } = [];

    /// <summary>One circle to check.</summary>
    public Circle? Circle { get; init; }

    /// <summary>One surface to check, from left to right.</summary>
    [Items(0, 1000)]
    public IReadOnlyList<Point> Surface { get; init; } = [];

    /// <summary>A grid of centres and radii to check.</summary>
    public CircleGrid? Grid { get; init; }

    /// <summary>Makes the search dense, with about this many circles for each method and combination.</summary>
    [Measure(Quantity.Count, 1, 1e9)]
    public int? Circles { get; init; }

    /// <summary>Whether the search also tries surfaces that are not circles. If null: always with no <see cref="Methods"/>, and otherwise where there is a thin weak layer.</summary>
    public bool? NonCircular { get; init; }

    /// <summary>The least number of slices.</summary>
    [Measure(Quantity.Count, 5, 1000, Usual = [20, 1000])]
    public int Slices { get; init; } = 50;

    /// <summary>Shallower slips are left out of the search of a slope, m. If null: a twentieth of its height, and at most 0.5.</summary>
    [Measure(Quantity.Length, 0, 1000)]
    public double? MinDepth { get; init; }

    /// <summary>Says that the slope, or the ground above and below the wall, is natural. If null it is checked as a cut or a fill.</summary>
    public NaturalSlope? NaturalSlope { get; init; }

    internal bool HasOneSurface => Circle is not null || Surface.Count > 0;

    /// <summary>Whether the program chooses the surfaces.</summary>
    internal bool IsAutomatic => !HasOneSurface && Grid is null;

    /// <summary>Whether the search may miss a slip that the default one would find.</summary>
    internal bool IsNarrowed => !IsAutomatic || Methods.Count > 0 || NonCircular == false || MinDepth is not null;
}

/// <summary>The margins of a natural slope, which is checked with characteristic strengths and actions. The code leaves them to the designer.</summary>
public sealed record NaturalSlope
{
    /// <summary>The least factor of safety.</summary>
    [Measure(Quantity.Ratio, 1, 10, Usual = [1.2, 2])]
    public required double Factor { get; init; }

    /// <summary>The least factor of safety in the earthquake; <see cref="Factor"/> if null.</summary>
    [Measure(Quantity.Ratio, 1, 10, Usual = [1, 2])]
    public double? SeismicFactor { get; init; }
}

/// <summary>The methods of slices.</summary>
public enum SlopeMethod
{
    /// <summary>The ordinary method: moments, with no forces between slices.</summary>
    Fellenius,

    /// <summary>Bishop's simplified method: moments, with horizontal forces between slices.</summary>
    Bishop,

    /// <summary>Janbu's simplified method: forces, horizontal between slices.</summary>
    Janbu,

    /// <summary>Janbu's simplified method times his correction f0.</summary>
    JanbuCorrected,

    /// <summary>Forces and moments, with parallel forces between slices.</summary>
    Spencer,

    /// <summary>Forces and moments, with the inclination between slices following a half sine.</summary>
    MorgensternPrice,

    /// <summary>The textbook hand method for a wall: one constructed surface, and only the ground behind the wall.</summary>
    TwoArc,
}

/// <summary>A slip circle, in metres.</summary>
public sealed record Circle
{
    /// <summary>The x of its centre.</summary>
    [Measure(Quantity.Length, -1e6, 1e6)]
    public required double X { get; init; }

    /// <summary>The y of its centre.</summary>
    [Measure(Quantity.Length, -1e6, 1e6)]
    public required double Y { get; init; }

    /// <summary>Its radius.</summary>
    [Measure(Quantity.Length, 0.01, 1e5)]
    public required double Radius { get; init; }
}

/// <summary>A rectangle of centres, each tried with several radii.</summary>
public sealed record CircleGrid
{
    /// <summary>The least and greatest x of the centres, m.</summary>
    [Measure(Quantity.Length, -1e6, 1e6)]
    [Items(2, 2)]
    public required IReadOnlyList<double> X { get; init; }

    /// <summary>The least and greatest y of the centres, m.</summary>
    [Measure(Quantity.Length, -1e6, 1e6)]
    [Items(2, 2)]
    public required IReadOnlyList<double> Y { get; init; }

    /// <summary>The least and greatest radius, m. If null: from just under the wall or the ground, down to bedrock or twice the height.</summary>
    [Measure(Quantity.Length, 0.01, 1e5)]
    [Items(2, 2)]
    public IReadOnlyList<double>? Radius { get; init; }

    /// <summary>The number of intervals in x, in y and in radius.</summary>
    [Measure(Quantity.Count, 1, 500)]
    public int Steps { get; init; } = 20;
}
