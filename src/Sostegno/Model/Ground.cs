using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>What the ground of a wall and of a slope have in common. A line of points runs on level beyond its ends.</summary>
public abstract record Ground
{
    private protected Ground()
    {
    }

    /// <summary>The surface, from left to right: behind a wall, or the whole of a slope.</summary>
    [Items(0, 5000)]
    public IReadOnlyList<Point> Profile { get; init; } = [];

    /// <summary>Layers from the top down. Each replaces all that lies below its top.</summary>
    [Items(0, 100)]
    public IReadOnlyList<Layer> Layers { get; init; } = [];

    /// <summary>The level of rock, m: no slip surface goes lower, and nothing below it settles.</summary>
    [Measure(Quantity.Length, -10_000, 10_000)]
    public double? Bedrock { get; init; }

    /// <summary>Ground water; null for dry ground.</summary>
    public Water? Water { get; init; }

    /// <summary>The crack at which slip surfaces end, for global stability; null for none.</summary>
    public TensionCrack? TensionCrack { get; init; }
}

/// <summary>The ground around a wall.</summary>
public sealed record WallGround : Ground
{
    /// <summary>The soil behind the wall, down to y = 0.</summary>
    public required string Backfill { get; init; }

    /// <summary>The soil below y = 0, and in front.</summary>
    public required string Foundation { get; init; }

    /// <summary>A different soil between the wall and the vertical through the end of the heel.</summary>
    public string? HeelFill { get; init; }

    /// <summary>The level of the backfill at the wall, m; the crest if null.</summary>
    [Measure(Quantity.Length, 0, 200)]
    public double? Level { get; init; }

    /// <summary>The slope of a plane backfill, positive when it rises away from the wall.</summary>
    [Measure(Quantity.Angle, -45, 60)]
    public Angle Slope { get; init; }

    /// <summary>The level of the ground in front, at the wall, m.</summary>
    [Measure(Quantity.Length, 0, 200)]
    public double? Embedment { get; init; }

    /// <summary>The slope of the ground in front of the toe, positive when it falls away from the wall.</summary>
    [Measure(Quantity.Angle, -45, 60)]
    public Angle FrontSlope { get; init; }

    /// <summary>The surface in front, from left to right, in place of the embedment and the front slope.</summary>
    [Items(0, 5000)]
    public IReadOnlyList<Point> FrontProfile { get; init; } = [];
}

/// <summary>A soil and the line of its top.</summary>
public sealed record Layer
{
    /// <summary>The name of the soil.</summary>
    public required string Soil { get; init; }

    /// <summary>Points from left to right; a single point is a level. Only the first layer may have none: it starts at the surface.</summary>
    [OrLevel]
    [Items(0, 5000)]
    public IReadOnlyList<Point> Top { get; init; } = [];
}

/// <summary>Ground water, as levels or as a line. Above the ground it is ponded water.</summary>
public sealed record Water
{
    /// <summary>kN/m³.</summary>
    internal const double UnitWeight = 9.81;

    /// <summary>The level behind a wall, m; that in front if null.</summary>
    [Measure(Quantity.Length, -10_000, 10_000)]
    public double? Behind { get; init; }

    /// <summary>The level in front of a wall, m; if null, the lower of the level behind and y = 0.</summary>
    [Measure(Quantity.Length, -10_000, 10_000)]
    public double? Front { get; init; }

    /// <summary>The water table from left to right; a single point is a level.</summary>
    [OrLevel]
    [Items(0, 5000)]
    public IReadOnlyList<Point> Line { get; init; } = [];

    /// <summary>For a slope, in place of a line: the pore pressure as a fraction of the weight of the soil above.</summary>
    [Measure(Quantity.Ratio, 0, 1, Usual = [0, 0.6])]
    public double? Ru { get; init; }

    /// <summary>Whether water moves freely through the soil in an earthquake, adding a hydrodynamic thrust.</summary>
    public bool Pervious { get; init; } = true;
}

/// <summary>A vertical crack at which a slip surface may end.</summary>
public sealed record TensionCrack
{
    /// <summary>Its depth below the ground, m.</summary>
    [Measure(Quantity.Length, 0, 1000, Usual = [0, 15])]
    public required double Depth { get; init; }

    /// <summary>The depth of water in it, m.</summary>
    [Measure(Quantity.Length, 0, 1000, Usual = [0, 15])]
    public double WaterDepth { get; init; }
}
