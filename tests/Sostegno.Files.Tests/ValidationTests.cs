using System.Text.Json;
using Sostegno.Files.Validation;

namespace Sostegno.Files.Tests;

public class ValidationTests
{
    private static readonly ResultRow[] Rows =
    [
        new("A", JsonElement.Parse("""{"id": "sliding", "factor": null, "effect": 0, "verdict": "pass", "values": {"kh": 0}}""")),
        new("A", JsonElement.Parse("""{"id": "sliding", "factor": 2.0, "effect": 90, "utilisation": 0.55, "verdict": "pass", "values": {"kh": 0.1}}""")),
        new("B", JsonElement.Parse("""{"id": "sliding", "factor": 0.9, "effect": 50, "utilisation": 1.22, "verdict": "fail", "values": {"kh": 0.001}}""")),
        new("B", JsonElement.Parse("""{"id": "bearing", "factor": 0.5, "effect": 300, "utilisation": 2.8, "verdict": "fail", "values": {}}""")),
        new("B", JsonElement.Parse("""{"id": "sliding_layer", "factor": 0.8, "effect": 60, "utilisation": 1.375, "verdict": "fail", "values": {}}""")),
        new("B", JsonElement.Parse("""{"id": "bearing_layer", "factor": 0, "effect": 70, "utilisation": null, "verdict": "fail", "values": {}}""")),
    ];

    public static TheoryData<string> Cases => [.. ReferenceCase.All().Select(known => known.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_reference_case_agrees(string name)
    {
        CaseOutcome outcome = ReferenceCase.All().Single(known => known.Name == name).Run();

        Assert.Empty(outcome.File.Diagnostics);
        Assert.All(outcome.Comparisons, value => Assert.True(
            value.Agrees, $"{string.Join(' ', value.Expectation.Where.Values)} {value.Quantity}: expected {value.Expected}, computed {value.Computed}"));
        Assert.True(outcome.EndsAsExpected, $"Expected {outcome.Case.Ending}, found {outcome.Found}.");
        Assert.True(outcome.Agrees);
    }

    [Fact]
    public void Every_project_in_the_validation_folder_has_expected_values() => Assert.Equal(
        Embedded.Under(typeof(ReferenceCase).Assembly, "validation", ".yaml").Select(file => file.Name), ReferenceCase.All().Select(known => known.Name));

    [Theory]
    [InlineData("'id': 'sliding'", "lowest_factor", "'effect': 50.4, 'verdict': 'fail'", true)]
    [InlineData("'id': 'sliding'", "lowest_factor", "'effect': 50.6", false)]
    [InlineData("'id': 'sliding'", "lowest_factor", "'verdict': 'pass'", false)]
    [InlineData("'id': 'sliding'", "lowest_factor", "'kh': 0", true)]
    [InlineData("'id': 'sliding'", "lowest_factor", "'absent': 0", false)]
    [InlineData("'id': 'sliding', 'segment': 'A'", "lowest_factor", "'factor': 2", true)]
    [InlineData("'id': 'sliding'", "highest_effect", "'kh': 0.1", true)]
    [InlineData("'id': 'sliding'", "any", "'factor': 2, 'effect': 90", true)]
    [InlineData("'id': 'sliding'", "any", "'factor': 2, 'effect': 50", false)]
    [InlineData("'id': 'shear'", "any", "'factor': null", false)]
    [InlineData("'id': 'sliding'", "highest_utilisation", "'effect': 50", true)]
    [InlineData("'id': 'sliding*'", "highest_utilisation", "'effect': 60", true)]
    [InlineData("'id': '*_layer'", "highest_utilisation", "'effect': 70", true)]
    [InlineData("'id': 'layer*'", "any", "'effect': 70", false)]
    [InlineData("'id': 'bearing_layer'", "any", "'utilisation': 2.8", false)]
    public void An_expectation_picks_one_row_and_holds_it_to_the_tolerance(string where, string pick, string values, bool agrees)
    {
        string json = $$"""{'where': {{{where}}}, 'pick': '{{pick}}', 'values': {{{values}}}, 'tolerance': 0.01, 'origin': 'published'}""";

        Assert.Equal(agrees, Expectation.From(JsonElement.Parse(json.Replace('\'', '"'))).Compare(Rows).All(comparison => comparison.Agrees));
    }

    [Theory]
    [InlineData("sliding", "'utilisation': 1.1", true)]
    [InlineData("sliding", "'utilisation': 1.23", true)]
    [InlineData("sliding", "'utilisation': 1.24", false)]
    [InlineData("sliding", "'utilisation': 1.1, 'effect': 51", false)]
    [InlineData("sliding", "'absent': 0", false)]
    [InlineData("bearing*", "'utilisation': 1000", true)]
    [InlineData("piping", "'utilisation': 0", false)]
    public void A_floor_may_be_exceeded_but_not_missed_by_more_than_the_tolerance(string id, string floors, bool agrees)
    {
        string json = $$"""{'where': {'id': '{{id}}'}, 'pick': 'highest_utilisation', 'at_least': {{{floors}}}, 'tolerance': 0.01, 'origin': 'recomputed'}""";

        Comparison[] comparisons = [.. Expectation.From(JsonElement.Parse(json.Replace('\'', '"'))).Compare(Rows)];

        Assert.NotEmpty(comparisons);
        Assert.Equal(agrees, comparisons.All(comparison => comparison.Agrees));
    }

    /// <summary>The section resists about 135 kNm. With no ultimate forces its strength stays open, and 500 bars do not fit in it.</summary>
    [Theory]
    [InlineData(5, "persistent", 50, "passes", "passes")]
    [InlineData(5, "persistent", 500, "fails", "fails not_passed")]
    [InlineData(5, "characteristic", 10, "incomplete", "not_passed")]
    [InlineData(500, "persistent", 50, "refused", "not_passed")]
    public void An_outcome_is_held_to_the_status_of_the_project(int bars, string situation, int moment, string found, string agreeing)
    {
        string project = $$"""
            kind: section
            section: {thickness: 0.4, bars: [{face: bottom, count: {{bars}}, diameter: 16, axis_distance: 48}]}
            forces: [{situation: {{situation}}, moment: {{moment}}}]
            """;
        CaseOutcome Run(string word) => ReferenceCase.Parse("section", project, $$"""{"source": "", "outcome": "{{word}}", "expect": []}""").Run();
        string[] words = ["passes", "fails", "not_passed"];

        Assert.Equal(found, Run("passes").FoundEnding(Language.English));
        Assert.Equal(agreeing.Split(' '), words.Where(word => Run(word).Agrees));
    }

    [Fact]
    public void A_case_that_expects_nothing_does_not_agree()
    {
        ReferenceCase known = ReferenceCase.All().Single(known => known.Name == "ordinary/gravity");

        Assert.False((known with { Ending = null }).Run().Agrees);
    }
}
