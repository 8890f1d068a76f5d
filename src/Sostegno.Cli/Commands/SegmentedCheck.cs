using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Files.Writing;
using Sostegno.Results;
using Sostegno.Segments;

namespace Sostegno.Cli.Commands;

/// <summary><c>check</c> for a file with segments. Each is printed or summarised as it comes and then let go, so memory does not grow with their number.</summary>
internal static class SegmentedCheck
{
    /// <summary>Up to this many segments are printed in full, before their summary.</summary>
    private const int Few = 2;

    public static FileOutcome Run(Terminal terminal, ProjectFile file, ResultStream? json, bool all)
    {
        bool inFull = json is null && (all || file.Project!.Segments.Count <= Few);
        var (full, brief) = (new Summary(terminal, all), new SegmentSummary(terminal, file));
        if (json is null) full.Head(file);

        List<Diagnostic> errors = [];
        List<Status> statuses = [];
        using (var bar = new ProgressBar(terminal.Error.Writer, terminal.Text("segments.checking")))
        {
            // The bar would be torn by what is printed on the same screen meanwhile.
            bool shown = terminal.Error.IsTerminal && !(terminal.Out.IsTerminal && (inFull || json is not null));
            IEnumerable<SegmentOutcome> outcomes = SegmentRun.Each(file.Project!, new() { Progress = shown ? bar.Report : null });
            foreach (SegmentOutcome outcome in json?.Write(file, outcomes) ?? outcomes)
            {
                if (outcome.Refusal is { } refusal) errors.AddRange(file.Errors(refusal));
                statuses.Add(outcome.Status ?? Status.Fail);
                if (json is null) brief.Add(outcome);
                if (inFull && outcome.Result is { } result) full.Segment(file, result);
            }
        }

        if (json is null) brief.Print(withRemarks: !inFull);
        DiagnosticView.Print(terminal, file, errors);
        return FileOutcome.Of(errors.Count > 0 ? null : statuses.Min());
    }
}
