using Sostegno.Files;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Cli.Output;

/// <summary>The lists under a table of checks, in the order in which they are printed.</summary>
internal enum Topic
{
    LimitStates,
    Warnings,
    NotRun,
    Accepted,
    Open,
}

internal sealed record Remark(Topic Topic, string Text);

/// <summary>The limit states of a segment, its warnings and the checks that were not run, as sentences. Each sentence is said once.</summary>
internal sealed class Remarks(Terminal terminal, ProjectFile file)
{
    private Language Language => terminal.Language;

    /// <param name="segment">The segment.</param>
    /// <param name="all">Whether to list every limit state, and not only those that are open or accepted.</param>
    public IEnumerable<Remark> Of(SegmentResult segment, bool all = false)
    {
        IEnumerable<LimitStateResult> listed = all ? segment.LimitStates : [];
        foreach (LimitStateResult state in listed) yield return new(Topic.LimitStates, Listed(state, segment));
        foreach (Diagnostic warning in file.OtherWarnings(segment)) yield return new(Topic.Warnings, Placed(warning));
        foreach (SkippedCheck skipped in segment.OtherNotRun()) yield return new(Topic.NotRun, $"{skipped.Id.Name(Language)}: {skipped.Reason.Sentence(Language)}");
        foreach (LimitStateResult state in segment.Ending(Assessment.Accepted))
        {
            yield return new(Topic.Accepted, terminal.Text("check.acceptance", Title(state), state.Acceptance!, state.Grounds(Language)));
        }

        foreach (LimitStateResult state in segment.Open)
        {
            foreach (Notice doubt in state.Reasons) yield return new(Topic.Open, $"{Title(state)} – {Placed(doubt, segment)}");
        }
    }

    public void Print(IEnumerable<Remark> remarks)
    {
        foreach (var topic in remarks.GroupBy(remark => remark.Topic, remark => remark.Text).OrderBy(topic => topic.Key))
        {
            terminal.Out.List(terminal.Text($"check.{Key.Word(topic.Key)}"), [.. topic]);
        }
    }

    /// <summary>The lines that accept some limit states. Their reasons are left empty, so that the file is refused until they are written.</summary>
    public void PrintHowToAccept(IReadOnlyCollection<LimitStateId> open)
    {
        if (open.Count == 0) return;

        terminal.Out.Line();
        terminal.Out.Paragraph("", terminal.Text("check.how_to_accept"));
        terminal.Out.Line("  accepted:");
        foreach (LimitStateId id in open) terminal.Out.Line($"    {Key.Word(id)}: \"\"  # {terminal.Text("check.your_reason")}");
    }

    private string Title(LimitStateResult state) => $"{state.Id.Name(Language)} ({state.Clause})";

    /// <summary>An entry of the whole list. What a later list says of it is left to that list.</summary>
    private string Listed(LimitStateResult state, SegmentResult segment)
    {
        string ending = state.State.Name(Language).ToLowerInvariant();
        if (state.HasFailingCheck()) ending += $", {terminal.Text("row.fail")}";

        bool isSaidLater = state.Doubts().Count > 0 || segment.NotRun.Any(skipped => state.Reasons.Any(fact => fact.Code == skipped.Reason.Code));
        string grounds = isSaidLater ? "" : state.Grounds(Language);
        return $"{Title(state)}: {ending}. {grounds} {state.Advised(Language)}";
    }

    private string Placed(Notice doubt, SegmentResult segment) => Placed(file.Place(doubt, isError: false, segment.Index));

    private string Placed(Diagnostic warning) =>
        (warning.Path, warning.Line, warning.Table) switch
        {
            (var path, { } line, { } table) => terminal.Text("segments.place", Path.GetFileName(table), line) + (path is null ? ": " : $", {path}: "),
            (null, _, _) => "",
            (var path, null, _) => $"{path}: ",
            (var path, { } line, _) => terminal.Text("check.place", path, line) + ": ",
        } + warning.Message(Language);
}
