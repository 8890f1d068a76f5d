namespace Sostegno.Geometry;

/// <summary>A toe or a heel that is part of a wall's own shape, rather than of a footing.</summary>
/// <param name="Root">The x at which it leaves the body.</param>
/// <param name="Length">How far it projects.</param>
/// <param name="Top">Its upper face.</param>
internal sealed record Ledge(double Root, double Length, Polyline Top)
{
    /// <summary>
    /// What projects from the foot of a face, up to the innermost corner at which it is longer than half its depth; null if there is none.
    /// A stockier projection hardly bends.
    /// </summary>
    /// <param name="face">From the crest down.</param>
    /// <param name="side">1 for the back, −1 for the front.</param>
    /// <param name="underside">The line of the base.</param>
    /// <param name="highest">The level above which the wall does not act with its base.</param>
    public static Ledge? Of(IReadOnlyList<Point> face, int side, Line underside, double highest)
    {
        List<Point> path = [face[^1]];
        Ledge? found = null;
        for (int i = face.Count - 2; i > 0 && face[i].Y <= highest + 1e-9 && side * (face[i].X - path[^1].X) <= 1e-9; i--)
        {
            Point corner = face[i];
            path.Add(corner);
            double length = side * (path[0].X - corner.X);
            if (length > 1e-3 && 2 * length > corner.Y - underside.At(corner.X)) found = new(corner.X, length, new(side > 0 ? Enumerable.Reverse(path) : path));
        }

        return found;
    }
}
