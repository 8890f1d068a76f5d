namespace Sostegno.Documents.Figures;

/// <summary>A mark on paper, in millimetres, y downwards. Figures, equations and PDF pages all come down to these.</summary>
internal abstract record Ink
{
    public string Layer { get; init; } = "";

    public string? Id { get; init; }

    public abstract IEnumerable<Point> Extent { get; }

    public abstract Ink Moved(double dx, double dy);
}

/// <summary>Polylines in one style. A filled path is closed.</summary>
internal sealed record PathInk(IReadOnlyList<Point[]> Paths, Pen? Pen, Colour? Fill = null, bool Closed = false) : Ink
{
    public bool IsClosed => Closed || Fill is not null;

    public override IEnumerable<Point> Extent => Paths.SelectMany(p => p);

    public static PathInk Line(double x1, double y1, double x2, double y2, Pen pen) => new([[new(x1, y1), new(x2, y2)]], pen);

    public static PathInk Box(double x, double y, double width, double height, Colour? fill, Pen? pen = null) =>
        new([new Bounds(x, y, x + width, y + height).Corners], pen, fill, Closed: true);

    public override Ink Moved(double dx, double dy) => this with { Paths = [.. Paths.Select(path => Array.ConvertAll(path, p => p.Moved(dx, dy)))] };
}

/// <summary>One line of text from the left end of its baseline, turned anticlockwise by an angle in degrees.</summary>
internal sealed record TextInk(Point At, Text Text, double Size, double Angle = 0) : Ink
{
    public double Width => Text.Width(Size);

    public override IEnumerable<Point> Extent => Corners(0);

    public static TextInk Aligned(Text text, double size, double left, double width, double baseline, Align align) =>
        new(new(left + (width - text.Width(size)) * (int)align / 2, baseline), text, size);

    /// <summary>The point at a distance along the baseline and a distance below it.</summary>
    public Point Along(double x, double y)
    {
        (double sin, double cos) = double.SinCosPi(Angle / 180);
        return At.Moved(x * cos + y * sin, y * cos - x * sin);
    }

    public Point[] Corners(double margin)
    {
        double em = Size * Font.Pt;
        Bounds box = new(-margin, -Font.Ascent * em - margin, Width + margin, Font.Descent * em + margin);
        return Array.ConvertAll(box.Corners, p => Along(p.X, p.Y));
    }

    /// <summary>Each run with the left end of its own baseline.</summary>
    public IEnumerable<(Run Run, Point At)> Placed()
    {
        double x = 0;
        foreach (Run run in Text.Runs)
        {
            yield return (run, Along(x, run.Drop * Size * Font.Pt));
            x += run.Width(Size);
        }
    }

    public override Ink Moved(double dx, double dy) => this with { At = At.Moved(dx, dy) };
}

/// <summary>An upright rectangle.</summary>
internal readonly record struct Bounds(double MinX, double MinY, double MaxX, double MaxY)
{
    public double Width => MaxX - MinX;

    public double Height => MaxY - MinY;

    public Point[] Corners => [new(MinX, MinY), new(MaxX, MinY), new(MaxX, MaxY), new(MinX, MaxY)];

    public static Bounds Of(IEnumerable<Point> points)
    {
        Bounds? all = null;
        foreach ((double x, double y) in points)
            all = all is { } b ? new(Math.Min(b.MinX, x), Math.Min(b.MinY, y), Math.Max(b.MaxX, x), Math.Max(b.MaxY, y)) : new(x, y, x, y);
        return all ?? default;
    }

    public bool Meets(Bounds other) => MinX <= other.MaxX && other.MinX <= MaxX && MinY <= other.MaxY && other.MinY <= MaxY;
}
