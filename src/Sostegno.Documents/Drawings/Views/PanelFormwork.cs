using Sostegno.Checks.Concrete;
using Sostegno.Checks.Panels;
using Sostegno.Documents.Figures;
using Sostegno.Documents.Views;
using Measure = Sostegno.Documents.Figures.Measure;

namespace Sostegno.Documents.Drawings.Views;

/// <summary>A panel from the front with its supports, and its tallest section beside it.</summary>
internal static class PanelFormwork
{
    public static void Draw(Draft draft)
    {
        (Panel panel, PlateMember plate, double mm) = (draft.Works.Panel!, PlateOf(draft), draft.Mm);
        Point[] corners = PanelView.Corners(plate.Mesh);
        Outline(draft, 4 * mm);
        foreach ((Point from, Point to, EdgeSupport support) in PanelView.Sides(plate))
        {
            var along = Direction.Between(from, to);
            double angle = double.RadiansToDegrees(along.X == 0 ? Math.PI / 2 : Math.Atan(along.Y / along.X));
            var tag = new Tag(new Direction(-along.Y, along.X).From(from.Towards(to, 0.5), 3 * mm), draft.Words["plate.edge", support], angle);
            if (Math.Min(panel.Width, Math.Min(corners[2].Y, corners[3].Y)) > (Tag.Width(tag.Text) + 12) * mm) draft.On(Layers.Notes).Label(tag.At, tag.Text, Place.Centre, angle);
        }

        draft.Chain(Measure.Horizontal, -10 * mm, corners[0], corners[1]);
        draft.Chain(Measure.Vertical, -10 * mm, corners[0], corners[3]);
        if (panel.RightHeight is not null) draft.Chain(Measure.Vertical, panel.Width + 12 * mm, corners[1], corners[2]);

        double top = plate.Length + 14 * mm, x = Math.Max(panel.Width + 30 * mm, 65 * mm) + Math.Max(0, panel.Thickness.Top - panel.Thickness.Bottom);
        Point[] section = [.. draft.Works.Shape.Outline.Points.Select(point => point.Moved(x, 0))];
        draft.On(Layers.Outline, "wall").Polygon(Pens.Cut, Fill.Concrete, section);
        draft.Chain(Measure.Horizontal, -10 * mm, section.Where(point => point.Y < 1e-6));
        if (panel.Thickness.Top != panel.Thickness.Bottom) draft.Chain(Measure.Horizontal, plate.Length + 5 * mm, section.Where(point => point.Y > 1e-6));
        draft.On(Layers.Notes).Note(new(x + panel.Thickness.Bottom + mm, plate.Length / 2), draft.Words["draw.uphill"].Italic(), Place.Right);
        draft.Title(new(-12 * mm, top), "draw.elevation");
        draft.Title(new(x - 10 * mm, top), "draw.panel_section");
    }

    public static PlateMember PlateOf(Draft draft) => draft.Works.Concrete!.Convergence.Keys.Single();

    /// <summary>The panel, and a strip of a width in metres for the work that holds each edge.</summary>
    public static void Outline(Draft draft, double width)
    {
        foreach ((Point from, Point to, _) in PanelView.Sides(PlateOf(draft)).Where(side => side.Support != EdgeSupport.Free))
        {
            var along = Direction.Between(from, to);
            Direction outwards = new(along.Y, -along.X);
            draft.On(Layers.Hidden).Polygon(Pen.Hidden, Colour.Rule, from, to, outwards.From(to, width), outwards.From(from, width));
        }

        draft.On(Layers.Outline, "elevation").Polygon(Pens.Seen, Colour.Panel, PanelView.Corners(PlateOf(draft).Mesh));
    }
}
