using Sostegno.Documents.Explaining;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Views;
using Sostegno.Files;

namespace Sostegno.Documents.Reporting;

/// <summary>One page: the verdict, the section, the worst case of each check, and what the reader must know before relying on them.</summary>
internal static class SummaryChapter
{
    private const int LettersInLine = 95;

    /// <summary>The height of a line of a box, and of its title and margins, mm.</summary>
    private const double LineHeight = 5, BoxFrame = 14;

    public static void Write(Pad pad, ProjectFile? file)
    {
        (SegmentResult segment, Words words) = (pad.Segment, pad.Words);
        pad.Chapter("summary.title");
        pad.Document.Callout(Banner.Of([segment], words));

        CheckResult[] rows = [.. segment.Checks.Where(row => row.IsTelling).WorstBy(row => (row.Id, pad.Project is SlopeProject ? (row.Situation, row.Method) : default))];
        Callout[] notes = [.. Notes(segment, file, words)];

        // The figure takes the millimetres of the page that the rest leaves.
        double room = Math.Clamp(175 - 6.1 * rows.Length - notes.Sum(HeightOf) - NamesInBanner(segment), 58, pad.Project is SectionProject ? 58 : 100);
        pad.Figure(() => SectionView.Of(segment, words, cutPiles: true).Fit(165, room), pad.Project is SectionProject ? "figure.bars_in_section" : pad.Project is PanelProject ? "figure.panel" : "figure.section");
        pad.Document.Table(CheckTables.Of(pad, rows, row => pad.Project is SlopeProject ? words.Title(row) : words.Check(row.Id)), words["summary.caption"]);
        foreach (Callout note in notes) pad.Document.Callout(note);
        if (pad.Project is not SectionProject && room > 58) pad.Document.PageBreak();
    }

    private static Text Placed(string sentence, string? path) => path is null ? sentence + "." : ((Text)(path + ": ")).In(Colour.Muted) + sentence.TrimEnd('.') + (sentence.EndsWith('?') ? "" : ".");

    /// <summary>The boxes under the table. A doubt is given with its limit state, and not again as a warning.</summary>
    private static IEnumerable<Callout> Notes(SegmentResult segment, ProjectFile? file, Words words)
    {
        Language language = words.Language;
        Text Named(LimitStateResult state, Text text) => ((Text)(state.Id.Name(language) + ". ")).Bold() + text;
        IEnumerable<Text> open = segment.Open.Select(state => Named(state, state.Grounds(language)));
        IEnumerable<Text> accepted = segment.Ending(Assessment.Accepted).Select(state => Named(state, LimitStatesChapter.Acceptance(state, words)));
        IEnumerable<Text> notRun = segment.OtherNotRun().Select(skipped => words.Check(skipped.Id) + ": " + skipped.Reason.Sentence(language) + ".");
        IEnumerable<Text> warnings = file is null
            ? segment.OtherWarnings().Select(notice => Placed(notice.Sentence(language), notice.Path))
            : file.OtherWarnings(segment).Select(warning => Placed(warning.Message(language), warning.Path));
        Callout[] boxes =
        [
            new(Tone.Warning, words["summary.open"], Words.Join("\n", open)),
            new(Tone.Note, words["summary.accepted"], Words.Join("\n", accepted)),
            new(Tone.Warning, words["summary.warnings"], Words.Join("\n", warnings)),
            new(Tone.Warning, words["summary.not_run"], Words.Join("\n", notRun)),
        ];
        return boxes.Where(box => box.Body is { IsEmpty: false });
    }

    /// <summary>About how many millimetres a box takes.</summary>
    private static double HeightOf(Callout box)
    {
        int lines = $"{box.Body}".Split('\n').Sum(item => 1 + item.Length / LettersInLine);
        return BoxFrame + LineHeight * lines;
    }

    /// <summary>The millimetres that the banner needs to name the limit states that are open or accepted.</summary>
    private static double NamesInBanner(SegmentResult segment) => segment.LimitStates.Any(state => state.Doubts().Count > 0) ? LineHeight : 0;
}
