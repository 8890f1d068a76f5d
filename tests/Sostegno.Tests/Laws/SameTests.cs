using Sostegno.Model;

namespace Sostegno.Tests.Laws;

/// <summary>Two descriptions of one wall give one result. Each change gives null for a wall to which it does not apply.</summary>
public class SameTests
{
    [Fact]
    public void Split_backfill() => Law.Same(wall =>
    {
        Sketch twinned = wall.With($"soils.twin: {Written.Soil(wall.Project.Soils["fill"])}");
        string[] layers = [.. wall.Ground.Layers.Select(Written.Layer)];
        if (wall.Ground.Layers is [{ Top: [{ Y: > 0 }] }, ..])
        {
            return (wall.Sketch, twinned.With(Written.Layers([$"{{soil: twin, top: {0.8 * wall.Top}}}", .. layers])));
        }

        if (wall.Ground.FrontSlope != Angle.Zero) return null;

        // Layers reach in front of the wall too, so the twin starts at the toe.
        string twin = $"{{soil: twin, top: [[0, 0], [0.001, {0.8 * wall.Top}]]}}";
        return (wall.Sketch, twinned.With(Written.Layers([twin, "{soil: base, top: 0}", .. layers])));
    });

    [Fact]
    public void Split_foundation() => Law.Same(wall =>
    {
        if (wall.Ground.Layers.Any(layer => layer.Top[0].Y < 0)) return null;

        string twin = $"{{soil: twin, top: {wall.Dice.Between(-2, -0.2)}}}";
        string layers = Written.Layers([.. wall.Ground.Layers.Select(Written.Layer), twin]);
        return (wall.Sketch, wall.With($"soils.twin: {Written.Soil(wall.Project.Soils["base"])}, {layers}"));
    });

    [Fact]
    public void Collinear_points() => Law.Same(wall =>
    {
        if (wall.Ground.Profile is not [var start, var foot, var top]) return null;

        string profile = Written.Line([.. Along(start, foot), .. Along(foot, top), top]);
        return (wall.Sketch, wall.With($"ground.profile: {profile}"));
    });

    [Fact]
    public void Reordered_loads() => Law.Same(wall =>
        wall.Loads.Count > 1 ? (wall.Sketch, wall.WithLoads(wall.Loads.Reverse())) : null);

    [Fact]
    public void Water_as_a_line() => Law.Same(wall =>
    {
        if (wall.Ground.FrontSlope != Angle.Zero) return null;

        return (wall.With("ground.water: {behind: 0.2, front: 0.2}"), wall.With("ground.water: {line: [[-5, 0.2], [3, 0.2], [9, 0.2]]}"));
    });

    [Fact]
    public void Deep_water() => Law.Same(wall =>
        wall.Ground.Water is null ? (wall.Sketch, wall.With("ground.water.behind: -150")) : null);

    [Fact]
    public void Split_strip() => Law.Same(wall =>
    {
        (int index, Load load) = wall.Project.Loads.Index().FirstOrDefault(one => one.Item is StripLoad);
        if (load is not StripLoad strip) return null;

        double middle = (strip.From + strip.To) / 2;
        List<string> loads = [.. wall.Loads, Written.Strip("s2", middle, strip.To, strip.Value)];
        loads[index] = Written.Strip("s", strip.From, middle, strip.Value);
        return (wall.Sketch, wall.WithLoads(loads));
    });

    /// <summary>The start of a side, and two more points on it.</summary>
    private static Point[] Along(Point from, Point to)
    {
        Point At(double share) => from.Moved(share * (to.X - from.X), share * (to.Y - from.Y));

        return [from, At(0.3), At(0.7)];
    }
}
