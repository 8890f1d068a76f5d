using Sostegno.Documents.Figures;
using Sostegno.Documents.Views;
using Sostegno.Files;

namespace Sostegno.Web.Views;

/// <summary>The diagrams along a pile of any row, over its section and its domain.</summary>
internal static class PileTab
{
    public static bool Suits(Scene scene) => scene.Wall?.Piles is not null;

    public static Shown Show(Scene scene)
    {
        var piles = scene.Wall!.Piles!;
        var row = scene.Choose("row", piles.Foundation.Rows, one => one.Location, one => Wording.Location(one.Location, scene.Language));
        Picture along = PileView.Along(piles, row, scene.Words), section = PileView.Resistance(piles, scene.Words);
        double width = Math.Max(along.Width, section.Width), top = along.Height + 4;
        return scene.Show(new Picture(width, top + section.Height, [.. along.At((width - along.Width) / 2, 0), .. section.At((width - section.Width) / 2, top)]));
    }
}
