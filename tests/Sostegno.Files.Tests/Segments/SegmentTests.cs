using System.Text.Json.Nodes;
using Sostegno.Files.Segments;
using Sostegno.Files.Writing;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Segments;

namespace Sostegno.Files.Tests;

public class SegmentTests
{
    /// <summary>The sample's crest is at (0.9, 3.95).</summary>
    private static readonly string Bermed = Sample.Wall
        .Replace("  embedment: 0.9\n", "  embedment: 0.9\n  profile: [[0.9, 3.95], [3.9, 4.95]]\n")
        .Replace("{type: uniform, value: 10,", "{type: strip, from: 5, to: 8, value: 10,");

    [Fact]
    public void A_segment_gives_the_results_of_the_file_that_it_stands_for()
    {
        ProjectFile file = Parse("{name: E, length: 10}", "{name: F, length: 8, soils: {gravel: {cohesion: null}}, wall: {stem: {height: 2.8}}, loads: []}");
        WallProject alone = Sample.Valid(Sample.With("height: 3.5", "height: 2.8", "    cohesion: 5\n", "")) with { Loads = [] };

        ProjectResult result = Check(file.Project);

        Assert.Equal([("E", 10.0), ("F", 8.0)], result.Segments.Select(segment => (segment.Name, segment.Length.Value)));
        Assert.Equal(Ratios(Check(Sample.Valid(Sample.With())).Segments[0]), Ratios(result.Segments[0]));
        Assert.Equal(Ratios(Check(alone).Segments[0]), Ratios(result.Segments[1]));
    }

    [Theory]
    [InlineData("", 2, 5, 4)]
    [InlineData("", 5, 2, 4)]
    [InlineData("", 2, 3, 2.667)]
    [InlineData("design_height: greatest, ", 5, 2, 5)]
    public void A_varying_segment_is_checked_at_its_design_height(string rule, int start, int end, double height) =>
        Assert.Equal(height, Checked(Parse($"{{{rule}start_height: {start}, end_height: {end}}}")).Wall.Stem.Height);

    [Fact]
    public void The_inherited_ground_and_its_loads_follow_the_crest()
    {
        WallProject section = Checked(ProjectFile.Parse(Bermed + "segments: [{height: 4.5, wall: {footing: {toe: 1}}}]"));

        Assert.Equal([new(1.3, 4.95), new(4.3, 5.95)], section.Ground.Profile);
        Assert.Equal((5.4, 8.4), section.Loads.Cast<StripLoad>().Select(load => (load.From, load.To)).Single());
    }

    [Fact]
    public void A_segment_made_in_code_has_its_ground_raised_too()
    {
        WallProject wall = Sample.Valid(ProjectFile.Parse(Bermed));

        var section = (WallProject)Check(wall with { Segments = [new() { StartHeight = 2.5, EndHeight = 5.5, Project = wall }] }).Segments[0].Project;

        Assert.Equal([new(0.9, 4.95), new(3.9, 5.95)], section.Ground.Profile);
    }

    [Fact]
    public void A_higher_stem_under_inherited_levels_is_warned_of() =>
        Assert.Equal("ground_stays", Assert.Single(ProjectFile.Parse(Bermed + "segments: [{wall: {stem: {height: 4}}}]").Diagnostics).Code);

    [Fact]
    public void The_length_between_joints_is_the_segments_unless_it_is_given() => Assert.Equal(
        [(24, 24), (24, 6)],
        Check(Parse("{length: 24}", "{length: 24, wall: {length: 6}}").Project).Segments.Select(segment => (segment.Length.Value, ((WallProject)segment.Project).Wall.Length.Value)));

    [Fact]
    public void The_segments_may_supply_what_the_keys_above_lack()
    {
        var file = ProjectFile.Parse(Sample.Wall.Replace("height: 3.5, ", "") + "segments:\n  - {height: 3}\n  - {name: bare}\n");

        Assert.Equal(3, Checked(file).Wall.Stem.Height);
        Assert.Equal(("missing_key", "bare", 23), file.Diagnostics.Select(error => (error.Code, error.Segment, error.Line.Value)).Single());
    }

