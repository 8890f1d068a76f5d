namespace Sostegno.Documents.Figures;

/// <summary>A plot with round ticks that cover its data. Points that are not finite are left out.</summary>
internal sealed class Chart(Locale locale, Text xTitle, Text yTitle)
{
    private readonly List<Point> data = [];
    private readonly List<Action<Figure, Func<Point, Point>>> series = [];

    /// <summary>For depths: y grows downwards.</summary>
    public bool YDownwards { get; init; }

    /// <summary>Extends the axes to reach a point, such as the origin.</summary>
    public Chart Include(Point point) => Add([point], (_, _) => { });

    public Chart Line(Pen pen, IEnumerable<Point> points, Text? legend = null) =>
        Add(points, (figure, plotted) => Key(figure.Line(pen, plotted), legend, pen, null));

    public Chart Area(Pen? pen, Fill fill, IEnumerable<Point> points, Text? legend = null) =>
        Add(points, (figure, plotted) => Key(figure.Polygon(pen, fill, plotted), legend, pen, fill));

    public Chart Dot(Point at, Colour colour, Text? label = null) => Add([at], (figure, plotted) =>
    {
        foreach (Point point in plotted) figure.Dot(point, colour, 1.5).Note(point, (label ?? Text.Empty).In(colour));
    });

    /// <summary>Lays it out at about this size in millimetres, and no larger.</summary>
    public Picture Fit(double width = 150, double height = 80)
    {
        Bounds range = Bounds.Of(data);
        Figure figure = new(locale);
        double w = width - 20, h = height - 20;
        Ticks xs = Ticks.Covering(range.MinX, range.MaxX, (int)(w / 12)), ys = Ticks.Covering(range.MinY, range.MaxY, (int)(h / 8));
        double Widest(Ticks ticks) => ticks.Values.Max(v => Tick(v, ticks).Width(figure.TextSize));
        for (int count = (int)(w / 12); count >= 2 && Widest(xs) + 3 > w / (xs.Values.Count() - 1); count--) xs = Ticks.Covering(range.MinX, range.MaxX, count);

        Point Plot(Point p) => new(w * xs.Fraction(p.X), h * (YDownwards ? 1 - ys.Fraction(p.Y) : ys.Fraction(p.Y)));
        Pen Grid(double value, Ticks ticks) => Math.Abs(value) < ticks.Step / 2 ? Pen.Thin : new(Colour.Rule, 0.12);
        Text Tick(double value, Ticks ticks) => ((Text)locale.Number(value, ticks.Decimals)).In(Colour.Muted);

        figure.On("data");
        foreach (Action<Figure, Func<Point, Point>> draw in series) draw(figure, Plot);

        // The grid goes over filled areas and under lines.
        Figure chart = new(locale);
        chart.Entries.AddRange(figure.Entries);
        chart.Append(figure.Items.Where(i => i is PathItem { Closed: true }));
        chart.On("axes");
        foreach (double value in xs.Values)
        {
            double x = Plot(new(value, 0)).X;
            chart.Line(Grid(value, xs), new Point(x, 0), new Point(x, h)).Label(new(x, -0.4), Tick(value, xs), Place.Below);
        }

        foreach (double value in ys.Values)
        {
            double y = Plot(new(0, value)).Y;
            chart.Line(Grid(value, ys), new Point(0, y), new Point(w, y)).Label(new(-0.4, y), Tick(value, ys), Place.Left);
        }

        chart.Polygon(Pen.Thin, null, new Bounds(0, 0, w, h).Corners)
            .Label(new(w / 2, -4.6), xTitle, Place.Below)
            .Label(new(-2 - Widest(ys), h / 2), yTitle, Place.Above, 90)
            .Append(figure.Items.Where(i => i is not PathItem { Closed: true }));
        return chart.AtScale(1000, width).Within(width, height);
    }

    private static void Key(Figure figure, Text? legend, Pen? pen, Fill? fill)
    {
        if (legend is not null) figure.Legend(legend, pen, fill);
    }

    private Chart Add(IEnumerable<Point> points, Action<Figure, IEnumerable<Point>> draw)
    {
        Point[] finite = [.. points.Where(p => double.IsFinite(p.X + p.Y))];
        data.AddRange(finite);
        series.Add((figure, plot) => draw(figure, finite.Select(plot)));
        return this;
    }
}
