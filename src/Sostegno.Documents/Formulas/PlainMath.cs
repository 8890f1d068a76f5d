namespace Sostegno.Documents.Formulas;

/// <summary>Notation as plain Unicode, for the terminal.</summary>
internal static class PlainMath
{
    public static string Write(Notation notation) => notation switch
    {
        Token { Value: "/" } => "/",
        Token { IsInfix: true } t => $" {t.Value} ",
        Token { Kind: TokenKind.Separator } t => t.Value + " ",
        Token t => t.Value.Replace('\u00A0', ' '),
        Name n => n.Symbol.Label.ToString(),
        VerdictMark v => $"  {Text.Mark(v.Passed)}",
        Fraction f => Operand(f.Above) + "/" + Operand(f.Below),
        Power p => Write(p.Base) + (Text.Raised(Write(p.Exponent)) ?? "^" + Single(p.Exponent)),
        Radical r => "√" + Single(r.Content),
        Brackets b => b.Open + Write(b.Content) + b.Close,
        _ => ((Row)notation).Items.Each(Write),
    };

    private static string Operand(Row row) => Notator.Unit(row.Items).Each(Write);

    private static string Single(Row row) => row.Items is [Brackets { Open: "(" }] ? Write(row) : $"({Write(row)})";
}
