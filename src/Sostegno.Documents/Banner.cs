using Sostegno.Documents.Pages;

namespace Sostegno.Documents;

/// <summary>The box that opens a report or a summary.</summary>
internal static class Banner
{
    /// <summary>The verdict on some segments, with the check that comes nearest to failing.</summary>
    public static Callout Of(IReadOnlyList<SegmentResult> segments, Words words, int refused = 0)
    {
        CheckResult[] rows = [.. segments.SelectMany(segment => segment.Checks).Where(row => row.Governing)];
        bool passes = refused == 0 && segments.All(segment => segment.Verdict == Verdict.Pass);
        int skipped = segments.Sum(segment => segment.NotRun.Count);
        Text? worst = segments.MaxBy(segment => (segment.Critical?.IsTelling, segment.Critical?.Severity)) is { Critical: { } critical } nearest
            ? Words.Join(" ", words["report.worst", words.Utilisation(critical.Severity), words.Title(critical), words.Name(critical.Case)], segments.Count > 1 ? words["whole.worst_in", nearest.Name] : null) : null;
        Text? tally = segments.Count > 1 ? words["whole.count", segments.Count(segment => segment.Verdict == Verdict.Pass), segments.Count + refused] : null;
        return new(passes ? Tone.Pass : Tone.Fail, words[passes ? "report.passes" : "report.fails"], Words.Join(
            " ", tally, words["report.count", rows.Count(row => row.Verdict == Verdict.Pass), rows.Length], worst, skipped > 0 ? words["report.skipped", skipped] : null,
            refused > 0 ? words["report.refused", refused] : null));
    }
}
