namespace Sostegno.Documents.Figures;

/// <summary>Turns a figure's items into ink at one scale.</summary>
internal sealed class Sketcher
{
    private const double Margin = 1;

    private readonly double zoom, size;
    private readonly List<Ink> inks = [];
    private readonly List<(Item Item, IEnumerable<Spot> Spots)> labels = [];
    private readonly LabelPlacer placer = new();

    private Sketcher(double zoom, double size) => (this.zoom, this.size) = (zoom, size);

    public static Picture Draw(Figure figure, double zoom, double legendWidth)
    {
        Sketcher sketcher = new(zoom, figure.TextSize);
        foreach (Item item in figure.Items) sketcher.Sketch(item);
        sketcher.PlaceLabels();

        Bounds body = Bounds.Of(sketcher.inks.SelectMany(i => i.Extent));
        Picture key = Legends.Draw(figure, legendWidth - 2 * Margin - 0.01);
        double width = Math.Max(body.Width, key.Width) + 2 * Margin, height = body.Height + 2 * Margin;
        Point origin = new((width - body.Width) / 2 - body.MinX, Margin - body.MinY);
        return new(width, height + key.Height, [.. sketcher.inks.Select(i => i.Moved(origin.X, origin.Y)), .. key.At((width - key.Width) / 2, height)])
        {
            Origin = origin,
            Zoom = zoom,
        };
    }

    private Point Paper(Point world) => new(world.X * zoom, -world.Y * zoom);

    // Those with the least freedom go first.
    private void PlaceLabels()
    {
        foreach ((Item item, IEnumerable<Spot> spots) in labels.OrderBy(l => l.Item switch { LabelItem => 0, DimensionItem => 1, LevelItem => 2, _ => 3 }))
        {
            Spot spot = placer.Choose(spots);
            if (spot.Leader is { } leader) Add(item, new PathInk([leader], Pen.Thin));
            Add(item, spot.Lines);
        }
    }

    private void Add(Item item, params IEnumerable<Ink> marks) => inks.AddRange(marks.Select(m => m with { Layer = item.Layer, Id = item.Id }));

    private void Shape(Item item, Point[] points, bool closed, Pen? pen, Fill? fill)
    {
        if (points.Length < 2) return;

        Add(item, closed ? Hatching.Paint(points, pen, fill) : [new PathInk([points], pen)]);
        if (item is not DotItem && fill?.Colour is { IsDark: true }) placer.Avoid(Bounds.Of(points));
        if (pen is not null && pen.Colour != Colour.Rule) placer.Avoid(closed ? points.Append(points[0]) : points);
    }

    private void Sketch(Item item)
    {
        switch (item)
        {
            case PathItem path:
                Shape(item, Array.ConvertAll(path.Points, Paper), path.Closed, path.Pen, path.Fill);
                break;
            case ArcItem arc:
                // Chords that stay within a hundredth of a millimetre of the arc.
                int chords = (int)Math.Clamp((arc.To - arc.From) / 16 * Math.Sqrt(Math.Abs(arc.Radius) * zoom), 12, 720);
                Shape(item, [.. arc.Chords(chords).Select(Paper)], arc.IsCircle, arc.Pen, arc.Fill);
                break;
            case DotItem dot:
                Shape(item, [.. new ArcItem(Paper(dot.At), dot.Diameter / 2, 0, 360, null, null).Chords(16)], true, null, dot.Colour);
                break;
            case ArrowItem arrow:
                Arrow(arrow);
                break;
            case DimensionItem dimension:
                Dimension(dimension);
                break;
            case LevelItem level:
                Point at = Paper(level.At);
                Shape(item, [at, at.Moved(-1.1, -1.7), at.Moved(1.1, -1.7)], true, new Pen(level.Colour, 0.18), Colour.White);
                labels.Add((item, LabelPlacer.Around(level.Text.In(level.Colour), size, at.Moved(0, -1.3), Place.Above, false)));
                break;
            case LabelItem label:
                labels.Add((item, [new(LabelPlacer.Set(label.Text, label.Size, Paper(label.At), label.Place, 1, label.Angle))]));
                break;
            case NoteItem note:
                labels.Add((item, LabelPlacer.Around(note.Text, size, Paper(note.At), note.Place, note.Leader)));
                break;
        }
    }

