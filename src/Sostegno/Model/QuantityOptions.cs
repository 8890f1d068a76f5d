using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>How the work is measured and priced.</summary>
public sealed record QuantityOptions
{
    /// <summary>The ground before the work; if empty, level with the ground at the toe.</summary>
    [Items(0, 1000), OrLevel]
    public IReadOnlyList<Point> ExistingGround { get; init; } = [];

    /// <summary>From each side of the wall to the foot of the excavation, m.</summary>
    [Measure(Quantity.Length, 0, 20, Usual = [0, 2])]
    public double WorkingSpace { get; init; } = 0.5;

    /// <summary>The sides of the excavation, from the horizontal. It serves only to measure.</summary>
    [Measure(Quantity.Angle, 25, 90)]
    public Angle ExcavationSlope { get; init; } = Angle.FromDegrees(60);

    /// <summary>The sign printed beside prices. Nothing is converted.</summary>
    public string Currency { get; init; } = "€";

    /// <summary>A CSV or XLSX file of prices, relative to the project file. It is read with that file.</summary>
    public string? PriceList { get; init; }

    /// <summary>Prices that replace those of the list and the indicative ones.</summary>
    [Items(0, 200)]
    public IReadOnlyList<UnitPrice> Prices { get; init; } = [];

    /// <summary>What was read from <see cref="PriceList"/>.</summary>
    internal IReadOnlyList<UnitPrice> Listed { get; init; } = [];
}

/// <summary>The price and the embodied carbon of one unit of an item. What it leaves out stays as it was.</summary>
public sealed record UnitPrice
{
    /// <summary>The item.</summary>
    public required WorkItem Item { get; init; }

    /// <summary>Limits it to one class of concrete.</summary>
    public ConcreteGrade? Class { get; init; }

    /// <summary>Limits it to one diameter of bar, pipe, pile or anchor, mm.</summary>
    [Measure(Quantity.SmallLength, 1, 5000)]
    public double? Diameter { get; init; }

    /// <summary>For one unit of the item.</summary>
    [Measure(Quantity.Ratio, 0, 1e9)]
    public double? Price { get; init; }

    /// <summary>kg of CO₂ equivalent for one unit of the item.</summary>
    [Measure(Quantity.Ratio, 0, 1e6)]
    public double? Co2 { get; init; }

    /// <summary>Its reference in the user's price book.</summary>
    public string? Code { get; init; }

    /// <summary>Replaces the item's name in the bill.</summary>
    public string? Description { get; init; }
}
