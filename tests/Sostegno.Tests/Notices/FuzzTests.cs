using Sostegno.Analyses;
using Sostegno.Checks.Stability;
using Sostegno.Results;

namespace Sostegno.Tests.Notices;

/// <summary>However odd a project is, it is either refused or checked to finite numbers.</summary>
public class FuzzTests
{
    [Fact]
    public void Odd_walls_as_rigid_bodies() => AssertSound(Wall, Scope.RigidBody, 250);

    [Fact]
    public void Odd_walls_in_every_check() => AssertSound(dice => Wall(dice).With(Search(dice, "two_arc")), Scope.All, 25);

    [Fact]
    public void Odd_slopes() => AssertSound(Slope, Scope.All, 25);

    private static double Size(Dice d, double most) => d.OneOf(0, 0.5, 1, d.Between(0, most), d.Between(0, most));

    private static string Line(Dice d, double x, double y, double swing) =>
        $"[[{x}, {y}], {string.Join(", ", Enumerable.Range(0, d.OneOf(1, 2, 5)).Select(_ => $"[{x = Math.Round(x + Size(d, 12), 2)}, {y = Math.Round(y + d.OneOf(0, d.Between(-swing / 2, swing)), 2)}]"))}]";

    private static string Soil(Dice d) =>
        $"{{unit_weight: {d.Between(10, 24)}, friction_angle: {d.OneOf(0, 30, 60, d.Between(10, 45), d.Between(25, 45))}, cohesion: {d.OneOf(0, 0, 200, d.Between(0, 20))}"
        + $"{d.Maybe($", undrained_strength: {d.Between(1, 100)}", 0.15)}{d.Maybe(", modulus: 20000, subgrade_modulus: 30000", 0.6)}}}";

    private static string Search(Dice d, string method) => $"analysis.global_stability.methods: [{d.OneOf("bishop", "bishop", "fellenius", "janbu_corrected", "spencer", method)}], " + d.OneOf(
        "", "", "", "analysis.global_stability.slices: 5", "analysis.global_stability.circles: 1",
        $"analysis.global_stability.circle: {{x: {d.Between(-2, 6)}, y: {d.Between(4, 12)}, radius: {d.Between(8, 16)}}}",
        "analysis.global_stability.grid: {x: [-3, 5], y: [4, 15], steps: 3}",
        $"analysis.global_stability: {{surface: [[-9, 3], [{d.Between(-5, 0)}, -2], [{d.Between(3, 9)}, -2], [25, 20]]}}");

