namespace Sostegno.Documents.Figures;

/// <summary>What a figure is made of, in world coordinates, y upwards. Items keep their meaning, so that a CAD writer can read them.</summary>
internal abstract record Item
{
    public string Layer { get; init; } = "";

    public string? Id { get; init; }

    /// <summary>The points that the figure's scale must make room for.</summary>
    public abstract IEnumerable<Point> Extent { get; }
}

internal sealed record PathItem(Point[] Points, bool Closed, Pen? Pen, Fill? Fill) : Item
{
    public override IEnumerable<Point> Extent => Points;
}

/// <summary>Anticlockwise between two angles in degrees. A circle runs from 0 to 360.</summary>
internal sealed record ArcItem(Point Centre, double Radius, double From, double To, Pen? Pen, Fill? Fill) : Item
{
    public bool IsCircle => To - From >= 360;

    public override IEnumerable<Point> Extent => Chords(24);

    public IEnumerable<Point> Chords(int count) => Enumerable.Range(0, count + 1)
        .Select(i => double.SinCosPi(double.Lerp(From, To, (double)i / count) / 180))
        .Select(a => Centre.Moved(Radius * a.CosPi, Radius * a.SinPi));
}

/// <summary>A dot whose diameter is in millimetres on paper.</summary>
internal sealed record DotItem(Point At, double Diameter, Colour Colour) : Item
{
    public override IEnumerable<Point> Extent => [At];
}

/// <summary>With a <c>Length</c>, the arrow is that many millimetres long on paper, and <c>From</c> gives only its direction.</summary>
internal sealed record ArrowItem(Point From, Point To, Pen Pen, Text Label, double? Length = null) : Item
{
    public override IEnumerable<Point> Extent => Length is null ? [From, To] : [To];
}

/// <summary>Text that stays where it is put.</summary>
internal sealed record LabelItem(Point At, Text Text, Place Place, double Angle, double Size) : Item
{
    public override IEnumerable<Point> Extent => [At];
}

/// <summary>Text that finds a free place near its point.</summary>
internal sealed record NoteItem(Point At, Text Text, Place Place, bool Leader) : Item
{
    public override IEnumerable<Point> Extent => [At];
}

internal enum Measure { Aligned, Horizontal, Vertical }

/// <summary>Its line lies <c>Offset</c> millimetres beyond the further point: above or to the right if positive.</summary>
internal sealed record DimensionItem(Point From, Point To, Measure Measure, double Offset, Text Text) : Item
{
    public override IEnumerable<Point> Extent => [From, To];
}

internal sealed record LevelItem(Point At, Text Text, Colour Colour) : Item
{
    public override IEnumerable<Point> Extent => [At];
}

internal sealed record LegendEntry(Text Text, Pen? Pen, Fill? Fill);
