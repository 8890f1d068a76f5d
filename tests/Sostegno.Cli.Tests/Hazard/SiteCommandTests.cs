using System.Globalization;
using System.Text.Json.Nodes;
using Sostegno.Files;
using Sostegno.Files.Tests;
using Sostegno.Files.Tests.Hazard;

namespace Sostegno.Cli.Tests.Hazard;

/// <summary>Every test that chooses a grid belongs here: they share one environment variable, and so run in turn.</summary>
public sealed class SiteCommandTests : IDisposable
{
    private static readonly string[] OnNode = ["site", "--lat", "42,95", "--lon", "12.07", "--datum", "ED50"];

    private readonly Scratch scratch = new();

    public SiteCommandTests()
    {
        Environment.SetEnvironmentVariable(Memo.FolderVariable, scratch["config"]);
        File.WriteAllText(Grid, MadeUpGrid.Csv);
    }

    private string Grid => scratch["grid.csv"];

    public void Dispose()
    {
        MadeUpGrid.ForgetGrid();
        scratch.Dispose();
    }

    [Theory]
    [InlineData("it-IT")]
    [InlineData("en-US")]
    public void Json_has_the_four_limit_states_in_any_culture(string culture)
    {
        CultureInfo.CurrentCulture = new(culture);
        Run run = Run.Of([.. OnNode, "--life", "50", "--use-class", "II", "--grid", Grid, "--json"]);
        Assert.Equal(
            [("SLO", 30, 0.028, 2.51, 0.31), ("SLD", 50, 0.04, 2.52, 0.32), ("SLV", 475, 0.14, 2.57, 0.37), ("SLC", 975, 0.182, 2.58, 0.38)],
            JsonNode.Parse(run.Out).AsObject().Select(state =>
                (state.Key, (int)state.Value["return_period"], Rounded(state.Value["ag"]), Rounded(state.Value["f0"]), Rounded(state.Value["tc"]))));
    }

    [Fact]
    public void The_table_shows_the_nodes_and_a_period_that_was_held()
    {
        Run run = Run.Of([.. OnNode, "--life", "100", "--use-class", "iv", "--grid", Grid, "--lang", "it"]);
        Assert.Matches(@"SLC +5 % +2475 +0,252 +2,590 +0,390\nLo SLC richiede 3899 anni", run.Out);
        Assert.Matches(@"1223 +42,95000 +12,07000 +0 +1,000", run.Out);
    }

    [Fact]
    public void The_grid_is_remembered_until_it_moves()
    {
        Refused("sostegno site --grid FILE", OnNode);
        Assert.Equal(0, Run.Of("site", "--grid", Grid).Status);
        Assert.Contains("0.140", Run.Of(OnNode).Out);

        File.WriteAllText(scratch["other.csv"], "not a table");
        Refused("No row of the table", "site", "--grid", scratch["other.csv"]);
        Assert.Contains("0.140", Run.Of(OnNode).Out);

        File.Delete(Grid);
        Refused("is no longer at", OnNode);
    }

    [Fact]
    public void A_grid_that_cannot_be_remembered_is_still_used()
    {
        File.WriteAllText(scratch["config"], "a file in the folder's place");
        Run run = Run.Of([.. OnNode, "--grid", Grid]);
        Assert.Contains("cannot be remembered", run.Error);
        Assert.Contains("0.140", run.Out);
    }

    [Fact]
    public void Check_prefers_the_option_to_the_projects_grid_and_that_to_the_remembered_one()
    {
        File.WriteAllText(scratch["wall.yaml"], MadeUpGrid.Project("latitude: 42.95, longitude: 12.07, datum: ed50, grid: lost.csv"));
        Assert.Contains("Site at SLV (475 years): ag = 0.140 g", Run.Of("check", scratch["wall.yaml"], "--grid", Grid).Out);
        Refused("lost.csv", "check", scratch["wall.yaml"]);
    }

    [Theory]
    [InlineData("", "--lat and --lon")]
    [InlineData("--lat 42°20' --lon 13", "--lat takes decimal degrees")]
    [InlineData("--lat NaN --lon 13", "--lat takes decimal degrees")]
    [InlineData("--island elba --life -5", "--life: ")]
    [InlineData("--island elba --use-class V", "one of I, II, III, IV")]
    [InlineData("--island capri", "one of sardegna")]
    public void A_wrong_call_names_its_option(string options, string message) =>
        Refused(message, ["site", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    private static double Rounded(JsonNode number) => Math.Round((double)number, 6);

    private static void Refused(string message, params string[] arguments)
    {
        Run run = Run.Of(arguments);
        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(message, run.Error);
    }
}
