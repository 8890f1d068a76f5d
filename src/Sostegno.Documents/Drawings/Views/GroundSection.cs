using Sostegno.Documents.Figures;
using Sostegno.Documents.Views;
using Sostegno.Geometry;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings.Views;

/// <summary>The finished ground on each side, the trench, the backfill and the water.</summary>
internal static class GroundSection
{
    private static readonly Fill Backfill = new Colour(0xFAF5EA), Turf = new(null, Hatch.Cross);
    private static readonly Pen Trench = new(Colour.Brown, 0.25, Dash.Dashed);

    public static void Draw(Draft draft)
    {
        (WallSite site, Earthworks earth, double mm) = (draft.Works.Site, draft.Works.Earthworks, draft.Mm);
        Bounds wall = Bounds.Of(site.Shape.Outline.Points);
        double from = Math.Clamp(earth.Cut[0].X - 5 * mm, wall.MinX - 28 * mm, wall.MinX - 18 * mm);
        double to = Math.Max(Math.Min(earth.Cut[^1].X + 5 * mm, wall.MaxX + 24 * mm), Math.Max(wall.MaxX + 12 * mm, site.Contact.X + 42 * mm));
        foreach (Polygon piece in earth.Behind.Concat(earth.InFront).Select(piece => piece.RightOf(from).LeftOf(to)).Where(piece => piece.Area > 1e-9))
        {
            draft.On(Layers.Ground, "backfill").Polygon(null, Backfill, piece.Points);
        }

        draft.On(Layers.Ground, "trench").Line(Trench, Trimmed(earth.Cut, from, to));

        Point meeting = WallSite.FirstBelow(site.Shape.Whole.Front, site.FrontSurface);
        Surface(draft, GroundView.Between(site.FrontSurface, from, meeting.X));
        Surface(draft, GroundView.Between(site.Surface, site.Contact.X, to));
        draft.On(Layers.Dimensions).Level(new(from + 6 * mm, site.FrontSurface.At(from + 6 * mm)));
        Point inFill = site.Shape.Whole.Heel.Towards(site.Contact with { X = site.Shape.Width }, 0.8);
        draft.On(Layers.Notes).Note(inFill with { X = Math.Max(inFill.X, site.Contact.X + 28 * mm) }, draft.Words["draw.backfill"].Italic(), Place.Centre);

        double lowest = wall.MinY - 6 * mm;
        if (site.WaterBehind > lowest) Water(draft, site.WaterBehind, WallSite.FirstBelow(site.Shape.Whole.Back, Polyline.Level(site.WaterBehind)).X, to);
        if (site.WaterInFront > Math.Max(lowest, 0)) Water(draft, site.WaterInFront, WallSite.FirstBelow(site.Shape.Whole.Front, Polyline.Level(site.WaterInFront)).X, from);
    }

    /// <summary>A line of ground with a band of hatching under it.</summary>
    public static void Surface(Draft draft, IReadOnlyList<Point> line) => draft.On(Layers.Ground, "surface")
        .Polygon(null, Turf, [.. line, .. line.Reverse().Select(point => point.Moved(0, -1.6 * draft.Mm))]).Line(Pen.Ground, line);

    private static Point[] Trimmed(IReadOnlyList<Point> line, double from, double to) => line[0].X >= from && line[^1].X <= to
        ? [.. line]
        : GroundView.Between(new(line), Math.Max(from, line[0].X), Math.Min(to, line[^1].X));

    private static void Water(Draft draft, double level, double wall, double end)
    {
        Point mark = new(end + Math.CopySign(10 * draft.Mm, wall - end), level);
        draft.On(Layers.Water).Line(Pen.Water, new(wall, level), new(end, level)).Level(mark, draft.Words["draw.water", level], Colour.Blue);
    }
}
