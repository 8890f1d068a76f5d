namespace Sostegno.Documents.Figures;

/// <summary>One place where a label could go, with the leader that it would need.</summary>
internal sealed record Spot(TextInk[] Lines, Point[]? Leader = null);

/// <summary>Places labels one by one: never on other text, and clear of lines where that can be had nearby.</summary>
internal sealed class LabelPlacer
{
    // A label would rather pass over this many nearer spots than lie across a line.
    private const double CrossingCost = 60;

    private readonly List<(Point[] Shape, Bounds Bounds)> texts = [], lines = [];

    /// <summary>Whether two convex shapes (or segments) overlap: they do unless some edge separates them.</summary>
    public static bool Overlap(Point[] a, Point[] b) => !Separates(a, b) && !Separates(b, a);

    /// <summary>Sets text, which may have several lines, beside a point and a gap away from it.</summary>
    public static TextInk[] Set(Text text, double size, Point at, Place place, double gap, double angle = 0)
    {
        (int right, int down) = Direction(place);
        List<Text> rows = text.Lines();
        double em = size * Font.Pt, pitch = 1.25 * em, height = em + (rows.Count - 1) * pitch;
        double baseline = down * gap + (down - 1) * height / 2 + Font.Ascent * em;
        TextInk origin = new(at, text, size, angle);
        return [.. rows.Select((row, i) => origin with { Text = row, At = origin.Along(right * gap + (right - 1) * row.Width(size) / 2, baseline + i * pitch) })];
    }

    /// <summary>Spots in widening rings round a point, the preferred side first.</summary>
    public static IEnumerable<Spot> Around(Text text, double size, Point at, Place prefer, bool leader)
    {
        if (prefer == Place.Centre && !leader) yield return new(Set(text, size, at, prefer, 0));

        (int x, int y) = Direction(prefer);
        Place[] places = [.. Enum.GetValues<Place>().Skip(1).OrderBy(p => Math.Abs(Direction(p).Right - x) + Math.Abs(Direction(p).Down - y))];
        for (int ring = leader ? 2 : 0; ring < 80; ring++)
        {
            foreach (Place place in places)
            {
                Point end = at.Moved(Direction(place).Right * 2.2 * ring, Direction(place).Down * 2.2 * ring);
                yield return new(Set(text, size, end, place, ring == 0 ? 1 : 0.5), ring == 0 ? null : [at, end]);
            }
        }
    }

    public void Avoid(IEnumerable<Point> polyline) =>
        lines.AddRange(polyline.Zip(polyline.Skip(1), (a, b) => new[] { a, b }).Select(s => (s, Bounds.Of(s))));

    public void Avoid(Bounds area) => lines.Add((area.Corners, area));

    /// <summary>Takes the best of the spots, which come in order of preference, and keeps later labels off it.</summary>
    public Spot Choose(IEnumerable<Spot> spots)
    {
        (Spot? best, double least, int rank) = (null, double.PositiveInfinity, 0);
        foreach (Spot spot in spots)
        {
            if (rank >= least) break;

            double cost = rank++;
            foreach (Point[] box in spot.Lines.Select(l => l.Corners(0.25)))
                cost += Hits(texts, box) ? 1e6 : Hits(lines, box) ? CrossingCost : 0;
            if (spot.Leader is { } leader && Hits(texts, leader)) cost += CrossingCost;
            if (cost < least) (best, least) = (spot, cost);
        }

        texts.AddRange(best!.Lines.Select(l => l.Corners(0.1)).Select(box => (box, Bounds.Of(box))));
        Avoid(best.Leader ?? []);
        return best;
    }

    private static (int Right, int Down) Direction(Place place) => (
        place switch { Place.Left or Place.AboveLeft or Place.BelowLeft => -1, Place.Right or Place.AboveRight or Place.BelowRight => 1, _ => 0 },
        place switch { Place.Above or Place.AboveLeft or Place.AboveRight => -1, Place.Below or Place.BelowLeft or Place.BelowRight => 1, _ => 0 });

    private static bool Hits(List<(Point[] Shape, Bounds Bounds)> obstacles, Point[] shape)
    {
        Bounds bounds = Bounds.Of(shape);
        return obstacles.Exists(o => o.Bounds.Meets(bounds) && Overlap(o.Shape, shape));
    }

    private static bool Separates(Point[] a, Point[] b)
    {
        for (int i = 0; i < a.Length; i++)
        {
            Point from = a[i], to = a[(i + 1) % a.Length];
            double Across(Point p) => p.X * (to.Y - from.Y) - p.Y * (to.X - from.X);
            if (a.Max(Across) < b.Min(Across) || b.Max(Across) < a.Min(Across)) return true;
        }

        return false;
    }
}
