using Sostegno.Geometry;

namespace Sostegno.Slopes;

/// <summary>Lays out the region of a search from all of the ground: its corners, and the edges of its loads and layers, however far they are.</summary>
internal static class SearchBounds
{
    /// <summary>The most corners of the ground that become nodes of the first grid. The outermost are always among them.</summary>
    private const int CornersByWall = 16, CornersOfSlope = 24;

    /// <summary>Exits in front of the toe and entries behind the heel, out to five sizes of the wall, or well past the last feature.</summary>
    /// <param name="surface">The ground, with the wall.</param>
    /// <param name="wall">The points under which every slip passes.</param>
    /// <param name="edges">The x of the edges of loads and of other features.</param>
    /// <param name="widening">How many times farther than usual to reach.</param>
    /// <param name="leastSize">The size from which the reach is found, if the wall itself is smaller, m.</param>
    public static SearchRegion AroundWall(Polyline surface, IReadOnlyList<Point> wall, IEnumerable<double> edges, double widening = 1, double leastSize = 0)
    {
        double toe = wall.Min(point => point.X);
        double heel = wall.Max(point => point.X);
        double size = Math.Max(wall.Max(point => point.Y) - wall.Min(point => point.Y), (heel - toe) / 2);
        double gap = 0.02 * size;
        double[] features = [.. Corners(surface, CornersByWall).Concat(edges).Where(Polyline.IsNear)];

        double Reach(double from, double farthest)
        {
            double rise = Math.Abs(surface.At(farthest) - surface.At(from));
            double reach = Math.Max(5 * Math.Max(size, leastSize), Math.Abs(farthest - from) + 2 * Math.Max(size, rise));
            return Math.Min(widening * reach, Polyline.Far / 2 + Math.Abs(farthest - from) / 2);
        }

        double front = Reach(toe - gap, features.Append(toe).Min());
        double back = Reach(heel + gap, features.Append(heel).Max());
        var exits = new Track(surface, Track.Widening(size / 2, front).Select(distance => toe - gap - distance).Concat(features.Where(x => x < toe - gap)));
        var entries = new Track(surface, Track.Widening(size, back).Select(distance => heel + gap + distance).Concat(features.Where(x => x > heel + gap)));
        return new(surface, exits, entries, size) { Obstacles = wall };
    }

    /// <summary>Both ends anywhere: closely spaced over the slope and its loads, and more widely out to three heights beyond.</summary>
    public static SearchRegion OverSlope(Polyline surface, IEnumerable<double> edges, double? bedrock, double widening = 1)
    {
        double[] corners = [.. Corners(surface, CornersOfSlope)];
        double[] features = [.. corners.Concat(edges).Distinct().Order()];
        double top = surface.Points.Max(point => point.Y);
        double rise = top - surface.Points.Min(point => point.Y);
        double extent = features[^1] - features[0];
        double size = Math.Max(rise, extent / 50);
        double reach = 3 * Math.Max(Math.Max(size, extent / 4), Math.Min(top - bedrock ?? 0, 5 * size));
        var track = new Track(surface, Nodes(features, corners, size, Math.Min(widening * reach, Math.Max(reach, Polyline.Far / 2))));
        return new(surface, track, track, size);
    }

    /// <summary>Both ends on the ground to one side of a wall; null if that ground is level, to within a height.</summary>
    /// <param name="surface">The ground, with the wall.</param>
    /// <param name="wall">The x at which that ground meets the wall.</param>
    /// <param name="side">1 if the ground is to the right of it, −1 if to the left.</param>
    /// <param name="edges">The x of the edges of loads and of other features.</param>
    /// <param name="leastReach">How far to look where the ground has no feature, m.</param>
    /// <param name="leastRise">The height, m.</param>
    public static SearchRegion? BesideWall(Polyline surface, double wall, int side, IEnumerable<double> edges, double leastReach, double leastRise)
    {
        double start = wall + side * 1e-6;
        bool IsBeside(double x) => side * (x - start) > 0 && Polyline.IsNear(x);

        var ground = new Polyline(surface.Points.Where(point => side * (point.X - start) > 0).Append(new(start, surface.At(start))).OrderBy(point => point.X));
        double[] corners = [.. Corners(ground, CornersOfSlope).Where(IsBeside)];
        double[] features = [.. corners.Concat(edges.Where(IsBeside)).Append(start).Distinct().Order()];
        double farthest = side > 0 ? features[^1] : features[0];
        double[] levels = [.. ground.Points.Where(point => Polyline.IsNear(point.X)).Select(point => point.Y), ground.At(farthest + side * leastReach)];
        double rise = levels.Max() - levels.Min();
        if (rise < leastRise) return null;

        double reach = Math.Min(Math.Max(leastReach, 2 * rise), Polyline.Far / 2);
        double size = Math.Max(rise, reach / 8);
        var track = new Track(surface, Nodes(features, corners, size, reach).Where(IsBeside).Append(start));
        return new(surface, track, track, rise) { ClosedSide = -side };
    }

    private static IEnumerable<double> Nodes(double[] features, double[] corners, double size, double reach)
    {
        (double left, double right) = (features[0], features[^1]);
        int parts = features.Length <= 12 ? 4 : 1;
        IEnumerable<double> Between(double from, double to, int count) => Enumerable.Range(1, count - 1).Select(part => double.Lerp(from, to, (double)part / count));

        return
        [
            .. features,
            .. features.Zip(features.Skip(1)).SelectMany(pair => Between(pair.First, pair.Second, parts)),
            .. Between(left, right, 13),
            .. corners.Where(_ => corners.Length > 2).SelectMany(x => new[] { x - size / 8, x + size / 8 }),
            .. Track.Widening(size / 2, reach).SelectMany(distance => new[] { left - distance, right + distance }),
        ];
    }

    private static IEnumerable<double> Corners(Polyline surface, int count) => surface.MainCorners(count).Select(point => point.X).Distinct();
}
