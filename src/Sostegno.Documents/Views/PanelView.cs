using Sostegno.Analyses;
using Sostegno.Checks.Actions;
using Sostegno.Checks.Panels;
using Sostegno.Documents.Figures;
using Sostegno.Plates;

namespace Sostegno.Documents.Views;

/// <summary>A plate seen from the front, and how it is held.</summary>
internal static class PanelView
{
    /// <summary>A panel's elevation, and on its right its tallest section with what presses on it.</summary>
    public static Figure Of(PanelAnalysis analysis, Words words)
    {
        (Panel panel, WallModel stem, PlateMember plate) = (analysis.Project.Panel, analysis.Model, analysis.Concrete!.Convergence.Keys.Single());
        double height = plate.Length, size = Math.Max(height, 0.6 * panel.Width), left = -panel.Width - 0.4 * size, back = panel.Thickness.Bottom;
        var figure = new Figure(words.Locale);
        if (analysis.Project.Ground is not null)
        {
            GroundView.Draw(figure, stem.Site.Whole, stem.Site.Soils, back, back + 0.7 * size, 0, words);
            GroundView.Loads(figure, stem.Project.Loads, stem.Site.Surface, back, back + 0.7 * size, 0.085 * size, words);
        }

        figure.On("wall", "panel.thickness").Polygon(Pen.Outline, Fill.Concrete, stem.Shape.Outline.Points);
        SectionView.WallLoads(figure, stem, words);
        figure.On("dimensions", "panel.thickness").Dimension(default, new(back, 0), -6);
        if (panel.Thickness.Top != back) figure.Dimension(stem.Shape.Whole.Front[0], stem.Shape.Whole.Back[0], 3);

        Point[] corners = Corners(plate.Mesh, left);
        Edges(figure.On("wall", "panel").Polygon(null, Fill.Concrete.Colour!.Value, corners), plate, left);
        figure.On("dimensions", "panel.width").Dimension(corners[0], corners[1], -6).On("dimensions", "panel.height").Dimension(corners[0], corners[3], -6, Measure.Vertical);
        if (panel.RightHeight is not null) figure.On("dimensions", "panel.right_height").Dimension(corners[1], corners[2], 6, Measure.Vertical);
        foreach (EdgeSupport support in Sides(plate, left).Select(side => side.Support).Distinct().OrderDescending()) figure.Legend(words["plate.edge", support], PenOf(support));
        return figure;
    }

    /// <summary>Draws the four edges, each with the stroke of its support.</summary>
    public static Figure Edges(Figure figure, PlateMember plate, double left = 0)
    {
        foreach ((Point from, Point to, EdgeSupport support) in Sides(plate, left)) figure.On("edges", "panel.edges").Line(PenOf(support), from, to);
        return figure;
    }

    /// <summary>The finite elements.</summary>
    public static Figure Mesh(PlateMember plate, Words words)
    {
        (PlateMesh mesh, Pen pen) = (plate.Mesh, new(Colour.Muted, 0.08));
        Point[] corners = Corners(mesh);
        Figure figure = new Figure(words.Locale).On("mesh").Polygon(null, Colour.Panel, corners);
        for (int column = 1; column < mesh.Columns; column++) figure.Line(pen, mesh.At(column, 0), mesh.At(column, mesh.Rows));
        for (int row = 1; row < mesh.Rows; row++) figure.Line(pen, mesh.At(0, row), mesh.At(mesh.Columns, row));
        return Edges(figure, plate).On("dimensions").Dimension(corners[0], corners[1], -5).Dimension(corners[0], corners[3], -5, Measure.Vertical);
    }

    /// <summary>Anticlockwise from the left end of the root.</summary>
    public static Point[] Corners(PlateMesh mesh, double left = 0) => [new(left, 0), new(left + mesh.Width, 0), new(left + mesh.Width, mesh.RightHeight), new(left, mesh.LeftHeight)];

    /// <summary>Bottom, right, top and left, each with the plate on its left.</summary>
    public static (Point From, Point To, EdgeSupport Support)[] Sides(PlateMember plate, double left = 0)
    {
        (Point[] corners, PanelEdges edges) = (Corners(plate.Mesh, left), plate.Edges);
        return [.. new[] { edges.Bottom, edges.Right, edges.Top, edges.Left }.Select((support, i) => (corners[i], corners[(i + 1) % 4], support))];
    }

    private static Pen PenOf(EdgeSupport support) => support switch
    {
        EdgeSupport.Fixed => new(Colour.Ink, 1),
        EdgeSupport.Pinned => new(Colour.Ink, 0.6, Dash.Dashed),
        _ => new(Colour.Ink, 0.18),
    };
}
