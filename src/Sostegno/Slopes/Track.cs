using Sostegno.Geometry;

namespace Sostegno.Slopes;

/// <summary>The stretch of ground where one end of a slip may lie, with nodes for the first grid. A position is a fractional node number.</summary>
internal sealed class Track
{
    private readonly Point[] ground;
    private readonly double[] distances, nodes;

    /// <param name="surface">The ground.</param>
    /// <param name="abscissae">The nodes. One at a vertical step gives its foot, its middle and its top.</param>
    public Track(Polyline surface, IEnumerable<double> abscissae)
    {
        ground = [.. surface.Points];
        distances = new double[ground.Length];
        for (int i = 1; i < ground.Length; i++) distances[i] = distances[i - 1] + ground[i - 1].DistanceTo(ground[i]);

        double[] xs = Array.ConvertAll(ground, point => point.X);
        List<double> found = [];
        foreach (double x in abscissae.Order())
        {
            double foot = Numerics.Table.Interpolate(xs, distances, x - 1e-8), top = Numerics.Table.Interpolate(xs, distances, x + 1e-8);
            foreach (double distance in top - foot > 1e-3 ? [foot, (foot + top) / 2, top] : (ReadOnlySpan<double>)[(foot + top) / 2])
            {
                if (found.Count == 0 || distance - found[^1] > 1e-3) found.Add(distance);
            }
        }

        nodes = [.. found];
        Left = AtDistance(nodes[0]).X;
        Right = AtDistance(nodes[^1]).X;
    }

    /// <summary>The x of its first node.</summary>
    public double Left { get; }

    /// <summary>The x of its last node.</summary>
    public double Right { get; }

    /// <summary>The x of each node.</summary>
    public IEnumerable<double> Abscissae => nodes.Select(distance => AtDistance(distance).X);

    /// <summary>The greatest position.</summary>
    public int Last => nodes.Length - 1;

    /// <summary>Distances from zero to a reach whose steps grow from about a quarter of a length.</summary>
    public static IEnumerable<double> Widening(double length, double reach)
    {
        double growth = Math.Log(1 + reach / length);
        int steps = (int)Math.Ceiling(growth / 0.2);
        return Enumerable.Range(0, steps + 1).Select(step => length * (Math.Exp(growth * step / steps) - 1));
    }

    public Point At(double position)
    {
        int node = Math.Min((int)position, Last - 1);
        return AtDistance(double.Lerp(nodes[node], nodes[node + 1], position - node));
    }

    /// <summary>The point of the track that is nearest to another, moved some distance along the ground.</summary>
    public Point Near(Point point, double moved)
    {
        (double nearest, double least) = (0, double.PositiveInfinity);
        for (int i = 1; i < ground.Length; i++)
        {
            (Point from, Point to) = (ground[i - 1], ground[i]);
            double length = distances[i] - distances[i - 1];
            double along = Math.Clamp(((point.X - from.X) * (to.X - from.X) + (point.Y - from.Y) * (to.Y - from.Y)) / length, 0, length);
            Point foot = from.Towards(to, along / length);
            double squared = (foot.X - point.X) * (foot.X - point.X) + (foot.Y - point.Y) * (foot.Y - point.Y);
            if (squared < least) (nearest, least) = (distances[i - 1] + along, squared);
        }

        return AtDistance(Math.Clamp(nearest + moved, nodes[0], nodes[^1]));
    }

    private Point AtDistance(double distance)
    {
        int found = Array.BinarySearch(distances, distance), i = Math.Clamp(found >= 0 ? found : ~found - 1, 0, ground.Length - 2);
        return ground[i].Towards(ground[i + 1], (distance - distances[i]) / (distances[i + 1] - distances[i]));
    }
}
