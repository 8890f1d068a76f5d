using System.Text.Json.Nodes;
using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Files.Tests;

namespace Sostegno.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Both_languages_have_the_same_keys_and_arguments() => Assert.Empty(Terminal.Catalogue.Mismatches());

    [Theory]
    [InlineData("chek wall.yaml", "Did you mean \"check\"?")]
    [InlineData("check", "sostegno check --help")]
    [InlineData("check wall.yaml --jsno", "unknown option --jsno")]
    [InlineData("check wall.yaml --lang fr", "not \"fr\"")]
    [InlineData("check absent.yaml", "absent.yaml: error: there is no such file")]
    [InlineData("check @absent.yaml", "@absent.yaml: error: there is no such file")]
    [InlineData("check absent.yaml --json --lang it", "absent.yaml: errore: il file non esiste")]
    [InlineData("new", "cantilever")]
    [InlineData("new dam", "gabion")]
    [InlineData("new gravity -o absent/wall.yaml", "a folder that exists")]
    [InlineData("new gravity -o .", "is a folder")]
    [InlineData("schema extra", "extra")]
    public void A_wrong_call_exits_2_and_writes_only_a_message(string call, string message)
    {
        Run run = Run.Of(call.Split(' '));

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(message, run.Error);
        Assert.DoesNotContain("Exception", run.Error);
    }

    [Fact]
    public void An_empty_file_name_is_a_wrong_call() =>
        Assert.Equal((2, 2), (Run.Of("check", "").Status, Run.Of("new", "gravity", "-o", "").Status));

    [Fact]
    public void Help_and_version_exit_0()
    {
        Run help = Run.Of("--help"), version = Run.Of("--version");

        Assert.Equal((0, 0), (help.Status, version.Status));
        Assert.Contains("validate", help.Out);
    }

    [Fact]
    public void A_fault_of_ours_exits_3_and_asks_for_a_report()
    {
        Run run = Run.In(terminal => terminal.Fault(new InvalidOperationException("broken")));

        Assert.Equal(3, run.Status);
        Assert.Contains("broken", run.Error);
    }

    [Fact]
    public void An_error_shows_its_line_with_a_caret()
    {
        string path = scratch["wall.yaml"];
        File.WriteAllText(path, Run.Of("new", "seismic").Out.Replace("heel: 2.4", "hell: 2.4").ReplaceLineEndings("\r\n"));

        Assert.Equal(
            $$"""
            {{path}}:23:23: error: wall.footing: unknown key "hell". Did you mean "heel"?
               23 |   footing: {toe: 0.9, hell: 2.4, thickness: 0.6}
                  |                       ^

            """,
            Run.Of("check", path).Error);
    }

    [Fact]
    public void A_long_line_is_cut_around_the_caret_and_escape_codes_do_not_reach_the_terminal()
    {
        File.WriteAllText(scratch["wall.json"], $$"""{"title": "{{new string('x', 300)}}", "\u001b[2J": 1, "code": "{{new string('y', 300)}}"}""");

        string error = Run.Of("check", scratch["wall.json"]).Error;

        string[] lines = [.. error.Split('\n').SkipWhile(line => !line.Contains("unknown key"))];
        Assert.InRange(lines[1].Length, 40, 80);
        Assert.StartsWith("\"\\u001b", lines[1][lines[2].IndexOf('^')..]);
        Assert.DoesNotContain('\e', error);
    }

    [Fact]
    public void New_writes_a_template_and_never_overwrites()
    {
        string path = scratch["wall.yaml"];

        Assert.Equal((0, 2), (Run.Of("new", "gravity", "-o", path).Status, Run.Of("new", "gabion", "-o", path).Status));
        Assert.Equal(Templates.All.Single(template => template.Name == "gravity").Text, File.ReadAllText(path));
    }

    [Fact]
    public void The_schema_follows_the_language() =>
        Assert.Contains("Coesione", (string)JsonNode.Parse(Run.Of("schema", "--lang", "it").Out)["definitions"]["Soil"]["properties"]["cohesion"]["description"]);
}
