using Sostegno.Model;

namespace Sostegno.Geometry;

/// <summary>A wall of any type as polygons. Everything that needs the wall's form reads it from here.</summary>
internal sealed class WallShape
{
    private readonly Wall wall;
    private readonly Block upright;

    public WallShape(Wall wall)
    {
        this.wall = wall;
        UnitWeight = wall.UnitWeight ?? wall.Type switch { WallType.Gravity => 24, WallType.Gabion => 16, _ => 25 };
        (upright, Stem) = UprightWall.Of(wall);
        Block body = upright.Tilted(wall.Tilt);
        Underside = Line.Through(body.Toe, body.Heel);
        Key = wall.Key is { Depth: > 0 } key ? KeyOf(key, body) : null;
        Whole = Key is null ? body : body with { Parts = [.. body.Parts, new(PartKind.Key, Key)] };
        if (wall.Counterforts is { } ribs)
        {
            Rib = ribs.Side == Face.Back ? new([Stem!.Back[0], Stem.Heel with { X = body.Heel.X }, Stem.Heel]) : new([Stem!.Front[0], Stem.Toe with { X = 0 }, Stem.Toe]);
        }

        if (wall.Blinding is { } blinding)
        {
            Point left = OnUnderside(-blinding.Overhang), right = OnUnderside(body.Heel.X + blinding.Overhang);
            Blinding = new([left, right, right.Moved(0, -blinding.Thickness), left.Moved(0, -blinding.Thickness)]);
        }
    }

    public double UnitWeight { get; }

    /// <summary>The whole wall, with its key and without its blinding.</summary>
    public Block Whole { get; }

    /// <summary>The stem alone, without its shelf; null for courses and outlines.</summary>
    public Block? Stem { get; }

    /// <summary>The line of the base.</summary>
    public Line Underside { get; }

    /// <summary>The key's corners: top front, bottom front, bottom back, top back.</summary>
    public Polygon? Key { get; }

    public Polygon? Blinding { get; }

    /// <summary>The side of a counterfort or buttress: its top, its tip on the footing, and the foot of the stem. It is no part of <see cref="Whole"/>.</summary>
    public Polygon? Rib { get; }

    /// <summary>The width of the base on plan.</summary>
    public double Width => Whole.Heel.X;

    /// <summary>The level of the back of the crest.</summary>
    public double Height => Whole.Back[0].Y;

    /// <summary>The outline of the whole wall, clockwise from the back of the crest.</summary>
    public Polygon Outline => new([.. Whole.Back, .. Key?.Points.Reverse() ?? [], .. Whole.Front.Reverse()]);

    /// <summary>The blocks above each joint of an unreinforced wall, from the bottom up.</summary>
    public IEnumerable<Block> AboveJoints() =>
        wall.IsReinforced ? [] : JointLevels().Select(level => upright.Above(level).Tilted(wall.Tilt));

    /// <summary>What projects from the foot of the upright wall. Of courses, only the lowest one can bend as a whole.</summary>
    public IEnumerable<(WallMember Kind, Ledge Ledge)> Ledges()
    {
        (Line underside, double highest) = (Line.Through(upright.Toe, upright.Heel), wall.Courses is [var lowest, ..] ? lowest.Height : double.PositiveInfinity);
        if (Ledge.Of(upright.Front, -1, underside, highest) is { } toe) yield return (WallMember.Toe, toe);
        if (Ledge.Of(upright.Back, 1, underside, highest) is { } heel) yield return (WallMember.Heel, heel);
    }

    private List<double> JointLevels()
    {
        double bottom = wall.Footing?.Thickness ?? 0, top = Math.Min(upright.Front[0].Y, upright.Back[0].Y);
        IEnumerable<Point> corners = wall.Courses.Count > 0
            ? upright.Parts.SelectMany(part => part.Polygon.Points)
            : upright.Front.Concat(upright.Back);
        double[] changes = [.. corners.Select(point => Math.Round(point.Y, 9)).Where(y => y > bottom && y < top).Append(bottom).Append(top).Distinct().Order()];

        List<double> levels = [];
        for (int i = 0; i + 1 < changes.Length; i++)
        {
            double rise = changes[i + 1] - changes[i];
            int count = wall.Courses.Count > 0 ? 1 : (int)Math.Ceiling(rise / wall.Joints.Spacing - 1e-9);
            levels.AddRange(Enumerable.Range(0, count).Select(step => changes[i] + rise * step / count));
        }

        return levels.FindAll(level => level > 1e-6 && level < top - 1e-6);
    }

    private Point OnUnderside(double x) => new(x, Underside.At(x));

    private Polygon KeyOf(ShearKey key, Block body)
    {
        double room = body.Heel.X - key.Width;
        double stem = Stem is null ? body.Crest.X : (Stem.Toe.X + Stem.Heel.X) / 2;
        double left = key.X ?? key.Position switch
        {
            KeyPosition.Toe => 0,
            KeyPosition.Stem => Math.Max(0, Math.Min(stem - key.Width / 2, room)),
            _ => room,
        };
        double right = left + key.Width, tip = Underside.At(right) - key.Depth;
        return new([OnUnderside(left), new(left, tip), new(right, tip), OnUnderside(right)]);
    }
}
