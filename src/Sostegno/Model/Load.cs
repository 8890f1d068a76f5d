using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>A characteristic load.</summary>
[ChosenBy("type")]
public abstract record Load
{
    private protected Load()
    {
    }

    /// <summary>A name for the results.</summary>
    public string? Name { get; init; }

    /// <summary>How it enters the combinations. If null: accidental for an impact, otherwise variable.</summary>
    public LoadAction? Action { get; init; }

    /// <summary>The category that gives ψ0, ψ1 and ψ2 of a variable load.</summary>
    public LoadCategory? Category { get; init; }

    /// <summary>ψ0, ψ1 and ψ2, in place of a category. With neither, all three are 1.</summary>
    [Measure(Quantity.Ratio, 0, 1)]
    [Items(3, 3)]
    public IReadOnlyList<double>? Psi { get; init; }

    internal LoadAction Acts => Action ?? (this is ImpactLoad ? LoadAction.Accidental : LoadAction.Variable);

    internal bool OnGround => this is UniformLoad or StripLoad or TrapezoidLoad or LineLoad;

    /// <summary>The same load with each of its abscissae changed.</summary>
    internal Load Moved(Func<double, double> x) => this switch
    {
        StripLoad strip => strip with { From = x(strip.From), To = x(strip.To) },
        TrapezoidLoad trapezoid => trapezoid with { From = x(trapezoid.From), To = x(trapezoid.To) },
        LineLoad line => line with { X = x(line.X) },
        _ => this,
    };
}

/// <summary>How a load enters the combinations.</summary>
public enum LoadAction
{
    /// <summary>G1.</summary>
    Permanent,

    /// <summary>G2.</summary>
    NonStructural,

    /// <summary>Q.</summary>
    Variable,

    /// <summary>A.</summary>
    Accidental,
}

/// <summary>The categories of variable load.</summary>
public enum LoadCategory
{
    /// <summary>Homes.</summary>
    A,

    /// <summary>Offices.</summary>
    B,

    /// <summary>Crowds.</summary>
    C,

    /// <summary>Shops.</summary>
    D,

    /// <summary>Storage and industry.</summary>
    E,

    /// <summary>Vehicles up to 30 kN.</summary>
    F,

    /// <summary>Vehicles over 30 kN.</summary>
    G,

    /// <summary>Roofs reached only for maintenance.</summary>
    H,

    /// <summary>Wind.</summary>
    Wind,

    /// <summary>Snow, up to 1000 m above the sea.</summary>
    Snow,

    /// <summary>Snow, higher than 1000 m.</summary>
    HighSnow,
}
