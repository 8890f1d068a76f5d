using Sostegno.Results;
using Sostegno.Tests.Supports;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Walls;

/// <summary>Walls that the usual simplifications would flatter. The factors of slips are from a separate program of slices.</summary>
public class HiddenFailureTests
{
    private const string Rising = "ground.water.line: [[3, 0], [3.001, 4.5]]";

    private static readonly Sketch Gravel = Sketch.Wall.With("""
        code: ntc2018, ground: {backfill: fill, foundation: gravel},
        soils: {fill: {unit_weight: 19, saturated_unit_weight: 20, friction_angle: 32}, gravel: {unit_weight: 20, saturated_unit_weight: 21, friction_angle: 35}}
        """);

    private static readonly Sketch Hillside = Gravel.With("""
        soils.gravel.friction_angle: 32, soils.gravel.cohesion: 5, ground.front_profile: [[-25, -8], [-1, 1], [0, 1]], ground.water.behind: 1,
        wall: {stem: {height: 4.5, top_thickness: 0.4}, footing: {toe: 1, heel: 3.2, thickness: 0.5}}
        """);

    [Fact]
    public void Water_given_only_behind_makes_no_lake_on_the_ground_that_falls_in_front() => Near(1.16, Hillside.Slip().Utilisation, 0.01);

    [Fact]
    public void A_level_given_in_front_makes_one_and_says_so()
    {
        Sketch lake = Hillside.With("ground.water.front: 0");

        Near(0.85, lake.Slip().Utilisation, 0.01);
        Assert.Contains(lake.Run().Warnings, warning => warning.Code == "water_ponds_on_slope");
    }

    [Fact]
    public void A_block_that_slides_on_a_thick_weak_layer_fails_though_every_circle_passes()
    {
        SegmentResult result = Gravel.With("""
            soils.weak: {unit_weight: 19, friction_angle: 19}, loads: [{type: uniform, value: 20, category: G}],
            ground.embedment: 1, ground.water.behind: 0, ground.layers: [{soil: weak, top: -1}, {soil: gravel, top: -3}],
            wall: {stem: {height: 4.5, top_thickness: 0.45}, footing: {toe: 1, heel: 3.4, thickness: 0.5}}
            """).Run(Scope.GlobalStability);

        Assert.Equal(Verdict.Pass, result.Worst(CheckId.GlobalStability, method: "bishop").Verdict);
        Near(1.07, result.Worst(CheckId.GlobalStability, method: "spencer").Utilisation, 0.01);
    }

    [Theory]
    [InlineData("coulomb")]
    [InlineData("rankine")]
    public void Coefficients_are_refused_where_the_water_rises_behind(string method) =>
        Assert.Equal(["water_needs_wedge"], Sketch.Wall.With($"{Rising}, analysis.thrust: {method}").Refusals());

    /// <summary>Water at the surface just behind the plane gives ½ (Ka γ′ + γw) H², which is more than ½ K0 γ H².</summary>
    [Fact]
    public void At_rest_the_thrust_is_no_less_than_the_active_one_with_rising_water() =>
        Near((10.19 / 3 + 9.81) * 4.5 * 4.5 / 2, Sketch.Wall.With($"{Rising}, analysis.pressure: at_rest").Worst(CheckId.Sliding).Effect, 0.005);

    /// <summary>The soil over the toe adds 0.6 · 1.5 · 20 = 18 kN at x = 0.3.</summary>
    [Fact]
    public void The_soil_over_the_toe_is_weighed_where_bearing_is_near_its_limit()
    {
        const double Width = 2 * (307 + 18 * 0.3) / 255.5;
        Sketch buried = Sketch.Wall.With("soils.clay: {unit_weight: 20, friction_angle: 30, undrained_strength: 25}, ground.foundation: clay, ground.embedment: 2");

        CheckResult row = buried.Worst(CheckId.BearingToeSoil);

        Near(255.5, row.Effect);
        Near(Width * (25 * (2 + Math.PI) + 40) - 2 * 67.5, row.Resistance);
        Assert.DoesNotContain(buried.With("soils.clay.undrained_strength: 100").Run().Checks, other => other.Id == CheckId.BearingToeSoil);
    }

    /// <summary>Moments about the front row, with 1.3 on the weights and 1 on the thrust. The rows are as far apart as the piles in each.</summary>
    [Fact]
    public void The_thrust_that_relieves_a_rear_row_of_piles_is_not_factored() => Near(
        1.3 * (408.25 - 0.5 * 237.5) - 101.25,
        Held.Piled.With("code: ntc2018").Run().Checks.Where(row => row.Id == CheckId.PileCompression && row.Location.EndsWith('2')).Max(row => row.Effect));
}
