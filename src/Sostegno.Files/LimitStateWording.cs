using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Files;

/// <summary>The limit states of a segment, in words.</summary>
internal static class LimitStateWording
{
    public static string Name(this Status status, Language language) => Wording.Catalogue.Get(language, $"status.{Key.Word(status)}");

    public static string Name(this Assessment state, Language language) => Wording.Catalogue.Get(language, $"assessment.{Key.Word(state)}");

    public static string Name(this LimitStateId id, Language language) => Wording.Catalogue.Get(language, $"limit_state.{Key.Word(id)}");

    /// <summary>The names of some limit states, each once. Semicolons part them, because a name may hold a comma.</summary>
    public static string Names(this IEnumerable<LimitStateId> ids, Language language) => string.Join("; ", ids.Distinct().Select(id => id.Name(language)));

    /// <summary>The limit states of a segment that end in one way.</summary>
    public static IEnumerable<LimitStateResult> Ending(this SegmentResult segment, Assessment state) => segment.LimitStates.Where(one => one.State == state);

    /// <summary>The limit states that end in one way in any of some segments, each once.</summary>
    public static LimitStateId[] Ending(this IEnumerable<SegmentResult> segments, Assessment state) =>
        [.. segments.SelectMany(segment => segment.Ending(state)).Select(one => one.Id).Distinct()];

    /// <summary>What keeps it open, or would if it had not been accepted.</summary>
    public static IReadOnlyList<Notice> Doubts(this LimitStateResult state) => state.State is Assessment.Open or Assessment.Accepted ? state.Reasons : [];

    /// <summary>The checks that it holds, each once.</summary>
    public static IEnumerable<CheckId> CheckIds(this LimitStateResult state) => state.Checks.Select(row => row.Id).Distinct();

    public static bool HasFailingCheck(this LimitStateResult state) => state.Checks.Any(row => row.Verdict == Verdict.Fail);

    /// <summary>Whether a row that the code only advises is not met.</summary>
    public static bool IsAgainstAdvice(this LimitStateResult state) => state.Advice.Any(row => row.Verdict == Verdict.Fail);

    /// <summary>Its fact or its doubts as whole sentences; empty if it has only checks.</summary>
    public static string Grounds(this LimitStateResult state, Language language) =>
        string.Join(' ', state.Reasons.Select(reason => Whole(reason.Sentence(language))).Distinct());

    /// <summary>The ratios that the code only advises, as a sentence; empty if it has none.</summary>
    public static string Advised(this LimitStateResult state, Language language)
    {
        IEnumerable<string> ratios = state.Advice.Select(row => $"{row.Title(language)} {row.UtilisationText(language)}");
        return state.Advice.Count == 0 ? "" : Wording.Catalogue.Get(language, "assessment.advised", string.Join("; ", ratios));
    }

    /// <summary>Whether a warning says what a limit state of the segment already gives as a doubt.</summary>
    public static bool IsDoubtOf(this Diagnostic warning, SegmentResult segment) => segment.HasDoubt(warning.Code, warning.Path);

    /// <summary>The warnings that are not also the doubt of a limit state.</summary>
    public static IEnumerable<Notice> OtherWarnings(this SegmentResult segment) => segment.Warnings.Where(warning => !segment.HasDoubt(warning.Code, warning.Path));

    /// <summary>The same, with those of the reader, and each placed in its file.</summary>
    public static IEnumerable<Diagnostic> OtherWarnings(this ProjectFile file, SegmentResult segment) => file.Warnings(segment).Where(warning => !warning.IsDoubtOf(segment));

    /// <summary>The checks that were not run, for a reason that is not also the doubt of a limit state.</summary>
    public static IEnumerable<SkippedCheck> OtherNotRun(this SegmentResult segment) => segment.NotRun.Where(skipped => !segment.HasDoubt(skipped.Reason.Code, skipped.Reason.Path));

    /// <summary>A sentence with a capital, unless it starts with the name of a key.</summary>
    public static string Capital(string sentence)
    {
        bool startsWithKey = sentence.Split(' ')[0].Any(letter => letter is '_' or '.');
        return sentence is [>= 'a' and <= 'z', ..] && !startsWithKey ? char.ToUpperInvariant(sentence[0]) + sentence[1..] : sentence;
    }

    private static string Whole(string sentence) => sentence is [.., '.' or '?'] ? Capital(sentence) : Capital(sentence) + ".";

    private static bool HasDoubt(this SegmentResult segment, string code, string? path) =>
        segment.LimitStates.SelectMany(Doubts).Any(doubt => doubt.Code == code && doubt.Path == path);
}
