using Sostegno.Analyses;
using Sostegno.Checks.Actions;
using Sostegno.Documents.Figures;
using Sostegno.EarthPressure;
using Sostegno.Geometry;

namespace Sostegno.Documents.Views;

/// <summary>The section of a segment, with its soils, water, loads and dimensions. Each item's id is the key that it shows.</summary>
internal static class SectionView
{
    private static readonly Pen LoadPen = new(Colour.Violet, 0.4);

    /// <summary>With <c>cutPiles</c>, long piles are broken off so that a small figure can show the wall.</summary>
    public static Figure Of(SegmentResult segment, Words words, bool cutPiles = false) => segment.Analysis switch
    {
        WallAnalysis wall => Of(wall.Model, words, cutPiles),
        SlopeAnalysis slope => Of(slope, words),
        PanelAnalysis panel => PanelView.Of(panel, words),
        SectionAnalysis section => BarView.Of(section.Project.Section, words),
        _ => throw new NotSupportedException($"{segment.Analysis.GetType().Name} has no section."),
    };

    public static Figure Of(WallModel wall, Words words, bool cutPiles = false)
    {
        (WallShape shape, WallSite site, WallGround ground) = (wall.Shape, wall.Site, wall.Project.Ground);
        double size = Math.Max(shape.Height, shape.Width), rear = shape.Outline.Points.Max(point => point.X), left = -0.5 * size;
        IEnumerable<double> features = ground.Profile.Select(point => point.X + 0.1 * size)
            .Concat(wall.Project.Loads.Select(load => SurfaceLoad.Of(load, 0)).OfType<SurfaceLoad>().Select(load => load.From + 0.3 * size));
        double right = features.Where(x => x < rear + 2 * size).Append(rear + 0.65 * size).Max();
        double bottom = ground.Layers.SelectMany(layer => layer.Top).Select(point => point.Y - 0.1 * size).Append(site.WaterBehind - 0.1 * size)
            .Where(y => y > -size).Append(shape.Outline.Points.Min(point => point.Y) - 0.28 * size).Min();
        double floor = cutPiles ? Math.Min(bottom, -0.6 * size) : double.NegativeInfinity;
        foreach (Point end in SupportView.Ends(wall, floor))
        {
            (left, right, bottom) = (Math.Min(left, end.X - 0.8 * size), Math.Max(right, end.X + 0.2 * size), Math.Min(bottom, end.Y - 0.1 * size));
        }

        var figure = new Figure(words.Locale);
        GroundView.Draw(figure, site.Whole, site.Soils, left, right, bottom, words);
        GroundView.Bedrock(figure, ground.Bedrock, left, right, bottom, words);
        SupportView.Draw(Structure(figure, wall), wall, floor);
        GroundView.Loads(figure, wall.Project.Loads, site.Surface, site.Contact.X, right, 0.085 * size, words);
        WallLoads(figure, wall, words);
        WallDimensions.Draw(figure, wall);
        SupportView.Dimensions(figure, wall, floor, words);
        if (wall.Project.Wall.Counterforts is { } ribs) figure.On("dimensions", "wall.counterforts").Note(shape.Rib!.Centroid, words["rib.note", ribs.Thickness, ribs.Spacing], Place.Below);
        figure.On("levels", "ground.embedment").Level(new(0.85 * left, site.FrontSurface.At(0.85 * left)));
        if (site.WaterBehind > bottom) figure.On("levels", "ground.water.behind").Level(new(right - 0.12 * size, site.WaterBehind), colour: Colour.Blue);
        var water = new Point(0.62 * left, site.WaterInFrontAt(0.62 * left));
        if (water.Y > bottom) figure.On("levels", "ground.water.front").Level(water, colour: Colour.Blue);
        foreach ((int i, Layer layer) in ground.Layers.Index().Where(item => item.Item.Top is [var level] && level.Y > bottom))
        {
            figure.On("levels", $"ground.layers[{i}].top").Level(new(right - 0.35 * size, layer.Top[0].Y));
        }

        return figure;
    }

    public static Figure Of(SlopeAnalysis slope, Words words)
    {
        SlopeGround ground = slope.Project.Ground;
        Bounds box = Bounds.Of(ground.Profile);
        double margin = 0.05 * box.Width, left = box.MinX - margin, right = box.MaxX + margin, bottom = Math.Max(ground.Bedrock - margin ?? double.MinValue, box.MinY - 0.2 * box.Width);
        bottom = Math.Min(bottom, box.MinY - margin);
        var figure = new Figure(words.Locale);
        GroundView.Draw(figure, slope.Mesh, slope.Soils, left, right, bottom, words);
        GroundView.Bedrock(figure, ground.Bedrock, left, right, bottom, words);
        GroundView.Loads(figure, slope.Project.Loads, slope.Mesh.Surface(), left, right, 0.03 * box.Width, words);
        foreach ((int i, Point point) in ground.Profile.Index().Where(item => item.Index % (1 + ground.Profile.Count / 10) == 0))
        {
            figure.On("dimensions", $"ground.profile[{i}]").Dot(point).Note(point, words.At(point), Place.Above);
        }

        return figure;
    }

    /// <summary>The wall alone, with its blinding and the joints between its courses.</summary>
    public static Figure Structure(Figure figure, WallModel wall)
    {
        Fill fill = wall.Project.Wall.Type == WallType.Gabion ? Fill.Gravel : Fill.Concrete;
        if (wall.Shape.Blinding is { } blinding) figure.On("wall", "wall.blinding").Polygon(Pen.Thin, Colour.Panel, blinding.Points);
        if (wall.Shape.Rib is { } rib) figure.On("wall", "wall.counterforts").Polygon(Pen.Outline with { Width = 0.2 }, Colour.Panel, rib.Points);
        figure.On("wall", "wall").Polygon(Pen.Outline, fill, wall.Shape.Outline.Points);
        foreach (WallPart course in wall.Shape.Whole.Parts.Where(part => part.Kind == PartKind.Course))
        {
            figure.On("wall", $"wall.courses[{course.Number - 1}]").Polygon(Pen.Outline, null, course.Polygon.Points);
        }

        return figure;
    }

    public static void WallLoads(Figure figure, WallModel wall, Words words)
    {
        Point crest = wall.Shape.Whole.Crest;
        for (int i = 0; i < wall.Project.Loads.Count; i++)
        {
            if (wall.Wall.Applied(i) is not { } force) continue;

            Text name = words.Load(wall.Project.Loads, i).OnOneLine().Shorten(figure.TextSize, 35);
            figure.On("loads", $"loads[{i}]");
            if (force.At.Y > crest.Y) figure.Line(Pen.Outline, crest, force.At);
            if (force.Horizontal == 0 && force.Vertical == 0) figure.Note(force.At, name.In(Colour.Violet));
            else figure.Force(LoadPen, force.At, ForceView.Heading(force.Horizontal, force.Vertical), 8, name);
        }
    }
}
