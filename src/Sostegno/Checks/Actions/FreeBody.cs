using Sostegno.EarthPressure;
using Sostegno.Geometry;

namespace Sostegno.Checks.Actions;

/// <summary>A block of wall with the soil that moves with it: what the forces act on.</summary>
/// <param name="Block">The structure.</param>
/// <param name="Plane">Where the earth thrust acts.</param>
/// <param name="Front">Its front boundary, from the crest down to its toe.</param>
/// <param name="Rear">Its rear boundary, from above the water down to its heel.</param>
/// <param name="Carried">The regions whose soil and water belong to it.</param>
internal sealed record FreeBody(Block Block, ThrustPlane Plane, IReadOnlyList<Point> Front, IReadOnlyList<Point> Rear, IReadOnlyList<Polygon> Carried)
{
    private const double Sky = 1000;

    /// <summary>On a back flatter than this the soil does not slide: it moves with the wall.</summary>
    private static readonly Angle FlattestBack = Angle.FromDegrees(35);

    /// <summary>The part of the carried regions that lies behind a second slip plane, and so belongs to the wedge; null without one.</summary>
    public Polygon? BehindPlane { get; private init; }

    public Point Toe => Front[^1];

    public Point Heel => Rear[^1];

    /// <summary>
    /// The thrust acts on the wall's own back if that is one plane, or carries no soil. Otherwise it acts on the plane through the
    /// rearmost point that is parallel to the wall's vertical, and the soil in between is carried.
    /// </summary>
    /// <param name="block">The structure.</param>
    /// <param name="surface">The ground behind it.</param>
    /// <param name="hasFooting">Whether it stands on a footing.</param>
    /// <param name="vertical">Whether the theory of thrust holds only on a vertical plane.</param>
    public static FreeBody Of(Block block, Polyline surface, bool hasFooting, bool vertical)
    {
        Point crest = block.Back[0], heel = block.Heel;
        Angle tilt = vertical ? Angle.Zero : block.Tilt;
        double Reach(Point point) => point.X - point.Y * tilt.Tan;
        double farthest = block.Back.Max(Reach);

        bool plane = block.Back.All(point => Math.Abs(Polygon.Cross(crest, heel, point)) < 1e-9);
        bool overhangs = Reach(crest) > farthest - 1e-9 && Reach(heel) < farthest - 1e-9;
        bool steep = heel.X - crest.X <= FlattestBack.Tan * (crest.Y - heel.Y);
        if (!hasFooting && steep && (plane || overhangs) && (!vertical || (plane && Math.Abs(heel.X - crest.X) < 1e-9)))
        {
            return new(block, new(WallSite.FirstBelow([crest, heel], surface), heel, IsVirtual: false), block.Front, block.Back, []);
        }

        Point OnPlane(double level) => new(farthest + level * tilt.Tan, level);
        double sky = tilt == Angle.Zero ? Sky : crest.Y + 2 * (crest.Y - heel.Y);
        Point foot = OnPlane(heel.Y), top = surface.At(foot.X) <= foot.Y ? foot : tilt == Angle.Zero ? OnPlane(surface.At(foot.X)) : WallSite.FirstBelow([OnPlane(sky), foot], surface);

        // Below the rearmost point the boundary follows the wall, but goes no further in than the heel: soil under an overhang is not carried.
        List<Point> rear = [top with { Y = Sky }, top];
        Point? previous = null;
        foreach (Point point in block.Back.SkipWhile(point => Reach(point) < farthest - 1e-9))
        {
            double excess = Reach(point) - Reach(heel);
            if (previous is { } last && (Reach(last) - Reach(heel)) * excess < 0) rear.Add(last.Towards(point, (Reach(last) - Reach(heel)) / (Reach(last) - Reach(point))));
            rear.Add(point.Moved(Math.Max(0, -excess), 0));
            previous = point;
        }

        return new(block, new(top, foot, IsVirtual: true), block.Front, rear, [new([crest with { Y = Sky }, .. block.Back, .. Enumerable.Reverse(rear)])]);
    }

    /// <summary>The same body with its thrust on a plane from its heel to a point of the surface over it.</summary>
    public FreeBody WithSecondPlane(Point top) => this with
    {
        Plane = new(top, Plane.Foot, IsVirtual: true) { IsSecond = true },
        BehindPlane = new([Plane.Foot, Plane.Top, Plane.Top with { Y = Sky }, top with { Y = Sky }, top]),
    };

    /// <summary>The body that slides on the top of a layer, with all the soil between that and the underside of the wall.</summary>
    public FreeBody OnLayer(Point toe, Point heel, Polygon? key)
    {
        Polygon under = new([Toe, .. key?.Points ?? [], Heel, heel, toe]);
        return Deepened(heel.Y) with { Front = [.. Front, toe], Rear = [.. Rear, heel], Carried = [.. Carried, under] };
    }

    /// <summary>The body that slides on the level of a key's tip, with all the soil under the base down to it.</summary>
    public FreeBody AtKeyTip(Polygon key)
    {
        double level = Math.Min(key.Points[1].Y, Heel.Y);
        Point toe = Toe with { Y = level }, heel = Heel with { Y = level };
        Polygon under = new([Toe, key.Points[0], key.Points[1], key.Points[2], key.Points[3], Heel, heel, toe]);
        return Deepened(level) with { Front = [.. Front, toe], Rear = [.. Rear, heel], Carried = [.. Carried, under] };
    }

    /// <summary>The body that slides on the level of the heel of an inclined base, with the wedge of soil under that base.</summary>
    public FreeBody AtHeelLevel()
    {
        Point toe = Toe with { Y = Heel.Y };
        return this with { Front = [.. Front, toe], Carried = [.. Carried, new([Toe, Heel, toe])] };
    }

    /// <summary>The body that rides up the plane from the back of a key's tip to the toe.</summary>
    public FreeBody OnKeyIncline(Polygon key)
    {
        Point tip = key.Points[2];
        Polygon under = new Polygon([Toe, key.Points[3], tip]).LeftOf(key.Points[0].X);
        return Deepened(Math.Min(tip.Y, Heel.Y)) with { Rear = [.. Rear, key.Points[3], tip], Carried = [.. Carried, under] };
    }

    /// <summary>The same body with its thrust plane carried down to a level. A second plane keeps its top, and starts under the heel.</summary>
    private FreeBody Deepened(double level)
    {
        if (BehindPlane is not { } behind) return this with { Plane = Plane with { Foot = Plane.AtLevel(level) } };

        Point foot = Plane.Foot with { Y = level };
        return this with { Plane = Plane with { Foot = foot }, BehindPlane = new(behind.Points.Select(point => point == Plane.Foot ? foot : point)) };
    }
}
