using Sostegno.Analyses;
using Sostegno.Checks.Actions;
using Sostegno.Documents;
using Sostegno.Documents.Figures;
using Sostegno.Documents.Typography;
using Sostegno.Documents.Views;
using Sostegno.Files;
using Sostegno.Optimization;

namespace Sostegno.Web.Views;

/// <summary>The optimiser's wall with the outline of the present one. Their crests are aligned, since the ground behind stays with the crest.</summary>
internal static class ProposalFigure
{
    private static readonly Pen Present = new(Colour.Red, 0.35, Dash.Dashed);

    public static string Draw(Proposal proposal, Language language)
    {
        Words words = Words.In(language);
        (WallModel before, WallModel after) = (((WallAnalysis)proposal.ResultBefore.Analysis).Model, ((WallAnalysis)proposal.ResultAfter.Analysis).Model);
        double shift = after.Shape.Whole.Back[0].X - before.Shape.Whole.Back[0].X;
        Figure figure = SectionView.Of(after, words).On("present").Polygon(Present, null, before.Shape.Outline.Points.Select(point => point.Moved(shift, 0)));
        figure.Legend(AppText.Get(language, "optimize.proposed"), Pen.Outline).Legend(AppText.Get(language, "optimize.present"), Present);
        return Svg.Element(figure.Fit(130, 110));
    }
}
