using Sostegno.Model;

namespace Sostegno.Tests.Laws;

/// <summary>A change for the worse never makes a wall safer. Each change gives null for a wall to which it does not apply.</summary>
public class WorseTests
{
    [Fact]
    public void Weaker_backfill() => Law.Worse(wall =>
        Weakened(wall, "fill"));

    [Fact]
    public void Weaker_foundation() => Law.Worse(wall =>
        Weakened(wall, "base"));

    [Fact]
    public void Weaker_layer() => Law.Worse(wall =>
        Weakened(wall, "mid"));

    [Fact]
    public void Higher_water_behind() => Law.Worse(wall =>
    {
        double behind = wall.Ground.Water?.Behind ?? 0;
        double belowFall = wall.Ground.FrontSlope == Angle.Zero ? 0 : 3;
        Sketch before = wall.With($"ground.water.behind: {behind}, ground.water.front: {Math.Min(0, behind) - belowFall}");
        return (before, before.With($"ground.water.behind: {behind + 0.12 * wall.Top}"));
    });

    [Fact]
    public void Added_surcharge() => Law.Worse(wall =>
        (wall.Sketch, wall.WithLoads([.. wall.Loads, "{name: new, type: uniform, value: 5, category: G}"])));

    [Fact]
    public void Added_permanent_strip_behind() => Law.Worse(wall =>
    {
        double from = wall.Width + wall.Dice.Between(1, 4);
        return (wall.Sketch, wall.WithLoads([.. wall.Loads, Written.Strip("new", from, from + 2, 20)]));
    });

    [Fact]
    public void Higher_ag() => Law.Worse(wall =>
    {
        string change = wall.Project.Seismic?.Ag is { } ag ? $"seismic.ag: {1.15 * ag}" : "seismic: {ag: 0.05, f0: 2.5, subsoil: B}";
        return (wall.Sketch, wall.With(change));
    });

    [Fact]
    public void Taller_wall() => Law.Worse(wall =>
    {
        if (wall.Wall.Stem is not { } stem) return null;

        Sketch taller = wall.With($"wall.stem.height: {stem.Height + 0.3}");
        if (wall.Ground.Profile.Count == 0) return (wall.Sketch, taller);

        string raised = Written.Line(wall.Ground.Profile.Select(point => point.Moved(0, 0.3)));
        return (wall.Sketch, taller.With($"ground.profile: {raised}"));
    });

    [Fact]
    public void Higher_bank_behind() => Law.Worse(wall =>
    {
        if (wall.Ground.Profile is not [var start, var foot, var top]) return (wall.Sketch, wall.With($"ground.slope: {wall.Ground.Slope.Degrees + 3}"));

        return (wall.Sketch, wall.With($"ground.profile: {Written.Line([start, foot, top.Moved(0, 0.4)])}"));
    });

    [Fact]
    public void Steeper_fall_in_front() => Law.Worse(wall =>
        (wall.Sketch, wall.With($"ground.front_slope: {wall.Ground.FrontSlope.Degrees + 4}")));

    [Fact]
    public void Undrained_strength_only_adds_checks() => Law.Worse(wall =>
    {
        if (wall.Project.Soils["base"].UndrainedStrength is not { } strength) return null;

        // The law bites only where an undrained case governs, so some of the walls stand on softer clay.
        Sketch before = wall.With($"soils.base.undrained_strength: {strength * wall.Dice.OneOf(0.5, 0.7, 1)}");
        return (before, before.With("soils.fill.undrained_strength: 60"));
    });

    [Fact]
    public void Longer_hill_behind() => Law.Worse(wall =>
    {
        if (wall.Wall.Footing is null) return null;

        double gradient = Book.Tan(wall.Project.Soils["fill"].FrictionAngle.Degrees - wall.Dice.Between(3, 8));
        double run = wall.Top * wall.Dice.Between(10, 19);
        var foot = new Point(wall.Width + wall.Top, wall.Top);
        Sketch Hill(double length) =>
            wall.With($"ground.slope: ~, ground.profile: {Written.Line([new(0, wall.Top), foot, foot.Moved(length, length * gradient)])}");

        return (Hill(run), Hill(run * wall.Dice.OneOf(2, 6)));
    });

    private static (Sketch, Sketch)? Weakened(RandomWall wall, string name)
    {
        if (!wall.Project.Soils.TryGetValue(name, out Soil soil)) return null;

        Soil weaker = soil with
        {
            FrictionAngle = Angle.FromDegrees(soil.FrictionAngle.Degrees - 1.5),
            Cohesion = 0.85 * soil.Cohesion,
            UndrainedStrength = 0.85 * soil.UndrainedStrength,
        };
        return (wall.Sketch, wall.With($"soils.{name}: {Written.Soil(weaker)}"));
    }
}
