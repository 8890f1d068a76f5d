using static Sostegno.Documents.Typography.Xml;

namespace Sostegno.Documents.Formulas;

/// <summary>Notation as MathML Core.</summary>
internal static class MathMl
{
    public static string Write(Row line) => $"<math displaystyle=\"true\">{line.Items.Each(Element)}</math>";

    private static string Element(Notation notation) => notation switch
    {
        Token { Kind: TokenKind.Number } t => $"<mn>{Escape(t.Value)}</mn>",
        Token { Kind: TokenKind.Result } t => $"<mn class=\"result\">{Escape(t.Value)}</mn>",
        Token { Kind: TokenKind.Function } t => $"<mi mathvariant=\"normal\">{t.Value}</mi>",
        Token { Kind: TokenKind.Space } => "<mspace width=\"0.17em\"></mspace>",
        Token t => $"<mo stretchy=\"false\" lspace=\"{N(t.SpaceBefore)}em\" rspace=\"{N(t.SpaceAfter)}em\">{Escape(t.Value)}</mo>",
        Name { Symbol.Subscript: "" } n => Stem(n.Symbol),
        Name n => $"<msub>{Stem(n.Symbol)}<mtext>{Escape(n.Symbol.Subscript)}</mtext></msub>",
        VerdictMark v => $"<mspace width=\"1em\"></mspace><mtext class=\"result\" mathcolor=\"#{Text.Mark(v.Passed).Runs[0].Colour?.Hex}\">{Text.Mark(v.Passed)}</mtext>",
        Fraction f => $"<mfrac>{Element(f.Above)}{Element(f.Below)}</mfrac>",
        Power p => $"<msup>{Element(p.Base)}{Element(p.Exponent)}</msup>",
        Radical r => $"<msqrt>{Element(r.Content)}</msqrt>",
        Brackets b => $"<mrow>{Fence(b.Open, b)}{Element(b.Content)}{Fence(b.Close, b)}</mrow>",
        _ => $"<mrow>{((Row)notation).Items.Each(Element)}</mrow>",
    };

    private static string Stem(Symbol symbol) => $"<mi mathvariant=\"normal\"{(symbol.IsItalic ? " class=\"i\"" : "")}>{Escape(symbol.Stem)}</mi>";

    private static string Fence(string sign, Brackets brackets) =>
        $"<mo stretchy=\"{(brackets.IsTall ? "true" : "false")}\" lspace=\"0\" rspace=\"0\">{sign}</mo>";
}
