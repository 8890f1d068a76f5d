using Sostegno.Geometry;

namespace Sostegno.EarthPressure;

/// <summary>The points at which the thrust of a trial wedge has a kink, as its base passes through them. A thin seam lies between two of them.</summary>
internal static class WedgeKinks
{
    /// <summary>
    /// So that the cost is linear in the number of points, a surface gives at most this many of its sharpest near corners, and as many of
    /// those that shape it most. A layer gives as many of the latter, and all its outcrops.
    /// </summary>
    private const int Corners = 12;

    public static Point[] Of(ThrustProblem problem)
    {
        IEnumerable<Point> edges = problem.Loads.Where(load => !load.IsUniform)
            .SelectMany(load => new[] { load.From, load.To })
            .Select(x => new Point(x, problem.Surface.At(x)));
        IEnumerable<Point> main = problem.Surface.Points.Count > Corners ? problem.Surface.MainCorners(Corners).Append(problem.Surface.Points[^1]) : [];
        IEnumerable<Point> ofGround = Sharpest(problem).Concat(main.Where(point => point.X > problem.Plane.Top.X + 1e-9));
        return [.. ofGround.Concat(edges).Concat(problem.Mesh.LayerCorners(Corners).Where(point => point.X > problem.Plane.Foot.X + 1e-9)).Distinct()];
    }

    private static IEnumerable<Point> Sharpest(ThrustProblem problem)
    {
        IReadOnlyList<Point> ground = problem.Surface.Points;
        double Direction(int i) => i < 0 || i + 1 >= ground.Count ? 0 : Math.Atan2(ground[i + 1].Y - ground[i].Y, ground[i + 1].X - ground[i].X);
        return Enumerable.Range(0, ground.Count)
            .Where(i => ground[i].X > problem.Plane.Top.X + 1e-9)
            .Select(i => (Point: ground[i], Turn: Math.Abs(Direction(i) - Direction(i - 1))))
            .Where(corner => corner.Turn > 1e-3)
            .OrderByDescending(corner => corner.Turn / (1 + (corner.Point.X - problem.Plane.Top.X) / problem.Plane.Height))
            .Take(Corners)
            .Select(corner => corner.Point);
    }
}
