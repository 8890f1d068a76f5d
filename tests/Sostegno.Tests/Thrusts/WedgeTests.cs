using Sostegno.EarthPressure;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Statics;
using static Sostegno.Tests.Book;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Thrusts;

public class WedgeTests
{
    [Fact]
    public void The_line_of_loads_is_their_sum() => Dice
        .Roll(d => Enumerable.Range(0, d.OneOf(0, 1, 3, 12)).Select(_ => d.OneOf(1, 2, d.Between(0, 9)))
            .Select(x => d.OneOf<SurfaceLoad>(new(x, x, 30, 30), new(x, x + d.OneOf(1, d.Between(0.1, 5)), d.Between(0, 50), d.Between(0, 50)), new(x, 1e7, 10, 10))).ToArray())
        .ForAll(loads => Assert.All([-1, 0.5, 1, 1.001, 2, 3, 4.321, 9, 500], x => Assert.Equal(loads.Sum(load => load.UpTo(x)), new LoadLine(loads).UpTo(x), 1e-9)));

    [Theory]
    [InlineData("wedge")]
    [InlineData("coulomb")]
    public void The_thrust_is_Mononobe_Okabes_on_any_back_under_any_slope(string method) => Dice
        .Roll(d => (Phi: d.Between(28, 42), Delta: d.Between(0, 25), Run: d.Between(-0.8, 1.5), Slope: d.Between(-10, 12), Kh: d.OneOf(0.01, d.Between(0.02, 0.2)), Load: d.Between(0, 30)))
        .ForAll(c =>
        {
            SegmentResult result = Sketch.Block.With($"""
                soils.sand.friction_angle: {c.Phi}, interfaces.wall_friction: {c.Delta}, wall.stem.back_batter: {c.Run}, ground.slope: {c.Slope},
                seismic.kh: {c.Kh}, analysis.thrust: {method}
                """).With(Uniform(c.Load)).Run();
            double batter = Atan(c.Run / 3), weight = 90 + 3 * c.Load / (1 + Tan(batter) * Tan(c.Slope));

            Assert.All(result.Checks.Where(row => row.Id == CheckId.Sliding), row =>
            {
                double thrust = (1 + row.Case.Kv) * weight * Ka(c.Phi, c.Delta, 90 - batter, c.Slope, Atan(row.Case.Kh / (1 + row.Case.Kv)));
                Near(thrust * Cos(batter + c.Delta), row.Earth().Horizontal, 1e-4);
                Near(thrust * Sin(batter + c.Delta), row.Earth().Vertical, 1e-4);
            });
        });

    [Theory]
    [InlineData("wedge")]
    [InlineData("auto")]
    public void With_cohesion_and_water_the_diagram_is_Rankines_without_its_tension(string method) => Dice
        .Roll(d => (Phi: d.Between(0, 35), C: d.Between(0, 12), Water: d.Between(0, 4.5), Load: d.Between(0, 20)))
        .ForAll(c =>
        {
            Resultant found = Sketch.Wall.With($"soils.sand.friction_angle: {c.Phi}, soils.sand.cohesion: {c.C}, ground.water.behind: {c.Water}, analysis.thrust: {method}")
                .With(Uniform(c.Load)).Worst(CheckId.Sliding).Earth();
            double k = Ka(c.Phi);
            double Pressure(double y) => Math.Max(0, k * (c.Load + 20 * (4.5 - y) - 9.81 * Math.Max(0, c.Water - y)) - 2 * c.C * Math.Sqrt(k));

            Near(Integral(Pressure, 0, 4.5), found.Horizontal, 1e-3);
            Near(Integral(y => y * Pressure(y), 0, 4.5), found.Moment, 1e-3);
        }, 50);

    [Theory]
    [InlineData("wedge")]
    [InlineData("auto")]
    public void Without_a_crack_cohesion_acts_along_the_whole_wedge(string method) => Near(
        67.5 - 2 * 5 * Math.Sqrt(1.0 / 3) * 4.5,
        Sketch.Wall.With($"soils.sand.cohesion: 5, analysis.tension_crack: false, analysis.thrust: {method}").Worst(CheckId.Sliding).Effect, 1e-4);

    [Fact]
    public void Wall_adhesion_gives_the_undrained_closed_form() => Near(
        90 - 2 * 8 * 3 * Math.Sqrt(1 + 4.0 / 8),
        Sketch.Block.With("soils.sand.friction_angle: 0, soils.sand.cohesion: 8, interfaces.wall_adhesion: 4, analysis.tension_crack: false").Worst(CheckId.Sliding).Effect, 1e-4);

    [Fact]
    public void Water_in_the_crack_presses_over_its_depth() => Near(
        9.81 / 2 * Math.Pow(2 * 10 * Math.Sqrt(3) / 20, 2),
        Sketch.Wall.With("soils.sand.cohesion: 10, analysis.crack_water: true").Worst(CheckId.Sliding).Sum(ForceKind.CrackWater).Horizontal);

