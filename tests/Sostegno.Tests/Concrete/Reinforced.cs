using Sostegno.Analyses;
using Sostegno.Results;
using Sostegno.Sizing;

namespace Sostegno.Tests;

/// <summary>Ways to make and read reinforced walls.</summary>
internal static class Reinforced
{
    public static SegmentResult Design(this Sketch sketch) => sketch.Run(Scope.Concrete);

    public static WallConcrete Concrete(this SegmentResult result) => ((WallAnalysis)result.Analysis).Concrete!;

    public static string Failures(this SegmentResult result) => string.Join("; ", result.Checks.Where(row => row.Governing && row.Verdict == Verdict.Fail)
        .Select(row => $"{row.Id} {row.Method} at {row.Location}: {row.Effect:0.###} > {row.Resistance:0.###}"));

    /// <summary>A wall from 1 to 12 m high, of any shape and code. At a fullness of 1 its sections are as thick as designers make them.</summary>
    public static Sketch AnyReinforced(this Dice dice, double fullness = 1)
    {
        double height = dice.Between(1, 12), heel = Cm(height * dice.Between(0.55, 0.75) + 0.3);
        double Thick(double share, double least) => Cm(Math.Max(0.15, fullness * Math.Max(least, share * height)));
        double foot = Thick(0.125, 0.3), top = Thick(0.03, 0.25), gain = Cm(foot - top), footing = Thick(0.135, 0.35), upper = Cm(height * dice.Between(0.25, 0.4));
        string profile = dice.OneOf(
            $"top_thickness: {foot}", $"top_thickness: {top}, back_batter: {gain}", $"top_thickness: {top}, front_batter: {gain}",
            $"top_thickness: {top}, front_batter: {gain / 2}, back_batter: {gain / 2}",
            $"top_thickness: {Cm(top + gain / 2)}, lifts: [{{height: {upper}}}, {{height: {Cm(height - upper)}, {dice.OneOf("back_step", "front_step", "back_batter", "front_batter")}: {Cm(gain / 2 + 0.1)}}}]");
        string code = dice.OneOf("ntc2018", "ntc2018", "ntc2008", "ec7", "dm1988", "none");
        return Sketch.Wall
            .With($"code: {code}, soils.sand: {{unit_weight: {dice.Between(17, 20)}, saturated_unit_weight: 21, friction_angle: {dice.Between(30, 38)}}}")
            .With($"wall.stem: {{height: {height}, {profile}}}, wall.footing: {{toe: {dice.OneOf(0, 0.2, Cm(0.1 * height + 0.2), Cm(0.2 * height))}, heel: {heel}, thickness: {footing}}}")
            .With(dice.Maybe($"wall.footing.toe: {heel}, wall.footing.heel: 0", 0.1))
            .With(dice.Maybe($"wall.stem.concrete: C32/40, wall.stem.exposure: {dice.OneOf("XC4", "XD3")}, wall.footing.concrete: C30/37", 0.2))
            .With(dice.Maybe($"loads: [{{type: uniform, value: {dice.Between(2, 20)}, action: variable, category: G}}]", 0.5))
            .With(dice.Maybe(code == "dm1988" ? "seismic.grade: 9" : $"seismic.kh: {dice.Between(0.03, 0.12)}"))
            .With(dice.Maybe($"ground.slope: {dice.Between(0, 10)}", 0.2))
            .With(dice.Maybe($"ground.water.behind: {Cm(height * dice.Between(0, 0.3))}", 0.2))
            .With(dice.Maybe($"wall.key: {{depth: {Cm(footing * dice.Between(0.6, 1.2))}, width: {Cm(footing * dice.Between(0.75, 1.1))}, position: {dice.OneOf("toe", "stem", "heel")}}}"))
            .With(dice.Maybe($"wall.base_inclination: {dice.Between(2, 10)}", 0.15))
            .With(height > 3 ? dice.Maybe($"wall.shelf: {{level: {Cm(footing + height / 2)}, length: {Cm(0.15 * height)}, thickness: {Thick(0.06, 0.25)}}}", 0.15) : "")
            .With(dice.Maybe("wall.stem.propped: true", 0.1))
            .With(dice.Maybe($"wall.type: gravity, wall.stem: {{height: {height}, top_thickness: 0.5, front_batter: {Cm(0.3 * height)}}}, wall.footing.heel: {Cm(0.25 * height)}", 0.12))
            .With(dice.Maybe("reinforcement.diameters: [12, 16, 20, 30], reinforcement.spacings: [100, 200]", 0.2))
            .With(dice.Maybe("reinforcement.stock_length: 6", 0.2))
            .With(dice.Maybe(dice.OneOf("loads: [{type: parapet}]", "loads: [{type: impact, force: 30, width: 2}]"), 0.2));
    }

    private static double Cm(double metres) => Math.Round(metres, 2);
}
