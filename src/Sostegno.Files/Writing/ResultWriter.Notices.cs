using Sostegno.Results;

namespace Sostegno.Files.Writing;

internal sealed partial class ResultWriter
{
    /// <summary>Stands for the result of a file that could not be checked.</summary>
    public void Refusal(IEnumerable<Diagnostic> diagnostics)
    {
        json.WriteNumber("format", Format);
        json.Standing(null);
        json.Objects("errors", diagnostics.Where(diagnostic => diagnostic.IsError), Message);
    }

    /// <summary>A segment that could not be checked has errors, no verdict, and empty lists.</summary>
    private void Refusal(RefusedSegment segment)
    {
        json.Standing(null);
        json.Objects("errors", file?.Errors(segment) ?? segment.Errors.Select(notice => new Diagnostic(true, notice.Code, notice.Path, null, notice)), Message);
        foreach (string list in (string[])["limit_states", "warnings", "not_run", "checks"]) json.Strings(list);
    }

    private void Notices(SegmentResult segment)
    {
        json.Objects("warnings", file?.Warnings(segment) ?? segment.Warnings.Select(notice => new Diagnostic(false, notice.Code, notice.Path, null, notice)), Message);
        json.Objects("not_run", segment.NotRun, skipped =>
        {
            json.Word("id", skipped.Id);
            json.WriteString("code", skipped.Reason.Code);
            json.WriteString("path", skipped.Reason.Path);
            json.WriteString("reason", skipped.Reason.Sentence(language));
        });
    }

    private void Message(Diagnostic diagnostic)
    {
        json.WriteString("code", diagnostic.Code);
        json.WriteString("path", diagnostic.Path);
        json.WriteString("message", diagnostic.Message(language));
        if (diagnostic.Table is { } table) json.WriteString("table", table);
        json.Number("line", diagnostic.Line);
        json.Number("column", diagnostic.Column);
    }
}
