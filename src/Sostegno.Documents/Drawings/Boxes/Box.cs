using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Drawings.Boxes;

/// <summary>A box in the right-hand column of a sheet, filled from the top down. Lengths are millimetres.</summary>
internal sealed class Box(string layer)
{
    public const double Width = 112, Padding = 2, Size = 6.5;

    private readonly List<Ink> inks = [];

    /// <summary>How far down it is filled.</summary>
    public double Y { get; set; }

    public IReadOnlyList<Ink> Inks => inks;

    public void Add(params IEnumerable<Ink> marks) => inks.AddRange(marks.Select(ink => ink with { Layer = layer }));

    public void Rule(Pen? pen = null) => Add(PathInk.Line(0, Y, Width, Y, pen ?? Pen.Thin));

    /// <summary>One line, centred on a height, in smaller type and then cut short if it is too long.</summary>
    public void Write(Text text, double left, double width, double middle, Align align = Align.Left, double size = Size)
    {
        text = text.OnOneLine();
        size = Math.Clamp(0.99 * size * width / Math.Max(1, text.Width(size)), Math.Min(size, 5), size);
        if (!text.IsEmpty) Add(TextInk.Aligned(text.Shorten(size, width), size, left, width, middle + 0.36 * size * Font.Pt, align));
    }

    public void Heading(Text text)
    {
        Add(PathInk.Box(0, Y, Width, 5.5, Colour.Panel, Pens.Fine));
        Write(text.Bold(), Padding, Width - 2 * Padding, Y + 2.75, size: 7.5);
        Y += 5.5;
    }

    public void Paragraph(Text text, double left = Padding)
    {
        foreach (Text line in text.Wrap(Size, Width - Padding - left))
        {
            Write(line, left, Width - left, Y + 1.6);
            Y += 3.1;
        }
    }

    public Picture Framed() => new(Width, Y, [.. inks, PathInk.Box(0, 0, Width, Y, null, Pens.Seen) with { Layer = layer }]);
}
