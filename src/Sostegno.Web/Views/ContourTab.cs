using Sostegno.Analyses;
using Sostegno.Checks.Concrete;
using Sostegno.Checks.Panels;
using Sostegno.Codes;
using Sostegno.Documents.Explaining.Sections;
using Sostegno.Documents.Reporting;
using Sostegno.Documents.Views;
using Sostegno.Files;
using Sostegno.Model.Keys;
using Sostegno.Sizing;

namespace Sostegno.Web.Views;

/// <summary>A map of one field of a plate, in one combination: at first that with the greatest moment.</summary>
internal static class ContourTab
{
    public static bool Suits(Scene scene) => scene.Segment.Analysis.Concrete?.Convergence.Count > 0;

    public static Shown Show(Scene scene)
    {
        WallConcrete concrete = scene.Segment.Analysis.Concrete!;
        PlateMember plate = scene.Choose("member", concrete.Convergence.Keys, one => Key.Word(one.Kind), one => scene.Words.Name(one).ToString());
        Combination[] all = [.. PlateChapter.Combinations(concrete, plate)];
        Combination combination = scene.Choose("combination", all.OrderBy(one => one.Order), one => one.Name, one => one.Name(scene.Language), all[0]);
        string Label(PlateField field) => AppText.Get(
            scene.Language, $"field.{Key.Word(field)}", scene.Words["face", field is PlateField.HoggingX or PlateField.HoggingY ? plate.Positive : Member.Opposite(plate.Positive)].ToString());
        return scene.Show(ContourView.Of(plate, combination, scene.Choose("field", Enum.GetValues<PlateField>(), field => Key.Word(field), Label), scene.Words));
    }
}
