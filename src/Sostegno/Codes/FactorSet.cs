using Sostegno.Model;
using Sostegno.Model.Keys;

namespace Sostegno.Codes;

/// <summary>The partial factors. Each has a property of the same name in <see cref="FactorOverrides"/>.</summary>
internal enum Factor
{
    PermanentFavourable,
    Permanent,
    NonStructuralFavourable,
    NonStructural,
    Variable,
    Friction,
    Cohesion,
    UndrainedStrength,
    Overturning,
    Sliding,
    Bearing,
    Passive,
    GlobalStability,
    Concrete,
    Steel,
    PileBase,
    PileShaft,
    PileTension,
    PileLateral,
    TemporaryAnchor,
    PermanentAnchor,
}

/// <summary>A factor that the user has replaced.</summary>
internal sealed record Override(string Set, Factor Factor, double CodeValue, double Value)
{
    public string Path => $"factors.{Set}.{Key.Word(Factor)}";
}

/// <summary>One column of a code's tables, such as A1, M2 or R3.</summary>
internal sealed class FactorSet
{
    private static readonly int Count = Enum.GetValues<Factor>().Length;

    private readonly double?[] values = new double?[Count];

    public FactorSet(string name, string clause, params IEnumerable<(Factor Factor, double Value)> factors)
    {
        (Name, Clause) = (name, clause);
        foreach ((Factor factor, double value) in factors) values[(int)factor] = value;
    }

    /// <summary>Characteristic values throughout.</summary>
    public static FactorSet Unit { get; } = new("unit", "", [.. UnitActions(), .. Materials(1, 1, 1), .. Resistances(1, 1, 1, 1)]);

    public string Name { get; }

    public string Clause { get; }

    /// <summary>The name of the set from which it takes some of its values, and so their overrides; null for none.</summary>
    public string? Follows { get; init; }

    public IEnumerable<(Factor Factor, double Value)> All => Enum.GetValues<Factor>().Where(Has).Select(factor => (factor, this[factor]));

    public double this[Factor factor] => values[(int)factor] ?? throw new InvalidOperationException($"{Name} has no {factor}.");

    public static (Factor, double)[] Actions(double favourable, double permanent, double nonStructuralFavourable, double nonStructural, double variable) =>
    [
        (Factor.PermanentFavourable, favourable), (Factor.Permanent, permanent),
        (Factor.NonStructuralFavourable, nonStructuralFavourable), (Factor.NonStructural, nonStructural), (Factor.Variable, variable),
    ];

    public static (Factor, double)[] UnitActions() => Actions(1, 1, 1, 1, 1);

    public static (Factor, double)[] Materials(double friction, double cohesion, double undrained) =>
        [(Factor.Friction, friction), (Factor.Cohesion, cohesion), (Factor.UndrainedStrength, undrained)];

    public static (Factor, double)[] Resistances(double overturning, double sliding, double bearing, double passive) =>
        [(Factor.Overturning, overturning), (Factor.Sliding, sliding), (Factor.Bearing, bearing), (Factor.Passive, passive)];

    /// <summary>The values that the user gave.</summary>
    public static IEnumerable<(Factor Factor, double Value)> Given(FactorOverrides overrides) => Enum.GetValues<Factor>()
        .Select(factor => (factor, Value: typeof(FactorOverrides).GetProperty(factor.ToString())!.GetValue(overrides) as double?))
        .Where(pair => pair.Value is not null)
        .Select(pair => (pair.factor, pair.Value!.Value));

    public bool Has(Factor factor) => values[(int)factor] is not null;

    public FactorSet With(IEnumerable<(Factor, double)> replaced) => new(Name, Clause, All.Concat(replaced));

    /// <summary>A soil's design friction and cohesion. Undrained, a soil that has cu takes it, with no friction.</summary>
    public (Angle Friction, double Cohesion) Strength(Soil soil, bool undrained) => undrained && soil.UndrainedStrength is { } cu
        ? (Angle.Zero, cu / this[Factor.UndrainedStrength])
        : (soil.FrictionAngle.Reduced(this[Factor.Friction]), soil.Cohesion / this[Factor.Cohesion]);
}
