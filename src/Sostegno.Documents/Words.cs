using Sostegno.Codes;
using Sostegno.Files;
using Sostegno.Files.Text;
using Sostegno.Model.Keys;
using Sostegno.Statics;

namespace Sostegno.Documents;

/// <summary>What documents say, in one language. The texts of <c>Text/</c> are templates for <see cref="Locale.Format"/>.</summary>
internal sealed class Words
{
    private Words(Language language, string tag)
    {
        Language = language;
        Locale = new(tag, language == Language.Italian, Plain("page.figure"), Plain("page.table"), Plain("page.contents"), Plain("page.annex"), Plain("page.of"));
    }

    public static Catalogue Catalogue { get; } = new(typeof(Words).Assembly);

    public Language Language { get; }

    public Locale Locale { get; }

    public Text this[string key, params object?[] arguments] => Locale.Format(Plain(key), arguments);

    /// <summary>The text of an enum member under a prefix, such as <c>member.stem</c>.</summary>
    public Text this[string prefix, Enum member] => this[$"{prefix}.{Key.Word(member)}"];

    public static Words In(Language language) => new(language, language switch
    {
        Language.Italian => "it-IT",
        Language.English => "en-GB",
        _ => throw new ArgumentOutOfRangeException(nameof(language)),
    });

    public static Text Join(string separator, params IEnumerable<Text?> texts) =>
        texts.OfType<Text>().Where(text => !text.IsEmpty).DefaultIfEmpty(Text.Empty).Aggregate((all, next) => all + separator + next);

    public string Plain(string key) => Catalogue.Entries(Language)[key];

    /// <summary>The text of a key that may not exist; otherwise a literal.</summary>
    public Text Or(string key, string? literal) => Catalogue.Has(key) ? this[key] : literal;

    /// <summary>Symbols with their values, in a line.</summary>
    public Text List(params IEnumerable<Symbol?> symbols) => Join(";  ", symbols.OfType<Symbol>().Select(symbol => symbol.Inline(Locale, "=")));

    /// <summary>A value, marked if it is the program's default rather than the user's choice.</summary>
    public Text Marked(Text value, bool isDefault) => isDefault ? this["mark.default", value] : value;

    public Text Marked(Symbol value, bool isDefault) => Marked(List(value), isDefault);

    /// <summary>Ed/Rd to two decimals. A failing check never shows 1.00.</summary>
    public Text Utilisation(double ratio) => double.IsFinite(ratio) ? Locale.Number(ratio > 1 ? Math.Max(1.01, ratio) : ratio, 2) : "∞";

    /// <summary>A utilisation for a table, marked if it fails.</summary>
    public Text Ratio(double ratio) => ratio <= 1 ? Utilisation(ratio) : Utilisation(ratio).Bold().In(Colour.Red) + "\u00A0" + Text.Mark(false);

    public Text At(Point point) => Locale.Format("({0:2}; {1:2})", point.X, point.Y);

    public Text Check(CheckId id) => id.Name(Language);

    /// <summary>As the terminal and the app name it. <see cref="Combination.Name"/> is its id in the JSON result, and is not for a page.</summary>
    public Text Name(Combination combination) => combination.Name(Language);

    /// <summary>The section, joint or layer of a row, and its method; empty if it has neither.</summary>
    public Text Where(CheckResult row) => row.Where(Language);

    /// <summary>A row's check, with its location and method.</summary>
    public Text Title(CheckResult row) => row.Title(Language);

    /// <summary>The user's name for a load, or else its number.</summary>
    public Text Load(IReadOnlyList<Load> loads, int index) => loads[index].Name is { Length: > 0 } name ? name : this["load.unnamed", index + 1];

    public Text Force(Force force, IReadOnlyList<Load> loads) => force switch
    {
        { Mass: { } mass } => this["force.inertia", Force(mass, loads)],
        { Anchor: { } anchor } => this["force.anchor", anchor + 1],
        { Part: { } part } => this[$"part.{Key.Word(part.Kind)}", part.Number],
        { Kind: ForceKind.SeismicIncrement, Load: { } load } => this["force.load_increment", Load(loads, load)],
        _ => this[$"force.{Key.Word(force.Kind)}", force.Load is { } load ? Load(loads, load) : (Text)force.Soil],
    };
}
