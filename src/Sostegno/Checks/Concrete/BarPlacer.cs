using Sostegno.Concrete;
using Sostegno.Geometry;
using Sostegno.Model;

namespace Sostegno.Checks.Concrete;

/// <summary>Gives the main bars of a layout their shapes in the concrete: anchorages, hooks, starters and laps. Lengths are in metres.</summary>
internal sealed class BarPlacer(WallShape shape, ConcreteGroup group, Layout layout, IReadOnlyDictionary<Member, Station[]> stations, double stockLength)
{
    /// <summary>A stem bar needs starters only if it rises this much above its lap.</summary>
    private const double WorthALap = 0.5;

    /// <summary>The concrete that the bars may use. Those of stem and footing keep out of the key, and those of the key out of the stem, where they could graze a face.</summary>
    private readonly Polygon outline = group.Kind switch
    {
        WallMember.Stem or WallMember.Footing => new([.. shape.Outline.Points.Select(corner => corner with { Y = Math.Max(corner.Y, shape.Underside.At(corner.X)) })]),
        WallMember.Key when shape.Stem is { Toe.Y: > 0 and var top } => new([.. shape.Outline.Points.Select(corner => corner with { Y = Math.Min(corner.Y, top) })]),
        _ => shape.Outline,
    };

    /// <summary>Up to the next 5 cm.</summary>
    public static double RoundedUp(double metres) => Math.Ceiling(metres * 20 - 1e-6) / 20;

    /// <summary>The straight stretches of a face from the root on, moved inwards. A step, or a corner that a pulled bar would burst, starts a new run.</summary>
    public static List<List<Point>> Runs(WallShape shape, Member member, Face face, double inwards)
    {
        List<Point> corners = member.Kind == WallMember.Stem ? [.. (face == Face.Back ? shape.Stem!.Back : shape.Stem!.Front).Reverse()] : [member.On(face, 0), member.On(face, member.Length)];
        var side = Direction.Between(member.On(face, 0), member.On(Member.Opposite(face), 0));
        corners = BarPath.Straightened(corners);

        List<List<Point>> runs = [];
        Direction? before = null;
        for (int i = 1; i < corners.Count; i++)
        {
            var along = Direction.Between(corners[i - 1], corners[i]);
            double lean = along.X * side.X + along.Y * side.Y;
            if (Math.Abs(lean) > 0.999)
            {
                before = null;
                continue;
            }

            // Moved along the section, so that the ends stay level with those of the face.
            double shift = inwards / Math.Sqrt(1 - lean * lean);
            if (before is { } last && lean > last.X * side.X + last.Y * side.Y) runs[^1][^1] = side.From(corners[i - 1], shift);
            else runs.Add([side.From(corners[i - 1], shift)]);

            runs[^1].Add(side.From(corners[i], shift));
            before = along;
        }

        return runs;
    }

    public PlacedBars Place(MainBars set)
    {
        Bond bond = group.Bond(set.Diameter, set.Face);
        double axis = group.AxisDistance(set.Diameter, layout.LinkDiameter) / 1e3, lap = set.Lap ?? RoundedUp(bond.Lap() / 1e3);

        // The hooks of the footing's top and bottom bars meet, and so close its ends.
        double closing = set.Member == WallMember.Footing ? group.Members.Max(member => member.Thickness(member.Length)) / 2 : 0;
        var path = new BarPath(outline, axis, RoundedUp(Math.Max(Math.Max(0.15, 0.012 * set.Diameter), closing)));
        List<(double Share, double Length)> anchorages = [];
        List<double> laps = [];
        List<(BarRole Role, List<Point> Axis)> pieces = set.Member == WallMember.Footing
            ? [(BarRole.Main, AcrossFooting(set, bond, path, axis, anchorages))]
            : FromRoot(set, bond, path, axis, lap, anchorages, laps);

        List<Bar> bars = [];
        foreach ((BarRole role, List<Point> line) in pieces)
        {
            List<List<Point>> parts = BarPath.InStockLengths(line, stockLength, lap);
            if (parts.Count > 1) laps.Add(Math.Min(lap, stockLength / 2));
            bars.AddRange(parts.Select(part => new Bar(set.Member, set.Face, role, set.Diameter, set.Spacing, part) { BendDiameter = set.BendDiameter ?? bond.Mandrel, Lap = laps.Count > 0 ? lap : 0 }));
        }

        double share = group.Members.Max(member => stations[member].Max(station => Share(member, set.Face, station)));
        return new(set, bars, anchorages, laps.Count > 0 ? (share, laps.Min()) : null);
    }

    /// <summary>The share of their design stress that the bars of a face reach at a station, as its largest M over As fyd 0.9 d.</summary>
    private double Share(Member member, Face face, Station station)
    {
        int sign = face == member.Positive ? 1 : -1;
        TensionSteel steel = station.Section.Shape.Facing(sign).Tension;
        double pull = station.Forces.Max(forces => sign * 1e6 * forces.Moment / (0.9 * steel.Depth) + Math.Max(0, -500 * forces.Axial));
        return pull <= 0 ? 0 : Math.Min(1, pull / (steel.Area * group.Materials.SteelStrength));
    }

