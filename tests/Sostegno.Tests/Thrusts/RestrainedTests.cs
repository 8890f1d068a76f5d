using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Statics;
using static Sostegno.Tests.Book;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Thrusts;

public class RestrainedTests
{
    private static readonly Sketch Wall = Sketch.Block.With("analysis.pressure: at_rest");

    [Fact]
    public void The_pressure_at_rest_is_horizontal_and_ignores_cohesion()
    {
        Resultant thrust = Wall.With("soils.sand.cohesion: 10").Worst(CheckId.Sliding).Earth();

        Near(45, thrust.Horizontal);
        Near(0, thrust.Vertical);
        Near(45, thrust.Moment);
    }

    [Theory]
    [InlineData("type: strip, from: 3, to: 5, value: 30", 30, 30)]
    [InlineData("type: trapezoid, from: 3, to: 5, from_value: 10, to_value: 50", 10, 50)]
    public void A_strip_gives_twice_Boussinesqs_stress(string load, double near, double far) =>
        AssertPressure(load, z => Integral(x => Doubled(near + (far - near) * (x - 1) / 2, x, z), 1, 3, 100));

    [Fact]
    public void A_line_load_gives_twice_Boussinesqs_stress() => AssertPressure("type: line, x: 3.5, value: 40", z => Doubled(40, 1.5, z));

    [Fact]
    public void Woods_increment_is_kh_gamma_H_squared_at_mid_height_with_the_whole_acceleration()
    {
        CheckResult row = Wall.With("code: ntc2018, seismic: {ag: 0.2, f0: 2.5, subsoil: A}").Worst(CheckId.Sliding, Situation.Seismic);

        Near(0.2 * 20 * 9, row.Sum(ForceKind.SeismicIncrement).Horizontal);
        Near(0.2 * 20 * 9 * 1.5, row.Sum(ForceKind.SeismicIncrement).Moment);
    }

    [Theory]
    [InlineData("code: ntc2018", 1.5)]
    [InlineData("code: ntc2018, seismic.restrained: true", 2.25)]
    [InlineData("code: ec7", 2.25)]
    [InlineData("code: dm1988", 3)]
    public void The_increment_acts_where_the_code_puts_it(string change, double level)
    {
        Resultant increment = Sketch.Wall.With("seismic.kh: 0.1").With(change).Worst(CheckId.Sliding, Situation.Seismic).Sum(ForceKind.SeismicIncrement);

        Near(level, increment.Moment / increment.Horizontal);
    }

    private static double Doubled(double load, double x, double z) => 4 * load / Math.PI * x * x * z / Math.Pow(x * x + z * z, 2);

    private static void AssertPressure(string load, Func<double, double> atDepth)
    {
        Resultant thrust = Wall.With($"loads: [{{{load}, action: permanent}}]").Worst(CheckId.Sliding).Sum(ForceKind.LoadThrust);

        Near(Integral(atDepth, 0, 3), thrust.Horizontal, 1e-4);
        Near(Integral(z => (3 - z) * atDepth(z), 0, 3), thrust.Moment, 1e-4);
    }
}