    [Theory]
    [InlineData("{wall: {footing: {toe: -1}}}", "out_of_range")]
    [InlineData("{wall: {stem: {height: 3,6}}}", "split_number")]
    [InlineData("{length: 8,5}", "split_number")]
    [InlineData("{lenght: 8}", "unknown_key")]
    [InlineData("{wall: {stem: {height: 3, height: 4}}}", "repeated_key")]
    [InlineData("{height: 0.3}", "front_above_backfill")]
    [InlineData("{start_height: 3}", "needed_with")]
    [InlineData("{height: 3, end_height: 4}", "not_both")]
    [InlineData("{height: 3, wall: {stem: {height: 4}}}", "not_both")]
    [InlineData("{name: a}", "segment_name_taken")]
    [InlineData("{kind: slope}", "not_in_segment")]
    [InlineData("7", "expected")]
    public void A_bad_segment_names_its_line_and_hides_no_other(string segment, string code)
    {
        ProjectFile file = Parse("{name: A}", segment, "{name: C}");

        ProjectResult result = Check(file.Project);

        Assert.Equal((code, 23), file.Diagnostics.Where(found => found.IsError).Select(error => (error.Code, error.Line.Value)).First());
        Assert.Equal([("A", Verdict.Pass), ("C", Verdict.Pass)], result.Segments.Select(one => (one.Name, one.Verdict)));
        Assert.Equal((1, Verdict.Fail), (result.Refused.Count, result.Verdict));
        JsonNode refused = JsonNode.Parse(ResultJson.Write(result, file))["segments"][1];
        Assert.Equal((null, code), ((string)refused["verdict"], (string)refused["errors"][0]["code"]));
    }

    [Theory]
    [InlineData("toe: 0.6", "toe: -1", "out_of_range", 12)]
    [InlineData("toe: 0.6", "tow: 0.6", "unknown_key", 12)]
    [InlineData("backfill: fill", "backfill: sand", "unknown_soil", 16)]
    public void An_error_above_the_segments_is_said_once(string old, string typed, string code, int line) =>
        Assert.Equal(line, Sample.Error(ProjectFile.Parse(Sample.Wall.Replace(old, typed) + "segments: [{name: A}, {name: B}]"), code).Line);

    [Fact]
    public void The_number_of_threads_changes_nothing_and_progress_ends_at_one()
    {
        Project project = Parse([.. Enumerable.Range(0, 9).Select(i => $"{{height: 2.{i}}}")]).Project;
        List<double> progress = [];

        string parallel = ResultJson.Write(Checker.Check(project, new RunOptions { Threads = 4, Progress = progress.Add }));

        Assert.Equal(ResultJson.Write(Checker.Check(project, new RunOptions { Threads = 1 })), parallel);
        Assert.Equal(Enumerable.Range(1, 9).Select(done => done / 9.0), progress);
    }

    [Fact]
    public void A_run_can_be_cancelled_between_segments()
    {
        using var stop = new CancellationTokenSource();

        Assert.ThrowsAny<OperationCanceledException>(() =>
            Checker.Check(Parse("{}", "{}", "{}").Project, new RunOptions { Threads = 2, Progress = _ => stop.Cancel(), Cancellation = stop.Token }));
    }

    [Fact]
    public void Written_segments_read_back_the_same()
    {
        Project project = Sample.Valid(ProjectFile.Parse(Bermed + """
            segments:
              - {name: "1: A", length: 6, start_height: 2, end_height: 4, wall: {footing: {toe: 0}}}
              - {height: 3, ground: {profile: null, slope: 5, embedment: null}, soils: {clay: {unit_weight: 18, friction_angle: 24}}}
              - {code: ec7, loads: [], seismic: {kh: 0.05}}
            """));

        string text = ProjectWriter.Write(project);

        Assert.Equal(Sections(project), Sections(Sample.Valid(ProjectFile.Parse(text))));
        Assert.DoesNotContain("profile: [[0.3", text);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(30)]
    public void Changed_dimensions_go_into_their_own_segments(int count)
    {
        var file = ProjectFile.Parse($"# Kept\n{Bermed}segments:\n{string.Concat(Enumerable.Repeat("  - {start_height: 2, end_height: 3.5}\n", count))}  - {{name: last}}\n");
        var section = (WallProject)file.Project.Segments[0].Section;
        WallProject changed = section with { Wall = section.Wall with { Footing = section.Wall.Footing with { Toe = 0.5 }, Key = new() { Depth = 0.4, Width = 0.3 } } };
        changed = Sostegno.Segments.Crest.Follow(changed, section.Wall);

        string text = SegmentText.Apply(file, [.. Enumerable.Range(0, count).Select(index => (index, (Project)changed))]);

        Assert.StartsWith("# Kept\n" + Bermed, text);
        Assert.Equal([.. Enumerable.Repeat(ProjectWriter.Write(changed), count), Sections(file.Project)[^1]], Sections(ProjectFile.Parse(text).Project));
    }

    internal static ProjectResult Check(Project project) => Checker.Check(project, TestContext.Current.CancellationToken);

    internal static string[] Sections(Project project) => [.. project.Segments.Select(segment => ProjectWriter.Write(segment.Section))];

    private static ProjectFile Parse(params string[] segments) => ProjectFile.Parse($"{Sample.Wall}segments:\n{string.Concat(segments.Select(segment => $"  - {segment}\n"))}");

    private static WallProject Checked(ProjectFile file) => (WallProject)Check(file.Project).Segments[0].Project;

    private static double?[] Ratios(SegmentResult segment) => [.. segment.Checks.Select(row => row.Utilisation)];
}
