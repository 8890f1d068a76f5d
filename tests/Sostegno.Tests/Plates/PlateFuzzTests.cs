using Sostegno.Analyses;
using Sostegno.Checks.Concrete;
using Sostegno.Model;
using Sostegno.Quantities;
using Sostegno.Results;
using Sostegno.Sizing;

namespace Sostegno.Tests.Plates;

public class PlateFuzzTests
{
    [Fact]
    public void The_bars_chosen_for_likely_panels_pass_when_given() => Dice.Roll(d => Site(d, PanelTests.Long)
        .With($"panel: {{width: {d.Between(2, 6)}, height: {d.Between(2, 5)}, thickness: {{top: {d.Between(0.3, 0.5)}, bottom: {d.Between(0.5, 0.8)}}}}}")
        .With($"panel.edges: {{bottom: {d.OneOf("fixed", "pinned")}, left: {d.OneOf("fixed", "pinned")}, right: {Edge(d)}, top: {Edge(d)}}}")
        .With(d.Maybe($"panel.right_height: {d.Between(1, 5)}", 0.5))).ForAll(AssertFedBack, 12);

    [Fact]
    public void The_bars_chosen_for_likely_ribs_pass_when_given_and_lie_in_the_concrete() => Dice.Roll(d => Site(d, CounterfortTests.Ribbed)
        .With($"wall.stem: {{height: {d.Between(5, 9)}, top_thickness: {d.Between(0.3, 0.45)}, back_batter: {d.OneOf(0, 0.2)}, front_batter: {d.OneOf(0, 0.2)}}}")
        .With($"wall.footing: {{toe: {d.Between(2.5, 3)}, heel: {d.Between(3.5, 4.5)}, thickness: {d.Between(0.9, 1.1)}}}")
        .With($"wall.counterforts: {{spacing: {d.Between(2.5, 4)}, thickness: {d.Between(0.5, 0.7)}, side: {d.OneOf("back", "back", "front")}}}")).ForAll(AssertFedBack, 8);

    [Fact]
    public void Odd_panels_are_refused_or_finite() => AssertSound(20, d => Site(d, PanelTests.Long)
        .With($"panel: {{width: {Size(d, 40)}, height: {Size(d, 9)}, thickness: {{top: {d.OneOf(0.05, 0.2, 0.4, 2)}, bottom: {d.OneOf(0.05, 0.3, 0.6)}}}, poisson: {d.OneOf(0, 0.2, 0.49)}}}")
        .With($"panel.edges: {{bottom: {Edge(d)}, left: {Edge(d)}, right: {Edge(d)}, top: {Edge(d)}}}, panel.mesh_size: {d.OneOf(1, 10)}")
        .With(d.Maybe($"panel.right_height: {Size(d, 9)}", 0.5))
        .With(d.OneOf("", "", $"ground.level: {d.Between(0, 5)}", "analysis.pressure: at_rest", "analysis.thrust: wedge", "ground.profile: [[0, 1], [4, 2]]", "reinforcement.stock_length: 4"))
        .With(d.Maybe($"ground: ~, loads: [{{type: pressure, top: {d.Between(-20, 20)}, bottom: {d.OneOf(0, 30)}, action: variable}}]"))
        .With(d.Maybe($"reinforcement.bars: [{{member: stem, face: back, diameter: 12, spacing: 200, stop: {Size(d, 4)}}}], reinforcement.links: [{{member: stem, diameter: 8, spacing: 200, spacing_across: 200}}]")));

