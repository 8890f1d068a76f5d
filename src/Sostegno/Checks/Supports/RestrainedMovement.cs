using Sostegno.Anchors;
using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Results;

namespace Sostegno.Checks.Supports;

/// <summary>How far a passive anchor lets the wall move: the stretch of its tendon, over the cosine of its inclination.</summary>
/// <param name="Row">The anchors.</param>
/// <param name="Pull">The force in one, kN.</param>
internal sealed record AnchorStretch(AnchorRow Row, double Pull) : Working
{
    private const double MillimetresPerMetre = 1000;

    public override string Unit => "mm";

    public double Millimetres => MillimetresPerMetre * Pull / (Row.Stiffness * Row.Anchor.Inclination.Cos);

    public override IEnumerable<(string Name, double Value)> Values() => [("anchor_force", Pull), ("anchor_stiffness", Row.Stiffness)];
}

/// <summary>The movement, in an earthquake, of a wall that piles or passive anchors hold.</summary>
internal static class RestrainedMovement
{
    public static IEnumerable<CheckResult> Rows(WallModel model, Combination combination, double limit)
    {
        if (model.Piles is { } piles)
        {
            var moved = new PileDisplacement(new(piles, piles.Rows[0], combination));
            yield return new(CheckId.WallDisplacement, combination, moved.Millimetres, limit, 1, moved);
            yield break;
        }

        foreach ((int i, AnchorRow row) in model.Supports.Anchors.Index().Where(item => item.Item.Anchor.IsPassive))
        {
            var stretch = new AnchorStretch(row, model.Supports.Pulls(combination)[i]);
            yield return new(CheckId.WallDisplacement, combination, stretch.Millimetres, limit, 1, stretch) { Location = AnchorChecks.Location(i) };
        }
    }
}
