using System.Text.Json.Nodes;
using Sostegno.Files.Tests;

namespace Sostegno.Cli.Tests;

public sealed class SegmentCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("C;6;2", 0, "PASS  3 of 3 segments pass.")]
    [InlineData("C;6;7", 1, "FAIL  2 of 3 segments pass.")]
    [InlineData("C;6;x", 2, "FAIL  2 of 3 segments pass. Not checked: 1.")]
    public void Check_prints_a_line_for_each_segment(string row, int status, string verdict)
    {
        Run run = Run.Of("check", Wall(row));

        Assert.Equal(status, run.Status);
        Assert.Matches(@"\nA +10\.00 +3\.50 +0\.\d\d ok .*\nB +8\.00 +3\.00 +0\.\d\d ok .*\nC +6\.00", run.Out);
        Assert.Contains(verdict, run.Out);
        Assert.Equal(status == 2, run.Error.StartsWith($"{scratch["t.csv"]}:4:3: error: segment C:", StringComparison.Ordinal));
        run.AssertFitsWidth();
    }

    [Fact]
    public void The_json_has_every_segment_in_order_alone_or_among_files()
    {
        string path = Wall("C;6;x");

        JsonNode alone = JsonNode.Parse(Run.Of("check", path, "--json").Out), among = JsonNode.Parse(Run.Of("check", path, path, "--json").Out)[1];

        Assert.Equal((1, "fail"), ((int)alone["format"], (string)alone["verdict"]));
        Assert.Equal([("A", "pass"), ("B", "pass"), ("C", null)], alone["segments"].AsArray().Select(segment => ((string)segment["name"], (string)segment["verdict"])));
        Assert.True(JsonNode.DeepEquals(alone["segments"], among["segments"]));
    }

    [Fact]
    public void Explain_takes_the_worst_segment_unless_one_is_named()
    {
        // The template's wall is 3.5 m high, as segment A is. C is the tallest, on the same footing.
        string path = Wall("C;6;4");
        File.WriteAllText(scratch["alone.yaml"], Run.Of("new", "cantilever").Out);
        string Verdict(params string[] call) => Run.Of(["explain", call[0], "overturning", .. call[1..]]).Out.Split("\n\n")[^1];

        Assert.Contains("The check is met", Verdict(path));
        Assert.Equal(Verdict(scratch["alone.yaml"]), Verdict(path, "--segment", "a"));
        Assert.Equal(Verdict(path, "--segment", "C"), Verdict(path));
        Assert.NotEqual(Verdict(path, "--segment", "A"), Verdict(path));
        Assert.Contains("The segments are: A, B, C", Run.Of("explain", path, "sliding", "--segment", "D").Error);
    }

    [Fact]
    public void Bars_gives_each_segment_its_own_and_changes_no_result()
    {
        string path = Wall("C;6;2"), copy = Path.Join(Directory.CreateDirectory(scratch["other"]).FullName, "wall.yaml");
        File.AppendAllText(path, "quantities: {price_list: prices.csv}\n");
        File.WriteAllText(scratch["prices.csv"], "item;price\nsteel;2");
        string Checks(string file) => Run.Of("check", file, "--all").Out.Split("\n\n", 2)[1];

        Assert.Matches("^segments:\n(  - name: [ABC]\n    reinforcement:\n(      .*\n)+){3}$", Run.Of("bars", path).Out);
        Assert.Equal(0, Run.Of("bars", path, "-o", copy).Status);

        Assert.All(Files.ProjectFile.Read(copy).Project.Segments, segment => Assert.NotEmpty(((Model.WallProject)segment.Project).Reinforcement.Bars));
        Assert.Equal(Checks(path), Checks(copy));
    }

    private string Wall(string lastRow)
    {
        File.WriteAllText(scratch["t.csv"], $"nome;lunghezza;altezza\nA;10;3,5\nB;8;3\n{lastRow}\n");
        File.WriteAllText(scratch["wall.yaml"], Run.Of("new", "cantilever").Out + "segments: t.csv\n");
        return scratch["wall.yaml"];
    }
}
