using Sostegno.Files.Writing;
using Sostegno.Results;
using Sostegno.Sensitivity;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Studies;

public class StudyTests
{
    /// <summary>
    /// A block 4 m wide, of 288 kN, with a smooth back and a base friction of 10°, on strong ground. It slides when the thrust reaches
    /// 288 tan 10° = 50.78 kN, and the thrust is Ka (90 + 3 q).
    /// </summary>
    private static readonly Sketch Slider = Sketch.Block.With("""
        soils.rock: {unit_weight: 22, friction_angle: 40, cohesion: 100}, soils.idle: {unit_weight: 18, friction_angle: 25}, ground.foundation: rock,
        interfaces: {wall_friction: 0, base_friction: 10}, wall.stem.top_thickness: 4, loads: [{type: uniform, value: 10, action: permanent}]
        """);

    private static readonly double Resistance = 288 * Math.Tan(Math.PI / 18);

    private static readonly Lazy<IReadOnlyList<Influence>> Ranking = new(() => Of(Slider).Rank());

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Fact]
    public void A_sweep_follows_the_closed_form_and_finds_where_it_reaches_one()
    {
        Sweep sweep = Of(Slider).Vary("loads[0].value", 30, 0, 3, Stop);

        Assert.Equal([30, 20, 10, 0], sweep.Trials.Select(trial => trial.Value));
        Assert.All(sweep.Trials, trial => Near((30 + trial.Value) / Resistance, trial.Utilisations[CheckId.Sliding]));
        Assert.Equal(new Limit(Math.Ceiling(10 * (Resistance - 30)) / 10, Status.Fail, CheckId.Sliding), Assert.Single(sweep.Limits));
    }

    [Fact]
    public void The_limit_of_friction_is_where_rankines_thrust_reaches_the_resistance()
    {
        double ka = Resistance / 120, friction = double.RadiansToDegrees(Math.Asin((1 - ka) / (1 + ka)));

        Limit limit = Ranking.Value.Single(influence => influence.Key == "soils.sand.friction_angle").Limit;

        Assert.Equal(CheckId.Sliding, limit.Check);
        Assert.InRange(limit.Value, friction - 0.1, friction);
    }

    [Fact]
    public void The_ranking_is_by_the_rise_for_one_step_and_leaves_out_what_does_nothing()
    {
        Influence load = Ranking.Value.Single(influence => influence.Key == "loads[0].value");

        Assert.Equal(12, load.Tried);
        Assert.True(load.Rise >= 2 / Resistance - 1e-9);
        Assert.Equal(Ranking.Value.Select(influence => influence.Rise).OrderDescending(), Ranking.Value.Select(influence => influence.Rise));
        Assert.DoesNotContain(Ranking.Value, influence => influence.Key.StartsWith("soils.idle", StringComparison.Ordinal));
    }

    [Fact]
    public void Every_limit_fails_when_it_is_typed_into_the_project() =>
        Assert.All(Ranking.Value.Where(influence => influence.Limit.Check is not null && !influence.Key.Contains('[')), influence =>
            Assert.Equal(Verdict.Fail, Slider.With(FormattableString.Invariant($"{influence.Key}: {influence.Limit.Value}")).Run(Scope.All).Verdict));

    /// <summary>At 60 kN the impact governs only the top of the stem, so one step moves no check of stability.</summary>
    [Fact]
    public void An_input_that_does_not_govern_yet_is_followed_to_where_it_does()
    {
        Sketch wall = Sketch.Wall.With("""
            code: ntc2018, wall.stem.height: 2, wall.footing.heel: 3.5, ground.embedment: 1, analysis.global_stability.circle: {x: 1, y: 5, radius: 7},
            loads: [{type: uniform, value: 40, category: G}, {type: impact, force: 60}]
            """);

        Limit limit = Of(wall).Rank(Stop).Single(influence => influence.Key == "loads[1].force").StabilityLimit;

        Assert.True(limit is { Value: > 72, Verdict: Verdict.Fail }, limit.ToString());
    }

    [Fact]
    public void Dry_ground_is_tried_with_water() =>
        Assert.Contains(Ranking.Value, influence => influence is { Key: "ground.water.behind", Value: null, Limit: { Value: > 0 and < 3, Check: not null } });

    [Fact]
    public void A_failing_wall_is_led_to_where_it_first_passes()
    {
        Limit limit = Of(Slider.With("loads: [{type: uniform, value: 25, action: permanent}]")).Rank(Stop).Single(influence => influence.Key == "loads[0].value").Limit;

        Assert.Equal(new Limit(Math.Floor(10 * (Resistance - 30)) / 10, Status.Pass, CheckId.Sliding), limit);
    }

    [Fact]
    public void Chosen_bars_are_held_unless_they_are_to_be_chosen_afresh()
    {
        SegmentResult wall = Sketch.Wall.With("code: ntc2018, loads: [{type: uniform, value: 5}]").Run(Scope.All);
        double Bending(bool chooseBars) => new Study(wall, chooseBars).Vary("loads[0].value", 5, 60, 1, Stop).Trials[1].Utilisations[CheckId.Bending];

        Assert.True(Bending(chooseBars: false) > 1.5);
        Assert.True(Bending(chooseBars: true) <= 1);
        Near(wall.Worst(CheckId.Bending).Severity, new Study(wall).Vary("loads[0].value", 5, 6, 1, Stop).Trials[0].Utilisations[CheckId.Bending]);
    }

    [Fact]
    public void An_impossible_value_has_no_verdict_and_is_no_limit()
    {
        Sweep sweep = Of(Slider).Vary("ground.slope", 0, 40, 1, Stop);

        Assert.Equal((null, "slope_steeper_than_friction"), (sweep.Trials[1].Verdict, sweep.Trials[1].Errors[0].Code));
        Assert.Empty(sweep.Limits);
    }

    [Theory]
    [InlineData("ground.water.front", "ground.water: {front: 3}")]
    [InlineData("soils.sand.undrained_strength", "soils.sand.undrained_strength: 3")]
    [InlineData("ground.layers[0].top", "ground.layers: [{soil: sand, top: 3}]")]
    [InlineData("ground.profile[1].y", "ground.profile: [[1, 4.5], [9, 3]]")]
    [InlineData("approach", "approach: 3")]
    [InlineData("wall.stem.height", "wall.stem.height: 3, ground.profile: [[1, 3.5], [9, 4]]")]
    public void Setting_an_input_is_the_same_as_typing_it(string key, string typed)
    {
        Sketch wall = Sketch.Wall.With("ground.layers: [{soil: sand, top: 1}], ground.profile: [[1, 4.5], [9, 5]]");

        Input input = Input.Of(wall.Read().Project).Single(one => one.Path == key);

        Assert.Equal(ProjectWriter.Write(wall.With(typed).Read().Project), ProjectWriter.Write(input.With(3)));
    }

    private static Study Of(Sketch sketch) => new(sketch.Run(Scope.All));
}
