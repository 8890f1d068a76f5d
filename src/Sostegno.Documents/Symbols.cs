using Sostegno.Statics;
using static Sostegno.Documents.Formulas.Maths;

namespace Sostegno.Documents;

/// <summary>Symbols in the usual units, for <c>using static</c>.</summary>
internal static class Symbols
{
    public static Symbol WaterWeight { get; } = Density("γ_w", Water.UnitWeight);

    public static Symbol Metres(string name, double value, int decimals = 2) => new(name, value, "m", decimals);

    public static Symbol Mm(string name, double value, int decimals = 0) => new(name, value, "mm", decimals);

    public static Symbol Deg(string name, Angle angle) => new(name, angle.Degrees, "°", 1);

    public static Symbol Kn(string name, double value) => new(name, value, "kN", 1);

    public static Symbol Knm(string name, double value) => new(name, value, "kNm", 1);

    public static Symbol PerMetre(string name, double value) => new(name, value, "kN/m");

    public static Symbol Moment(string name, double value) => new(name, value, "kNm/m");

    public static Symbol Kpa(string name, double value) => new(name, value, "kPa");

    public static Symbol Mpa(string name, double value, int decimals = 2) => new(name, value, "MPa", decimals);

    public static Symbol Density(string name, double value) => new(name, value, "kN/m³");

    public static Symbol Pure(string name, double value, int decimals = 3) => new(name, value, "", decimals);

    /// <summary>What ties a force's arrow to its row: a letter for its kind, and its place in the list.</summary>
    public static Symbol ForceMark(Force force, int index) => new(force.Kind switch
    {
        ForceKind.WallWeight or ForceKind.SoilWeight or ForceKind.WaterWeight => "W",
        ForceKind.CarriedLoad or ForceKind.Applied => "Q",
        ForceKind.EarthThrust or ForceKind.LoadThrust => "S",
        ForceKind.SeismicIncrement => "ΔS",
        ForceKind.Inertia => "I",
        ForceKind.Support or ForceKind.Anchor => "P",
        _ => "U",
    } + $"_{index + 1}");

    /// <summary>A formula times those factors that are not 1.</summary>
    public static Formula Times(this Formula formula, params IEnumerable<Symbol> factors) =>
        factors.Where(factor => factor.Value != 1).Aggregate(formula, (product, factor) => product * factor);

    /// <summary>A formula plus those terms that are not 0.</summary>
    public static Formula Plus(this Formula formula, params IEnumerable<Symbol> terms) => terms.Where(term => term.Value != 0).Aggregate(formula, (sum, term) => sum + term);

    /// <summary>A formula less those terms that are not 0.</summary>
    public static Formula Less(this Formula formula, params IEnumerable<Symbol> terms) => terms.Where(term => term.Value != 0).Aggregate(formula, (sum, term) => sum - term);

    /// <summary>A formula, with its floor written only where the floor acts.</summary>
    public static Formula AtLeast(this Formula formula, double floor) => formula.Evaluate(symbol => symbol.Value) < floor ? Max(floor, formula) : formula;
}