    [Theory]
    [InlineData("wedge", true, 18)]
    [InlineData("auto", true, 18)]
    [InlineData("wedge", false, 20)]
    [InlineData("auto", false, 20)]
    public void Under_water_the_seismic_angle_follows_the_weight_that_is_shaken(string method, bool pervious, double shaken)
    {
        CheckResult row = Sketch.Wall.With($"""
            soils.sand.unit_weight: 18, soils.sand.saturated_unit_weight: 20, ground.water.behind: 4.5, ground.water.pervious: {(pervious ? "true" : "false")},
            seismic.kh: 0.1, seismic.kv: 0, analysis.thrust: {method}
            """).Worst(CheckId.Sliding, Situation.Seismic);
        double westergaard = pervious ? 7.0 / 12 * 0.1 * 9.81 * 4.5 * 4.5 : 0;

        Near(10.19 * 4.5 * 4.5 / 2 * Ka(30, theta: Atan(0.1 * shaken / 10.19)), row.Earth().Horizontal, 1e-4);
        Near(westergaard, row.Sum(ForceKind.Hydrodynamic).Horizontal);
        Near(westergaard * 0.4 * 4.5, row.Sum(ForceKind.Hydrodynamic).Moment);
    }

    [Theory]
    [InlineData("wedge")]
    [InlineData("auto")]
    public void The_passive_resistance_is_that_of_the_closed_form(string method) => Dice
        .Roll(d => (Phi: d.Between(28, 40), Fall: d.Between(-10, 12), Kh: d.Between(0.01, 0.2)))
        .ForAll(c => Assert.All(
            Sketch.Wall.With($"soils.sand.friction_angle: {c.Phi}, ground.embedment: 1.5, ground.front_slope: {c.Fall}, seismic.kh: {c.Kh}, analysis.passive_share: 1, analysis.thrust: {method}")
                .Run().Checks.Where(row => row.Id == CheckId.Sliding),
            row => Near(22.5 * (1 + row.Case.Kv) * Kp(c.Phi, -c.Fall, Atan(row.Case.Kh / (1 + row.Case.Kv))), row.Values["passive_force"], 1e-4)), 40);

    [Fact]
    public void A_very_wide_strip_is_a_uniform_load()
    {
        CheckResult row = Sketch.Wall.With("loads: [{type: strip, from: 1, to: 500, value: 12, action: permanent}]").Worst(CheckId.Overturning);

        Near(101.25 + 4 * 4.5 * 2.25, row.Effect, 1e-4);
        Near(408.25 + 24 * 2, row.Resistance);
    }

    [Fact]
    public void The_wedge_finds_the_greatest_of_several_peaks() => Dice
        .Roll(d => (
            Phi: d.Between(28, 40),
            Ground: Enumerable.Range(0, 6).Select(i => i == 0 ? new Point(2, 3) : new(2 + 1.2 * i + d.Between(-0.4, 0.4), 3 + d.Between(-0.6, 1.2))).ToArray(),
            Lines: Enumerable.Range(0, 2).Select(_ => (X: d.Between(2.2, 8), Value: d.Between(0, 80))).ToArray(),
            Strips: Enumerable.Range(0, 3).Select(_ => (From: d.Between(2, 8), Width: d.Between(0.2, 2), Value: d.Between(0, 100))).ToArray()))
        .ForAll(c =>
        {
            IEnumerable<string> loads = c.Lines.Select(line => $"type: line, x: {line.X}, value: {line.Value}")
                .Concat(c.Strips.Select(strip => $"type: strip, from: {strip.From}, to: {strip.From + strip.Width}, value: {strip.Value}"));
            CheckResult row = Sketch.Block.With($"""
                soils.sand.friction_angle: {c.Phi}, interfaces.wall_friction: 15, ground.profile: [{string.Join(", ", c.Ground.Select(p => $"[{p.X}, {p.Y}]"))}],
                loads: [{string.Join(", ", loads.Select(load => $"{{{load}, action: permanent}}"))}]
                """).Worst(CheckId.Sliding);

            // Every exit, 1 mm apart, that the foot of the wall can see.
            var ground = new Polyline(c.Ground);
            double greatest = 0, area = 0, flattest = 90;
            for (double x = 2.0011; x < 20; x += 0.001)
            {
                area += 0.001 * ground.At(x - 0.0005);
                double theta = Atan(ground.At(x) / (x - 2));
                if (theta > flattest) continue;

                double weight = 20 * (area - (x - 2) * ground.At(x) / 2) + c.Lines.Sum(line => x > line.X ? line.Value : 0)
                    + c.Strips.Sum(strip => strip.Value * Math.Clamp(x - strip.From, 0, strip.Width));
                (flattest, greatest) = (theta, Math.Max(greatest, weight * Sin(theta - c.Phi) / Cos(theta - c.Phi - 15)));
            }

            Near(greatest * Cos(15), row.Effect, 2e-3);
        }, 60);

    private static string Uniform(double value) => $"loads: [{{type: uniform, value: {value}, action: permanent}}]";
}
