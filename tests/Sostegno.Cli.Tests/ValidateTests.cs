using Sostegno.Cli.Commands;
using Sostegno.Files.Validation;

namespace Sostegno.Cli.Tests;

public class ValidateTests
{
    /// <summary>A block of 144 kN under a thrust of 30 kN/m, so that sliding is 30 / (144 tan 30°) = 0.361.</summary>
    private const string Block = """
        code: none
        soils: {sand: {unit_weight: 20, friction_angle: 30}}
        wall: {type: gravity, stem: {height: 3, top_thickness: 2}}
        ground: {backfill: sand, foundation: sand}
        interfaces: {wall_friction: 0}
        """;

    [Theory]
    [InlineData("passes", "0.3", 0, "the whole project passes passes ok")]
    [InlineData("fails", "0.3", 1, "the whole project fails passes DIFFERS")]
    [InlineData("passes", "0.3", 0, "utilisation recomputed >= 0.3 0.36084 ok")]
    [InlineData("passes", "0.4", 1, "utilisation recomputed >= 0.4 0.36084 -9.79 % DIFFERS")]
    public void Validate_prints_the_outcome_and_marks_a_floor(string outcome, string floor, int status, string row)
    {
        var known = ReferenceCase.Parse("block", Block, $$"""
            {"source": "Statics", "outcome": "{{outcome}}", "expect": [
              {"where": {"id": "sliding"}, "pick": "highest_utilisation", "at_least": {"utilisation": {{floor}} }, "tolerance": 0.01, "origin": "recomputed"}]}
            """);

        Run run = Run.In(terminal => ValidateCommand.Run(terminal, [known]));

        Assert.Equal(status, run.Status);
        Assert.Contains(row, string.Join(' ', run.Out.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
    }
}
