using Sostegno.Files;
using Sostegno.Results;

namespace Sostegno.Tests.Laws;

/// <summary>What is said of a key that is not used.</summary>
public class UnusedKeyTests
{
    private const string Clay = "soils.clay: {unit_weight: 19, friction_angle: 25}";

    [Theory]
    [InlineData(Clay, "soils.clay", "the soil \"clay\" is not used: no key of the ground names it")]
    [InlineData("soils.sand.saturated_unit_weight: 21", "soils.sand.saturated_unit_weight", "this is not used without ground.water")]
    [InlineData("code: dm1988, reinforcement.steel_hardening: true", "reinforcement.steel_hardening", "this is not used with code: dm1988")]
    [InlineData("wall.joints.spacing: 4", "wall.joints.spacing", "this is not used, because a reinforced wall has no joints to check")]
    public void One_warning_names_the_key_and_gives_the_reason(string change, string path, string sentence)
    {
        Notice warning = Assert.Single(Sketch.Wall.With(change).Run().Warnings);

        Assert.Equal((path, sentence), (warning.Path, warning.Sentence(Language.English)));
    }

    [Theory]
    [InlineData("{}, {ground: {foundation: clay}}", 0)]
    [InlineData("{}, {}", 2)]
    public void A_soil_is_unused_only_if_no_segment_uses_it(string segments, int warnings)
    {
        ProjectFile file = Sketch.Wall.With($"{Clay}, segments: [{segments}]").Read();

        ProjectResult result = Checker.Check(file.Project, new RunOptions { Scope = Scope.RigidBody });

        Assert.Equal(warnings, result.Segments.SelectMany(file.Warnings).Count(warning => warning.Code == "unused_soil"));
    }
}
