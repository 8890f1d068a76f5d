using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Numerics;

namespace Sostegno.Slopes;

/// <summary>
/// The search for surfaces that are not circles. It starts from the critical circle, and from the least safe block that slides
/// along the bottom of each layer. It then moves one corner at a time while that lowers the factor, halving its step down to a
/// thousandth of the height. Surfaces stay concave upwards, and within the angles at which the methods of slices hold.
/// </summary>
internal sealed class PolylineSearch(SlopeSection section, SearchRegion region, SlopeMethod method, Workers workers)
{
    private const int BlockNodes = 14, MostSweeps = 150;

    /// <summary>Below this λ the shear between slices is reversed: the equations have false roots there, which a search would seek out.</summary>
    private const double LeastLambda = -0.1;

    private static readonly double SteepestExit = -Angle.FromDegrees(45).Tan, SteepestEntry = Angle.FromDegrees(75).Tan;

    /// <summary>Whether some soil is at most 0.3 heights thick, and a fifth weaker than the soil above it.</summary>
    public static bool HasThinWeakLayer(SlopeSection section, SearchRegion region) =>
        Bands(section, region).GroupBy(band => band.Soil).Any(layer => layer.Any(band => band.Weak) && layer.Max(band => band.Thickness) <= 0.3 * region.Height);

    /// <summary>Whether such a soil, of any thickness, starts within one height below the toe of a wall.</summary>
    public static bool HasWeakLayerUnderWall(SlopeSection section, SearchRegion region) =>
        region.Obstacles.Count > 0 && Bands(section, region).Exists(band => band.Weak && band.Top < -1e-6 && band.Top > -region.Height);

    /// <summary>The outcome of the search of circles, with a polyline in place of its circle if that is less safe.</summary>
    public SearchOutcome Improve(SearchOutcome circles)
    {
        Polyline[] floors = [.. region.Floors, .. region.Bedrock is { } rock ? [Polyline.Level(rock)] : Array.Empty<Polyline>()];
        var found = new Slip?[floors.Length + 1];
        workers.For(found.Length, () => new Tally(), (i, counts) =>
        {
            Point[]? start = i < floors.Length ? BestBlock(floors[i], counts) : circles.Slip?.Mass.Surface.Arc?.Points(6) is { } points ? Lowered(points) : null;
            if (start is not null && Descend(start, 0.2, counts) is { } rough) found[i] = Descend(Halved(rough.Mass.Surface.Points), 0.05, counts) ?? rough;
        }, circles.Tally.Add);

        Slip? best = found.Prepend(circles.Slip).OfType<Slip>().MinBy(slip => slip.Factor);
        return circles with { Slip = best, AtEdge = circles.AtEdge && ReferenceEquals(best, circles.Slip) };
    }

    private static List<(int Soil, double Top, double Thickness, bool Weak)> Bands(SlopeSection section, SearchRegion region)
    {
        GroundMesh mesh = section.Mesh;
        double left = region.Exits.At(0).X, right = region.Entries.At(region.Entries.Last).X;
        List<(int Soil, double Top, double Thickness, bool Weak)> bands = [];
        for (int strip = mesh.StripAt(left); strip <= mesh.StripAt(right); strip++)
        {
            double x = (Math.Max(left, mesh.Edges[strip]) + Math.Min(right, mesh.Edges[strip + 1])) / 2;
            for (int i = mesh.First[strip] + 1, end = mesh.First[strip + 1]; i < end; i++)
            {
                int soil = mesh.Cells[i].Material, next = i;
                if (soil < 0 || soil == mesh.Cells[i - 1].Material) continue;

                while (next < end && mesh.Cells[next].Material == soil) next++;
                var top = new Point(x, mesh.Cells[i].Top.At(x));
                double bottom = Math.Max(next < end ? mesh.Cells[next].Top.At(x) : double.NegativeInfinity, region.Bedrock ?? double.NegativeInfinity);
                if (top.Y > bottom) bands.Add((soil, top.Y, top.Y - bottom, section.Zones[i].Strength(top) < 0.8 * section.Zones[i - 1].Strength(top)));
            }
        }

        return bands;
    }

    private static Point[] Halved(IReadOnlyList<Point> points) => [.. points.Zip(points.Skip(1)).SelectMany(side => new[] { side.First, side.First.Towards(side.Second, 0.5) }), points[^1]];

    /// <summary>The corners of a circle, lowered until the straight sides between them clear the wall.</summary>
    private Point[] Lowered(Point[] points)
    {
        var line = new Polyline(points);
        double cut = region.Obstacles.Select(corner => line.At(corner.X) - corner.Y + 1e-3).Append(0).Max();
        return [.. points.Select((point, i) => i == 0 || i == points.Length - 1 ? point : point.Moved(0, -1.5 * cut))];
    }