    [Fact]
    public void Odd_ribs_are_refused_or_finite() => AssertSound(12, d => Site(d, CounterfortTests.Ribbed)
        .With($"wall.stem: {{height: {Size(d, 12)}, top_thickness: {d.OneOf(0.15, 0.4)}, back_batter: {d.OneOf(0, 0, 1.5)}, front_batter: {d.OneOf(0, 0, 0.6, -0.05)}}}")
        .With($"wall.footing: {{toe: {d.OneOf(0, 0.5, 2, 2)}, heel: {d.OneOf(0, 0.5, 3, 8)}, thickness: {d.OneOf(0.2, 0.6)}}}")
        .With($"wall.counterforts: {{spacing: {d.OneOf(0.5, 3, 3, 20)}, thickness: {d.OneOf(0.15, 0.25, 1)}, side: {d.OneOf("back", "front")}}}")
        .With(d.Maybe($"wall.counterforts.bars: {{count: {d.OneOf(1, 200)}, diameter: {d.OneOf(6, 50)}, link_diameter: 8, link_spacing: 1000, tie_diameter: 40, tie_spacing: 30}}", 0.5))
        .With(d.OneOf("", "wall.key: {depth: 0.5, width: 0.5}", "wall.base_inclination: 8", "wall.tilt: 5", "ground.level: 0.7", "ground.water: {behind: 0.6, front: 0.8}",
            "piles: {diameter: 0.4, length: 9, spacing: 1.5, rows: [{x: 0.4}, {x: 2}]}")));

    private static string Edge(Dice d) => d.OneOf("free", "pinned", "fixed");

    private static double Size(Dice d, double most) => d.OneOf(0.2, 3, d.Between(0.5, most), d.Between(0.5, most));

    private static Sketch Site(Dice d, Sketch sketch) => sketch
        .With($"interfaces: ~, code: {d.OneOf("ntc2018", "ntc2018", "ntc2008", "ec7", "dm1988", "none")}")
        .With(d.Maybe($"loads: [{{type: uniform, value: {d.Between(2, 20)}, category: G}}]", 0.5))
        .With(d.Maybe($"seismic.kh: {d.Between(0.03, 0.1)}"))
        .With(d.Maybe($"ground.water.behind: {d.Between(0, 2)}"));

    private static void AssertFedBack(Sketch sketch)
    {
        SegmentResult chosen = sketch.Design();
        WallConcrete concrete = chosen.Analysis.Concrete!;
        SegmentResult given = Analyser.Run(ChosenBars.Into(chosen), new() { Scope = Scope.Concrete });

        Assert.Equal("", given.Failures());
        Assert.Empty(given.Analysis.Concrete!.Chosen);
        Assert.Equal(chosen.Checks.Select(row => row.Severity), given.Checks.Select(row => row.Severity));
        if (chosen.Analysis is not WallAnalysis { Model.Shape: var shape }) return;

        Assert.All(
            concrete.Bars.Where(bar => bar.Member == WallMember.Counterfort).SelectMany(bar => bar.Axis.Concat(bar.Ties.SelectMany(tie => new[] { tie.From, tie.To }))),
            point => Assert.True(shape.Outline.Contains(point) || shape.Rib!.Contains(point.Moved(0, 1e-6))));
    }

    private static void AssertSound(int count, Func<Dice, Sketch> make)
    {
        int solved = 0;
        Dice.Roll(make).ForAll(sketch =>
        {
            if (sketch.Read().Project is not { } project) return;

            try
            {
                SegmentResult result = Analyser.Run(project, new() { Scope = Scope.Concrete });
                Assert.All(result.Checks, row => Assert.True(double.IsFinite(row.Resistance + (row.Effect ?? 0) + row.Values.Values.Sum())));
                Assert.InRange(TakeOff.Of(result)!.PerMetre.Cost, 1, 1e9);

                // A spiral's one leg is all its turns: at most one every 75 mm around 9 m of pile.
                Assert.All(result.Analysis.Concrete!.Bars, bar => Assert.All(bar.Legs, leg => Assert.InRange(leg, 0, bar.Role == BarRole.Spiral ? 9 / 0.075 * Math.PI * 0.4 : 100)));
                solved++;
            }
            catch (InvalidProjectException refusal)
            {
                Assert.All(refusal.Errors, error => Assert.NotNull(error.Path));
            }
        }, count);

        Assert.InRange(solved, count / 3, int.MaxValue);
    }
}
