using Sostegno.Documents.Explaining;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Views;
using Sostegno.Files;

namespace Sostegno.Documents.Reporting;

/// <summary>One page: the verdict, the section, the worst case of each check, and what the reader must know before relying on them.</summary>
internal static class SummaryChapter
{
    public static void Write(Pad pad, ProjectFile? file)
    {
        (SegmentResult segment, Words words) = (pad.Segment, pad.Words);
        pad.Chapter("summary.title");
        pad.Document.Callout(Banner.Of([segment], words));

        CheckResult[] rows = [.. segment.Checks.Where(row => row.IsTelling).WorstBy(row => (row.Id, pad.Project is SlopeProject ? (row.Situation, row.Method) : default))];
        Text[] warnings = [.. (file?.Warnings(segment).Select(warning => Placed(warning.Message(words.Language), warning.Path))
            ?? segment.Warnings.Select(notice => Placed(notice.Sentence(words.Language), notice.Path)))];

        // The figure takes the millimetres of the page that the rest leaves.
        double notes = warnings.Sum(warning => 5 * (1 + warning.ToString().Length / 95)) + 5 * segment.NotRun.Count + 14 * (Math.Sign(warnings.Length) + Math.Sign(segment.NotRun.Count));
        double room = Math.Clamp(175 - 6.1 * rows.Length - notes, 58, pad.Project is SectionProject ? 58 : 100);
        pad.Figure(() => SectionView.Of(segment, words, cutPiles: true).Fit(165, room), pad.Project is SectionProject ? "figure.bars_in_section" : pad.Project is PanelProject ? "figure.panel" : "figure.section");
        pad.Document.Table(CheckTables.Of(pad, rows, row => pad.Project is SlopeProject ? words.Title(row) : words.Check(row.Id)), words["summary.caption"]);
        List(pad, "summary.warnings", warnings);
        List(pad, "summary.not_run", [.. segment.NotRun.Select(skipped => words.Check(skipped.Id) + ": " + skipped.Reason.Sentence(words.Language) + ".")]);
        if (pad.Project is not SectionProject && room > 58) pad.Document.PageBreak();
    }

    private static Text Placed(string sentence, string? path) => path is null ? sentence + "." : ((Text)(path + ": ")).In(Colour.Muted) + sentence.TrimEnd('.') + (sentence.EndsWith('?') ? "" : ".");

    private static void List(Pad pad, string title, Text[] items)
    {
        if (items.Length == 0) return;
        pad.Document.Callout(Tone.Warning, pad.Words[title], Words.Join("\n", items));
    }
}
