using Sostegno.Geometry;

namespace Sostegno.Slopes;

/// <summary>A row of anchors as a slip feels it, for a metre of wall.</summary>
/// <param name="Head">Its head, on the sliding mass.</param>
/// <param name="Inclination">Below the horizontal.</param>
/// <param name="FreeLength">m.</param>
/// <param name="BondLength">m.</param>
/// <param name="Force">The most that it pulls with, kN/m.</param>
/// <param name="PullOut">The design resistance of its whole bond, kN/m.</param>
internal sealed record Tieback(Point Head, Angle Inclination, double FreeLength, double BondLength, double Force, double PullOut)
{
    private readonly double cos = Inclination.Cos, sin = Inclination.Sin;

    public Hold Holding(in Arc arc) => Holding(Crossing(arc));

    public Hold Holding(IReadOnlyList<Point> surface) => Holding(Crossing(surface));

    /// <summary>How far from the head a surface cuts its line, and the surface's slope there; null if it does not.</summary>
    public (double Distance, double Slope)? Crossing(in Arc arc)
    {
        double dx = Head.X - arc.Centre.X, dy = Head.Y - arc.Centre.Y, along = dx * cos - dy * sin;
        double distance = -along + Math.Sqrt(Math.Max(0, along * along - dx * dx - dy * dy + arc.Radius * arc.Radius));
        double drop = distance * sin - dy;
        return drop > 1e-3 * arc.Radius && Head.X + distance * cos <= arc.Entry.X ? (distance, (dx + distance * cos) / drop) : null;
    }

    public (double Distance, double Slope)? Crossing(IReadOnlyList<Point> surface)
    {
        Point far = Head.Moved(cos, -sin);
        for (int i = 1; i < surface.Count; i++)
        {
            double before = Polygon.Cross(Head, far, surface[i - 1]), after = Polygon.Cross(Head, far, surface[i]);
            Point crossing = surface[i - 1].Towards(surface[i], before / (before - after));
            if (before <= 0 && after > 0 && crossing.X > Head.X) return (Head.DistanceTo(crossing), Line.Through(surface[i - 1], surface[i]).Slope);
        }

        return null;
    }

    public double BondBeyond(double distance) => Math.Clamp(FreeLength + BondLength - distance, 0, BondLength);

    /// <summary>The pull that the bond beyond a crossing can give.</summary>
    public double Pull(double distance) => Math.Min(Force, PullOut * BondBeyond(distance) / BondLength);

    /// <summary>Only the pull along the surface counts, not the friction that it adds. It is given as the horizontal force at the crossing that does the same.</summary>
    private Hold Holding((double Distance, double Slope)? crossing)
    {
        if (crossing is not var (distance, slope)) return default;

        double horizontal = -Pull(distance) * (cos - slope * sin);
        return new(Head.X + distance * cos, new(horizontal, horizontal * (Head.Y - distance * sin)));
    }
}
