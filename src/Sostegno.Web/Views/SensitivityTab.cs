using System.Runtime.CompilerServices;
using Sostegno.Documents.Sweeps;
using Sostegno.Files.Sweeps;
using Sostegno.Results;
using Sostegno.Sensitivity;

namespace Sostegno.Web.Views;

/// <summary>The checks as one input varies, which is quick enough to follow an edit; or the ranking of all the inputs.</summary>
internal static class SensitivityTab
{
    private const int Steps = 8;

    /// <summary>A ranking takes seconds, so it lasts as long as the result that it is for.</summary>
    private static readonly ConditionalWeakTable<SegmentResult, IReadOnlyList<Influence>> Rankings = [];

    public static bool Suits(Scene scene) => Ranged(new(scene.Segment)).Any();

    public static Shown Show(Scene scene)
    {
        var (study, options) = (new Study(scene.Segment), new RunOptions { Cancellation = scene.Cancellation });
        if (scene.Choose("study", ["one", "all"], word => word, word => AppText.Get(scene.Language, $"study.{word}")) == "all")
        {
            return scene.Show(new RankingPages(study, Rankings.GetValue(scene.Segment, _ => study.Rank(options)), scene.Language).Page(scene.PageWidth));
        }

        Input input = scene.Choose(
            "input", Ranged(study), one => one.Path, one => study.Label(one, scene.Language), Ranged(study).FirstOrDefault(one => one.Key.Name == "friction_angle"));
        (double from, double to) = study.RangeOf(input)!.Value;
        return scene.Show(new RangePages(study, study.Vary(input, from, to, Steps, options), scene.Language).Page(scene.PageWidth));
    }

    private static IEnumerable<Input> Ranged(Study study) =>
        study.Candidates.Select(candidate => candidate.Input).Where(input => study.RangeOf(input) is var (from, to) && from != to);
}
