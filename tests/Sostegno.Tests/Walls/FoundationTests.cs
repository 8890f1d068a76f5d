using Sostegno.Foundations;
using Sostegno.Model;
using Sostegno.Results;
using static Sostegno.Tests.Book;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Walls;

public class FoundationTests
{
    /// <summary>B − 2e of the plain wall, with the resultant at (408.25 − 101.25) / 237.5 from the toe.</summary>
    private const double Width = 2 * 307 / 237.5;

    private static readonly Sketch Clay = Sketch.Wall.With("soils.clay: {unit_weight: 20, friction_angle: 30, undrained_strength: 30}");

    [Theory]
    [InlineData(BearingMethod.Vesic, 22.40)]
    [InlineData(BearingMethod.Hansen, 15.07)]
    [InlineData(BearingMethod.Meyerhof, 15.67)]
    [InlineData(BearingMethod.Ec7, 20.09)]
    public void Bearing_factors_at_30_degrees_are_the_tabulated_ones(BearingMethod author, double weight)
    {
        BearingFactors n = BearingFactors.Capacity(author, Angle.FromDegrees(30));

        Assert.Equal((30.14, 18.40, weight), (Math.Round(n.C, 2), Math.Round(n.Q, 2), Math.Round(n.Gamma, 2)));
    }

    [Theory]
    [InlineData(1.187, 54.36, 4.17, 34, 3, 18.5, 9.25, BearingMethod.Meyerhof, 834.3 / 1.187)]
    [InlineData(1.028, 58.12, 15.69, 34, 3, 18.5, 9.25, BearingMethod.Meyerhof, 407.6 / 1.028)]
    [InlineData(5 - 2 * 439.37 / 1035.3, 1035.3, 267.47, 25, 10, 19, 39.6, BearingMethod.Vesic, 546.44)]
    public void Limit_pressures_of_two_calculation_reports(
        double width, double normal, double shear, double phi, double cohesion, double weight, double overburden, BearingMethod inclination, double expected) => Near(
        expected,
        new BearingCapacity(new(width, normal, shear, Angle.FromDegrees(phi), cohesion, weight, overburden), new(BearingMethod.Vesic, inclination, DepthFactors.None)).LimitPressure,
        1e-3);

    [Fact]
    public void Bearing_takes_the_effective_width_and_Vesics_inclination_factors()
    {
        double left = 1 - 67.5 / 237.5;
        Near(Width * (20 * 18.401 * left * left + 10 * Width * 22.402 * left * left * left), Sketch.Wall.With("ground.embedment: 1").Worst(CheckId.Bearing).Resistance, 1e-4);
    }

    [Fact]
    public void Each_author_has_his_own_inclination_shape_and_depth_factors()
    {
        double ratio = 67.5 / 237.5, shape = Width / 10, m = (2 + shape) / (1 + shape), depth = 1 + 2 * Tan(30) * 0.25 / 3;

        Assert.All<(string Author, double Iq, double IGamma, double Sq, double Dq)>(
            [
                ("vesic", Math.Pow(1 - ratio, m), Math.Pow(1 - ratio, m + 1), 1 + shape * Tan(30), depth),
                ("hansen", Math.Pow(1 - 0.5 * ratio, 5), Math.Pow(1 - 0.7 * ratio, 5), 1 + shape * 0.5, depth),
                ("meyerhof", Math.Pow(1 - Atan(ratio) / 90, 2), Math.Pow(1 - Atan(ratio) / 30, 2), 1 + 0.3 * shape, 1 + 0.1 * Math.Sqrt(3) / 3),
                ("ec7", Math.Pow(1 - ratio, m), Math.Pow(1 - ratio, m + 1), 1 + shape * 0.5, 1),
            ],
            expected =>
            {
                var values = Sketch.Wall.With($"ground.embedment: 1, analysis.bearing: {{method: {expected.Author}, length: 10}}").Worst(CheckId.Bearing).Values;
                Near(expected.Iq, values["iq"]);
                Near(expected.IGamma, values["i_gamma"]);
                Near(expected.Sq, values["sq"]);
                Near(expected.Dq, values.GetValueOrDefault("dq", 1));
            });
    }

    [Fact]
    public void A_falling_front_and_an_inclined_base_lower_the_capacity()
    {
        var values = Sketch.Wall.With("ground.front_slope: 15, wall.base_inclination: 9").Worst(CheckId.Bearing).Values;

        Near(Math.Pow(1 - Tan(15), 2), values["g_gamma"]);
        Near(Math.Pow(1 - Math.PI / 20 * Tan(30), 2), values["b_gamma"]);
    }

    [Theory]
    [InlineData(0, 10.19)]
    [InlineData(-1.5, 15.095)]
    [InlineData(-4, 20)]
    public void Water_within_a_width_of_the_base_lowers_the_unit_weight(double level, double weight) =>
        Near(weight, Sketch.Wall.With($"ground.water.behind: {level}").Worst(CheckId.Bearing).Values["unit_weight"]);

    [Fact]
    public void Undrained_strength_adds_its_own_rows()
    {
        SegmentResult result = Clay.With("ground.foundation: clay").Run();

        Near(30 * 3, result.Worst(CheckId.Sliding).Resistance);
        Near((2 + Math.PI) * 30 * Width - 2 * 67.5, result.Worst(CheckId.Bearing).Resistance);
    }

