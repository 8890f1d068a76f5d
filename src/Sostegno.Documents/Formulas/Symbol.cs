namespace Sostegno.Documents.Formulas;

/// <summary>
/// A named value: <c>new Symbol("φ'_d", 26.56, "°", 1)</c>. What follows the first _ is the subscript and ' is a prime.
/// It prints with at least <c>Decimals</c> decimals; an equation adds more where its result needs them.
/// </summary>
internal sealed record Symbol(string Name, double Value = 0, string Unit = "", int Decimals = 2) : Formula, IInline
{
    /// <summary>The name as it is set: a letter in italics, an abbreviation such as FS upright.</summary>
    public Text Label => new([new Run(Stem, Italic: IsItalic), new Run(Subscript, Script: Script.Sub)]);

    public string Stem => Text.Clean(Name.Split('_', 2)[0]).Replace('\'', '′').Replace('\n', ' ');

    public string Subscript => Name.Split('_', 2) is [_, var subscript] ? Text.Clean(subscript).Replace('\n', ' ') : "";

    public bool IsItalic => Stem.Count(char.IsLetter) == 1;

    /// <summary>The unit as it follows a number.</summary>
    public string Suffix => Unit is "" or "°" ? Unit : "\u00A0" + Text.Clean(Unit);

    public static implicit operator Text(Symbol symbol) => symbol.Label;

    /// <summary>A number with no name, for the limit of an inequality.</summary>
    public static Symbol Limit(double value, string unit = "", int decimals = 2) => new("", value, unit, decimals);

    /// <summary>The equation that shows how this value, which the engine computed, follows from a formula.</summary>
    public Equation Is(Formula formula) => new(this, formula);

    /// <summary>The requirement that this is at most a limit, with the engine's verdict.</summary>
    public Inequality AtMost(Symbol limit, bool passed) => new(this, passed ? "≤" : ">", limit, passed);

    /// <summary>The requirement that this is at least a limit, with the engine's verdict.</summary>
    public Inequality AtLeast(Symbol limit, bool passed) => new(this, passed ? "≥" : "<", limit, passed);

    /// <summary><c>{0}</c> gives the name, <c>{0:v}</c> the value with its unit, and <c>{0:=}</c> both.</summary>
    public Text Inline(Locale locale, string format) => format switch
    {
        "" => Label,
        "v" => locale.Number(Value, Decimals) + Suffix,
        "=" => Label + "\u00A0=\u00A0" + Inline(locale, "v"),
        _ => throw new FormatException($"The symbol {Name} has no format \"{format}\": use v or =."),
    };
}
