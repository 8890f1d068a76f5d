namespace Sostegno.Documents.Figures;

/// <summary>
/// A vector figure. Points are in the world (metres, y upwards); strokes, text and offsets are sized for paper.
/// Shapes are painted in the order they are added, and text over them.
/// </summary>
internal sealed class Figure(Locale locale)
{
    private readonly List<Item> items = [];
    private (string Layer, string? Id) current = ("", null);

    public Locale Locale => locale;

    public IReadOnlyList<Item> Items => items;

    public List<LegendEntry> Entries { get; } = [];

    /// <summary>A key to a map of colours, drawn under the figure.</summary>
    public ColourScale? ColourScale { get; set; }

    /// <summary>Points.</summary>
    public double TextSize { get; init; } = 7.5;

    /// <summary>Names the layer of the items that follow and, for the app to find them in the SVG, their id.</summary>
    public Figure On(string layer, string? id = null)
    {
        current = (layer, id);
        return this;
    }

    public Figure Line(Pen pen, params IEnumerable<Point> points) => Add(new PathItem([.. points], false, pen, null));

    public Figure Polygon(Pen? pen, Fill? fill, params IEnumerable<Point> points) => Add(new PathItem([.. points], true, pen, fill));

    public Figure Circle(Pen? pen, Fill? fill, Point centre, double radius) => Add(new ArcItem(centre, radius, 0, 360, pen, fill));

    /// <summary>Anticlockwise, between angles in degrees from the x axis.</summary>
    public Figure Arc(Pen pen, Point centre, double radius, double from, double to) =>
        Add(new ArcItem(centre, radius, from, to < from ? to + 360 : to, pen, null));

    public Figure Dot(Point at, Colour? colour = null, double diameter = 1.2) => Add(new DotItem(at, diameter, colour ?? Colour.Ink));

    /// <summary>The label finds a place near the tail.</summary>
    public Figure Arrow(Pen pen, Point from, Point to, Text? label = null) => Add(new ArrowItem(from, to, pen, label ?? Text.Empty));

    /// <summary>An arrow of a length in millimetres that ends at a point, heading in a direction in degrees: −90 is downwards.</summary>
    public Figure Force(Pen pen, Point at, double direction, double length, Text? label = null) =>
        Add(new ArrowItem(at.Moved(-double.CosPi(direction / 180), -double.SinPi(direction / 180)), at, pen, label ?? Text.Empty, length));

    /// <summary>Text at a fixed place, turned anticlockwise about its point by an angle in degrees.</summary>
    public Figure Label(Point at, Text text, Place place = Place.Centre, double angle = 0, double? size = null) =>
        Add(new LabelItem(at, text, place, angle, size ?? TextSize));

    /// <summary>Text that keeps clear of other text and of lines, with a leader if it has to move away or if one is asked for.</summary>
    public Figure Note(Point at, Text text, Place prefer = Place.AboveRight, bool leader = false) => Add(new NoteItem(at, text, prefer, leader));

    /// <summary>A dimension, which shows its length to two decimals unless given a text. See <see cref="DimensionItem"/> for the offset.</summary>
    public Figure Dimension(Point from, Point to, double offset, Measure measure = Measure.Aligned, Text? text = null)
    {
        double length = measure switch { Measure.Horizontal => Math.Abs(to.X - from.X), Measure.Vertical => Math.Abs(to.Y - from.Y), _ => from.DistanceTo(to) };
        return length < 1e-9 ? this : Add(new DimensionItem(from, to, measure, offset, text ?? locale.Number(length, 2)));
    }

    /// <summary>A level mark, which shows the point's height unless given a text.</summary>
    public Figure Level(Point at, Text? text = null, Colour? colour = null) => Add(new LevelItem(
        at, text ?? Locale.Round(at.Y, 2) switch { > 0 => "+", 0 => "±", _ => "" } + locale.Number(at.Y, 2), colour ?? Colour.Ink));

    public Figure Legend(Text text, Pen? pen = null, Fill? fill = null)
    {
        Entries.Add(new(text, pen, fill));
        return this;
    }

    /// <summary>Adds items of another figure, on their own layers.</summary>
    public Figure Append(IEnumerable<Item> others)
    {
        items.AddRange(others);
        return this;
    }

    /// <summary>Lays it out as large as fits, labels and legend included; if asked, at a scale such as 1:20, 1:25 or 1:50.</summary>
    public Picture Fit(double width = 165, double height = 110, bool standardScale = false)
    {
        Bounds world = Bounds.Of(items.SelectMany(i => i.Extent));
        double Largest(double w, double h)
        {
            double zoom = Math.Min(Math.Max(w, width / 5) / world.Width, Math.Max(h, height / 5) / world.Height);
            zoom = double.IsFinite(zoom) ? zoom : 1;
            return standardScale ? 1000 / Ticks.RoundUp(1000 / zoom) : zoom;
        }

        // Labels keep their size, so each try shows how much room they leave for the geometry.
        Picture picture = Sketcher.Draw(this, Largest(width, height), width);
        for (int tries = 0; tries < 6 && (picture.Width > width || picture.Height > height); tries++)
        {
            double Room(double limit, double taken, double extent) => taken > limit ? extent * picture.Zoom - (taken - limit) - 0.5 - tries : limit;
            double zoom = Largest(Room(width, picture.Width, world.Width), Room(height, picture.Height, world.Height));
            picture = Sketcher.Draw(this, Math.Min(zoom, picture.Zoom), width);
        }

        return picture.Within(width, height);
    }

    /// <summary>Lays it out at the scale 1:n, however large that makes it. The legend wraps at the width given.</summary>
    public Picture AtScale(double n, double legendWidth = 165) => Sketcher.Draw(this, 1000 / n, legendWidth);

    private Figure Add(Item item)
    {
        if (item.Extent.Any(p => !double.IsFinite(p.X + p.Y))) throw new ArgumentException($"A {item.GetType().Name} on layer \"{current.Layer}\" has a point that is not finite.");
        items.Add(item with { Layer = current.Layer, Id = current.Id });
        return this;
    }
}
