using Sostegno.Documents.Figures;
using Sostegno.Geometry;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings.Views;

/// <summary>The front of the wall as it stands before the ground is put back.</summary>
internal static class Elevation
{
    /// <summary>The length of a basket or block as drawn, m.</summary>
    private const double Basket = 2;

    /// <summary>Things nearer than this on paper are not drawn one by one, mm.</summary>
    private const double Fine = 3;

    public static void Draw(Draft draft)
    {
        (Works works, WallShape shape, double mm, double length) = (draft.Works, draft.Works.Shape, draft.Mm, draft.Works.Length);
        Block wall = shape.Whole;
        Figures.Bounds all = Figures.Bounds.Of(shape.Outline.Points);
        Point[] Across(double level) => [new(0, level), new(length, level)];

        PileDetails.InElevation(draft);
        draft.On(Layers.Outline, "elevation").Polygon(Pens.Seen, Colour.Panel, LengthViews.Strip(works, all.MinY, all.MaxY));
        double[] levels = [.. wall.Front.Select(point => Math.Round(point.Y, 4)).Distinct()];
        foreach (double level in levels.Where(level => level > all.MinY + 1e-3 && level < all.MaxY - 1e-3)) draft.Figure.Line(Pens.Fine, Across(level));
        if (works.Project.Wall.Type == WallType.Gabion && Basket > Fine * mm) Baskets(draft);
        if (works.Project.Wall.Blinding is { } blinding) draft.Figure.Polygon(Pens.Fine, Colour.Rule, LengthViews.Strip(works, all.MinY - blinding.Thickness, all.MinY));
        foreach (Point corner in wall.Parts.Where(part => part.Kind == PartKind.Shelf).SelectMany(part => part.Polygon.Points.Skip(1).Take(2))) draft.On(Layers.Hidden).Line(Pen.Hidden, Across(corner.Y));
        RibDetails.InElevation(draft);
        AnchorDetails.InElevation(draft);

        double ground = works.Site.Embedment;
        draft.On(Layers.Ground).Line(Pen.Ground with { Dash = Dash.Dashed }, Across(ground));
        GroundSection.Surface(draft, [new(-5 * mm, ground), new(0, ground)]);
        GroundSection.Surface(draft, [new(length, ground), new(length + 5 * mm, ground)]);

        double line = draft.Extent.MinY - 6 * mm;
        if (works.Drain.Weep is { } weep && weep.Spacing > Fine * mm)
        {
            double[] places = LengthViews.Weeps(works);
            foreach (double x in places) draft.On(Layers.Drain).Circle(Pens.Pipe, Colour.White, new(x, weep.Front.Y), weep.Diameter / 2);
            draft.On(Layers.Notes).Note(new(places[^1], weep.Front.Y), draft.Words["draw.weeps_at", Math.Round(1e3 * weep.Diameter), weep.Front.Y], Place.AboveLeft, leader: true);
            draft.ChainAndTotal(Measure.Horizontal, line, -6, [.. LengthViews.Stops(draft, places, weep.Spacing).Select(x => new Point(x, weep.Front.Y)), .. Across(all.MinY)]);
        }
        else
        {
            draft.Chain(Measure.Horizontal, line, Across(all.MinY));
        }

        draft.ChainAndTotal(Measure.Vertical, -8 * mm, -6, [.. (wall.Tilt == Angle.Zero ? levels : [0]).Append(all.MinY).Append(all.MaxY).Select(level => new Point(0, level))]);
        foreach (double level in new[] { all.MaxY, 0 }) draft.On(Layers.Dimensions).Line(Pen.Thin, new(length + mm, level), new(length + 13 * mm, level)).Level(new(length + 10 * mm, level));
        draft.Title(new(-16 * mm, all.MaxY + 4 * mm), "draw.elevation");
    }

    /// <summary>The upright joints, staggered from one course to the next.</summary>
    private static void Baskets(Draft draft)
    {
        foreach (WallPart course in draft.Works.Shape.Whole.Parts.Where(part => part.Kind == PartKind.Course))
        {
            for (double x = course.Number % 2 == 0 ? Basket / 2 : Basket; x < draft.Works.Length - 1e-6; x += Basket)
            {
                draft.Figure.Line(Pen.Thin, new(x, course.Polygon.Points[0].Y), new(x, course.Polygon.Points[3].Y));
            }
        }
    }
}
