using Sostegno.Geometry;

namespace Sostegno.Slopes;

/// <summary>
/// Where slips are looked for. A circle is named by its two ends and a depth from 0 to 1, between the shallowest arc that passes
/// under the wall and the ground's corners and the deepest that neither overhangs nor cuts the bedrock. So the circles that touch
/// either, where minima usually lie, are on the faces of a box.
/// </summary>
internal sealed record SearchRegion(Polyline Surface, Track Exits, Track Entries, double Height)
{
    /// <summary>The flattest arc, as its sagitta over half its chord.</summary>
    private const double Flattest = 0.02;

    /// <summary>How far a slip stays from what it passes, m.</summary>
    private const double Clearance = 1e-4;

    private readonly Point[] hollows = [.. Enumerable.Range(1, Math.Max(0, Surface.Points.Count - 2))
        .Where(i => Polygon.Cross(Surface.Points[i - 1], Surface.Points[i], Surface.Points[i + 1]) > 0).Select(i => Surface.Points[i])];

    /// <summary>Points that every slip passes under: the corners of the wall.</summary>
    public IReadOnlyList<Point> Obstacles { get; init; } = [];

    /// <summary>The tops of layers. Circles that touch one get a search of their own.</summary>
    public IReadOnlyList<Polyline> Floors { get; init; } = [];

    /// <summary>Whether blocks along the layers are tried. They are not where another region holds them all.</summary>
    public bool HasBlocks { get; init; } = true;

    public double? Bedrock { get; init; }

    public double CrackDepth { get; init; }

    public double MinDepth { get; init; }

    /// <summary>Whether the user has set the least depth, which then holds for a slip of any length.</summary>
    public bool IsDepthTyped { get; init; }

    /// <summary>The least fall from the entry of a slip to its exit.</summary>
    public double MinFall { get; init; } = double.NegativeInfinity;

    /// <summary>−1 if a wall bounds the region on its left, 1 if on its right, and 0 if the ground goes on at both sides.</summary>
    public int ClosedSide { get; init; }

    /// <summary>The points that a slip passes under if they lie between its ends: the corners of the wall, and the hollows of the ground.</summary>
    public IEnumerable<Point> Limits => Obstacles.Concat(hollows.Select(corner => corner.Moved(0, -Clearance)));

    /// <summary>
    /// The least depth of a block of some width along a layer. The limit keeps out the ravelling of a face, not the slide of a thin cover,
    /// so beyond five times that depth it falls, down to a tenth.
    /// </summary>
    public double MinDepthOfBlock(double width) => IsDepthTyped ? MinDepth : MinDepth * Math.Clamp(Math.Pow(5 * MinDepth / width, 2), 0.1, 1);

    /// <summary>Whether a slip may have these two ends.</summary>
    public bool Admits(Point exit, Point entry) =>
        entry.X - exit.X >= 0.01 * Height && !(Math.Min(exit.Y, entry.Y) < Bedrock) && entry.Y + CrackDepth - exit.Y >= MinFall
        && exit.X >= Exits.Left - 1e-9 && exit.X <= Exits.Right + 1e-9 && entry.X >= Entries.Left - 1e-9 && entry.X <= Entries.Right + 1e-9;

    /// <summary>Whether a circle can touch a line from above: under a wall, some of the line must lie below the toe.</summary>
    public bool CanTouch(Polyline floor) => Obstacles.Count == 0 || floor.Points.Any(point => point.Y < 0);

    /// <summary>The exit nearest to a point, moved some way along the ground.</summary>
    public Point ExitNear(Point point, double moved = 0) => Exits.Near(point, moved);

    /// <summary>The entry, at the bottom of any crack, nearest to a point, moved some way along the ground.</summary>
    public Point EntryNear(Point point, double moved = 0) => Entries.Near(point.Moved(0, CrackDepth), moved).Moved(0, -CrackDepth);

    /// <summary>Whether a surface reaches a border of the region beyond which the ground goes on.</summary>
    public bool IsAtEdge(SlipSurface surface)
    {
        bool atLeft = ClosedSide >= 0 && surface.Points[0].X < Exits.At(0.05).X;
        bool atRight = ClosedSide <= 0 && surface.Points[^1].X > Entries.At(Entries.Last - 0.05).X;
        return atLeft || atRight;
    }

