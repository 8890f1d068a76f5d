using Sostegno.Results;
using static Sostegno.Tests.Book;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Slips;

public class MethodTests
{
    private static readonly Sketch OnCircle = Sketch.Slope.With("analysis.global_stability.circle: {x: 5, y: 20, radius: 22}");

    public static TheoryData<string> Methods => ["fellenius", "bishop", "janbu", "janbu_corrected", "spencer", "morgenstern_price"];

    /// <summary>Taylor (1937): a slope with c / γH equal to the stability number has a factor of 1.</summary>
    [Theory]
    [InlineData(90, 0, 0.261)]
    [InlineData(75, 0, 0.219)]
    [InlineData(60, 0, 0.191)]
    [InlineData(45, 15, 0.083)]
    [InlineData(60, 25, 0.079)]
    public void Taylors_stability_numbers(double slope, double phi, double number) => Near(
        1,
        Sketch.Slope.With($"soils.silt.friction_angle: {phi}, soils.silt.cohesion: {number * 200}, ground.profile: [[-10, 0], [0, 0], [{Math.Round(10 / Tan(slope), 6)}, 10], [30, 10]]").Slip().Factor,
        0.015);

    [Fact]
    public void Dry_sand_slides_as_an_infinite_slope() => Near(Tan(25) / 0.5, Sketch.Slope.With("soils.silt.cohesion: 0").Slip().Factor, 0.01);

    [Theory]
    [InlineData("janbu")]
    [InlineData("spencer")]
    [InlineData("morgenstern_price")]
    public void A_long_slab_is_an_infinite_slope_with_pore_pressure_on_the_length_of_its_base(string method) => Near(
        (10 + 40 * (0.8 - 0.3) * Tan(25)) / (40 * 0.4),
        Sketch.Slope.With("ground.profile: [[0, 0], [2000, 1000]], ground.water.ru: 0.3, analysis.global_stability.surface: [[0, 0], [4, 0], [1996, 996], [2000, 1000]]").Slip(method).Factor,
        0.005);

    /// <summary>A plane at 1 in 3 from the toe ends in a full crack, 2 m deep, at x = 24. The block is 100 + 40 − 96 = 44 m².</summary>
    [Theory]
    [InlineData("janbu")]
    [InlineData("spencer")]
    [InlineData("morgenstern_price")]
    public void A_plane_gives_the_statics_of_a_block(string method)
    {
        double angle = Atan(1.0 / 3), weight = 20 * 44, push = 0.1 * weight + 9.81 * 2;
        Sketch block = Sketch.Slope.With("ground.tension_crack: {depth: 2, water_depth: 2}, seismic: {kh: 0.1, kv: 0}, analysis.global_stability.surface: [[0, 0], [30, 10]]");

        Near((10 * 24 / Cos(angle) + (weight * Cos(angle) - push * Sin(angle)) * Tan(25)) / (weight * Sin(angle) + push * Cos(angle)), block.Slip(method).Factor, 1e-5);
    }

    /// <summary>A circle centred over the edge of a strip, reaching its other edge at 66.8°, fails at q = 5.52 c.</summary>
    [Fact]
    public void A_strip_on_level_clay_fails_at_Felleniuss_load() => Near(
        1,
        Sketch.Slope.With("soils.silt.friction_angle: 0, ground.profile: [[-20, 0], [20, 0]], loads: [{type: strip, from: 0, to: 4, value: 55.2, action: permanent}]").Slip().Factor,
        0.005);

    /// <summary>The textbook's arc has R = 8.80 m and is sliced from 0.77 m behind its centre. Ten slices print 1.53; the integral is 1.52.</summary>
    [Fact]
    public void The_two_arc_example()
    {
        CheckResult row = Sketch.Block.With("""
            wall.stem: {height: 4.7, top_thickness: 1.54}, soils.sand: {unit_weight: 16, friction_angle: 35, cohesion: 1.2}, ground.embedment: 1,
            loads: [{type: uniform, value: 15, action: permanent}]
            """).Slip("two_arc");

        Near(8.8, row.Values["radius"], 0.002);
        Near(1.52, row.Factor, 0.005);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_submerged_slope_is_a_dry_one_of_buoyant_weight(string method) =>
        Near(OnCircle.With("soils.silt.unit_weight: 10.19").Slip(method).Factor.Value, OnCircle.With("ground.water.line: 14").Slip(method).Factor);

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_pond_far_behind_the_crest_does_not_change_a_dry_slip(string method) => Near(
        OnCircle.Slip(method).Factor.Value,
        OnCircle.With("ground.profile: [[0, 0], [20, 10], [60, 10], [70, 6]], ground.water.line: [[30, -5], [60, 9]]").Slip(method).Factor);

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_mirrored_slope_gives_the_same_factor(string method)
    {
        Sketch Facing(int side) => Sketch.Slope.With(side > 0
            ? "ground.water.line: [[0, -1], [20, 4]], loads: [{type: trapezoid, from: 21, to: 25, from_value: 40, to_value: 10}]"
            : "ground.profile: [[-20, 10], [0, 0]], ground.water.line: [[-20, 4], [0, -1]], loads: [{type: trapezoid, from: -25, to: -21, from_value: 10, to_value: 40}]");

        Near(Facing(1).Slip(method).Factor.Value, Facing(-1).Slip(method).Factor);
    }

    [Fact]
    public void A_method_does_not_depend_on_the_others() => Assert.Equal(
        Sketch.Slope.Slip("spencer").Factor,
        Sketch.Slope.With("analysis.global_stability.methods: [janbu, bishop, spencer]").Run(Scope.GlobalStability).Worst(CheckId.GlobalStability, method: "spencer").Factor);

    [Theory]
    [InlineData("code: ntc2018", 1.1 * 1.25)]
    [InlineData("code: dm1988", 1.3)]
    [InlineData("code: ec7, approach: 2", 1.1 * 1.35)]
    [InlineData("code: ec7, approach: 3", 1.25)]
    public void Each_code_applies_its_factors(string code, double overall) => Near(overall / OnCircle.Slip().Factor.Value, OnCircle.With(code).Slip().Utilisation);

    [Fact]
    public void A_wall_as_heavy_as_its_soil_is_a_vertical_cut()
    {
        const string Circle = "analysis.global_stability: {slices: 400, circle: {x: 0, y: 7, radius: 9}}, seismic.kh: 0.1";

        Near(
            Sketch.Slope.With("soils.silt: {unit_weight: 20, friction_angle: 30}, ground.profile: [[-9, 0], [0, 0], [0, 3], [9, 3]]").With(Circle).Slip().Factor.Value,
            Sketch.Block.With("wall.unit_weight: 20").With(Circle).Slip().Factor,
            1e-4);
    }
}
