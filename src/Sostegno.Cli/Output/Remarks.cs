using Sostegno.Files;
using Sostegno.Results;

namespace Sostegno.Cli.Output;

/// <summary>The warnings of a segment, and the checks that were not run, as sentences.</summary>
internal sealed class Remarks(Terminal terminal, ProjectFile file)
{
    private Language Language => terminal.Language;

    public string[] Warnings(SegmentResult segment) => [.. file.Warnings(segment).Select(Warning)];

    public string[] NotRun(SegmentResult segment) => [.. segment.NotRun.Select(skipped => $"{skipped.Id.Name(Language)}: {skipped.Reason.Sentence(Language)}")];

    public void Print(string[] warnings, string[] notRun)
    {
        terminal.Out.List(terminal.Text("check.warnings"), warnings);
        terminal.Out.List(terminal.Text("check.not_run"), notRun);
    }

    private string Warning(Diagnostic warning) =>
        (warning.Path, warning.Line, warning.Table) switch
        {
            (var path, { } line, { } table) => terminal.Text("segments.place", Path.GetFileName(table), line) + (path is null ? ": " : $", {path}: "),
            (null, _, _) => "",
            (var path, null, _) => $"{path}: ",
            (var path, { } line, _) => terminal.Text("check.place", path, line) + ": ",
        } + warning.Message(Language);
}
