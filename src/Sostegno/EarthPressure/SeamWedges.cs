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
    private const double Contrast = 0.8;

    /// <summary>Points along a seam start this share of the height apart, and each step is so many times the one before, out to so many heights.</summary>
    private const double FirstStep = 0.2, Growth = 1.2, Reach = 100;

    private const int MostCorners = 12;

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
            Node? next = null;
            foreach (Point point in PointsAlong(boundary, kinks).Reverse())
            {
                WedgeEquilibrium.Fan fan = equilibrium.Within(point);
                (double angle, double rising) = planeWedge(fan);
                double following = next is null ? double.NaN : equilibrium.Leg(fan, next.At) + next.Thrust;
                next = following > rising ? new(point, following, next, 0) : new(point, rising, null, Math.Tan(angle));
                if (next.Thrust > 0) nodes.Add(next);
                else next = null;
            }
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
