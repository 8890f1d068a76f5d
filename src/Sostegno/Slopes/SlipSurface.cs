namespace Sostegno.Slopes;

/// <summary>The lower part of a circle between two points. In this folder the ground always slides towards −x.</summary>
/// <param name="Centre">The centre.</param>
/// <param name="Radius">The radius.</param>
/// <param name="Exit">The left end, where the slip comes out.</param>
/// <param name="Entry">The right end, at the ground or at the bottom of the tension crack.</param>
internal readonly record struct Arc(Point Centre, double Radius, Point Exit, Point Entry)
{
    public double At(double x) => Centre.Y - Math.Sqrt(Math.Max(0, Radius * Radius - (x - Centre.X) * (x - Centre.X)));

    /// <summary>The sagitta over the chord.</summary>
    public double DepthRatio => (Radius - Centre.DistanceTo(Exit.Towards(Entry, 0.5))) / Exit.DistanceTo(Entry);

    /// <summary>Points at equal angles from the exit to the entry.</summary>
    public Point[] Points(int intervals)
    {
        double from = Math.Atan2(Exit.X - Centre.X, Centre.Y - Exit.Y), to = Math.Atan2(Entry.X - Centre.X, Centre.Y - Entry.Y);
        var points = new Point[intervals + 1];
        for (int i = 1; i < intervals; i++)
        {
            (double sin, double cos) = Math.SinCos(double.Lerp(from, to, (double)i / intervals));
            points[i] = Centre.Moved(Radius * sin, -Radius * cos);
        }

        (points[0], points[^1]) = (Exit, Entry);
        return points;
    }
}

/// <summary>A slip surface from its exit to its entry, and its circle if it is one.</summary>
internal sealed record SlipSurface(IReadOnlyList<Point> Points, Arc? Arc = null)
{
    public SlipSurface(Arc arc)
        : this(arc.Points(48), arc)
    {
    }
}
