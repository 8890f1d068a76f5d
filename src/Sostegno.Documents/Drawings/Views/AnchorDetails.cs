using Sostegno.Anchors;
using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Drawings.Views;

/// <summary>The anchors: in section as far as the ground is drawn, and their heads in elevation.</summary>
internal static class AnchorDetails
{
    private static readonly Pen Tendon = new(Colour.Violet, 0.5);

    public static void InSection(Draft draft)
    {
        (Words words, double mm, double edge) = (draft.Words, draft.Mm, draft.Extent.MaxX);
        foreach (Anchor anchor in draft.Works.Project.Anchors)
        {
            var row = AnchorRow.On(anchor, draft.Works.Shape.Whole);
            double shown = Math.Min(anchor.FreeLength + anchor.BondLength, (edge - row.Head.X) / anchor.Inclination.Cos);
            Point plate = row.At(-0.6 * mm);
            (double x, double y) = (2.2 * mm * anchor.Inclination.Sin, 2.2 * mm * anchor.Inclination.Cos);
            draft.On(Layers.Supports, "anchor").Line(Tendon, row.At(-2.5 * mm), row.At(0.85 * shown)).Line(Tendon with { Dash = Dash.Dashed }, row.At(0.85 * shown), row.At(shown))
                .Line(Tendon with { Width = 0.9 }, plate.Moved(x, y), plate.Moved(-x, -y));
            Text name = Words.Join(
                "\n",
                words["draw.anchor", Math.Round(1e3 * anchor.Diameter), Math.Round(anchor.Inclination.Degrees, 1), anchor.Level],
                (anchor.BarDiameter is { } bar ? words["draw.anchor_bar", bar] : words["draw.anchor_strands", anchor.Strands, anchor.StrandArea]) + words[anchor.IsPassive ? "draw.passive" : "draw.prestress", anchor.Prestress],
                words["draw.anchor_lengths", 100 * anchor.FreeLength, 100 * anchor.BondLength],
                words["draw.every", Draft.Centimetres(words.Locale, anchor.Spacing)]);
            draft.On(Layers.Notes).Note(row.At(0.6 * shown), name, Place.AboveRight, leader: true);
        }
    }

    public static void InElevation(Draft draft)
    {
        foreach (Anchor anchor in draft.Works.Project.Anchors.Where(anchor => anchor.Spacing > 2 * draft.Mm))
        {
            double half = Math.Max(anchor.Diameter, 0.7 * draft.Mm);
            double[] places = LengthViews.Row(draft.Works, anchor.Spacing);
            foreach (double x in places) draft.On(Layers.Supports).Polygon(Tendon with { Width = 0.25 }, null, new Figures.Bounds(x - half, anchor.Level - half, x + half, anchor.Level + half).Corners);
            draft.On(Layers.Notes).Note(new(places[0] + half, anchor.Level), draft.Words["draw.anchors_at", anchor.Level, 100 * anchor.Spacing], Place.AboveRight, leader: true);
            draft.Chain(Measure.Horizontal, anchor.Level - half - 5 * draft.Mm, new Point(0, anchor.Level - half), new Point(places[0], anchor.Level - half));
        }
    }
}
