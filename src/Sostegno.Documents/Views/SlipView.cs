using Sostegno.Analyses;
using Sostegno.Checks.Actions;
using Sostegno.Checks.Global;
using Sostegno.Documents.Figures;
using Sostegno.Geometry;
using Sostegno.Slopes;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Views;

/// <summary>The least safe slip with its slices, and the centres that the search tried, coloured by their factors.</summary>
internal static class SlipView
{
    private const int MostCentres = 600;

    public static Figure Of(SegmentResult segment, SlipWorking working, Words words)
    {
        WallModel? wall = (segment.Analysis as WallAnalysis)?.Model;
        if (working.Outcome.Slip is not { } slip) return SectionView.Of(segment, words);

        (GroundMesh mesh, Ground ground) = segment.Analysis is SlopeAnalysis slope ? (slope.Mesh, slope.Project.Ground) : (wall!.Site.Whole, (Ground)wall.Project.Ground);
        Point[] path = [.. slip.Mass.Surface.Points.Select(working.Placed)];
        Bounds box = Bounds.Of(wall is null ? path : path.Concat(wall.Shape.Outline.Points).Concat(SupportView.Ends(wall)));
        double size = Math.Max(box.Width, box.Height), left = box.MinX - 0.35 * size, right = box.MaxX + 0.35 * size, bottom = box.MinY - 0.1 * size;
        Polyline surface = mesh.Surface();
        bottom = Math.Min(bottom, Math.Min(surface.At(left), surface.At(right)) - 0.05 * size);
        var figure = new Figure(words.Locale);
        GroundView.Draw(figure, mesh, working.Section.Problem.Soils, left, right, bottom, words);
        GroundView.Bedrock(figure, ground.Bedrock, left, right, bottom, words);
        if (wall is not null) SupportView.Draw(SectionView.Structure(figure, wall), wall);
        GroundView.Loads(figure, ((GroundProject)segment.Project).Loads, wall?.Site.Surface ?? surface, wall?.Site.Contact.X ?? left, right, 0.04 * size, words);

        figure.On("slices");
        var line = new Polyline(slip.Mass.Surface.Points);
        foreach (Slice slice in slip.Mass.Slices.Where((_, i) => i % (1 + slip.Mass.Slices.Length / 120) == 0))
        {
            Point foot = working.Placed(new(slice.Left, line.At(slice.Left)));
            figure.Line(new(Colour.Muted.Towards(Colour.White, 0.35), 0.1), foot, foot with { Y = Math.Max(foot.Y, surface.At(foot.X)) });
        }

        bool Shows(Point centre) => centre.X > left && centre.X < right && centre.Y > surface.At(centre.X) + 0.1 * size && centre.Y < box.MaxY + size;
        Map(figure, working, slip, Shows);
        Pen red = Pen.Force with { Width = 0.55 };
        figure.On("slip").Line(red, [.. path, path[^1] with { Y = Math.Max(path[^1].Y, surface.At(path[^1].X)) }])
            .Legend(words["legend.slip", Pure("F", slip.Factor)], red);
        if (slip.Mass.Surface.Arc is not { } arc || !Shows(working.Placed(arc.Centre))) return figure;

        Point middle = working.Placed(arc.Centre);
        return figure.Line(Pen.Hidden, path[0], middle, path[^1]).Dot(middle, Colour.White, 3.4).Dot(middle, Colour.Ink, 2.2);
    }

    private static void Map(Figure figure, SlipWorking working, Slip slip, Func<Point, bool> shows)
    {
        MappedCircle[] circles = [.. working.Outcome.Map.Where(circle => double.IsFinite(circle.Factor) && shows(working.Placed(circle.Arc.Centre))).OrderByDescending(circle => circle.Factor)];
        if (circles.Length < 2) return;

        double low = Math.Min(slip.Factor, circles[^1].Factor);
        var scale = new ColourScale(new Symbol("F").Label, low, Math.Max(low + 0.1, circles[circles.Length / 5].Factor));
        figure.On("map").ColourScale = scale;
        foreach (MappedCircle circle in circles.Where((_, i) => i % (1 + circles.Length / MostCentres) == 0)) figure.Dot(working.Placed(circle.Arc.Centre), scale.At(circle.Factor), 1.6);
    }
}
