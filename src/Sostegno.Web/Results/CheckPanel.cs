using Sostegno.Documents;
using Sostegno.Files;
using Sostegno.Files.Keys;
using Sostegno.Files.Segments;
using Sostegno.Model.Keys;
using Sostegno.Results;
using Sostegno.Web.Views;
using static Sostegno.Files.LimitStateWording;

namespace Sostegno.Web.Results;

/// <summary>The verdict, the limit states, and the worst row of each check, in words.</summary>
internal sealed class CheckPanel(Scene scene)
{
    private Language Language => scene.Language;

    /// <summary>A warning that is also the doubt of a limit state is marked, so that the panel says it once.</summary>
    public static IEnumerable<object> Problems(IEnumerable<Diagnostic> diagnostics, ProjectFile file, Language language, SegmentResult? segment = null) =>
    [
        .. from item in diagnostics
           let place = SegmentProblems.Place(item, file, language)
           let isDoubt = segment is not null && !item.IsError && item.IsDoubtOf(segment)
           select new { item.IsError, IsDoubt = isDoubt, item.Code, place.Path, place.Line, Message = place.Lead + Capital(item.Message(language)) },
    ];

    public object Describe(CheckedFile file)
    {
        ProjectResult result = scene.Result;
        List<CheckResult> worst = Worst(scene.Segment);
        List<CheckResult> everywhere = [.. result.Segments.SelectMany(Worst)];
        CheckResult? critical = everywhere.MaxBy(row => (row.IsTelling, row.Severity));
        return new
        {
            Status = Key.Word(result.Status),
            Verdict = result.Status.Name(Language),
            Utilisation = critical?.UtilisationText(Language),
            Summary = Summary(everywhere, critical),
            Segment = scene.SegmentIndex,
            Segments = result.Segments.Select(Chip).ToList(),
            LimitStates = scene.Segment.LimitStates.Select(state => LimitState(state, file.File)).ToList(),
            Refused = result.Refused.Select(each => each.Name).ToList(),
            Groups = worst.GroupBy(row => GroupOf(row.Id)).Select(rows => new { Id = rows.Key, Checks = rows.Select(Row).ToList() }).ToList(),
            NotRun = scene.Segment.OtherNotRun().Select(item => new { Name = item.Id.Name(Language), Reason = Capital(item.Reason.Sentence(Language)), item.Reason.Path }).ToList(),
            HasChosenBars = file.Result?.Segments.Any(OwnBars.HasChosenBars) == true,
            CanOptimize = file.File.Project is Model.WallProject,
            Views = ViewList.Offered(scene),
            Exports = Exports.Offered(file),
        };
    }

    private static List<CheckResult> Worst(SegmentResult segment) => [.. segment.Checks.GroupBy(row => row.Id).Select(rows => rows.MaxBy(row => row.Severity)!)];

    private static string GroupOf(CheckId id) => Key.Word(id).Split('_') switch
    {
        ["pile", ..] => "piles",
        ["anchor", ..] => "anchors",
        ["joint", ..] => "joints",
        ["overturning" or "sliding" or "bearing" or "global" or "eccentricity" or "contact", ..] => "stability",
        ["slope" or "piping" or "heave" or "uplift", ..] => "stability",
        ["settlement" or "rotation" or "seismic" or "wall", ..] => "movement",
        _ => "structure",
    };

    /// <summary>The line under the verdict.</summary>
    private string Summary(List<CheckResult> everywhere, CheckResult? critical)
    {
        if (critical is null) return AppText.Get(Language, "checks.nothing");

        IReadOnlyList<SegmentResult> segments = scene.Result.Segments;
        int Having(Status status) => segments.Count(segment => segment.Status == status);
        int failing = everywhere.Count(row => row.Verdict == Verdict.Fail);
        if (segments.Count > 1 && failing > 0) return AppText.Get(Language, "segments.failing", Having(Status.Fail), segments.Count);
        if (segments.Count > 1 && Having(Status.Incomplete) > 0) return AppText.Get(Language, "segments.incomplete", Having(Status.Incomplete), segments.Count);
        if (failing > 1) return AppText.Get(Language, "checks.failing", failing, everywhere.Count);
        if (failing == 1) return AppText.Get(Language, "checks.governs", critical.Id.Name(Language));

        LimitStateId[] open = segments.Ending(Assessment.Open);
        if (open.Length == 1) return AppText.Get(Language, "states.one_open", open[0].Name(Language));
        if (open.Length > 1) return AppText.Get(Language, "states.many_open", open.Length);

        string governing = AppText.Get(Language, "checks.governs", critical.Id.Name(Language));
        int accepted = segments.Ending(Assessment.Accepted).Length;
        return accepted > 0 ? $"{governing}. {AppText.Get(Language, "states.some_accepted", accepted)}" : governing;
    }

    private object Chip(SegmentResult segment) => new
    {
        segment.Name,
        Status = Key.Word(segment.Status),
        Verdict = segment.Status.Name(Language),
        Utilisation = segment.Critical?.UtilisationText(Language),
    };

    private object LimitState(LimitStateResult state, ProjectFile file) => new
    {
        Id = Key.Word(state.Id),
        Name = state.Id.Name(Language),
        state.Clause,
        State = Key.Word(state.State),
        Ending = state.State.Name(Language),
        Grounds = state.Grounds(Language),
        Input = InputOf(state, file),
        state.Acceptance,
        Advised = state.Advised(Language),
        Fails = state.HasFailingCheck(),
        IsAgainstAdvice = state.IsAgainstAdvice(),
    };

    /// <summary>The field and the line of the first key that its doubts name; null if they name none.</summary>
    private object? InputOf(LimitStateResult state, ProjectFile file)
    {
        if (state.Doubts().FirstOrDefault(doubt => doubt.Path is not null) is not { } named) return null;

        var place = SegmentProblems.Place(file.Place(named, isError: false, scene.Segment.Index), file, Language);
        return new { place.Path, place.Line };
    }

    private object Row(CheckResult row) => new
    {
        Id = Key.Word(row.Id),
        Name = row.Id.Name(Language),
        Where = row.LocationName(Language)?.Split(',')[0] ?? row.CombinationName(Language),
        Figures = $"{Words.Join(" · ", row.Where(Language), row.CombinationName(Language))}\n{scene.Figures(row)}",
        row.IsTelling,
        Ratio = row.Utilisation,
        Utilisation = row.UtilisationText(Language),
        Passes = row.Verdict == Verdict.Pass,
        Verdict = row.Verdict.Name(Language),
        Advice = row.Verdict == Verdict.Pass ? null : AppText.First(Language, $"advice.{Shape.Word(scene.Segment.Project.GetType())}.{Key.Word(row.Id)}", $"advice.{Key.Word(row.Id)}"),
    };
}
