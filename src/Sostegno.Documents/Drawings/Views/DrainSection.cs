using Sostegno.Documents.Figures;
using Sostegno.Geometry;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings.Views;

/// <summary>The drain behind the wall and the weep hole through it, each with its name.</summary>
internal static class DrainSection
{
    private static readonly Pen Fabric = new(Colour.Green, 0.3, Dash.Dashed);

    public static void Draw(Draft draft)
    {
        (Drain drain, Words words) = (draft.Works.Drain, draft.Words);
        foreach (Polygon piece in drain.Gravel) draft.On(Layers.Drain, "gravel").Polygon(drain.Geotextile.Count > 0 ? null : Pen.Thin, Fill.Gravel, piece.Points);
        if (drain.Gravel.MaxBy(piece => piece.Area) is { } most)
        {
            double level = most.Centroid.Y;
            Name(draft, most.Above(level - 1e-3).Below(level + 1e-3).Centroid, words["draw.gravel", Draft.Centimetres(words.Locale, drain.Thickness)], drain.Thickness / 2);
        }

        if (drain.Geotextile.Count > 1)
        {
            // Clear of the outline where it lies on the wall itself.
            Point[] line = [.. drain.Geotextile.Select(point => drain.Gravel.Count > 0 ? point : point.Moved(0.8 * draft.Mm, 0.8 * draft.Mm))];
            (Point from, Point to) = line.Zip(line.Skip(1)).MaxBy(edge => edge.First.Y - edge.Second.Y);
            draft.On(Layers.Drain, "geotextile").Line(Fabric, line);
            Name(draft, from.Towards(to, 0.3), words["draw.geotextile"], 0);
        }

        if (drain.Pipe is not { } pipe) return;

        draft.On(Layers.Drain, "pipe").Circle(Pens.Pipe, Colour.White, pipe.Centre, pipe.Diameter / 2);
        Name(draft, pipe.Centre, words["draw.pipe", Math.Round(1e3 * pipe.Diameter)], drain.Thickness / 2);
    }

    public static void WeepHole(Draft draft)
    {
        if (draft.Works.Drain.Weep is not { } weep) return;

        double half = weep.Diameter / 2;
        draft.On(Layers.Drain, "weep").Polygon(Pens.Pipe, Colour.White, weep.Front.Moved(0, half), weep.Back.Moved(0, half), weep.Back.Moved(0, -half), weep.Front.Moved(0, -half));
        Point end = weep.Front.Moved(-4 * draft.Mm, 8 * draft.Mm);
        draft.On(Layers.Notes).Line(Pen.Thin, weep.Front, end)
            .Note(end, draft.Words["draw.weeps", Math.Round(1e3 * weep.Diameter)] + "\n" + draft.Words["draw.every", Draft.Centimetres(draft.Words.Locale, weep.Spacing)], Place.AboveLeft);
    }

    /// <summary>With a leader that runs up and to the right, clear of the gravel.</summary>
    private static void Name(Draft draft, Point at, Text name, double clearance)
    {
        Point end = at.Moved(clearance + 6 * draft.Mm, 4 * draft.Mm);
        draft.On(Layers.Notes).Dot(at, diameter: 0.6).Line(Pen.Thin, at, end).Note(end, name, Place.Right);
    }
}
