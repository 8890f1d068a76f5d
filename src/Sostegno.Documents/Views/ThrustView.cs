using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Documents.Figures;
using Sostegno.EarthPressure;
using Sostegno.Statics;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Views;

/// <summary>The plane of a thrust with its critical wedge, and the diagrams of pressure on it.</summary>
internal static class ThrustView
{
    private static readonly Colour[] Colours = [Colour.Violet, Colour.Green, Colour.Amber, Colour.Muted];

    public static Picture Of(WallModel wall, BodyLoads body, Combination combination, Words words) =>
        Picture.Beside(5, Plane(wall, body, combination, words).Fit(78, 68), Pressures(wall, body, combination, words).Fit(82, 72));

    public static Figure Plane(WallModel wall, BodyLoads body, Combination combination, Words words)
    {
        ThrustPlane plane = body.Thrust.Plane;
        ThrustShare? last = body.Thrust.Shares(combination).LastOrDefault().Share;
        CriticalWedge? wedge = (combination.IsShaken ? last?.Seismic(combination.Kh, combination.Kv) : last?.Total)?.Wedge;
        double size = wall.Shape.Height, right = Math.Max(wall.Shape.Width + 0.3 * size, Math.Min(wedge?.Exit.X ?? 0, plane.Foot.X + 2.5 * size) + 0.1 * size);
        var figure = new Figure(words.Locale);
        GroundView.Draw(figure, wall.Site.Whole, wall.Site.Soils, -0.15 * size, right, wall.Shape.Outline.Points.Min(point => point.Y) - 0.1 * size, words);
        figure.Entries.Clear();
        Pen red = Pen.Force with { Width = 0.5 }, dashed = Pen.Force with { Dash = Dash.Dashed };
        SectionView.Structure(figure, wall).On("thrust").Line(red, plane.Top, plane.Foot).Legend(words["legend.plane"], red)
            .Dimension(plane.Foot, plane.Top, 4, Measure.Vertical);
        if (wedge is null) return figure;

        Point[] path = [plane.Foot, .. wedge.Corners, wedge.Exit];
        int beyond = Array.FindIndex(path, point => point.X > right);
        if (beyond > 0) path = [.. path[..beyond], path[beyond - 1].Towards(path[beyond], (right - path[beyond - 1].X) / (path[beyond].X - path[beyond - 1].X))];

        return figure.Line(dashed, path).Legend(words["legend.wedge", Deg("ρ", wedge.Inclination)], dashed);
    }

    /// <summary>The horizontal pressure of each share and of the water, before the partial factors.</summary>
    public static Chart Pressures(WallModel wall, BodyLoads body, Combination combination, Words words)
    {
        ThrustPlane plane = body.Thrust.Plane;
        Chart chart = new Chart(words.Locale, words["axis.pressure"], words["axis.level"]).Include(new(0, plane.Foot.Y)).Include(new(1, plane.Top.Y));
        foreach ((Force force, _) in body.In(combination))
        {
            if (force.Diagram is not { } diagram || force.Kind is ForceKind.Uplift or ForceKind.WaterInFront || Math.Abs(force.Horizontal) < 1e-6) continue;

            double[] levels = [.. diagram.Pieces.SelectMany(piece => new[] { piece.From.Y, piece.To.Y }).Select(y => Math.Round(y, 6)).Distinct().Order()];
            Colour colour = force.Load is { } load ? Colours[load % Colours.Length] : force.Kind is ForceKind.EarthThrust or ForceKind.SeismicIncrement ? Colour.Red : Colour.Blue;
            chart.Line(
                new(colour, 0.35, force.Kind is ForceKind.SeismicIncrement or ForceKind.Hydrodynamic ? Dash.Dashed : Dash.Solid),
                levels.SelectMany(y => new Point[] { new(diagram.HorizontalAt(y - 1e-5), y), new(diagram.HorizontalAt(y + 1e-5), y) }),
                words.Force(force, wall.Project.Loads));
        }

        return chart;
    }
}
