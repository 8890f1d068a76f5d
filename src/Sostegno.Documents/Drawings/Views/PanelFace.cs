using Sostegno.Checks.Concrete;
using Sostegno.Documents.Figures;
using Sostegno.Documents.Quantities;
using Sostegno.Plates;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings.Views;

/// <summary>The bars of one face of a panel as seen from the front, with the level section at its foot and the horizontal bars drawn out below.</summary>
internal sealed class PanelFace(Draft draft, Face face)
{
    private readonly PlateMesh mesh = PanelFormwork.PlateOf(draft).Mesh;
    private readonly CutBar[] bars = [.. draft.Works.Bars.Where(cut => cut.Bar.Face == face)];
    private readonly double mm = draft.Mm, cover = draft.Works.Concrete!.Groups[0].Group.Cover / 1e3;

    public void Draw()
    {
        double beyond = bars.Select(cut => cut.Bar.Across is { } run ? Math.Max(run.Left, run.Right) : -cut.Bar.Axis.Min(point => point.Y)).Append(0).Max();
        PanelFormwork.Outline(draft, beyond + 2 * mm);
        foreach (CutBar cut in bars)
        {
            draft.On(Layers.Bars, $"bar-{cut.Bar.Mark}");
            foreach ((Point from, Point to) in Lines(cut.Bar)) draft.Figure.Line((cut.Bar.Across is null ? Pens.Bar : Pens.Link) with { Width = 0.15 }, from, to);
        }

        Figures.Bounds drawn = draft.Extent;
        Calls(drawn.MaxX + 6 * mm);
        LevelSection(drawn.MinY - 12 * mm - draft.Works.Panel!.Thickness.Bottom);
        draft.Title(new(drawn.MinX, drawn.MaxY + 4 * mm), face == Face.Back ? "draw.panel_back" : "draw.panel_front");
    }

    /// <summary>Where the vertical bars of a set lie. Extra bars lie beside the others.</summary>
    private IEnumerable<double> Places(Bar bar)
    {
        int count = CutBar.Whole(1e3 * mesh.Width / bar.Spacing);
        double span = Math.Min((count - 1) * bar.Spacing / 1e3, mesh.Width - 2 * cover), aside = bar.Role == BarRole.Extra ? Math.Min(2e-3 * bar.Diameter, cover / 2) : 0;
        return Enumerable.Range(0, count).Select(i => (mesh.Width - span) / 2 + span * i / Math.Max(1, count - 1) + aside);
    }

    /// <summary>Each bar of a set, cut off under a sloping top.</summary>
    private IEnumerable<(Point From, Point To)> Lines(Bar bar)
    {
        double Top(double x) => double.Lerp(mesh.LeftHeight, mesh.RightHeight, x / mesh.Width) - cover;
        if (bar.Across is not { } run)
        {
            (double low, double high) = (bar.Axis.Min(point => point.Y), bar.Axis.Max(point => point.Y));
            double End(double x) => high > mesh.Height ? Top(x) + cover + high - mesh.Height : Math.Min(high, Top(x));
            return Places(bar).Where(x => End(x) > low).Select(x => (new Point(x, low), new Point(x, End(x))));
        }

        double Meets(double y) => Math.Clamp(mesh.Width * (y - Top(0)) / (Top(mesh.Width) - Top(0)), 0, mesh.Width);
        return bar.Dots.Select(dot => (new Point(dot.Y > Top(0) ? Meets(dot.Y) : -run.Left, dot.Y), new Point(dot.Y > Top(mesh.Width) ? Meets(dot.Y) : mesh.Width + run.Right, dot.Y)));
    }

