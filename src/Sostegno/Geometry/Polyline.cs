namespace Sostegno.Geometry;

/// <summary>A level as a function of x: straight between its points, and level beyond its ends. It may have vertical steps.</summary>
internal sealed class Polyline(IEnumerable<Point> leftToRight)
{
    /// <summary>How far ground "without end" is modelled, m.</summary>
    public const double Far = 2000;

    private readonly Point[] points = [.. leftToRight];

    public IReadOnlyList<Point> Points => points;

    public bool IsLevel => Array.TrueForAll(points, point => point.Y == points[0].Y);

    public static Polyline Level(double y) => new([new(0, y)]);

    /// <summary>The level at x; at a step, that on its right.</summary>
    public double At(double x) => LineAt(x).At(x);

    /// <summary>The straight piece that holds x, or starts there.</summary>
    public Line LineAt(double x)
    {
        if (x < points[0].X) return new(points[0], 0);
        if (x >= points[^1].X) return new(points[^1], 0);

        int low = 0, high = points.Length - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (points[middle].X <= x) low = middle;
            else high = middle;
        }

        return Line.Through(points[low], points[high]);
    }

    /// <summary>The same line seen from the other side, x becoming −x.</summary>
    public Polyline Mirrored() => new(points.Reverse().Select(point => new Point(-point.X, point.Y)));

    /// <summary>The part to the right of a point, which becomes its start.</summary>
    public Polyline StartingAt(Point start) => new(points.Where(point => point.X > start.X + 1e-9).Prepend(start));

    /// <summary>The steepest rise, as a tangent, from a point to any point of the line up to a distance on its right.</summary>
    /// <remarks>Rises nearer than a quarter of that distance are spread over the quarter, so that a kerb is not a slope.</remarks>
    public double SteepestRise(Point from, double distance) =>
        points.Where(point => point.X > from.X && point.X < from.X + distance)
            .Append(new(from.X + distance, At(from.X + distance)))
            .Append(new(from.X + distance / 4, At(from.X + distance / 4)))
            .Max(point => (point.Y - from.Y) / Math.Max(point.X - from.X, distance / 4));

    /// <summary>The lower of this line and a level.</summary>
    public Polyline CappedAt(double level)
    {
        if (Array.TrueForAll(points, point => point.Y >= level)) return Level(level);

        List<Point> capped = [];
        for (int i = 0; i < points.Length; i++)
        {
            (Point before, Point point) = (points[Math.Max(0, i - 1)], points[i]);
            if ((before.Y - level) * (point.Y - level) < 0) capped.Add(before.Towards(point, (level - before.Y) / (point.Y - before.Y)) with { Y = level });
            if (point.Y <= level) capped.Add(point);
        }

        return new(capped);
    }

    /// <summary>The same line upside down.</summary>
    public Polyline Flipped() => new(points.Select(point => new Point(point.X, -point.Y)));
}

/// <summary>A straight line that is not vertical.</summary>
internal readonly record struct Line(Point Origin, double Slope)
{
    public static Line Through(Point a, Point b) => new(a, (b.Y - a.Y) / (b.X - a.X));

    public double At(double x) => Origin.Y + Slope * (x - Origin.X);

    public bool SameAs(Line other) => Math.Abs(Slope - other.Slope) < 1e-12 && Math.Abs(At(other.Origin.X) - other.Origin.Y) < 1e-9;
}
