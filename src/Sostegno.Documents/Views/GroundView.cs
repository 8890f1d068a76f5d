using Sostegno.Documents.Figures;
using Sostegno.EarthPressure;
using Sostegno.Geometry;
using Sostegno.Statics;

namespace Sostegno.Documents.Views;

/// <summary>The soils, water and surface loads of a section, within a window.</summary>
internal static class GroundView
{
    private static readonly Pen Boundary = new(Colour.Brown, 0.15), LoadPen = new(Colour.Violet, 0.2);

    /// <summary>Draws the ground between two abscissae and down to a level, with a legend entry for each soil.</summary>
    public static void Draw(Figure figure, GroundMesh mesh, SoilTable soils, double left, double right, double bottom, Words words)
    {
        List<Region> regions = [];
        List<Point> water = [];
        for (int strip = mesh.StripAt(left); strip <= mesh.StripAt(right); strip++)
        {
            (double from, double to) = (Math.Max(left, mesh.Edges[strip]), Math.Min(right, mesh.Edges[strip + 1]));
            if (to - from < 1e-9) continue;

            var cells = mesh.Cells[mesh.First[strip]..mesh.First[strip + 1]];
            if (cells.Select(cell => cell.Head).FirstOrDefault(head => head is not null) is { } table) water.AddRange(Along(table, from, to));
            cells = [.. cells.Where((cell, i) => i == 0 || cell.Material != cells[i - 1].Material)];
            for (int i = 0; i < cells.Length; i++)
            {
                Point[] top = Along(cells[i].Top, from, to), under = Along(i + 1 < cells.Length ? cells[i + 1].Top : new(new(0, -1e5), 0), from, to);
                Region? region = regions.Find(open => open.Material == cells[i].Material && open.Continues(top[0], under[0]));
                if (region is null) regions.Add(region = new(cells[i].Material));
                region.Top.AddRange(top);
                region.Bottom.AddRange(under);
            }
        }

        SortedSet<int> seen = [];
        foreach (Region region in regions.Where(region => region.Material is >= 0 or Filling.Water))
        {
            Polygon shape = new Polygon([.. region.Top, .. Enumerable.Reverse(region.Bottom)]).Above(bottom);
            if (shape.Area < 1e-9) continue;
            if (region.Material < 0) figure.On("water").Polygon(null, Fill.Water, shape.Points);
            else figure.On("soil", $"soils.{soils.Name(region.Material)}").Polygon(null, Fill.Soil(region.Material), shape.Points);
            if (region.Material >= 0) seen.Add(region.Material);
        }

        figure.On("ground");
        foreach (Region region in regions.Where(region => region.Material >= 0))
        {
            for (int i = 0; i < region.Top.Count; i += 2) Above(figure, Boundary, region.Top[i], region.Top[i + 1], bottom);
        }

        figure.Line(Pen.Ground, Between(mesh.Surface(), left, right));
        foreach (int soil in seen) figure.Legend(soils.Name(soil), fill: Fill.Soil(soil));
        water.RemoveAll(point => point.Y < bottom);
        if (water.Count > 1) figure.On("water", "ground.water").Line(Pen.Water, water).Legend(words["legend.water"], Pen.Water);
    }

    /// <summary>Each load on the ground as a band of arrows, stacked where loads overlap. One beyond the window is left out.</summary>
    public static void Loads(Figure figure, IReadOnlyList<Load> loads, Polyline surface, double left, double right, double band, Words words)
    {
        List<(SurfaceLoad Load, int Tier)> drawn = [];
        for (int i = 0; i < loads.Count; i++)
        {
            if (SurfaceLoad.Of(loads[i], left)?.Within(left, right) is not { } load) continue;

            int tier = drawn.Where(other => other.Load.From <= load.To && load.From <= other.Load.To).Select(other => other.Tier + 1).DefaultIfEmpty().Max();
            drawn.Add((load, tier));
            Point Foot(double x) => new(x, surface.At(Math.Min(x, right - 1e-6)) + 1.9 * band * tier);
            Point Head(double x) => Foot(x).Moved(0, band * Math.Max(0.05, (load.Start + load.Gradient * (x - load.From)) / Math.Max(1e-9, Math.Max(load.Start, load.End))));
            int count = load.IsLine ? 0 : Math.Clamp((int)((load.To - load.From) / band), 1, 40);
            double[] xs = [.. Enumerable.Range(0, count + 1).Select(step => double.Lerp(load.From, load.To, (double)step / Math.Max(1, count)))];
            figure.On("loads", $"loads[{i}]").Line(LoadPen, xs.Select(Head));
            foreach (double x in xs) figure.Arrow(load.IsLine ? LoadPen with { Width = 0.45 } : LoadPen, Head(x), Foot(x));
            Text value = loads[i] is TrapezoidLoad both ? words.Locale.Format("{0} – {1} kPa", both.FromValue, both.ToValue) : words.Locale.Format(load.IsLine ? "{0} kN/m" : "{0} kPa", load.Start);
            figure.Note(Head((load.From + load.To) / 2), (words.Load(loads, i).OnOneLine().Shorten(figure.TextSize, 35) + ": " + value).In(Colour.Violet), Place.Above);
        }
    }

    public static void Bedrock(Figure figure, double? level, double left, double right, double bottom, Words words)
    {
        var pen = new Pen(Colour.Ink, 0.4, Dash.Chain);
        if (level >= bottom) figure.On("ground", "ground.bedrock").Line(pen, new Point(left, level.Value), new Point(right, level.Value)).Legend(words["legend.bedrock"], pen);
    }

    /// <summary>The part of a line between two abscissae.</summary>
    public static Point[] Between(Polyline line, double left, double right) =>
        [new(left, line.At(left)), .. line.Points.Where(point => point.X > left && point.X < right), new(right, line.At(right - 1e-9))];

    private static Point[] Along(Line line, double from, double to) => [new(from, line.At(from)), new(to, line.At(to))];

    private static void Above(Figure figure, Pen pen, Point from, Point to, double level)
    {
        if (new Piece(from, to, 0, 0, 0, 0).WherePositive(from.Y - level, to.Y - level) is { } part) figure.Line(pen, part.From, part.To);
    }

    /// <summary>Cells of one material in neighbouring strips, joined so that no seam shows.</summary>
    private sealed record Region(int Material)
    {
        public List<Point> Top { get; } = [];

        public List<Point> Bottom { get; } = [];

        public bool Continues(Point top, Point bottom) => Math.Abs(Top[^1].X - top.X) < 1e-7 && Math.Min(Top[^1].Y, top.Y) > Math.Max(Bottom[^1].Y, bottom.Y) + 1e-9;
    }
}
