using Sostegno.EarthPressure;
using Sostegno.Model;
using Sostegno.Results;
using static Sostegno.Tests.Book;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Thrusts;

public class CoefficientTests
{
    [Theory]
    [InlineData(30, 0, 0, 0, 0.3333)]
    [InlineData(30, 20, 0, 0, 0.2973)]
    [InlineData(30, 20, 10, 0, 0.3769)]
    [InlineData(30, 20, 0, 10, 0.3400)]
    [InlineData(35, 23, 0, 0, 0.2445)]
    [InlineData(0, 0, 0, 0, 1)]
    public void Coulomb_gives_the_tabulated_values(double phi, double delta, double batter, double slope, double expected) =>
        Near(expected, Coefficients.Coulomb(Of(phi), Of(delta), Of(batter), Of(slope)), 2e-4);

    [Theory]
    [InlineData(1, 0.299)]
    [InlineData(-1, 0.305)]
    public void Mononobe_Okabe_gives_the_values_of_a_published_report(int sign, double expected) =>
        Near(expected, Coefficients.MononobeOkabe(Of(35), Of(23), default, default, Angle.Atan(0.0944 / (1 + sign * 0.0472))), 1e-3);

    [Fact]
    public void Rankine_is_Coulomb_with_the_thrust_parallel_to_the_slope() => Dice.Roll(d => (d.Between(20, 45), d.Between(0, 20))).ForAll(
        (phi, slope) => Near(Ka(phi, slope, beta: slope), Coefficients.Rankine(Of(phi), Of(slope))));

    [Fact]
    public void At_rest_is_Jaky_with_overconsolidation_and_a_rising_slope()
    {
        Near(0.5, Coefficients.AtRest(Of(30)));
        Near(0.5 * 2 * (1 + Sin(10)), Coefficients.AtRest(Of(30), 4, Of(10)));
        Near(0.5, Coefficients.AtRest(Of(30), 1, Of(-10)));
    }

    [Theory]
    [InlineData(30, 0, 3)]
    [InlineData(30, 10, 4.143)]
    [InlineData(35, 15, 6.555)]
    public void Passive_gives_the_tabulated_values(double phi, double delta, double expected) => Near(expected, Coefficients.Passive(Of(phi), Of(delta)), 2e-4);

    [Theory]
    [InlineData("auto")]
    [InlineData("wedge")]
    public void A_negative_root_takes_the_second_formula_and_warns(string method)
    {
        SegmentResult result = Sketch.Block.With($"ground.slope: 20, seismic: {{kh: 0.2, kv: 0}}, analysis.thrust: {method}").Run();
        double theta = Atan(0.2), k = Math.Pow(Cos(30 - theta), 2) / (Cos(theta) * Cos(theta + 20));

        Near(90 * k * Cos(20), result.Worst(CheckId.Sliding, Situation.Seismic).Earth().Horizontal, 1e-3);
        Assert.Contains(result.Warnings, warning => warning.Kind == Say.BackfillUnstableInEarthquake);
    }

    private static Angle Of(double degrees) => Angle.FromDegrees(degrees);
}
