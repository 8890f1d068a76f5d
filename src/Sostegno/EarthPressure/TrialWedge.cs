using Sostegno.Geometry;
using Sostegno.Numerics;

namespace Sostegno.EarthPressure;

/// <summary>
/// Culmann's trial wedge, active or passive. The thrust is smooth in θ except where the base passes the edge of a load, or a corner
/// of the ground or of a layer. Each stretch between those is sampled on its own, every 8° at most, and each peak that could win is refined to 1e-4 rad.
/// Repeating this down the plane gives the pressure diagram.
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
        double DownTo(Point point)
        {
            fan = equilibrium.From(point);
            critical = Critical(problem, fan, kinks, cohesion * (problem.Plane.Top.Y - point.Y));
            return double.IsFinite(critical.Value) ? sign * critical.Value : 0;
        }

        bool mayPull = !problem.Passive && problem.Crossings.Any(piece => problem.Strengths[problem.Mesh.Cells[piece.Cell].Material].Cohesion > 0);
        var pieces = Differentiation.Pieces(problem, DownTo, equilibrium.WallFriction, Pieces, mayPull);

        // The last point visited is the foot.
        List<WedgeSlice> slices = [];
        double slope = Math.Tan(critical.X), thrust = equilibrium.Thrust(fan, slope, out double exit, slices);
        double lastFeature = kinks.Select(kink => kink.X).Where(x => x < 0.95 * Polyline.Far).Append(fan.Start.X).Max();
        if (!double.IsFinite(critical.Value) || (exit - lastFeature > LongestWedge * problem.Plane.Height && critical.Value > 0)) return null;

        return new(problem, ThrustTheory.Wedge, Tension.Dropped(pieces, problem.TensionCrack && !problem.Passive))
        {
            Wedge = new(Angle.FromRadians(critical.X), new(exit, fan.Start.Y + slope * (exit - fan.Start.X)), equilibrium.WallFriction, fan.Adhesion, thrust, slices),
        };
    }

    /// <summary>The range of θ that is searched, in radians.</summary>
    public static (double Low, double High) Range(ThrustProblem problem) =>
        (double.DegreesToRadians(problem.Passive ? -60 : 0.5), Math.PI / 2 + Math.Min(0, problem.Plane.Batter.Radians) - 1e-3);

    private static (double X, double Value) Critical(ThrustProblem problem, in WedgeEquilibrium.Fan fan, Point[] kinks, double cohesiveForce)
    {
        (double low, double high) = Range(problem);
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
