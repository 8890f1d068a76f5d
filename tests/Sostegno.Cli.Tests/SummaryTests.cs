using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Results;

namespace Sostegno.Cli.Tests;

/// <summary>The table, on rows made up for it.</summary>
public class SummaryTests
{
    private static readonly ProjectFile Wall = ProjectFile.Parse(Templates.All.Single(template => template.Name == "cantilever").Text, "wall.yaml");
    private static readonly SegmentResult Real = Checker.Check(Wall.Project).Segments[0];

    [Fact]
    public void A_row_shows_the_design_resistance_and_its_verdict_in_words()
    {
        Run run = Print(Language.English, all: false, Row(CheckId.Overturning, 100, 230, 1.15), Row(CheckId.Sliding, 100.1, 110, 1.1), Row(CheckId.Bearing, 50, 0, 1.4));

        Assert.Equal(
            """
            wall.yaml · Cantilever wall · NTC 2018

            Check          Comb.     Ed     Rd        Ed/Rd
            Persistent
              Overturning  ULS 1  100.0  200.0 kNm/m   0.50 ████···· ok
              Sliding      ULS 1  100.1  100.0 kNm/m   1.01 ████████ FAIL
              Bearing      ULS 1  50.00  0.000 kNm/m    >99 ████████ FAIL

            FAIL  1 of 3 checks met. Highest Ed/Rd >99 in Bearing (ULS 1).

            """,
            run.Out);
    }

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.Italian)]
    public void A_long_table_shows_the_worst_of_each_check_within_80_columns(Language language)
    {
        CheckResult[] rows = [.. Enumerable.Range(1, 60).Select(i => Row(i % 2 == 0 ? CheckId.JointEccentricity : CheckId.Shear, 100 * i, 5500, 1, $"joint at level {i}"))];

        Run compact = Print(language, all: false, rows), whole = Print(language, all: true, rows);

        Assert.Equal((2, 60), (compact.Out.Split("kNm/m").Length - 1, whole.Out.Split("kNm/m").Length - 1));
        Assert.Contains("5900", compact.Out);
        Assert.Contains("6000", compact.Out);
        Assert.Matches(@"58\D+3\D", compact.Out);
        compact.AssertFitsWidth();
        whole.AssertFitsWidth();
    }

    [Fact]
    public void A_project_with_no_check_is_incomplete() => Assert.Contains("INCOMPLETE  No check could be run.", Print(Language.English, all: false).Out);

    private static CheckResult Row(CheckId id, double effect, double resistance, double required, string location = null) =>
        new(id, Real.Checks.First(row => row.Combination == "ULS 1").Case, effect, resistance, required, new Moments()) { Location = location };

    private static Run Print(Language language, bool all, params CheckResult[] rows) => Run.In(terminal =>
    {
        var findings = new Findings();
        findings.Checks.AddRange(rows);
        terminal.ChosenLanguage = language;
        new Summary(terminal, all).Print(Wall, new([new SegmentResult(Wall.Project, findings, Real.Analysis)]));
        return Exit.Done;
    });

    private sealed record Moments : Working
    {
        public override string Unit => "kNm/m";

        public override IEnumerable<(string Name, double Value)> Values() => [];
    }
}
