using Sostegno.Geometry;
using Sostegno.Model;

namespace Sostegno.Checks.Concrete;

/// <summary>Places the distribution bars and the links of a layout.</summary>
internal static class SecondaryBars
{
    /// <summary>The length of a link's hook, m.</summary>
    public static double Hook(double diameter) => Math.Max(0.1, 0.01 * diameter);

    /// <summary>Just inside the main bars, evenly over each run of the face. In a plate they carry moments, and have a full lap.</summary>
    public static IEnumerable<Bar> Distribution(WallShape shape, ConcreteGroup group, Layout layout, double stockLength) =>
        from face in @group.Faces
        from set in layout.DistributionOn(face)
        let main = layout.Largest()
        let own = layout.Largest(face)
        let dots = Dots(shape, @group, face, Inside(@group, layout, own, set), Inside(@group, layout, main, set), set.Spacing / 1e3)
        let bond = @group.Bond(set.Diameter, face)
        let lap = Math.Min(BarPlacer.RoundedUp((@group.HasPlate ? bond.Lap() : bond.Anchorage()) / 1e3), stockLength / 2)
        select new Bar(@group.Kind, face, BarRole.Distribution, set.Diameter, set.Spacing, []) { Dots = dots, Lap = lap, Legs = [stockLength / (stockLength - lap)] };

    /// <summary>From half a spacing past the root. They are all listed at their mean length.</summary>
    public static IEnumerable<Bar> Links(ConcreteGroup group, Layout layout)
    {
        foreach (Member member in group.Members)
        {
            foreach (Links set in layout.LinksIn(member))
            {
                double step = set.Spacing / 1e3, inset = (group.Cover + set.Diameter / 2) / 1e3, end = Math.Min(set.Stop + step / 2 ?? double.MaxValue, member.Length - inset);
                List<(Point From, Point To)> ties = [];
                for (double position = Math.Min(step / 2, end); position <= end; position += step)
                {
                    (Point from, Point to) = (member.On(member.Positive, position), member.On(Member.Opposite(member.Positive), position));
                    double share = 1.03 * inset / from.DistanceTo(to);
                    ties.Add((from.Towards(to, share), to.Towards(from, share)));
                }

                (Point From, Point To) longest = ties.MaxBy(tie => tie.From.DistanceTo(tie.To));
                yield return new(member.Kind, null, BarRole.Link, set.Diameter, set.SpacingAcross, [longest.From, longest.To])
                {
                    Ties = ties,
                    Legs = [Hook(set.Diameter), ties.Average(tie => tie.From.DistanceTo(tie.To)), Hook(set.Diameter)],
                    BendDiameter = group.Bond(set.Diameter, Face.Back).Mandrel,
                };
            }
        }
    }

    private static double Inside(ConcreteGroup group, Layout layout, double main, DistributionBars set) => (group.Cover + layout.LinkDiameter + main + set.Diameter / 2) / 1e3;

    private static List<Point> Dots(WallShape shape, ConcreteGroup group, Face face, double inwards, double fromEnds, double spacing)
    {
        List<List<Point>> runs = BarPlacer.Runs(shape, group.Members[0], face, inwards);
        if (group.Kind == WallMember.Footing)
        {
            var line = Line.Through(runs[0][0], runs[0][1]);
            runs = [[new(0, line.At(0)), new(shape.Width, line.At(shape.Width))]];
        }

        List<Point> dots = [];
        foreach (List<Point> run in runs)
        {
            double margin = Math.Min(1.1 * fromEnds, BarPath.Length(run) / 2), length = BarPath.Length(run) - 2 * margin;
            int gaps = (int)Math.Ceiling(length / spacing - 1e-9);
            for (int i = 0; i <= gaps; i++) dots.Add(BarPath.Between(run, 0, margin + (gaps == 0 ? 0 : length * i / gaps))[^1]);
        }

        return dots;
    }
}