    /// <summary>A bar over the whole width, hooked at both ends, and anchored on both sides of each root.</summary>
    private List<Point> AcrossFooting(MainBars set, Bond bond, BarPath path, double axis, List<(double, double)> anchorages)
    {
        Member any = group.Members[0];
        List<Point> run = Runs(shape, any, set.Face, axis)[0];
        var rightwards = any.Kind == WallMember.Toe ? Direction.Between(run[1], run[0]) : Direction.Between(run[0], run[1]);
        Direction inwards = new(0, set.Face == Face.Top ? -1 : 1);
        Point middle = rightwards.From(run[0], (shape.Width / 2 - run[0].X) / rightwards.X);

        List<Point> End(Direction direction)
        {
            (double Share, double Start)[] roots = [.. group.Members.Select(member => (Share(member, set.Face, stations[member][0]), (member.Centroid(0).X - middle.X) / direction.X))];
            double wanted = roots.Max(root => root.Start + (root.Share > 0 ? set.Anchorage ?? RoundedUp(bond.Anchorage(root.Share) / 1e3) : 0));
            List<Point> end = path.Beyond(middle, direction, inwards, wanted, toTheFace: true);
            anchorages.AddRange(roots.Where(root => root.Share > 0).Select(root => (root.Share, BarPath.Length([middle, .. end]) - root.Start)));
            return end;
        }

        return [.. Enumerable.Reverse(End(rightwards.Reversed)), .. End(rightwards)];
    }

    /// <summary>A bar anchored behind the root of its member, and led along the face to its stop or to a hook at the end.</summary>
    private List<(BarRole, List<Point>)> FromRoot(MainBars set, Bond bond, BarPath path, double axis, double lap, List<(double, double)> anchorages, List<double> laps)
    {
        Member member = group.Members.First(member => member.Kind == set.Member);
        var side = Direction.Between(member.On(set.Face, 0), member.On(Member.Opposite(set.Face), 0));
        Direction outwards = side.SquareTowards(Direction.Between(member.Centroid(0), member.Centroid(member.Length)));
        double Position(Point point) => (point.X - member.Centroid(0).X) * outwards.X + (point.Y - member.Centroid(0).Y) * outwards.Y;
        double stop = set.Stop < member.Length - axis ? set.Stop.Value : double.PositiveInfinity, share = Share(member, set.Face, stations[member][0]);
        BarRole role = double.IsFinite(stop) || member.Group == WallMember.Footing ? BarRole.Extra : BarRole.Main;

        List<(BarRole, List<Point>)> pieces = [];
        foreach (List<Point> run in Runs(shape, member, set.Face, axis).Where(run => Position(run[0]) < stop))
        {
            Direction back = Direction.Between(run[1], run[0]), onwards = Direction.Between(run[^2], run[^1]);
            List<Point> line = [.. run];
            if (Position(run[^1]) > stop)
            {
                int past = line.FindIndex(point => Position(point) > stop);
                line = [.. line[..past], line[past - 1].Towards(line[past], (stop - Position(line[past - 1])) / (Position(line[past]) - Position(line[past - 1])))];
            }
            else if (Position(run[^1]) >= member.Length - 1e-6 && group.IsPulledAtEnd(member, set.Face))
            {
                // It turns over the crest and down the other face, until it is anchored beyond the top section.
                double atTop = Share(member, set.Face, stations[member][^1]), last = run[^2].DistanceTo(run[^1]);
                List<Point> over = path.Beyond(run[^2], onwards, side, last + RoundedUp(bond.Anchorage(atTop) / 1e3), toTheFace: true);
                anchorages.Add((atTop, BarPath.Length([run[^2], .. over]) - last));
                line = [.. line[..^1], .. over];
            }
            else
            {
                // At a free end it stops at its cover and hooks; at a corner within the stem it runs on into the concrete.
                double onward = Position(run[^1]) < member.Length - 1e-6 ? bond.Anchorage() / 1e3 : 0, last = run[^2].DistanceTo(run[^1]);
                line = [.. line[..^1], .. path.Beyond(run[^2], onwards, side, last + onward, toTheFace: onward == 0).Take(2)];
                if (line[^2].DistanceTo(line[^1]) < (bond.Mandrel + set.Diameter) / 1e3 && line.Count > run.Count) line.RemoveAt(line.Count - 1);
            }

            if (pieces.Count > 0)
            {
                double down = Math.Min(lap, path.Room(run[0], back));
                laps.Add(down);
                pieces.Add((role, [back.From(run[0], down), .. line]));
                continue;
            }

            // Stem bars stand on the bottom bars of the footing, and turn across the joint; those of the back far enough to lap with them.
            bool stands = member.Kind == WallMember.Stem;
            BarPath anchor = stands ? new(outline, axis + 0.025, RoundedUp(Math.Max(0.25, set.Face == member.Main ? bond.Anchorage() / 1e3 : 0.015 * set.Diameter))) : path;
            double wanted = set.Anchorage ?? RoundedUp(bond.Anchorage(stands ? 1 : Math.Max(share, 0.5)) / 1e3);
            Direction turn = stands ? Direction.Between(default, new(side.X, shape.Underside.At(side.X))) : side;

            // A batter that would lead it out through the end of the footing gives way to the plumb line.
            Direction plumb = new(0, -1);
            if (stands && anchor.Room(run[0], back) < Math.Min(anchor.Room(run[0], plumb), run[0].Y - shape.Underside.At(run[0].X) - axis) - 0.1) back = plumb;

            List<Point> tail = [run[0], .. anchor.Beyond(run[0], back, turn, wanted, toTheFace: stands || (member is KeyMember && shape.Stem is { Toe.Y: > 0 }))];
            if (set.Anchorage is { } typed) tail = BarPath.Between(tail, 0, typed);
            anchorages.Add((share, BarPath.Length(tail)));
            tail.Reverse();

            if (stands && role == BarRole.Main && BarPath.Length(run) > lap + WorthALap)
            {
                laps.Add(lap);
                pieces.Add((BarRole.Starter, [.. tail, .. BarPath.Between(line, 0, lap)]));
                pieces.Add((role, line));
            }
            else
            {
                pieces.Add((role, [.. tail, .. line]));
            }
        }

        return pieces;
    }
}
