using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Formulas;

/// <summary>Typeset notation, in millimetres from the left end of its baseline.</summary>
internal sealed record MathBox(double Width, double Ascent, double Descent, IReadOnlyList<Ink> Inks)
{
    // The height of a fraction bar, in ems: that of the font's minus sign.
    private const double Axis = 0.29;

    /// <summary>Sets notation at a type size in points.</summary>
    public static MathBox Of(Notation notation, double size)
    {
        double em = size * Font.Pt;
        return notation switch
        {
            Token { Kind: TokenKind.Space } => new(0.17 * em, 0, 0, []),
            Token t => Letters(new([new Run(t.Value, Bold: t.Kind == TokenKind.Result)]), size, t.SpaceBefore, t.SpaceAfter),
            Name n => Letters(n.Symbol.Label, size, 0, 0.04),
            VerdictMark v => Letters(Text.Mark(v.Passed), size, 1, 0),
            Fraction f => Stack(Of(f.Above, size), Of(f.Below, size), em),
            Power p => Raise(Of(p.Base, size), Of(p.Exponent, 0.72 * size), em),
            Radical r => Root(Of(r.Content, size), em),
            Brackets b when b.IsTall => Enclose(Of(b.Content, size), b.Open == "|", em),
            Brackets b => Join([Letters(b.Open, size, 0, 0), Of(b.Content, size), Letters(b.Close, size, 0, 0)]),
            _ => Join([.. ((Row)notation).Items.Select(i => Of(i, size))]),
        };
    }

    public IEnumerable<Ink> At(double x, double y) => Inks.Select(i => i.Moved(x, y));

    private static MathBox Letters(Text text, double size, double before, double after)
    {
        double em = size * Font.Pt, descent = text.Runs.Any(r => r.Script == Script.Sub) ? 0.32 : Font.Descent;
        return new(text.Width(size) + (before + after) * em, Font.Ascent * em, descent * em, [new TextInk(new(before * em, 0), text, size)]);
    }

    private static MathBox Join(MathBox[] boxes)
    {
        List<Ink> inks = [];
        double x = 0;
        foreach (MathBox box in boxes)
        {
            inks.AddRange(box.At(x, 0));
            x += box.Width;
        }

        return new(x, boxes.Max(b => b.Ascent), boxes.Max(b => b.Descent), inks);
    }

    private static MathBox Stack(MathBox above, MathBox below, double em)
    {
        double width = Math.Max(above.Width, below.Width) + 0.4 * em, bar = -Axis * em;
        double up = bar - 0.14 * em - above.Descent, down = bar + 0.22 * em + below.Ascent;
        return new(width, above.Ascent - up, down + below.Descent, [
            .. above.At((width - above.Width) / 2, up),
            Stroke(em, new(0.1 * em, bar), new(width - 0.1 * em, bar)),
            .. below.At((width - below.Width) / 2, down)]);
    }

    private static MathBox Raise(MathBox value, MathBox exponent, double em)
    {
        double rise = value.Ascent - 0.4 * em;
        return new(value.Width + exponent.Width + 0.04 * em, rise + exponent.Ascent, value.Descent, [.. value.Inks, .. exponent.At(value.Width, -rise)]);
    }

    private static MathBox Root(MathBox content, double em)
    {
        double top = -content.Ascent - 0.16 * em, foot = content.Descent - 0.1 * em, hook = foot - 0.5 * em, end = content.Width + 0.85 * em;
        return new(end + 0.1 * em, 0.08 * em - top, content.Descent, [
            Stroke(em, new(0.04 * em, hook + 0.08 * em), new(0.17 * em, hook), new(0.38 * em, foot), new(0.68 * em, top), new(end, top)),
            .. content.At(0.76 * em, 0)]);
    }

    private static MathBox Enclose(MathBox content, bool straight, double em)
    {
        double side = 0.42 * em, width = content.Width + 2 * side, top = -content.Ascent - 0.05 * em, foot = content.Descent + 0.05 * em;
        Point[] left = [.. Enumerable.Range(-8, 17).Select(i =>
            new Point(em * (straight ? 0.2 : 0.12 + 0.26 * Math.Pow(Math.Abs(i) / 8.0, 2.4)), double.Lerp(top, foot, (i + 8) / 16.0)))];
        return new(width, -top, foot, [Stroke(em, left), .. content.At(side, 0), Stroke(em, [.. left.Select(p => p with { X = width - p.X })])]);
    }

    private static PathInk Stroke(double em, params Point[] points) => new([points], new Pen(Colour.Ink, 0.06 * em));
}
