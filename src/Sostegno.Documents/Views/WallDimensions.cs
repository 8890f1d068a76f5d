using Sostegno.Checks.Actions;
using Sostegno.Documents.Figures;
using Sostegno.Geometry;

namespace Sostegno.Documents.Views;

/// <summary>The dimensions of a wall. One that shows a key has the key's path as its id.</summary>
internal static class WallDimensions
{
    public static void Draw(Figure figure, WallModel model)
    {
        (Wall wall, WallShape shape) = (model.Project.Wall, model.Shape);
        (Point toe, Point heel, Point crest) = (shape.Whole.Toe, shape.Whole.Heel, shape.Whole.Front[0]);
        double lowest = shape.Outline.Points.Min(point => point.Y) - (wall.Blinding?.Thickness ?? 0), thickness = wall.Footing?.Thickness ?? 0;
        void Under(string? path, double from, double to, double offset) => figure.On("dimensions", path).Dimension(new(from, lowest), new(to, lowest), offset, Measure.Horizontal);
        void Beside(string? path, double from, double to, double offset) => figure.On("dimensions", path).Dimension(new(0, from), new(0, to), offset, Measure.Vertical);

        if (wall.Footing is { } footing)
        {
            Under("wall.footing.toe", 0, footing.Toe, -5);
            Under(null, footing.Toe, heel.X - footing.Heel, -5);
            Under("wall.footing.heel", heel.X - footing.Heel, heel.X, -5);
            Beside("wall.footing.thickness", 0, thickness, -5);
        }

        if (wall.Courses.Count == 0 || wall.Footing is not null) Under(null, toe.X, heel.X, wall.Footing is null ? -5 : -11);
        if (wall.Stem is not null) Beside("wall.stem.height", thickness, crest.Y, -5);
        if (wall.Stem is null || wall.Footing is not null) Beside(null, 0, crest.Y, -11);
        if (wall.Courses.Count == 0)
        {
            figure.On("dimensions", wall.Stem is null ? null : "wall.stem.top_thickness").Dimension(crest, shape.Whole.Back[0], 3, Measure.Horizontal);
        }

        foreach (WallPart course in shape.Whole.Parts.Where(part => part.Kind == PartKind.Course))
        {
            (IReadOnlyList<Point> corners, string path) = (course.Polygon.Points, $"wall.courses[{course.Number - 1}]");
            figure.On("dimensions", path + ".width").Dimension(corners[0], corners[1], course.Number == 1 && wall.Footing is null ? -5 : 2.5);
            figure.On("dimensions", path + ".height").Dimension(corners[1], corners[2], 4 * (wall.Tilt == Angle.Zero ? 1 : -1));
        }

        if (shape.Key is { Points: [_, var front, var back, var root] })
        {
            figure.On("dimensions", "wall.key.depth").Dimension(back, root, 4, Measure.Vertical).On("dimensions", "wall.key.width").Dimension(front, back, 2.5);
        }

        if (model.Shelf?.Slab.Points is [var start, var tip, var under, ..])
        {
            figure.On("dimensions", "wall.shelf.length").Dimension(start, tip, 4).On("dimensions", "wall.shelf.thickness").Dimension(under, tip, 4, Measure.Vertical);
        }
    }
}
