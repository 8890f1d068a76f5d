using Sostegno.Geometry;
using Sostegno.Numerics;

namespace Sostegno.EarthPressure;

/// <summary>
/// Culmann's trial wedge, active or passive. The thrust is smooth in θ except where the base passes the edge of a load, or a corner
/// of the ground or of a layer. Each stretch between those is sampled on its own, every 8° at most, and each peak that could win is refined to 1e-4 rad.
/// Wedges that follow a weak seam are tried too. Repeating this down the plane gives the pressure diagram.
/// </summary>
internal static class TrialWedge
{
    private const int Pieces = 10;
    private const double SampleStep = 8 * Math.PI / 180, Tolerance = 1e-4, Inset = 1e-7;

    /// <summary>A critical wedge that ends more than this many heights beyond the last feature of the ground is taken as having no end.</summary>
    private const double LongestWedge = 80;

    /// <summary>The thrust; null if ever longer wedges give ever more, because the ground itself cannot stand.</summary>
    public static Thrust? Solve(ThrustProblem problem)
    {
        if (problem.Crossings.Count == 0) return new(problem, ThrustTheory.Wedge, Statics.Diagram.Empty);

        var equilibrium = new WedgeEquilibrium(problem);
        Point[] kinks = WedgeKinks.Of(problem);
        double cohesion = problem.Strengths.Max(soil => soil.Cohesion), sign = problem.Passive ? -1 : 1;
        (double X, double Value) critical = default;
        WedgeEquilibrium.Fan fan = default;
        BrokenWedge? broken = null;
        SeamWedges? seams = problem.Passive ? null : new(problem, equilibrium, inner => Critical(problem, inner, kinks, cohesion * problem.Plane.Height), kinks);
        double DownTo(Point point)
        {
            fan = equilibrium.From(point);
            critical = Critical(problem, fan, kinks, cohesion * (problem.Plane.Top.Y - point.Y));
            broken = double.IsFinite(critical.Value) ? seams?.Above(fan, critical.Value) : null;
            return broken?.Thrust ?? (double.IsFinite(critical.Value) ? sign * critical.Value : 0);
        }

        bool mayPull = !problem.Passive && problem.Crossings.Any(piece => problem.Strengths[problem.Mesh.Cells[piece.Cell].Material].Cohesion > 0);
        var pieces = Differentiation.Pieces(problem, DownTo, equilibrium.WallFriction, Pieces, mayPull);

        // The last point visited is the foot.
        CriticalWedge wedge = Follow(equilibrium, fan, broken?.Corners ?? [], broken?.LastSlope ?? Math.Tan(critical.X));
        double lastFeature = kinks.Select(kink => kink.X).Where(Polyline.IsNear).Append(fan.Start.X).Max();
        bool isEndless = wedge.Exit.X - lastFeature > LongestWedge * problem.Plane.Height && sign * wedge.Thrust > 0;
        if (!double.IsFinite(critical.Value) || isEndless) return null;

        return new(problem, ThrustTheory.Wedge, Tension.Dropped(pieces, problem.TensionCrack && !problem.Passive)) { Wedge = wedge };
    }

    /// <summary>The range of θ that is searched, in radians.</summary>
    public static (double Low, double High) Range(ThrustProblem problem) =>
        (double.DegreesToRadians(problem.Passive ? -60 : 0.5), Math.PI / 2 + Math.Min(0, problem.Plane.Batter.Radians) - 1e-3);

    /// <summary>The parts of the wedge that starts at a fan, passes through some corners, and then rises at a slope.</summary>
    private static CriticalWedge Follow(WedgeEquilibrium equilibrium, WedgeEquilibrium.Fan first, IReadOnlyList<Point> corners, double slope)
    {
        List<WedgeSlice> slices = [];
        List<Point> bends = [];
        WedgeEquilibrium.Fan fan = first;
        for (int i = 0; i < corners.Count; i++)
        {
            bool isStraight = i + 1 < corners.Count && Math.Abs(Polygon.Cross(fan.Start, corners[i], corners[i + 1])) < 1e-9 * fan.Start.DistanceTo(corners[i + 1]);
            if (isStraight) continue;

            equilibrium.Leg(fan, corners[i], slices);
            bends.Add(corners[i]);
            fan = equilibrium.Within(corners[i]);
        }

        equilibrium.Thrust(fan, slope, out double x, slices);
        var exit = new Point(x, fan.Start.Y + slope * (x - fan.Start.X));
        Angle inclination = Angle.Atan(bends.Count == 0 ? slope : Line.Through(first.Start, exit).Slope);
        return new(inclination, exit, equilibrium.WallFriction, first.Adhesion, slices.Sum(slice => slice.Thrust), slices) { Corners = bends };
    }

    private static (double X, double Value) Critical(ThrustProblem problem, in WedgeEquilibrium.Fan fan, Point[] kinks, double cohesiveForce)
    {
        (double low, double high) = Range(problem);
        if (problem.Plane.Batter >= Angle.Zero) high = Math.Max(Math.Min(high, Math.Atan2(problem.Surface.At(fan.Start.X) - fan.Start.Y, ThrustProblem.ThinnestWedge)), Math.PI / 3);

        Span<double> bounds = stackalloc double[kinks.Length + 2];
        int count = 0;
        bounds[count++] = low;
        bounds[count++] = high;
        foreach (Point kink in kinks)
        {
            double angle = Math.Atan2(kink.Y - fan.Start.Y, kink.X - fan.Start.X);
            if (angle > low && angle < high) bounds[count++] = angle;
        }

        bounds = bounds[..count];
        bounds.Sort();

        // Every stretch is followed by a sample that is not a number, so that no peak is judged across a kink.
        Span<(double X, double Value)> samples = stackalloc (double, double)[4 * count + 24];
        (double X, double Value) best = (low, double.NegativeInfinity);
        int taken = 0;
        samples[taken++] = (double.NaN, double.NaN);
        for (int i = 0; i + 1 < count; i++)
        {
            double from = bounds[i] + Inset, to = bounds[i + 1] - Inset;
            if (to <= from) continue;

            int steps = (int)Math.Ceiling((to - from) / SampleStep);
            for (int step = 0; step <= steps; step++)
            {
                double angle = from + (to - from) * step / steps;
                samples[taken] = (angle, fan.At(angle));
                if (samples[taken].Value > best.Value) best = samples[taken];
                taken++;
            }

            samples[taken++] = (double.NaN, double.NaN);
        }

        double worthRefining = best.Value - 0.2 * (Math.Abs(best.Value) + cohesiveForce);
        for (int i = 1; i + 1 < taken; i++)
        {
            var (left, peak, right) = (samples[i - 1], samples[i], samples[i + 1]);
            if (!(peak.Value >= worthRefining && double.IsFinite(peak.Value)) || left.Value > peak.Value || right.Value > peak.Value) continue;

            if (double.IsNaN(left.X) || double.IsNaN(right.X))
            {
                // A peak at the end of a stretch is the maximum there, unless the thrust grows just inside.
                var inner = double.IsNaN(left.X) ? right : left;
                double angle = peak.X + 0.002 * (inner.X - peak.X);
                (double X, double Value) probe = (angle, fan.At(angle));
                if (probe.Value <= peak.Value) continue;

                (left, peak, right) = peak.X < inner.X ? (peak, probe, inner) : (inner, probe, peak);
            }

            peak = Brent.Maximum(fan, left, peak, right, Tolerance);
            if (peak.Value > best.Value) best = peak;
        }

        return best;
    }
}