    [Fact]
    public void A_weak_layer_takes_the_load_spread_by_one_in_two()
    {
        CheckResult row = Clay.With("ground.layers: [{soil: clay, top: -1}]").Worst(CheckId.BearingLayer);

        Assert.Equal("clay", row.Soil);
        Near(237.5 + 20 * (Width + 1), row.Effect);
        Near(((2 + Math.PI) * 30 + 20) * (Width + 1) - 2 * 67.5, row.Resistance);
    }

    [Theory]
    [InlineData(0, 100, 100, 3)]
    [InlineData(0.5, 200, 0, 3)]
    [InlineData(1, 400, 0, 1.5)]
    [InlineData(1.499, 200_000, 0, 0.003)]
    [InlineData(-0.25, 150, 50, 3)]
    [InlineData(-1, 400, 0, 1.5)]
    public void Contact_pressure_balances_the_load_and_is_never_negative(double eccentricity, double max, double min, double length)
    {
        var contact = new BaseContact(3, default, new(0, 300, 300 * (eccentricity - 1.5)));

        Near(max, contact.MaxPressure);
        Near(min, contact.MinPressure);
        Near(length, contact.ContactLength);
        Near(max, contact.PressureAt(eccentricity < 0 ? 3 : 0));
    }

    [Theory]
    [InlineData("wall.footing.heel: 0", CheckId.Bearing)]
    [InlineData("wall.footing.heel: 0, soils.sand.modulus: 1000000", CheckId.Settlement)]
    [InlineData("wall.footing.heel: 0, soils.sand.subgrade_modulus: 1000000", CheckId.Rotation)]
    [InlineData("soils.sand.friction_angle: 0", CheckId.Sliding)]
    [InlineData("wall.unit_weight: 2, ground.level: 0, ground.water: {behind: 4, front: 4}, interfaces.base_adhesion: 50", CheckId.Sliding)]
    public void A_wall_that_nothing_holds_fails(string change, CheckId id)
    {
        CheckResult row = Sketch.Wall.With(change).Worst(id);

        Assert.Equal((Verdict.Fail, null), (row.Verdict, row.Utilisation));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_resistance_that_is_not_a_positive_number_never_passes(double resistance)
    {
        CheckResult row = Sketch.Wall.Worst(CheckId.Sliding);

        Assert.Equal(Verdict.Fail, new CheckResult(row.Id, row.Case, 1, resistance, 1, row.Working).Verdict);
    }

    [Fact]
    public void Passive_resistance_is_capped_and_takes_its_own_factor()
    {
        CheckResult row = Sketch.Wall.With("code: ntc2018, ground.embedment: 1, analysis.passive_share: 1").Worst(CheckId.Sliding);
        double left = 1 - 0.1 * 3.5, passive = 0.5 * 3 * 20 * left * left;

        Near(1.3 * 67.5 / (237.5 * Tan(30) / 1.1 + 0.5 * passive / 1.4), row.Utilisation);
    }

    [Fact]
    public void A_key_grips_the_soil_under_the_base()
    {
        CheckResult row = Sketch.Wall.With("wall.key: {depth: 0.6, width: 0.4}").Run().Worst(CheckId.Sliding, method: "base");
        double eccentricity = 1.5 - (307 + 6 * 2.8) / 243.5, pressure = 243.5 / 3 * (1 - 12 * eccentricity * 1.1 / 9);

        Near(243.5 * Tan(30) + 0.6 * (3 - 1.0 / 3) * pressure, row.Resistance);
    }

    [Fact]
    public void Springs_give_settlement_and_rotation()
    {
        SegmentResult result = Sketch.Wall.With("soils.sand.subgrade_modulus: 20000").Run();
        double moment = 237.5 * 1.5 - 307;

        Near(1000 * (237.5 / 3 + moment / 1.5) / 20_000, result.Worst(CheckId.Settlement).Effect);
        Near(moment / (20_000 * 27.0 / 12) * 180 / Math.PI, result.Worst(CheckId.Rotation).Effect);
    }

    [Fact]
    public void Each_layer_settles_by_its_share_of_mu1() => Near(
        1000 * 0.94 * 237.5 * (0.36 / 30_000 + (0.94 - 0.36) / 10_000),
        Clay.With($"soils.sand.modulus: 30000, soils.clay.modulus: 10000, ground.layers: [{{soil: clay, top: {-Width}}}], ground.bedrock: {-4 * Width}, ground.embedment: {Width / 2}")
            .Worst(CheckId.Settlement).Effect);

    [Fact]
    public void The_permanent_displacement_follows_from_the_acceleration_at_which_the_wall_slides()
    {
        SegmentResult result = Sketch.Wall.With("code: ntc2018, seismic: {ag: 0.3, f0: 2.5, tc: 0.4, subsoil: A}").Run();
        CheckResult envelope = result.Worst(CheckId.SeismicDisplacement, method: "richards_elms");
        double critical = envelope.Values["critical_acceleration"], peak = 0.3 * 9.81, velocity = 0.16 * peak * 0.4;

        Near(237.5 * Tan(30), 202.5 * Ka(30, theta: Atan(critical)) + 237.5 * critical, 1e-5);
        Near(87 * velocity * velocity * Math.Pow(peak, 3) / Math.Pow(critical * 9.81, 4), envelope.Effect);
        Near(37_000 * velocity * velocity / peak * Math.Exp(-9.4 * critical / 0.3), result.Worst(CheckId.SeismicDisplacement, method: "whitman_liao").Effect);
    }
}
