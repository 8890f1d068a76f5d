using System.Text.RegularExpressions;

namespace Sostegno.Cli.Tests;

public class HelpTests
{
    [Theory]
    [InlineData("en", "Usage: sostegno")]
    [InlineData("it", "Uso: sostegno")]
    public void Every_command_has_help_that_fits_the_screen(string language, string usage)
    {
        string[] commands = [.. Regex.Matches(Run.Of("--help", "--lang", language).Out, @"^  ([a-z]+)  ", RegexOptions.Multiline).Select(match => match.Groups[1].Value)];

        Assert.Contains("quantities", commands);
        Assert.All(commands, command =>
        {
            Run help = Run.Of(command, "--help", "--lang", language);
            Assert.Equal((0, ""), (help.Status, help.Error));
            Assert.Contains($"{usage} {command} ", help.Out);
            help.AssertFitsWidth();
        });
    }

    [Theory]
    [InlineData("chek", "il comando \"chek\" non esiste")]
    [InlineData("check", "manca FILE")]
    [InlineData("report a.yaml", "manca --output")]
    [InlineData("report a.yaml -o", "--output richiede un valore")]
    [InlineData("report a.yaml -o a.pdf -o b.pdf", "più di una volta")]
    [InlineData("report muro nord.yaml -o a.pdf", "\"nord.yaml\" è un argomento di troppo")]
    [InlineData("explain a.yaml --locaton", "\"--location\"")]
    public void A_wrong_call_is_explained_in_Italian(string call, string message)
    {
        Run run = Run.Of(["--lang", "IT", .. call.Split(' ')]);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(message, run.Error);
    }
}
