using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>The upright part of a wall. A batter is the horizontal run over the height; a positive one widens the foot.</summary>
public sealed record Stem : ConcretePart
{
    /// <summary>The height above the footing, m.</summary>
    [Measure(Quantity.Length, 0.1, 100, Usual = [0.5, 15])]
    public required double Height { get; init; }

    /// <summary>m.</summary>
    [Measure(Quantity.Length, 0.05, 100, Usual = [0.15, 8])]
    public required double TopThickness { get; init; }

    /// <summary>m.</summary>
    [Measure(Quantity.Length, 0, 100, Usual = [0, 6])]
    public double FrontBatter { get; init; }

    /// <summary>m; negative for a back that leans over the backfill.</summary>
    [Measure(Quantity.Length, -100, 100, Usual = [-3, 6])]
    public double BackBatter { get; init; }

    /// <summary>Steps and tapers from the top down, in place of the two batters. Their heights add up to the stem's.</summary>
    [Items(0, 50)]
    public IReadOnlyList<Lift> Lifts { get; init; } = [];

    /// <summary>Whether a floor holds its top, as in a basement. The soil is then at rest, unless the analysis says otherwise.</summary>
    public bool Propped { get; init; }
}

/// <summary>One stretch of a stepped or tapered stem.</summary>
public sealed record Lift
{
    /// <summary>m.</summary>
    [Measure(Quantity.Length, 0.05, 100, Usual = [0.2, 15])]
    public required double Height { get; init; }

    /// <summary>How far its top projects in front of the lift above, m.</summary>
    [Measure(Quantity.Length, 0, 100, Usual = [0, 3])]
    public double FrontStep { get; init; }

    /// <summary>How far its top projects behind the lift above, m.</summary>
    [Measure(Quantity.Length, 0, 100, Usual = [0, 3])]
    public double BackStep { get; init; }

    /// <summary>The run of its front face, m.</summary>
    [Measure(Quantity.Length, 0, 100, Usual = [0, 6])]
    public double FrontBatter { get; init; }

    /// <summary>The run of its back face, m.</summary>
    [Measure(Quantity.Length, 0, 100, Usual = [0, 6])]
    public double BackBatter { get; init; }
}

/// <summary>One course of gabions or blocks.</summary>
public sealed record Course
{
    /// <summary>m.</summary>
    [Measure(Quantity.Length, 0.05, 100, Usual = [0.2, 10])]
    public required double Width { get; init; }

    /// <summary>m.</summary>
    [Measure(Quantity.Length, 0.05, 100, Usual = [0.1, 2])]
    public required double Height { get; init; }

    /// <summary>How far its face stands behind that of the course below, m.</summary>
    [Measure(Quantity.Length, 0, 100, Usual = [0, 2])]
    public double Setback { get; init; }
}

/// <summary>The slab under the stem.</summary>
public sealed record Footing : ConcretePart
{
    /// <summary>The projection in front of the foot of the stem, m.</summary>
    [Measure(Quantity.Length, 0, 100, Usual = [0, 8])]
    public double Toe { get; init; }

    /// <summary>The projection behind the foot of the stem, m.</summary>
    [Measure(Quantity.Length, 0, 100, Usual = [0, 12])]
    public double Heel { get; init; }

    /// <summary>m; at the toe, if the base is inclined.</summary>
    [Measure(Quantity.Length, 0.05, 100, Usual = [0.2, 3])]
    public required double Thickness { get; init; }
}

/// <summary>A shear key. One of zero depth is no key.</summary>
public sealed record ShearKey
{
    /// <summary>The depth below the base, m.</summary>
    [Measure(Quantity.Length, 0, 100, Usual = [0, 2.5])]
    public required double Depth { get; init; }

    /// <summary>m.</summary>
    [Measure(Quantity.Length, 0.05, 100, Usual = [0.2, 2.5])]
    public required double Width { get; init; }

    /// <summary>Where it stands, unless <see cref="X"/> is given. The default is the heel.</summary>
    public KeyPosition? Position { get; init; }

    /// <summary>The distance from the toe to its front face, m.</summary>
    [Measure(Quantity.Length, 0, 100)]
    public double? X { get; init; }
}

/// <summary>Where a shear key stands.</summary>
public enum KeyPosition
{
    /// <summary>Flush with the toe.</summary>
    Toe,

    /// <summary>Centred under the stem.</summary>
    Stem,

    /// <summary>Flush with the end of the heel.</summary>
    Heel,
}

/// <summary>A slab that projects from the stem into the backfill.</summary>
public sealed record Shelf
{
    /// <summary>The level of its top, m.</summary>
    [Measure(Quantity.Length, 0, 100)]
    public required double Level { get; init; }

    /// <summary>Its projection from the stem, m.</summary>
    [Measure(Quantity.Length, 0.05, 100, Usual = [0.3, 5])]
    public required double Length { get; init; }

    /// <summary>m.</summary>
    [Measure(Quantity.Length, 0.05, 100, Usual = [0.15, 1.5])]
    public required double Thickness { get; init; }
}

/// <summary>Lean concrete under the base.</summary>
public sealed record Blinding
{
    /// <summary>m.</summary>
    [Measure(Quantity.Length, 0.01, 10, Usual = [0.05, 0.5])]
    public double Thickness { get; init; } = 0.1;

    /// <summary>The projection at each end, m.</summary>
    [Measure(Quantity.Length, 0, 10, Usual = [0, 0.5])]
    public double Overhang { get; init; } = 0.1;

    /// <summary>kN/m³.</summary>
    [Measure(Quantity.UnitWeight, 0.1, 10_000, Usual = [18, 25])]
    public double UnitWeight { get; init; } = 22;

    /// <summary>Friction on the soil; the soil's φ′ if null.</summary>
    [Measure(Quantity.Angle, 0, 60, Usual = [0, 45])]
    public Angle? Friction { get; init; }

    /// <summary>Adhesion to the soil, kPa.</summary>
    [Measure(Quantity.Pressure, 0, 100_000, Usual = [0, 100])]
    public double Adhesion { get; init; }
}

/// <summary>The joints of a gravity or gabion wall, which take no tension.</summary>
public sealed record Joints
{
    /// <summary>The characteristic friction across a joint.</summary>
    [Measure(Quantity.Angle, 0, 60, Usual = [20, 45])]
    public Angle Friction { get; init; } = Angle.FromDegrees(30);

    /// <summary>The characteristic shear strength of a joint under no pressure, kPa.</summary>
    [Measure(Quantity.Pressure, 0, 100_000, Usual = [0, 500])]
    public double Cohesion { get; init; }

    /// <summary>The design compressive strength, MPa. If null: 2 for a gravity wall, 0.5 for gabions.</summary>
    [Measure(Quantity.Strength, 0.01, 1000, Usual = [0.2, 30])]
    public double? CompressiveStrength { get; init; }

    /// <summary>The greatest distance between the sections checked in a solid wall, m.</summary>
    [Measure(Quantity.Length, 0.2, 100, Usual = [0.2, 1.5])]
    public double Spacing { get; init; } = 1;
}
