using Sostegno.Documents.Pages;
using Sostegno.Files;

namespace Sostegno.Documents;

/// <summary>The box that opens a report or a summary.</summary>
internal static class Banner
{
    /// <summary>The status of some segments, with the limit states that are open or accepted, and the check that comes nearest to failing.</summary>
    public static Callout Of(IReadOnlyList<SegmentResult> segments, Words words, int refused = 0)
    {
        Status status = refused > 0 ? Status.Fail : segments.Worst();
        CheckResult[] rows = [.. segments.SelectMany(segment => segment.Checks).Where(row => row.Governing)];
        int skipped = segments.Sum(segment => segment.NotRun.Count);
        Text body = Words.Join(
            " ",
            Tally(segments, words, refused),
            Named(segments.Ending(Assessment.Open), "report.open", words),
            words["report.count", rows.Count(row => row.Verdict == Verdict.Pass), rows.Length],
            Nearest(segments, words),
            skipped > 0 ? words["report.skipped", skipped] : null,
            Named(segments.Ending(Assessment.Accepted), "report.accepted", words),
            refused > 0 ? words["report.refused", refused] : null);
        return new(status.ToTone(), Title(status, words), body);
    }

    public static Text Title(Status status, Words words) => status switch
    {
        Status.Pass => words["report.passes"],
        Status.Incomplete => words["report.incomplete"],
        _ => words["report.fails"],
    };

    private static Text? Named(LimitStateId[] ids, string key, Words words) => ids.Length > 0 ? words[key, ids.Names(words.Language)] : null;

    private static Text? Tally(IReadOnlyList<SegmentResult> segments, Words words, int refused)
    {
        if (segments.Count == 1) return null;

        int passing = segments.Count(segment => segment.Status == Status.Pass);
        int incomplete = segments.Count(segment => segment.Status == Status.Incomplete);
        return Words.Join(" ", words["whole.count", passing, segments.Count + refused], incomplete > 0 ? words["whole.incomplete", incomplete] : null);
    }

    private static Text? Nearest(IReadOnlyList<SegmentResult> segments, Words words)
    {
        SegmentResult? nearest = segments.MaxBy(segment => (segment.Critical?.IsTelling, segment.Critical?.Severity));
        if (nearest?.Critical is not { } critical) return null;

        Text worst = words["report.worst", words.Utilisation(critical.Severity), words.Title(critical), words.Name(critical.Case)];
        return segments.Count > 1 ? worst + " " + words["whole.worst_in", nearest.Name] : worst;
    }
}
