using Sostegno.Documents;
using Sostegno.Files;
using Sostegno.Files.Keys;
using Sostegno.Files.Segments;
using Sostegno.Model.Keys;
using Sostegno.Results;
using Sostegno.Web.Views;

namespace Sostegno.Web.Results;

/// <summary>The verdict, and the worst row of each check, in words.</summary>
internal sealed class CheckPanel(Scene scene)
{
    private Language Language => scene.Language;

    public static IEnumerable<object> Problems(IEnumerable<Diagnostic> diagnostics, ProjectFile file, Language language) =>
    [
        .. from item in diagnostics
           let place = SegmentProblems.Place(item, file, language)
           select new { item.IsError, item.Code, place.Path, place.Line, Message = place.Lead + Capital(item.Message(language)) },
    ];

    public object Describe(CheckedFile file)
    {
        ProjectResult result = scene.Result;
        List<CheckResult> worst = Worst(scene.Segment);
        List<CheckResult> everywhere = [.. result.Segments.SelectMany(Worst)];
        CheckResult? critical = everywhere.MaxBy(row => (row.IsTelling, row.Severity));
        int failing = everywhere.Count(row => row.Verdict == Verdict.Fail);
        return new
        {
            Passes = result.Verdict == Verdict.Pass,
            Verdict = result.Verdict.Name(Language),
            Utilisation = critical?.UtilisationText(Language),
            Summary = critical is null ? AppText.Get(Language, "checks.nothing")
                : result.Segments.Count > 1 && failing > 0 ? AppText.Get(Language, "segments.failing", result.Segments.Count(each => each.Verdict != Verdict.Pass), result.Segments.Count)
                : failing > 1 ? AppText.Get(Language, "checks.failing", failing, everywhere.Count)
                : AppText.Get(Language, "checks.governs", critical.Id.Name(Language)),
            Segment = scene.SegmentIndex,
            Segments = result.Segments.Select(each => new { each.Name, Passes = each.Verdict == Verdict.Pass, Utilisation = each.Critical?.UtilisationText(Language) }).ToList(),
            Refused = result.Refused.Select(each => each.Name).ToList(),
            Groups = worst.GroupBy(row => GroupOf(row.Id)).Select(rows => new { Id = rows.Key, Checks = rows.Select(Row).ToList() }).ToList(),
            NotRun = scene.Segment.NotRun.Select(item => new { Name = item.Id.Name(Language), Reason = Capital(item.Reason.Sentence(Language)), item.Reason.Path }).ToList(),
            HasChosenBars = file.Result?.Segments.Any(OwnBars.HasChosenBars) == true,
            CanOptimize = file.File.Project is Model.WallProject,
            Views = ViewList.Offered(scene),
            Exports = Exports.Offered(file),
        };
    }

    private static List<CheckResult> Worst(SegmentResult segment) => [.. segment.Checks.GroupBy(row => row.Id).Select(rows => rows.MaxBy(row => row.Severity)!)];

    private static string Capital(string sentence) => sentence is [>= 'a' and <= 'z', ..] && !sentence.Split(' ')[0].Any(letter => letter is '_' or '.')
        ? char.ToUpperInvariant(sentence[0]) + sentence[1..]
        : sentence;

    private static string GroupOf(CheckId id) => Key.Word(id).Split('_') switch
    {
        ["pile", ..] => "piles",
        ["anchor", ..] => "anchors",
        ["joint", ..] => "joints",
        ["overturning" or "sliding" or "bearing" or "global" or "eccentricity" or "contact", ..] => "stability",
        ["settlement" or "rotation" or "seismic", ..] => "movement",
        _ => "structure",
    };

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
