using System.Globalization;
using System.Text.RegularExpressions;
using Sostegno.Model;

namespace Sostegno.Tests.Laws;

/// <summary>A tiny change makes no jump. Each change gives null for a wall to which it does not apply.</summary>
public class NearTests
{
    [Fact]
    public void Nudged_inputs() => Law.Near(wall =>
    {
        Sketch nudged = wall.WithLoads(wall.Loads.Select(load => Nudged(load, wall.Dice)));
        foreach ((string name, Soil soil) in wall.Project.Soils)
        {
            nudged = nudged.With($"soils.{name}.friction_angle: {soil.FrictionAngle.Degrees + 0.02 * wall.Dice.Between(-1, 1)}");
        }

        return (wall.Sketch, nudged.With($"ground.embedment: {wall.Ground.Embedment + 0.002}"));
    });

    [Fact]
    public void Coefficients_to_wedge() => Law.Near(wall =>
        (wall.Sketch, wall.With("analysis.thrust: wedge")));

    [Fact]
    public void Trace_of_slope() => Law.Near(wall =>
    {
        if (wall.Ground.Slope != Angle.Zero || wall.Ground.Profile.Count > 0) return null;

        return (wall.Sketch, wall.With("ground.slope: 0.02"));
    });

    [Fact]
    public void Trace_of_cohesion() => Law.Near(wall =>
        (wall.Sketch, wall.With($"soils.fill.cohesion: {wall.Project.Soils["fill"].Cohesion + 0.01}")));

    [Fact]
    public void Trace_of_key() => Law.Near(wall =>
        HasPlainFooting(wall) ? (wall.Sketch, wall.With("wall.key: {depth: 0.005, width: 0.4}")) : null);

    [Fact]
    public void Trace_of_incline() => Law.Near(wall =>
    {
        if (wall.Wall.Footing is null || wall.Wall.BaseInclination != Angle.Zero) return null;

        return (wall.Sketch, wall.With("wall.base_inclination: 0.05"));
    });

    [Fact]
    public void Centimetre_of_gravel_under_base() => Law.Near(wall =>
    {
        if (wall.Ground.Layers.Count > 0 || wall.Ground.FrontSlope != Angle.Zero) return null;

        Soil gravel = wall.Project.Soils["base"] with { FrictionAngle = Angle.FromDegrees(38), Cohesion = 0, UndrainedStrength = null };
        string layers = Written.Layers("{soil: skin, top: 0}", "{soil: base, top: -0.01}");
        return (wall.Sketch, wall.With($"soils.skin: {Written.Soil(gravel)}, {layers}"));
    });

    [Fact]
    public void Line_load_across_heel_end() => Law.Near(wall =>
    {
        if (wall.Wall.Footing is null || wall.Wall.Shelf is not null) return null;

        Sketch Loaded(double x) => wall.WithLoads([.. wall.Loads, $"{{name: new, type: line, x: {x}, value: 30, action: permanent}}"]);

        return (Loaded(wall.Width + 0.01), Loaded(wall.Width - 0.01));
    });

    [Fact]
    public void Dip_of_a_weak_seam() => Law.Near(wall =>
    {
        if (!HasPlainFooting(wall) || wall.Wall.Shelf is not null) return null;

        double dip = wall.Dice.Between(24, 32);
        return (WithSeam(wall, dip), WithSeam(wall, dip + 0.5));
    });

    private static bool HasPlainFooting(RandomWall wall) => wall.Wall is { Footing: not null, Key: null, BaseInclination.Degrees: 0 };

    /// <summary>A load with each of its abscissae moved by up to 3 mm.</summary>
    private static string Nudged(string load, Dice dice)
    {
        string Moved(Match x) => $"{double.Parse(x.Value, CultureInfo.InvariantCulture) + 0.003 * dice.Between(-1, 1)}";

        return Regex.Replace(load, @"(?<= (x|from|to): )[\d.]+", Moved);
    }

    /// <summary>A seam 0.2 m thick that rises from the end of the heel.</summary>
    private static Sketch WithSeam(RandomWall wall, double dip)
    {
        var start = new Point(wall.Width + 0.001, 0);
        var end = new Point(wall.Width + 40, 40 * Book.Tan(dip));
        string roof = Written.Line([start, new(wall.Width + 0.01, 0.2), end.Moved(0, 0.2)]);
        string floor = Written.Line([start, end]);
        return wall.With("soils.seam: {unit_weight: 19, friction_angle: 15}")
            .With(Written.Layers($"{{soil: seam, top: {roof}}}", $"{{soil: base, top: {floor}}}"));
    }
}
