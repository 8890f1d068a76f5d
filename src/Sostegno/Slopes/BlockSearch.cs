using Sostegno.Geometry;
using Sostegno.Numerics;

namespace Sostegno.Slopes;

/// <summary>
/// The least safe block that slides along one line, such as the edge of a layer or the rock, with a wedge at each end. It follows every
/// bend of that line, except where it must leave it to pass under the wall.
/// </summary>
internal sealed class BlockSearch
{
    /// <summary>The slopes of the passive and the active wedge with which a search starts: 30° and 58°.</summary>
    private const double PassiveSlope = 0.58, ActiveSlope = 1.6;

    /// <summary>The most places that the first grid tries for each end.</summary>
    private const int Nodes = 14;

    private readonly PolylineTrials trials;
    private readonly SearchRegion region;
    private readonly Polyline guide;

    public BlockSearch(PolylineTrials trials, SearchRegion region, Polyline floor)
    {
        this.trials = trials;
        this.region = region;
        Polyline allowed = region.Bedrock is { } rock ? floor.Flipped().CappedAt(-rock).Flipped() : floor;
        guide = region.Obstacles.Count == 0 ? allowed : allowed.LowerOf(UnderWall(region.Obstacles));
    }

    /// <summary>The best of a coarse grid of its two ends, with the position from which <see cref="Refine"/> goes on; null if no block fits.</summary>
    public (double Factor, double[] At)? Scan()
    {
        (double Factor, double[] At)? best = null;
        foreach (double left in Positions(region.Exits))
        {
            foreach (double right in Positions(region.Entries))
            {
                double[] at = [left, right, PassiveSlope, ActiveSlope];
                double factor = Factor(at);
                if (factor < (best?.Factor ?? double.PositiveInfinity)) best = (factor, at);
            }
        }

        return best;
    }

    /// <summary>Moves the two ends and turns the two wedges.</summary>
    public SolvedPolyline Refine(double[] start)
    {
        (double[] at, _) = NelderMead.Minimum(Factor, start, [1, 1, 0.2, 0.5], [region.Exits.Last, region.Entries.Last, 1, 3.7], 0.05);
        return trials.Last(Factor(at));
    }

    /// <summary>The highest line that passes under the wall, and rises from it as a wedge would.</summary>
    private static Polyline UnderWall(IReadOnlyList<Point> obstacles)
    {
        Point[] outer = [.. obstacles.SelectMany(point => new[] { point, Far(point, -PassiveSlope), Far(point, ActiveSlope) })];
        Point left = outer.Where(point => point.X < -Polyline.Far / 2).MinBy(point => point.Y + PassiveSlope * point.X);
        Point right = outer.Where(point => point.X > Polyline.Far / 2).MinBy(point => point.Y - ActiveSlope * point.X);
        return Polyline.LowerHull([left, .. obstacles, right]);

        static Point Far(Point from, double slope) => from.Moved(Math.Sign(slope) * Polyline.Far, Math.Abs(slope) * Polyline.Far);
    }

    private static IEnumerable<double> Positions(Track track)
    {
        int count = Math.Min(Nodes, track.Last);
        return Enumerable.Range(0, count + 1).Select(i => (double)track.Last * i / count);
    }

    private double Factor(double[] at)
    {
        double left = region.Exits.At(at[0]).X;
        double right = region.Entries.At(at[1]).X;
        if (right <= left || Wedge(left, -at[2], 0) is not { } exit || Wedge(right, at[3], region.CrackDepth) is not { } entry) return double.PositiveInfinity;

        List<Point> block = [exit];
        if (exit.X < left - 1e-6) block.Add(new(left, guide.At(left)));
        foreach (Point bend in guide.Points)
        {
            if (bend.X > block[^1].X + 1e-6 && bend.X < Math.Min(right, entry.X) - 1e-6) block.Add(bend);
        }

        if (entry.X > right + 1e-6) block.Add(new(right, guide.At(right)));
        block.Add(entry);
        return trials.AsGiven(block);
    }

    /// <summary>
    /// Where a wedge from the line comes out, a depth under the ground: it rises to the right if its slope is positive.
    /// If the line is already out of the ground there, the block ends at its outcrop.
    /// </summary>
    private Point? Wedge(double x, double slope, double depth)
    {
        var from = new Point(x, guide.At(x) + depth);
        int outwards = slope > 0 ? 1 : -1;
        Point? found = from.Y < region.Surface.At(x) ? region.Surface.FirstMeeting(new(from, slope), x, outwards) : Outcrop(x, depth, -outwards);
        return found?.Moved(0, -depth);
    }

    private Point? Outcrop(double x, double depth, int inwards)
    {
        Line piece = guide.LineAt(x);
        return region.Surface.FirstMeeting(piece with { Origin = piece.Origin.Moved(0, depth) }, x, inwards);
    }
}
