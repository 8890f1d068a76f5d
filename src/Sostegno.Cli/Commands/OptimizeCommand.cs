using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Files.Editing;
using Sostegno.Files.Optimizing;
using Sostegno.Results;

namespace Sostegno.Cli.Commands;

/// <summary><c>optimize FILE -o OUT</c>: finds the best wall that meets its checks, and writes the project with its dimensions.</summary>
internal static class OptimizeCommand
{
    public static Command Create(Terminal terminal)
    {
        var (file, output, json, flags) = (Options.Required("FILE"), Options.Output(), Options.Flag("--json"), new OptimizeFlags());
        var command = new Command("optimize") { file, output };
        foreach (Option option in flags.All.Append(json)) command.Add(option);
        command.Aliases.Add("optimise");
        return command.RunsWithGrid(terminal, call =>
        {
            using var interruption = new Interruption();
            return Run(terminal, call.GetRequiredValue(file), read => flags.Apply(terminal, call, read), call.GetValue(output), call.GetValue(json), interruption.Token);
        });
    }

    public static Exit Run(Terminal terminal, string path, Func<ProjectFile, ProjectFile?> withFlags, string? output, bool json, CancellationToken cancellation)
    {
        ProjectFile read = ProjectFile.Read(path, terminal.Sites);
        if (read.Diagnostics.Any(found => found.IsError))
        {
            DiagnosticView.Print(terminal, read, read.Diagnostics);
            return Exit.BadInput;
        }

        if (OptimizedFile.Obstacle(read) is { } obstacle) return terminal.Refuse("optimize.refused", path, obstacle);
        if (output is not null && terminal.RefusesProjectPath(output, read)) return Exit.BadInput;

        terminal.WarnOfReading(read);
        try
        {
            if (withFlags(read) is not { } file) return Exit.BadInput;

            OptimizedFile best = terminal.Watch("optimize.searching", options => OptimizedFile.Of(file, output ?? path, terminal.Sites, options with { Cancellation = cancellation }));
            cancellation.ThrowIfCancellationRequested();
            return Deliver(terminal, best, output, json);
        }
        catch (OperationCanceledException)
        {
            terminal.Error.Line(terminal.Text("optimize.cancelled"));
            return Exit.Cancelled;
        }
        catch (EditException refusal)
        {
            return terminal.Refuse(refusal.Sentence);
        }
        catch (InvalidProjectException)
        {
            // The checks place the error in the file.
            if (terminal.Check(read).Result is not null) throw;
            return Exit.BadInput;
        }
    }

    private static Exit Deliver(Terminal terminal, OptimizedFile best, string? output, bool json)
    {
        if (best.Text is { } text && output is not null && terminal.SaveProject(output, text, "document.written") != Exit.Done) return Exit.BadInput;

        if (json) terminal.Out.Writer.WriteLine(OptimizationJson.Write(best, terminal.Language));
        else new OptimizationView(terminal, best).Print();

        if (best.Text is null || output is null) terminal.Error.Line(terminal.Text(best.Text is null ? "optimize.not_written" : "optimize.to_keep"));
        return best.Result.Status == Status.Pass ? Exit.Done : Exit.Fails;
    }
}