    private static Sketch Site(Dice d, Sketch sketch, params string[] loads) => sketch
        .With($"soils: {{sand: {Soil(d)}, silt: {Soil(d)}}}, code: {d.OneOf("none", "ntc2018", "ntc2008", "ec7", "dm1988")}")
        .With(d.Maybe(d.OneOf($"seismic.kh: {d.OneOf(0, 0.1, 0.3, 1)}", "seismic: {ag: 0.3, f0: 2.4, tc: 0.3, subsoil: D}")))
        .With(d.Maybe($"ground.bedrock: {-Size(d, 8)}", 0.2))
        .With(d.Maybe($"ground.tension_crack.depth: {Size(d, 6)}", 0.15))
        .With(d.Maybe($"ground.water.line: {Line(d, -3, d.Between(-2, 2), 1)}", 0.2))
        .With($"loads: [{string.Join(", ", Enumerable.Range(0, d.OneOf(0, 1, 1, 2)).Select(_ => $"{{action: {d.OneOf("permanent", "non_structural", "variable", "accidental")}, " + d.OneOf(
        [
            $"type: uniform, value: {Size(d, 50)}", $"type: line, x: {1 + Size(d, 9)}, value: {Size(d, 200)}",
            $"type: trapezoid, from: {Size(d, 5)}, to: {5.5 + Size(d, 9)}, from_value: {Size(d, 50)}, to_value: {Size(d, 50)}", .. loads,
        ]) + "}"))}]");

    private static Sketch Slope(Dice d) => Site(d, Sketch.Slope)
        .With($"ground.profile: {Line(d, 0, 0, 8)}")
        .With(d.Maybe($"ground.layers: [{{soil: silt}}, {{soil: sand, top: {Line(d, 0, -Size(d, 3), 3)}}}]", 0.5))
        .With(Search(d, "morgenstern_price"));

    private static Sketch Wall(Dice d) => Site(d, Sketch.Wall, "type: impact", "type: pressure, top: 5, bottom: -5", $"type: crest, horizontal: {d.Between(-50, 50)}, vertical: {d.Between(-99, 99)}")
        .With(d.OneOf(
            $"wall.footing.toe: {Size(d, 2)}, wall.footing.heel: {Size(d, 4)}, wall.stem.back_batter: {d.OneOf(0, -0.2, 0.5)}",
            $"wall.shelf: {{level: {d.Between(1, 4)}, length: {0.1 + Size(d, 4)}, thickness: 0.3}}",
            $"wall: {{type: gravity, stem: {{height: 4.5, top_thickness: 1, front_batter: {Size(d, 2)}, back_batter: {Size(d, 5) - 0.5}}}}}",
            $"wall: {{type: gravity, stem: {{height: 4.5, top_thickness: 1, lifts: [{{height: 2}}, {{height: 2.5, back_step: {Size(d, 2)}, front_step: {Size(d, 1)}}}]}}}}",
            $"wall: {{type: gabion, tilt: {d.OneOf(0, 6, 25)}, courses: [{{width: 2, height: 2}}, {{width: {0.5 + Size(d, 3)}, height: 2.5, setback: {Size(d, 1.5)}}}]}}",
            $"wall: {{type: gravity, outline: [[0, 0], [2, {-Size(d, 0.5)}], [{1 + Size(d, 3)}, 2], [{1 + Size(d, 2)}, 4.5], [{Size(d, 2) - 0.5}, {d.OneOf(4.5, 4, 5)}]]}}"))
        .With(d.Maybe($"wall.key: {{depth: {Size(d, 2)}, width: 0.4, position: {d.OneOf("toe", "stem", "heel")}}}"))
        .With(d.Maybe($"wall.base_inclination: {Size(d, 25)}", 0.15))
        .With(d.Maybe("wall.blinding.thickness: 0.1", 0.15))
        .With(d.OneOf("", $"ground.slope: {d.Between(-45, 30)}", $"ground.level: {Size(d, 4)}", $"ground.profile: {Line(d, 0, d.OneOf(4.5, Size(d, 4)), 2)}"))
        .With(d.OneOf("", $"ground.embedment: {Size(d, 3)}, ground.front_slope: {d.OneOf(0, d.Between(-45, 60))}", $"ground.front_profile: [[-6, {d.Between(-4, 3)}], [-1, 1], [0, {Size(d, 2)}]]"))
        .With(d.Maybe($"ground.water: {{behind: {Size(d, 4)}, front: {Size(d, 4)}}}"))
        .With(d.Maybe($"ground.layers: [{{soil: silt, top: {Line(d, -2, d.Between(-3, 3), 2)}}}]"))
        .With(d.Maybe(d.OneOf("ground.foundation: silt", "ground.heel_fill: silt"), 0.5))
        .With(d.OneOf("", "", "analysis.pressure: at_rest", "analysis.crack_water: true", "analysis.tension_crack: false", $"analysis.thrust: {d.OneOf("wedge", "rankine", "coulomb")}"))
        .With(d.Maybe($"analysis.passive_share: 0.5, analysis.bearing: {{method: {d.OneOf("hansen", "meyerhof", "ec7")}, length: 5}}"));

    private static void AssertSound(Func<Dice, Sketch> make, Scope scope, int count)
    {
        int checkedProjects = 0;
        Dice.Roll(make).ForAll(sketch =>
        {
            if (sketch.Read().Project is not { } project) return;

            try
            {
                SegmentResult result = Analyser.Run(project, new() { Scope = scope, Threads = 1 });
                Assert.All(result.Checks, row =>
                {
                    Assert.True(double.IsFinite(row.Resistance + (row.Effect ?? 0) + row.Values.Values.Sum()));
                    if (row.Working is BodyWorking { State.Contact.Total: var total }) Assert.InRange(Math.Abs(total.Horizontal) + Math.Abs(total.Vertical) + Math.Abs(total.Moment), 0, 1e7);
                });
                checkedProjects++;
            }
            catch (InvalidProjectException refusal)
            {
                Assert.All(refusal.Errors, error => Assert.NotNull(error.Path));
            }
        }, count);

        Assert.InRange(checkedProjects, count / 3, int.MaxValue);
    }
}
