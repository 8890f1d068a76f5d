using Sostegno.Checks.Concrete;
using Sostegno.Model;

namespace Sostegno.Checks.Panels;

/// <summary>Gives a panel's bars their ends: an anchorage into each edge that is held, a hook at each that is free, and a return over a top that a couple pulls.</summary>
internal sealed class PanelBars(ConcreteGroup group, PlateMember panel, Layout layout, double stockLength)
{
    private const double LeastHook = 0.15;

    /// <summary>The vertical bars, drawn at the tallest section.</summary>
    public PlacedBars Place(MainBars set)
    {
        var bond = group.Bond(set.Diameter, set.Face);
        double axis = group.AxisDistance(set.Diameter, layout.LinkDiameter) / 1e3, anchorage = set.Anchorage ?? BarPlacer.RoundedUp(bond.Anchorage() / 1e3), lap = set.Lap ?? BarPlacer.RoundedUp(bond.Lap() / 1e3);
        Point On(Face face, double position) => panel.On(face, position).Towards(panel.On(Member.Opposite(face), position), 1.02 * axis / panel.Thickness(position));
        var up = Direction.Between(On(set.Face, 0), On(set.Face, panel.Length));
        Point[] End(EdgeSupport edge, double position, int outwards)
        {
            double inside = position - outwards * axis, room = panel.Thickness(inside) - 2.04 * axis;
            Face other = Member.Opposite(set.Face);
            return edge != EdgeSupport.Free ? [up.From(On(set.Face, position), outwards * anchorage)]
                : outwards > 0 && group.IsPulledAtEnd(panel, set.Face)
                    ? [On(set.Face, inside), On(other, inside), On(other, Math.Max(0, inside - Math.Max(LeastHook, anchorage + axis - room)))]
                : room < (bond.Mandrel + set.Diameter) / 1e3 ? [On(set.Face, inside)]
                : [On(set.Face, inside), On(set.Face, inside).Towards(On(other, inside), Math.Min(1, Math.Max(LeastHook, 0.012 * set.Diameter) / room))];
        }

        bool stopped = set.Stop < panel.Length - axis;
        List<Point> line = [.. End(panel.Edges.Bottom, 0, -1).Reverse(), .. stopped ? [On(set.Face, set.Stop!.Value)] : End(panel.Edges.Top, panel.Length, 1)];
        List<List<Point>> parts = BarPath.InStockLengths(line, stockLength, lap);
        return new(
            set,
            [.. parts.Select(part => new Bar(set.Member, set.Face, stopped ? BarRole.Extra : BarRole.Main, set.Diameter, set.Spacing, part)
            {
                BendDiameter = set.BendDiameter ?? bond.Mandrel,
                Lap = parts.Count > 1 ? lap : 0,
                MeanShare = 1 - Shortening(part, axis) / BarPath.Length(part),
            })],
            panel.Edges is { Bottom: EdgeSupport.Free, Top: EdgeSupport.Free } ? [] : [(1, anchorage)],
            parts.Count > 1 ? (1, Math.Min(lap, stockLength / 2)) : null);
    }

    /// <summary>Horizontal bars and ties as they would be in a long wall, with the ends and the sloping top of the panel taken in.</summary>
    public Bar Fitted(Bar bar)
    {
        if (bar.Role != BarRole.Distribution) return bar with { MeanShare = bar.Ties.Average(tie => Reaching(tie.From.Y)) };

        double inset = (group.Cover + bar.Diameter / 2) / 1e3, anchorage = BarPlacer.RoundedUp(group.Bond(bar.Diameter, Face.Back).Anchorage() / 1e3);
        double hook = Math.Min(Math.Max(LeastHook, 0.012 * bar.Diameter), panel.Stations.Min(panel.Thickness) - 2 * inset);
        double Beyond(EdgeSupport edge) => edge == EdgeSupport.Free ? -inset : anchorage;
        double[] Hook(EdgeSupport edge) => edge == EdgeSupport.Free && hook > 0.05 ? [hook] : [];
        double share = bar.Dots.Average(dot => Reaching(dot.Y)), straight = Math.Max(inset, share * panel.Mesh.Width + Beyond(panel.Edges.Left) + Beyond(panel.Edges.Right));
        double[] legs = [.. Hook(panel.Edges.Left), straight, .. Hook(panel.Edges.Right)];
        int laps = legs.Sum() <= stockLength ? 0 : (int)Math.Ceiling((legs.Sum() - stockLength) / (stockLength - bar.Lap));
        return bar with
        {
            Legs = [(legs.Sum() + laps * bar.Lap) / panel.Mesh.Width],
            Across = new(Beyond(panel.Edges.Left), Beyond(panel.Edges.Right), hook > 0.05 ? hook : 0, legs, IsMean: share < 1),
            BendDiameter = group.Bond(bar.Diameter, Face.Back).Mandrel,
        };
    }

    /// <summary>The share of the width that is higher than a level.</summary>
    private double Reaching(double level) =>
        panel.Mesh.LeftHeight == panel.Mesh.RightHeight ? 1 : Math.Clamp((panel.Mesh.Height - level) / Math.Abs(panel.Mesh.LeftHeight - panel.Mesh.RightHeight), 0, 1);

    /// <summary>How much a sloping top takes from a vertical bar, on average, m.</summary>
    private double Shortening(List<Point> piece, double axis)
    {
        const int Steps = 200;
        double from = Math.Max(0, piece.Min(point => point.Y)), to = Math.Min(panel.Length - axis, piece.Max(point => point.Y));
        return to <= from ? 0 : (to - from) * Enumerable.Range(0, Steps).Average(i => 1 - Reaching(double.Lerp(from, to, (i + 0.5) / Steps) + axis));
    }
}

/// <summary>A horizontal bar of a panel, from edge to edge.</summary>
/// <param name="Left">How far it goes beyond the left edge, m; negative where it stops at its cover.</param>
/// <param name="Right">The same at the right edge.</param>
/// <param name="Hook">The length of its hook at a free edge, m; 0 if the panel is too thin for one.</param>
/// <param name="Legs">Its hooks and its straight part, m, without laps.</param>
/// <param name="IsMean">Whether a sloping top makes those bars differ, so that the straight part is their mean.</param>
internal sealed record PanelRun(double Left, double Right, double Hook, IReadOnlyList<double> Legs, bool IsMean);