    /// <summary>A block on a floor, with a passive wedge at 30° and an active one at 58°.</summary>
    private Point[]? BestBlock(Polyline floor, Tally counts)
    {
        Point OnFloor(double x) => new(x, floor.At(x) + 1e-4);
        Point Rise(Point from, int side, double slope, double depth)
        {
            double Cover(double run) => region.Surface.At(from.X + side * run) - depth - from.Y - slope * run;
            double reach = 50 * region.Height, run = Cover(0) > 0 && Cover(reach) < 0 ? Brent.Root(Cover, 0, reach, 1e-9) : 0;
            return from.Moved(side * run, slope * run);
        }

        (Point[]? best, double least) = (null, double.PositiveInfinity);
        for (int i = 1; i <= BlockNodes; i++)
        {
            for (int j = 0; j < BlockNodes; j++)
            {
                Point left = OnFloor(region.Exits.At(region.Exits.Last * (double)i / BlockNodes).X), right = OnFloor(region.Entries.At(region.Entries.Last * (double)j / BlockNodes).X);
                if (right.X <= left.X) continue;

                IEnumerable<Point> between = floor.Points.Where(point => floor.Points.Count > 1 && point.X > left.X && point.X < right.X).Select(point => OnFloor(point.X));
                Point[] block = Hull([Rise(left, -1, 0.58, 0), left, .. between, right, Rise(right, 1, 1.6, region.CrackDepth)]);
                if (Solve(block, counts) is { } slip && slip.Factor < least) (best, least) = (block, slip.Factor);
            }
        }

        return best;
    }

    /// <summary>The corners that keep a line concave upwards.</summary>
    private static Point[] Hull(Point[] points)
    {
        List<Point> kept = [];
        foreach (Point point in points.Distinct())
        {
            while (kept.Count > 1 && Polygon.Cross(kept[^2], kept[^1], point) <= 0) kept.RemoveAt(kept.Count - 1);
            kept.Add(point);
        }

        return [.. kept];
    }

    private Slip? Descend(Point[] start, double firstStep, Tally counts)
    {
        Slip? best = Solve(start, counts);
        double step = firstStep * region.Height;
        for (int sweep = 0; best is not null && sweep < MostSweeps && step > 0.001 * region.Height; sweep++)
        {
            double before = best.Factor;
            for (int corner = 0; corner < start.Length; corner++)
            {
                foreach (Point[] moved in Moves([.. best.Mass.Surface.Points], corner, step))
                {
                    if (Solve(moved, counts) is not { } slip || slip.Factor >= best.Factor) continue;

                    best = slip;
                    break;
                }
            }

            if (best.Factor > before * (1 - 1e-4)) step /= 2;
        }

        return best;
    }

    /// <summary>An end moves along the ground; a corner moves along either of its sides or vertically, alone or with all those beyond it.</summary>
    private IEnumerable<Point[]> Moves(Point[] points, int corner, double step)
    {
        int last = points.Length - 1;
        Point[] Moved(int from, int to, double dx, double dy) => [.. points.Select((point, i) =>
            i < from || i > to ? point
            : i == 0 || i == last ? new Point(point.X + dx, region.Surface.At(point.X + dx) - (i == 0 ? 0 : region.CrackDepth))
            : point.Moved(dx, dy))];

        foreach (double move in (double[])[step, -step])
        {
            if (corner == 0 || corner == last)
            {
                yield return Moved(corner, corner, move, 0);
                continue;
            }

            double left = Line.Through(points[corner - 1], points[corner]).Slope, right = Line.Through(points[corner], points[corner + 1]).Slope;
            yield return Moved(corner, corner, 0, move / 2);
            yield return Moved(corner, corner, move, move * left);
            yield return Moved(corner, corner, move, move * right);
            yield return Moved(corner, last, move, move * left);
            yield return Moved(0, corner, move, move * right);
        }
    }

    private Slip? Solve(Point[] points, Tally counts)
    {
        var surface = new SlipSurface(points);
        bool admissible = points.Length >= 3 && GivenSurfaces.Clears(surface, region)
            && Math.Abs(region.Surface.At(points[0].X) - points[0].Y) < 1e-6 && Math.Abs(region.Surface.At(points[^1].X) - region.CrackDepth - points[^1].Y) < 1e-6;
        double slope = SteepestExit;
        for (int i = 1; i < points.Length && admissible; i++)
        {
            double next = Line.Through(points[i - 1], points[i]).Slope;
            admissible = points[i].X > points[i - 1].X + 0.005 * region.Height && next >= slope - 1e-9 && next <= SteepestEntry;
            slope = next;
        }

        Slip? slip = null;
        Trial trial = admissible ? SliceMethods.Solve(section, surface, method, region.MinDepth, out slip) : Trial.Rejected(Rejection.NoRoom);
        if (slip?.Lambda < LeastLambda) (trial, slip) = (Trial.Rejected(Rejection.NotConverged), null);

        counts.Count(trial);
        return slip;
    }
}