    /// <summary>One bar of each set is drawn heavy, and called in a column on the right.</summary>
    private void Calls(double x)
    {
        double level = double.NegativeInfinity;
        var chosen = bars.Index().SelectMany(item =>
        {
            (Point From, Point To)[] lines = [.. Lines(item.Item.Bar)];
            double share = (item.Index + 1.0) / (bars.Length + 1);
            return lines.Skip((int)((item.Item.Bar.Across is null ? share : 0.15 * share) * lines.Length)).Take(1)
                .Select(line => (Cut: item.Item, Line: line, At: line.From.Towards(line.To, item.Item.Bar.Across is null ? 0.8 - 0.3 * share : 0.9)));
        });
        foreach ((CutBar cut, (Point from, Point to), Point at) in chosen.OrderBy(one => one.At.Y))
        {
            level = Math.Max(at.Y, level + 8 * mm);
            draft.On(Layers.Bars, $"bar-{cut.Bar.Mark}").Line(cut.Bar.Across is null ? Pens.Bar with { Width = 0.6 } : Pens.Link with { Width = 0.6 }, from, to);
            draft.On(Layers.Marks).Line(Pen.Thin with { Colour = Colour.Ink }, at, new Point(x - 5 * mm, level), new Point(x - Tag.Radius * mm, level)).Dot(at, Colour.Ink, 0.9);
            Text call = draft.Words.Size(cut.Bar) + "\n" + draft.Words.Length(cut);
            Tag.Mark(draft, cut.Bar.Mark, new(x, level)).Draw(draft);
            new Tag(new(x + (Tag.Radius + 1 + Tag.Width(call) / 2) * mm, level), call).Draw(draft);
        }
    }

    /// <summary>With its front at a height on the sheet, and the backfill above.</summary>
    private void LevelSection(double front)
    {
        double thickness = draft.Works.Panel!.Thickness.Bottom, lane = front - 9 * mm;
        draft.On(Layers.Outline).Polygon(Pens.Seen, Colour.Panel, new Figures.Bounds(0, front, mesh.Width, front + thickness).Corners);
        draft.On(Layers.Notes).Label(new(0, front + thickness + mm), draft.Words["draw.panel_level"].Bold(), Place.AboveRight);
        foreach (CutBar cut in bars)
        {
            Bar bar = cut.Bar;
            draft.On(Layers.Bars, $"bar-{bar.Mark}");
            if (bar.Across is not { } run)
            {
                if (bar.Axis.All(point => point.Y > 0.2)) continue;

                double axis = draft.Works.Concrete!.Groups[0].Group.AxisDistance(bar.Diameter, draft.Works.Concrete.Groups[0].Layout.LinkDiameter) / 1e3;
                foreach (double x in Places(bar)) draft.Figure.Circle(null, Colour.Red, new(x, front + (face == Face.Back ? thickness - axis : axis)), Math.Max(bar.Diameter / 2e3, 0.3 * mm));
                continue;
            }

            double hook = (face == Face.Back ? -1 : 1) * run.Hook;
            Point[] At(double y) => [.. run.Left < 0 && hook != 0 ? [new(-run.Left, y + hook)] : Array.Empty<Point>(), new(-run.Left, y), new(mesh.Width + run.Right, y),
                .. run.Right < 0 && hook != 0 ? [new(mesh.Width + run.Right, y + hook)] : Array.Empty<Point>()];
            draft.Figure.Line(Pens.Link with { Width = 0.35 }, At(front + bar.Dots[0].X));

            lane -= Math.Max(0, hook);
            draft.On(Layers.Shapes, $"shape-{bar.Mark}").Line(Pens.Link with { Width = 0.45 }, At(lane));
            Text call = draft.Words.Size(bar) + "  " + draft.Words.Length(cut);
            double middle = Math.Max(mesh.Width / 2, (Tag.Width(call) / 2 + 6) * mm);
            Tag.Mark(draft, bar.Mark, new(middle - (Tag.Width(call) / 2 + 3) * mm, lane + 2.8 * mm)).Draw(draft);
            new Tag(new(middle, lane + 2.8 * mm), call).Draw(draft);
            lane -= 9 * mm + Math.Max(0, -hook);
        }
    }
}
