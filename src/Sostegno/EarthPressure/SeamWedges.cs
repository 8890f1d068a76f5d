using Sostegno.Geometry;

namespace Sostegno.EarthPressure;

/// <summary>A wedge whose base is a chain of straight legs, of which the last runs out to the surface.</summary>
/// <param name="Thrust">The thrust that holds it.</param>
/// <param name="Corners">Where each leg after the first starts.</param>
/// <param name="LastSlope">The slope of the last.</param>
internal sealed record BrokenWedge(double Thrust, IReadOnlyList<Point> Corners, double LastSlope);

/// <summary>
/// The wedges that follow a weak seam: a straight leg from the wall to the seam, a block along it, and a plane wedge from there to the
/// surface. No plane wedge finds these. The best way on from each point of a seam is found once, from its far end back to the wall.
/// </summary>
internal sealed class SeamWedges
{
    /// <summary>A boundary is a seam if one of its soils has less than this share of the strength of the other.</summary>
    private const double Contrast = 0.7;

    /// <summary>Points along a seam start this share of the height apart, and each step is so many times the one before, out to so many heights.</summary>
    private const double FirstStep = 0.2, Growth = 1.2, Reach = 100;

    private const int MostCorners = 12;

    private const double LeastRise = 0.05;

    /// <summary>kN/m³, for a bound on a thrust.</summary>
    private const double HeavySoil = 22;

    /// <summary>A wedge from the wall joins a seam at one of this many of its nearest points.</summary>
    private const int Junctions = 8;

    private readonly ThrustProblem problem;
    private readonly WedgeEquilibrium equilibrium;
    private readonly List<Node> nodes = [];

    /// <param name="problem">The ground, in the active state.</param>
    /// <param name="equilibrium">Its wedges.</param>
    /// <param name="planeWedge">The angle and the thrust of the critical plane wedge of a fan.</param>
    /// <param name="kinks">The corners of the ground and the edges of its loads.</param>
    public SeamWedges(ThrustProblem problem, WedgeEquilibrium equilibrium, Func<WedgeEquilibrium.Fan, (double X, double Value)> planeWedge, IReadOnlyList<Point> kinks)
    {
        this.problem = problem;
        this.equilibrium = equilibrium;
        foreach (Boundary boundary in problem.Mesh.Boundaries())
        {
            nodes.AddRange(Solved([.. PointsAlong(boundary, kinks)], planeWedge).Take(Junctions));
        }
    }

    /// <summary>The one that pushes most on the plane above the start of a fan; null if none pushes more than some thrust.</summary>
    public BrokenWedge? Above(in WedgeEquilibrium.Fan fan, double thrust)
    {
        Node? best = null;
        double greatest = thrust + 1e-3 * Math.Abs(thrust);
        foreach (Node node in nodes)
        {
            double total = node.At.X > fan.Start.X ? equilibrium.Leg(fan, node.At) + node.Thrust : double.NaN;
            if (total > greatest) (best, greatest) = (node, total);
        }

        if (best is null) return null;

        List<Point> corners = [best.At];
        while (best.Next is { } next)
        {
            corners.Add(next.At);
            best = next;
        }

        return new(greatest, corners, best.Slope);
    }

    /// <summary>The points of a seam from which the ground behind pushes, from the wall outwards.</summary>
    private Stack<Node> Solved(Point[] points, Func<WedgeEquilibrium.Fan, (double X, double Value)> planeWedge)
    {
        WedgeEquilibrium.Fan[] fans = Array.ConvertAll(points, equilibrium.Within);
        double[] legs = [.. fans.Zip(points.Skip(1), (fan, to) => equilibrium.Leg(fan, to))];
        Stack<Node> solved = [];
        Node? next = null;
        for (int i = LastWorthReaching(points, legs); i >= 0; i--)
        {
            (double angle, double rising) = planeWedge(fans[i]);
            double following = next is null ? double.NaN : legs[i] + next.Thrust;
            next = following > rising ? new(points[i], following, next, 0) : new(points[i], rising, null, Math.Tan(angle));
            if (next.Thrust > 0) solved.Push(next);
            else next = null;
        }

        return solved;
    }

    /// <summary>
    /// The last point from which the ground behind could push more than the seam holds back on the way to it, if it pushed as a liquid.
    /// A block may start anywhere, so what is held back is counted from the best start.
    /// </summary>
    private int LastWorthReaching(Point[] points, double[] legs)
    {
        int last = Math.Min(0, points.Length - 1);
        double gained = 0;
        for (int i = 1; i < points.Length; i++)
        {
            double leg = double.IsNaN(legs[i - 1]) ? 0 : legs[i - 1];
            gained = leg > 0 ? Math.Max(gained, 0) + leg : gained + leg;
            if (gained + AsLiquid(points[i]) > 0) last = i;
        }

        return last;
    }

    /// <summary>The weight of a wedge at 45° under the highest ground and the loads within two depths behind a point.</summary>
    private double AsLiquid(Point point)
    {
        double depth = problem.Surface.At(point.X) - point.Y;
        double behind = point.X + 2 * depth;
        double height = Math.Max(depth, problem.Surface.At(behind) - point.Y);
        return HeavySoil * height * height / 2 + problem.Loads.Sum(load => load.UpTo(behind) - load.UpTo(point.X)) / 2;
    }

    /// <summary>Points in the weaker soil, where the boundary is a seam and lies behind the plane and not far under its foot.</summary>
    private IEnumerable<Point> PointsAlong(Boundary boundary, IReadOnlyList<Point> kinks)
    {
        ThrustPlane plane = problem.Plane;
        double start = Math.Max(plane.Foot.X, plane.Top.X);
        double left = Math.Max(boundary.Left, start) + 1e-3;
        double right = Math.Min(boundary.Right, start + Reach * plane.Height) - 1e-3;
        if (right <= left || WeakerSoil(boundary, (left + Math.Min(right, left + plane.Height)) / 2) is not { } weaker) return [];

        List<double> xs = [left, right, .. boundary.Line.MainCorners(MostCorners).Concat(kinks).Select(point => point.X)];
        for (double step = FirstStep * plane.Height, x = left + step; x < right; step *= Growth, x += step) xs.Add(x);

        // Firm ground under a weaker soil matters only where it rises into the way of plane wedges.
        if (weaker == boundary.Upper) xs.RemoveAll(x => boundary.Line.LineAt(x).Slope < LeastRise && boundary.Line.LineAt(x - 1e-3).Slope < LeastRise);

        Polyline seam = boundary.Inside(weaker);
        return xs.Where(x => x >= left && x <= right).DistinctBy(x => Math.Round(x, 4)).Order()
            .Select(x => new Point(x, seam.At(x))).Where(point => point.Y > plane.Foot.Y - plane.Height / 2);
    }

    private int? WeakerSoil(Boundary boundary, double x)
    {
        double stress = problem.Soils[boundary.Upper].UnitWeight * Math.Max(problem.Surface.At(x) - boundary.Line.At(x), problem.Plane.Height / 2);
        double Strength(int soil) => problem.Strengths[soil].Cohesion + stress * problem.Strengths[soil].Friction.Tan;

        if (Strength(boundary.Upper) < Contrast * Strength(boundary.Lower)) return boundary.Upper;
        return Strength(boundary.Lower) < Contrast * Strength(boundary.Upper) ? boundary.Lower : null;
    }

    /// <summary>The greatest thrust on the vertical through a point of a seam: from the next point along it, or else from a plane wedge of some slope.</summary>
    private sealed record Node(Point At, double Thrust, Node? Next, double Slope);
}