    /// <summary>The circle with these ends and depth; or, given a floor, the one that touches it.</summary>
    public bool Circle(double exitAt, double entryAt, double depth, Polyline? floor, out Arc arc)
    {
        arc = default;
        Point exit = Exits.At(exitAt), entry = Entries.At(entryAt).Moved(0, -CrackDepth);
        double dx = entry.X - exit.X, dy = entry.Y - exit.Y;
        if (!Admits(exit, entry)) return false;

        var chord = new Chord(exit, entry);
        double shallowest = Flattest, deepest = chord.Bulge(chord.Half * Math.Abs(dy) / dx * 1.0001 + 1e-6 * chord.Half);
        foreach (Point corner in hollows)
        {
            if (corner.X > exit.X + 1e-7 && corner.X < entry.X - 1e-7) shallowest = Math.Max(shallowest, chord.Through(corner.Moved(0, -Clearance)));
        }

        for (int i = 0; i < Obstacles.Count; i++) shallowest = Math.Max(shallowest, chord.Through(Obstacles[i].Moved(0, -Clearance)));
        if (MinDepth > CrackDepth) shallowest = Math.Max(shallowest, DeepEnough(chord));
        if (Bedrock is { } rock) deepest = Math.Min(deepest, chord.Touching(new(new(0, rock - 1e-7), 0), double.MinValue, double.MaxValue));

        double bulge = floor is null ? double.Lerp(shallowest, deepest, depth) : Touching(chord, floor);
        if (shallowest > deepest || (floor is not null && !(bulge >= shallowest && bulge <= deepest))) return false;

        arc = chord.Arc(bulge);
        return true;
    }

    /// <summary>The bulge at which an arc first gets <see cref="MinDepth"/> below the ground; 0 if the chord itself does, under a crest.</summary>
    private double DeepEnough(Chord chord)
    {
        double depth = 1.002 * MinDepth;
        for (int i = 0; i < Surface.Points.Count; i++)
        {
            Point corner = Surface.Points[i];
            if (corner.X > chord.Exit.X - 1e-7 && corner.X < chord.Entry.X + 1e-7 && Polygon.Cross(chord.Exit, chord.Entry, corner.Moved(0, -depth)) >= 0) return 0;
        }

        return Touching(chord, Surface, -depth);
    }

    /// <summary>The bulge of the arc that first touches a line, raised by a small amount, from above.</summary>
    private static double Touching(Chord chord, Polyline floor, double raised = Clearance)
    {
        double bulge = double.PositiveInfinity, from = chord.Exit.X;
        for (int i = 0; i <= floor.Points.Count && from < chord.Entry.X; i++)
        {
            double to = Math.Min(i < floor.Points.Count ? floor.Points[i].X : double.MaxValue, chord.Entry.X);
            if (to <= from) continue;

            Line line = floor.LineAt((from + to) / 2);
            bulge = Math.Min(bulge, chord.Touching(line with { Origin = line.Origin.Moved(0, raised) }, from, to));
            if (to < chord.Entry.X && chord.Through(new(to, line.At(to) + raised)) is > 0 and var through) bulge = Math.Min(bulge, through);
            from = to;
        }

        return bulge;
    }

    /// <summary>The arcs between two points, each named by its bulge: its sagitta over half the chord.</summary>
    private readonly struct Chord
    {
        private readonly Point middle;
        private readonly double normalX, normalY;

        public Chord(Point exit, Point entry)
        {
            (Exit, Entry, middle, Half) = (exit, entry, exit.Towards(entry, 0.5), exit.DistanceTo(entry) / 2);
            (normalX, normalY) = ((exit.Y - entry.Y) / (2 * Half), (entry.X - exit.X) / (2 * Half));
        }

        public Point Exit { get; }

        public Point Entry { get; }

        public double Half { get; }

        /// <summary>The bulge of the arc whose centre is at a distance above the chord.</summary>
        public double Bulge(double offset) => Half / (Math.Sqrt(Half * Half + offset * offset) + offset);

        /// <summary>The bulge of the arc through a point; 0 if the point is not below the chord.</summary>
        public double Through(Point point)
        {
            double dx = point.X - middle.X, dy = point.Y - middle.Y, below = -(dx * normalX + dy * normalY);
            return below > 0 ? Bulge((Half * Half - dx * dx - dy * dy) / (2 * below)) : 0;
        }

        /// <summary>The bulge of the arc that touches a line from above between two abscissae; +∞ if none does.</summary>
        public double Touching(Line line, double from, double to)
        {
            double norm = 1 / Math.Sqrt(1 + line.Slope * line.Slope), gap = (middle.Y - line.At(middle.X)) * norm, lean = (normalY - line.Slope * normalX) * norm;
            double discriminant = gap * gap - Half * Half * (1 - lean * lean);
            if (gap <= 0 || discriminant < 0) return double.PositiveInfinity;

            double offset = (Half * Half - gap * gap) / (gap * lean + Math.Sqrt(discriminant));
            double x = middle.X + offset * normalX + (gap + offset * lean) * line.Slope * norm;
            return x >= from && x <= to ? Bulge(offset) : double.PositiveInfinity;
        }

        public Arc Arc(double bulge)
        {
            double offset = Half * (1 - bulge * bulge) / (2 * bulge);
            return new(middle.Moved(offset * normalX, offset * normalY), offset + Half * bulge, Exit, Entry);
        }
    }
}
