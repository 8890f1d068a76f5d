using Sostegno.Files;
using Sostegno.Results;

namespace Sostegno.Cli.Output;

/// <summary>What <c>check</c> prints for one file: its checks, its limit states, warnings, what was not run, and the verdict.</summary>
internal sealed class Summary(Terminal terminal, bool all)
{
    private Printer Out => terminal.Out;

    private Language Language => terminal.Language;

    public void Print(ProjectFile file, ProjectResult result)
    {
        Head(file);
        Segment(file, result.Segments.Single());
        new Remarks(terminal, file).PrintHowToAccept(result.Segments.Ending(Assessment.Open));
        Out.Line();
        Conclude(result);
    }

    public void Head(ProjectFile file)
    {
        Out.Paragraph("", string.Join(" · ", new[] { file.Name, file.Project!.Title, file.Project.Code.Name(Language) }.OfType<string>()));
        new SiteView(terminal).PrintBrief(file.Project);
    }

    public void Segment(ProjectFile file, SegmentResult segment)
    {
        Out.Line();
        if (segment.Segment is not null) Out.Line(terminal.Text("check.segment", segment.Name, segment.Status.Name(Language)), Printer.Tint(segment.Status));
        if (segment.Checks.Count > 0) new CheckTable(terminal).Print(segment, all);
        var remarks = new Remarks(terminal, file);
        remarks.Print(remarks.Of(segment, all));
    }

    private void Conclude(ProjectResult result)
    {
        List<CheckResult> rows = [.. result.Segments.SelectMany(segment => segment.Checks).Where(row => row.Governing)];
        string text = rows.MaxBy(row => (row.IsTelling, row.Severity)) is { } worst
            ? terminal.Text(
                "check.verdict", rows.Count(row => row.Verdict == Verdict.Pass), rows.Count,
                worst.UtilisationText(Language), worst.Title(Language), worst.CombinationName(Language))
            : terminal.Text("check.nothing");
        int open = result.Segments.Ending(Assessment.Open).Length;
        terminal.Conclude(result.Status, open > 0 ? $"{terminal.Text("check.open_count", open)} {text}" : text);
    }
}
