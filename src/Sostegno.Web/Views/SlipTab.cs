using Sostegno.Checks.Global;
using Sostegno.Documents.Views;
using Sostegno.Files;
using Sostegno.Results;

namespace Sostegno.Web.Views;

/// <summary>The least safe slip of a method and a combination, with the map of the search.</summary>
internal static class SlipTab
{
    public static bool Suits(Scene scene) => Rows(scene).Any();

    public static Shown Show(Scene scene)
    {
        IEnumerable<CheckResult> worstOfEach = Rows(scene).GroupBy(row => row.Method).Select(rows => rows.MaxBy(row => row.Severity)!);
        CheckResult method = scene.Choose("method", worstOfEach, row => row.Method ?? "", row => row.Where(scene.Language), Rows(scene).MaxBy(row => row.Severity));
        CheckResult chosen = scene.ChooseCombination([.. Rows(scene).Where(row => row.Method == method.Method)]);
        return scene.Show(SlipView.Of(scene.Segment, (SlipWorking)chosen.Working, scene.Words));
    }

    private static IEnumerable<CheckResult> Rows(Scene scene) => scene.Segment.Checks.Where(row => row.Working is SlipWorking { Outcome.Slip: not null });
}
