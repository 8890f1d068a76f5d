using Sostegno.Documents.Drawings.Views;
using Sostegno.Documents.Figures;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings;

/// <summary>What a sheet is about, in the order in which sheets come.</summary>
internal enum Subject { Formwork, Layout, Reinforcement, Piles, Schedule }

/// <summary>A view at one scale.</summary>
internal sealed record ScaledView(Figure Figure, double Scale, Picture Picture);

/// <summary>One view of a segment, drawn again for each scale that is tried.</summary>
/// <param name="Subject">What it shows.</param>
/// <param name="Draw">Draws it.</param>
/// <param name="Least">The room that it takes at the very least, m.</param>
/// <param name="Legible">The size of the wall's section, as a share of the sheet's height, below which it would rather not share a sheet; null for a long view, which may have a smaller scale than the sections.</param>
internal sealed record View(Subject Subject, Action<Draft> Draw, (double Width, double Height) Least, double? Legible = null)
{
    private readonly Dictionary<double, ScaledView> scaled = [];

    public static IEnumerable<View> Of(Works works)
    {
        Figures.Bounds wall = Figures.Bounds.Of(works.Shape.Outline.Points);
        if (works.Panel is { } panel)
        {
            yield return new(Subject.Formwork, PanelFormwork.Draw, (panel.Width, wall.Height), 0.28);
            yield return new(Subject.Reinforcement, ReinforcementSection.Draw, (wall.Width, wall.Height), 0.4);
            foreach (Face face in new[] { Face.Back, Face.Front }) yield return new(Subject.Reinforcement, draft => new PanelFace(draft, face).Draw(), (panel.Width, wall.Height), 0.35);
            yield break;
        }

        yield return new(Subject.Layout, LengthViews.Draw, (works.Length, wall.Height + wall.Width));
        yield return new(Subject.Formwork, FormworkSection.Draw, (wall.Width, wall.Height), 0.28);
        if (works.Bars.Count > 0) yield return new(Subject.Reinforcement, ReinforcementSection.Draw, (wall.Width, wall.Height), 0.45);
        if (works.Concrete?.Rib is not null) yield return new(Subject.Reinforcement, ReinforcementSection.DrawRib, (wall.Width, wall.Height), 0.45);
        if (works.Concrete?.Rib is { } rib) yield return new(Subject.Reinforcement, RibDetails.LevelSection, (rib.Depth(0), 0), 0.15);
        if (works.Bars.Any(cut => cut.Bar.Row > 0)) yield return new(Subject.Piles, CageView.Draw, (works.Project.Piles!.Length, 0));
    }

    public ScaledView At(Works works, Words words, double scale)
    {
        if (scaled.TryGetValue(scale, out ScaledView? known)) return known;

        var draft = new Draft(works, words, scale);
        Draw(draft);
        return scaled[scale] = new(draft.Figure, scale, draft.Figure.AtScale(scale));
    }
}