    private void Arrow(ArrowItem arrow)
    {
        Point tip = Paper(arrow.To), tail = Paper(arrow.From);
        if (tip == tail || arrow.Length == 0) return;

        if (arrow.Length is { } wanted) tail = tip.Towards(tail, wanted / tip.DistanceTo(tail));
        double length = tip.DistanceTo(tail), head = Math.Min(1.1 + 3 * arrow.Pen.Width, length);
        double dx = (tip.X - tail.X) / length, dy = (tip.Y - tail.Y) / length, half = 0.3 * head;
        Point neck = tip.Towards(tail, head / length);
        Point[] barbs = [neck.Moved(-dy * half, dx * half), tip, neck.Moved(dy * half, -dx * half)];
        Shape(arrow, [tail, neck], false, arrow.Pen, null);
        Shape(arrow, barbs, true, null, arrow.Pen.Colour);

        Place behind = Math.Abs(dx) > Math.Abs(dy) ? (dx > 0 ? Place.Left : Place.Right) : dy > 0 ? Place.Above : Place.Below;
        if (!arrow.Label.IsEmpty) labels.Add((arrow, LabelPlacer.Around(arrow.Label.In(arrow.Pen.Colour), size, tail, behind, false)));
    }

    private void Dimension(DimensionItem dimension)
    {
        Point a = Paper(dimension.From), b = Paper(dimension.To);
        double angle = dimension.Measure switch
        {
            Measure.Horizontal => 0,
            Measure.Vertical => 90,
            _ => Math.Abs(a.X - b.X) < 1e-6 ? 90 : 180 * double.AtanPi((a.Y - b.Y) / (b.X - a.X)),
        };

        // The normal points up, or to the right of an upright dimension.
        (double sin, double cos) = double.SinCosPi(angle / 180);
        (double nx, double ny) = angle == 90 ? (1, 0) : (-sin, -cos);
        double Across(Point p) => p.X * nx + p.Y * ny;
        double side = dimension.Offset < 0 ? -1 : 1, line = side * Math.Max(side * Across(a), side * Across(b)) + dimension.Offset;
        Point Foot(Point p, double beyond = 0) => p.Moved(nx * (line - Across(p) + side * beyond), ny * (line - Across(p) + side * beyond));
        Point[] Extension(Point p) => [p.Moved(side * nx * 0.8, side * ny * 0.8), Foot(p, 1)];
        Point[] Tick(Point p) => [Foot(p).Moved(0.6 * (sin - cos), 0.6 * (sin + cos)), Foot(p).Moved(0.6 * (cos - sin), -0.6 * (sin + cos))];

        Point[][] strokes = [[Foot(a), Foot(b)], Extension(a), Extension(b)];
        Add(dimension, new PathInk(strokes, Pen.Thin), new PathInk([Tick(a), Tick(b)], new Pen(Colour.Ink, 0.3)));
        foreach (Point[] stroke in strokes) placer.Avoid(stroke);

        Point middle = Foot(a).Towards(Foot(b), 0.5);
        double aside = (Foot(a).DistanceTo(Foot(b)) + dimension.Text.Width(size)) / 2 + 1;
        Spot On(double shift, Place place, double gap = 0.5) => new(LabelPlacer.Set(dimension.Text, size, middle.Moved(shift * cos, -shift * sin), place, gap, angle));

        // Text that a line crosses slides along its own span before it leaves it, where it could be taken for that of the next.
        double slack = aside - dimension.Text.Width(size) - 1.6;
        double[] shifts = slack > 0.5 ? [0, 0.33, -0.33, 0.66, -0.66, 1, -1] : [0];
        Spot[] spots =
        [
            .. shifts.Select(share => On(share * slack, Place.Above)), On(0, Place.Below, 1.4), On(0, Place.Above, 1.4),
            .. slack > 0.5 ? Array.Empty<Spot>() : [On(aside, Place.Above), On(-aside, Place.Above)],
        ];
        labels.Add((dimension, spots.Concat(LabelPlacer.Around(dimension.Text, size, middle, Place.Above, true))));
    }
}
