using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>One rectangular reinforced section under given design forces.</summary>
[Spelt("section")]
public sealed record SectionProject : Project
{
    /// <summary>The section.</summary>
    public required Section Section { get; init; }

    /// <summary>The forces on its whole width.</summary>
    [Items(1, 5000)]
    public required IReadOnlyList<DesignForces> Forces { get; init; }
}

/// <summary>A rectangle with its bars.</summary>
public sealed record Section : MaterialLaws
{
    /// <summary>m.</summary>
    [Measure(Quantity.Length, 0.05, 100, Usual = [0.1, 4])]
    public required double Thickness { get; init; }

    /// <summary>m.</summary>
    [Measure(Quantity.Length, 0.05, 1000, Usual = [0.15, 10])]
    public double Width { get; init; } = 1;

    /// <summary>C25/30 if null.</summary>
    public ConcreteGrade? Concrete { get; init; }

    /// <summary>The exposure class, for the crack width.</summary>
    public Exposure Exposure { get; init; } = Exposure.XC2;

    /// <summary>The layers of bars.</summary>
    [Items(1, 50)]
    public required IReadOnlyList<SectionBars> Bars { get; init; }

    /// <summary>Shear links; null for none.</summary>
    public SectionLinks? Links { get; init; }
}

/// <summary>One layer of bars in a section.</summary>
public sealed record SectionBars
{
    /// <summary>Top or bottom.</summary>
    public required Face Face { get; init; }

    /// <summary>How many lie in the width.</summary>
    [Measure(Quantity.Ratio, 0.1, 10_000)]
    public required double Count { get; init; }

    /// <summary>mm.</summary>
    [Measure(Quantity.SmallLength, 4, 50, Usual = [6, 32])]
    public required double Diameter { get; init; }

    /// <summary>From the face to their centres, mm.</summary>
    [Measure(Quantity.SmallLength, 3, 50_000, Usual = [20, 300])]
    public required double AxisDistance { get; init; }
}

/// <summary>Upright shear links in a section.</summary>
public sealed record SectionLinks
{
    /// <summary>mm.</summary>
    [Measure(Quantity.SmallLength, 4, 50, Usual = [6, 20])]
    public required double Diameter { get; init; }

    /// <summary>Along the member, mm.</summary>
    [Measure(Quantity.SmallLength, 20, 2000, Usual = [50, 600])]
    public required double Spacing { get; init; }

    /// <summary>How many legs lie in the width.</summary>
    [Measure(Quantity.Ratio, 0.1, 1000)]
    public double Legs { get; init; } = 2;
}

/// <summary>Design forces on a section, about its centroid.</summary>
public sealed record DesignForces
{
    /// <summary>Which checks they are for.</summary>
    public Situation Situation { get; init; } = Situation.Persistent;

    /// <summary>kNm, positive with the bottom in tension.</summary>
    [Measure(Quantity.Moment, -1e7, 1e7)]
    public double Moment { get; init; }

    /// <summary>kN, positive in compression.</summary>
    [Measure(Quantity.Force, -1e7, 1e7)]
    public double Axial { get; init; }

    /// <summary>kN.</summary>
    [Measure(Quantity.Force, -1e7, 1e7)]
    public double Shear { get; init; }
}
