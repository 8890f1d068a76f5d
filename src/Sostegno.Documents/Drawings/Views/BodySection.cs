using Sostegno.Documents.Figures;
using Sostegno.Geometry;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings.Views;

/// <summary>The wall and its blinding, cut through.</summary>
internal static class BodySection
{
    private static readonly Fill Lean = new(new Colour(0xCBD0D6), Hatch.Cross), Stone = new(new Colour(0xE9E6DF), Hatch.Cross);

    public static void Draw(Draft draft)
    {
        (WallShape shape, Wall wall) = (draft.Works.Shape, draft.Works.Project.Wall);
        if (Blinding(draft) is [var first, ..])
        {
            draft.On(Layers.Notes).Note(first[3].Towards(first[0], 0.5), draft.Words["draw.blinding", Draft.Centimetres(draft.Words.Locale, wall.Blinding!.Thickness)], Place.BelowLeft, leader: true);
        }

        if (shape.Whole.Parts.All(part => BodyItems.IsCast(draft.Works, part.Kind)))
        {
            draft.On(Layers.Outline, "wall").Polygon(Pens.Cut, Fill.Concrete, shape.Outline.Points);
            return;
        }

        foreach (WallPart part in shape.Whole.Parts)
        {
            bool stone = wall.Type == WallType.Gabion && !BodyItems.IsCast(draft.Works, part.Kind);
            draft.On(Layers.Outline, "wall").Polygon(Pens.Cut, stone ? Stone : Fill.Concrete, part.Polygon.Points);
        }

        Courses(draft, wall);
    }

    /// <summary>Draws the blinding, which steps down under a key, and returns its pieces.</summary>
    public static List<IReadOnlyList<Point>> Blinding(Draft draft)
    {
        WallShape shape = draft.Works.Shape;
        if (shape.Blinding is not { } layer) return [];

        double thickness = draft.Works.Project.Wall.Blinding!.Thickness;
        Point[] Under(Point left, Point right) => [left, right, right.Moved(0, -thickness), left.Moved(0, -thickness)];
        List<IReadOnlyList<Point>> pieces = shape.Key?.Points is { } key ? [Under(layer.Points[0], key[0]), Under(key[1], key[2]), Under(key[3], layer.Points[1])] : [layer.Points];
        pieces.RemoveAll(piece => piece[1].X - piece[0].X < 1e-6);
        foreach (IReadOnlyList<Point> piece in pieces) draft.On(Layers.Outline, "blinding").Polygon(Pens.Fine, Lean, piece);
        return pieces;
    }

    /// <summary>The size of each course in front of it, with its setback, and the tilt of them all.</summary>
    private static void Courses(Draft draft, Wall wall)
    {
        Text Cm(double metres) => Draft.Centimetres(draft.Words.Locale, metres);
        foreach (WallPart part in draft.Works.Shape.Whole.Parts.Where(part => part.Kind == PartKind.Course))
        {
            (Course course, IReadOnlyList<Point> corners) = (wall.Courses[part.Number - 1], part.Polygon.Points);
            draft.On(Layers.Notes).Note(corners[0].Towards(corners[3], 0.5), Cm(course.Width) + " × " + Cm(course.Height), Place.Left, leader: true);
            if (part.Number > 1 && course.Setback > 0)
            {
                draft.On(Layers.Dimensions).Dimension(draft.Works.Shape.Whole.Parts[part.Number - 2].Polygon.Points[3], corners[0], 2.5, Measure.Aligned, Cm(course.Setback));
            }
        }

        Block whole = draft.Works.Shape.Whole;
        draft.On(Layers.Dimensions).Dimension(whole.Front[0], whole.Back[0], 5, Measure.Aligned, Cm(whole.Front[0].DistanceTo(whole.Back[0])));
        if (wall.Tilt != Angle.Zero) draft.On(Layers.Notes).Note(whole.Front[0], draft.Words["draw.tilt", wall.Tilt.Degrees], Place.AboveLeft, leader: true);
    }
}
