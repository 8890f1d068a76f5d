namespace Sostegno.Documents.Formulas;

/// <summary>A line of working that can be printed, and checked from its printed numbers alone.</summary>
internal abstract class Statement
{
    /// <summary>Whether a reader who keys in the printed numbers finds what is printed.</summary>
    public abstract bool Holds { get; }

    /// <summary>Its parts in order. Each after the first begins with a relation sign, and is a good place to start a line.</summary>
    public abstract List<Row> Steps(Locale locale);

    /// <summary>Plain Unicode on one line.</summary>
    public string ToString(Locale locale) => PlainMath.Write(new Row([.. Steps(locale).SelectMany(s => s.Items)]));

    protected static Token Figure(Symbol symbol, int decimals, Locale locale) => new(locale.Number(symbol.Value, decimals) + symbol.Suffix, TokenKind.Number);
}

/// <summary>A verdict: two values, the relation that holds between them, and a tick or a cross.</summary>
internal sealed class Inequality : Statement
{
    private readonly Symbol left, right;
    private readonly string relation;
    private readonly bool passed;
    private readonly int? decimals;

    public Inequality(Symbol left, string relation, Symbol right, bool passed)
    {
        (this.left, this.relation, this.right, this.passed) = (left, relation, right, passed);

        // A narrow failure must not print as 1.00 > 1.00.
        for (int more = Math.Max(left.Decimals, right.Decimals); more <= 12 && !Holds && Compare(left.Value, right.Value); more++) decimals = more;
    }

    public override bool Holds => Compare(left.Value, right.Value)
        && Compare(Locale.Round(left.Value, decimals ?? left.Decimals), Locale.Round(right.Value, decimals ?? right.Decimals));

    public override List<Row> Steps(Locale locale)
    {
        Notation[] Side(Symbol s) => s.Name == ""
            ? [Figure(s, decimals ?? s.Decimals, locale)]
            : [new Name(s), new Token("=", TokenKind.Relation), Figure(s, decimals ?? s.Decimals, locale)];
        return [new(Side(left)), new([new Token(relation, TokenKind.Relation), .. Side(right), new VerdictMark(passed)])];
    }

    private bool Compare(double a, double b) => relation switch { "≤" => a <= b, "≥" => a >= b, "<" => a < b, _ => a > b };
}
