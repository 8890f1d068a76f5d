using static Sostegno.Documents.Typography.Xml;

namespace Sostegno.Documents.Formulas;

/// <summary>Notation as Word's native, editable equations.</summary>
internal static class Omml
{
    private const string Face = "<w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/>";

    public static string Write(Row line)
    {
        // LibreOffice takes an operator at either end of a line for an error, unless something, however empty, stands beside it.
        static string Guard(Notation edge) => edge is Token { IsInfix: true } ? Literal("\u200B") : "";
        return "<m:oMathPara><m:oMathParaPr><m:jc m:val=\"left\"/></m:oMathParaPr>"
            + $"<m:oMath>{Guard(line.Items[0])}{Element(line)}{Guard(line.Items[^1])}</m:oMath></m:oMathPara>";
    }

    private static string Element(Notation notation) => notation switch
    {
        Token { Kind: TokenKind.Result } t => Literal(t.Value, "<w:b/>"),
        Token { Kind: TokenKind.Separator } t => Literal(t.Value + " "),
        Token { Kind: TokenKind.Space } => Literal("\u2009"),
        Token { Value: "·" } => Mathematical("⋅"),
        Token { Kind: TokenKind.Relation or TokenKind.Sum } t => Mathematical(t.Value),
        Token t => Literal(t.Value),
        Name { Symbol.Subscript: "" } n => Stem(n.Symbol),
        Name n => $"<m:sSub><m:e>{Stem(n.Symbol)}</m:e><m:sub>{Literal(n.Symbol.Subscript)}</m:sub></m:sSub>",
        VerdictMark v => Literal($"   {Text.Mark(v.Passed)}", $"<w:b/><w:color w:val=\"{Text.Mark(v.Passed).Runs[0].Colour?.Hex}\"/>"),
        Fraction f => $"<m:f><m:num>{Centred(f.Above)}</m:num><m:den>{Centred(f.Below)}</m:den></m:f>",
        Power p => $"<m:sSup><m:e>{Element(p.Base)}</m:e><m:sup>{Element(p.Exponent)}</m:sup></m:sSup>",
        Radical r => $"<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/><m:e>{Element(r.Content)}</m:e></m:rad>",
        Brackets b => $"<m:d><m:dPr><m:begChr m:val=\"{b.Open}\"/><m:endChr m:val=\"{b.Close}\"/></m:dPr><m:e>{Element(b.Content)}</m:e></m:d>",
        _ => ((Row)notation).Items.Each(Element),
    };

    // LibreOffice aligns to the left whatever begins with normal text, so an invisible separator goes first.
    private static string Centred(Row row) => (row.Items[0] is Name { Symbol.IsItalic: true } ? "" : Mathematical("\u2063")) + Element(row);

    private static string Stem(Symbol symbol) =>
        symbol.IsItalic && symbol.Stem.All(c => char.IsLetter(c) || c == '′') ? Mathematical(symbol.Stem) : Literal(symbol.Stem);

    private static string Mathematical(string text) => $"<m:r><w:rPr>{Face}</w:rPr><m:t>{Escape(text)}</m:t></m:r>";

    // Normal text: upright, and safe from being read as a keyword or, for a decimal comma, as a separator.
    private static string Literal(string text, string style = "") =>
        $"<m:r><m:rPr><m:nor/></m:rPr><w:rPr>{Face}{style}</w:rPr><m:t xml:space=\"preserve\">{Escape(text.Replace('"', '″'))}</m:t></m:r>";
}
