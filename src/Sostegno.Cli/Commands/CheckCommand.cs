using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Files.Writing;
using Sostegno.Results;

namespace Sostegno.Cli.Commands;

/// <summary><c>check FILE...</c>: runs every check, and prints a summary or the JSON result.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE") { Arity = ArgumentArity.OneOrMore };
        var (json, all) = (Options.Flag("--json"), Options.Flag("--all"));
        return new Command("check") { files, json, all }.RunsWithGrid(terminal, call => Run(terminal, call.GetRequiredValue(files), call.GetValue(json), call.GetValue(all)));
    }

    private static Exit Run(Terminal terminal, string[] arguments, bool json, bool all)
    {
        string[] paths = [.. arguments.SelectMany(Expand)];
        List<FileOutcome> outcomes = [];
        using (ResultStream? stream = json ? new(terminal.Out.Writer, terminal.Language, several: paths.Length > 1) : null)
        {
            foreach (string path in paths) outcomes.Add(Check(terminal, path, stream, all, follows: outcomes.Exists(outcome => outcome.Status is not null)));
        }

        if (paths.Length > 1 && !json) Tally(terminal, outcomes);
        return outcomes.Max(outcome => outcome.Exit);
    }

    /// <summary>Checks one file and prints its result. Not even a fault of ours stops the other files.</summary>
    private static FileOutcome Check(Terminal terminal, string path, ResultStream? json, bool all, bool follows)
    {
        bool written = false;
        try
        {
            ProjectFile read = ProjectFile.Read(path, terminal.Sites);
            CheckedFile? file = read.Project is { Segments.Count: > 0 } ? null : terminal.Check(read);
            written = true;
            if (json is null && follows && file is not { Result: null }) terminal.Out.Line();
            if (file is null) return SegmentedCheck.Run(terminal, read, json, all);

            json?.Write(file);
            if (json is null && file.Result is { } result) new Summary(terminal, all).Print(read, result);
            return FileOutcome.Of(file.Result?.Status);
        }
        catch (Exception fault) when (!Disk.IsFull(fault))
        {
            if (!written) json?.Write(new(ProjectFile.Parse("", path), null, []));
            return new(terminal.Fault(fault, path));
        }
    }

    /// <summary>The files that a pattern such as <c>*.yaml</c> matches, since the shells of Windows do not expand it.</summary>
    private static IEnumerable<string> Expand(string path)
    {
        string folder = Path.GetDirectoryName(path) ?? "", pattern = Path.GetFileName(path);
        var search = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        if (pattern.IndexOfAny(['*', '?']) < 0 || File.Exists(path) || !search.Exists) return [path];

        return search.EnumerateFiles(pattern, new EnumerationOptions()).Select(file => Path.Join(folder, file.Name))
            .Order(StringComparer.Ordinal).DefaultIfEmpty(path);
    }

    private static void Tally(Terminal terminal, List<FileOutcome> outcomes)
    {
        int Having(Status? status) => outcomes.Count(outcome => outcome.Status == status);
        string tally = terminal.Text("check.tally", outcomes.Count, Having(Status.Pass), Having(Status.Fail), Having(null));
        if (Having(Status.Incomplete) > 0) tally += " " + terminal.Text("check.tally_incomplete", Having(Status.Incomplete));

        terminal.Out.Line();
        terminal.Out.Line(tally);
    }
}
