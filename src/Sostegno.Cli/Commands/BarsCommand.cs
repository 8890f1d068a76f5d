using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Files.Editing;
using Sostegno.Files.Segments;

namespace Sostegno.Cli.Commands;

/// <summary><c>bars FILE</c>: gives the chosen bars as keys of the project file, to be edited.</summary>
internal static class BarsCommand
{
    public static Command Create(Terminal terminal)
    {
        var (file, output) = (Options.Required("FILE"), Options.Output());
        return new Command("bars") { file, output }.RunsWithGrid(terminal, call => Run(terminal, call.GetRequiredValue(file), call.GetValue(output)));
    }

    private static Exit Run(Terminal terminal, string path, string? output)
    {
        if (terminal.Check(path) is not { Result: { } result, File: var file }) return Exit.BadInput;
        if (!result.Segments.Any(OwnBars.HasBars)) return terminal.Refuse("bars.none", path);
        if (output is not null && terminal.RefusesProjectPath(output, file)) return Exit.BadInput;

        terminal.WarnOfReading(file);
        if (result.Segments.Any(OwnBars.BarsFail)) terminal.Warn(terminal.Text("bars.failing", path));
        if (output is null)
        {
            foreach (string line in OwnBars.Lines(file, result)) terminal.Out.Writer.WriteLine(line);
            return Exit.Done;
        }

        try
        {
            return terminal.SaveProject(output, NamedFiles.Moved(OwnBars.Written(file, result), path, output), "new.written");
        }
        catch (EditException refusal)
        {
            return terminal.Refuse(refusal.Sentence);
        }
    }
}
