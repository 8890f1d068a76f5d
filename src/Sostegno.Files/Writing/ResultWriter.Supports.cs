using Sostegno.Analyses;
using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.Piles;
using Sostegno.Results;

namespace Sostegno.Files.Writing;

internal sealed partial class ResultWriter
{
    /// <summary>Forces are in one pile or anchor.</summary>
    private void Supports(SegmentResult segment)
    {
        if (segment.Analysis is not WallAnalysis wall) return;
        if (wall.Piles is { } piles) json.Object("piles", () => Piles(piles));
        if (wall.Model.Supports is not { Anchors.Count: > 0 } supports) return;

        json.Objects("anchors", supports.Anchors.Index(), item =>
        {
            json.WriteString("location", AnchorChecks.Location(item.Index));
            json.Points("points", [item.Item.Head, item.Item.BondStart, item.Item.End]);
            json.Objects("forces", segment.Combinations.Where(combination => combination.Design.Purpose != Purpose.GlobalStability), combination =>
            {
                json.WriteString("combination", combination.Name);
                json.Number("force", supports.Pulls(combination)[item.Index]);
            });
        });
    }

    private void Piles(PileChecks piles)
    {
        if (piles.Cage?.Cage is { } cage)
        {
            json.Object("cage", () =>
            {
                json.WriteNumber("count", cage.Count);
                json.Number("diameter", cage.Diameter);
                json.Number("spiral_diameter", cage.SpiralDiameter);
                json.Number("spiral_pitch", cage.SpiralPitch);
                json.Number("cover", piles.Foundation.Cover);
                json.WriteBoolean("chosen", piles.Foundation.Piles.Cage is null);
            });
        }

        json.Objects("rows", piles.Foundation.Rows, row =>
        {
            json.WriteString("location", row.Location);
            json.Points("points", [row.Springs.Head, row.Tip]);
            json.Objects("forces", piles.StatesOf(row, Purpose.Strength | Purpose.Service), state =>
            {
                json.WriteString("combination", state.Combination.Name);
                json.Number("axial_force", state.Load.Axial);
                json.Number("shear_force", state.Load.Shear);
                json.Number("head_moment", state.Load.Moment);
                json.Number("deflection", 1e3 * state.Load.Deflection);
            });
            json.Rows("ultimate", piles.Envelope(row, Purpose.Structure).Select(Extremes));
            json.Rows("service", piles.Envelope(row, Purpose.Service).Select(Extremes));
        });
    }

    private static double[] Extremes((BeamState Least, BeamState Most) at) =>
        [at.Least.Depth, 1e3 * at.Least.Deflection, 1e3 * at.Most.Deflection, at.Least.Shear, at.Most.Shear, at.Least.Moment, at.Most.Moment];
}
