using Sostegno.Anchors;
using Sostegno.Checks.Actions;
using Sostegno.Checks.Stability;
using Sostegno.Codes;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Statics;

namespace Sostegno.Checks.Supports;

/// <summary>
/// The forces of the prop and the anchors in each combination. A prestressed anchor pulls with its prestress. A passive one is a spring
/// beside the piles; with no piles, it pulls with the least force that lets the wall pass its checks as a rigid body.
/// </summary>
internal sealed class WallSupports(WallModel model)
{
    /// <summary>Passive anchors are tried up to this share of their design resistance, so that an overload shows as one.</summary>
    private const double MostShare = 2;

    private readonly Dictionary<Combination, double[]> pulls = [];

    public IReadOnlyList<AnchorRow> Anchors { get; } = [.. model.Project.Anchors.Select(anchor => AnchorRow.On(anchor, model.Shape.Whole))];

    public bool Any => Anchors.Count > 0 || model.Project.Wall.Stem is { Propped: true };

    private Subgrade Subgrade => field ??= new(model.Site, model.Project.Analysis.Bearing);

    private BaseSliding Sliding => field ??= new(model, Subgrade);

    /// <summary>The characteristic pull-out resistance of one anchor, kN.</summary>
    public double PullOut(AnchorRow row) => row.PullOut(row.Anchor.BondStress)
        / SupportFactors.ForAnchors(model.Project.Code, row.Anchor).Governing((row.Anchor.LeastBondStress ?? row.Anchor.BondStress) / row.Anchor.BondStress);

    public static double PullOutFactor(AnchorRow row, Combination combination) => combination.Design.Supports![row.Anchor.Temporary ? Factor.TemporaryAnchor : Factor.PermanentAnchor];

    /// <summary>The lesser of the design resistances of one anchor's bond and tendon, kN.</summary>
    public double DesignResistance(AnchorRow row, Combination combination) =>
        Math.Min(PullOut(row) / PullOutFactor(row, combination), row.YieldForce / SupportFactors.ForTendon(model.Code.Concrete));

    /// <summary>The design force in one anchor of each row, kN.</summary>
    public IReadOnlyList<double> Pulls(Combination combination)
    {
        if (pulls.TryGetValue(combination, out double[]? known)) return known;

        pulls[combination] = [.. Anchors.Select(row => combination.Prestress * row.Anchor.Prestress)];
        if (!Anchors.Any(row => row.Anchor.IsPassive)) return pulls[combination];

        return pulls[combination] = model.Piles is { } piles ? piles.WithTies(combination, pulls[combination]) : Needed(combination);
    }

    /// <summary>The force that one anchor of a row puts into the ground, kN: its prestress, or the most for which a passive one is checked.</summary>
    public double WorkingPull(int row) =>
        Anchors[row].Anchor.IsPassive ? model.For(Purpose.Structure).Max(combination => Pulls(combination)[row]) : Anchors[row].Anchor.Prestress;

    /// <summary>The anchors whose heads are above a level, each as the force of 1 kN in every anchor times its design force.</summary>
    public IEnumerable<FactoredForce> AnchorForces(Combination combination, double level) =>
        Pulls(combination).Select((pull, i) => (Pull: pull, Row: i)).Where(item => item.Pull != 0 && Anchors[item.Row].Head.Y >= level).Select(item => ForceOf(item.Row, item.Pull, combination));

    /// <summary>All that holds a body apart from the ground.</summary>
    public IEnumerable<FactoredForce> On(FreeBody body, Combination combination) => model.Project.Wall.Stem is { Propped: true }
        ? AnchorForces(combination, body.Toe.Y).Append(new(new(ForceKind.Support, -model.Stem.Prop(combination), 0, body.Block.Crest), 1))
        : AnchorForces(combination, body.Toe.Y);

    public FactoredForce ForceOf(int index, double pull, Combination combination)
    {
        (Anchor anchor, Point head) = Anchors[index];
        double factor = anchor.IsPassive ? 1 : combination.Prestress, force = pull / factor / anchor.Spacing;
        return new(new(ForceKind.Anchor, -force * anchor.Inclination.Cos, force * anchor.Inclination.Sin, head) { Anchor = index }, factor);
    }

    /// <summary>All passive rows work at one share of their design resistance: the least that will do, or else the one that does best.</summary>
    private double[] Needed(Combination combination)
    {
        double[] At(double share) => [.. Anchors.Select(row => row.Anchor.IsPassive ? share * DesignResistance(row, combination) : combination.Prestress * row.Anchor.Prestress)];
        double Severity(double share)
        {
            pulls[combination] = At(share);
            return StabilityChecks.AtBase(model, Subgrade, Sliding, new(model.Wall, combination)).Where(row => row.Id != CheckId.ContactPressure).Max(row => row.Severity) / model.Project.Optimize.MaxUtilisation;
        }

        const int Steps = 20;
        (double Share, double Severity) best = (0, Severity(0));
        for (int step = 1; step <= Steps && best.Severity > 1; step++)
        {
            double share = MostShare * step / Steps, severity = Severity(share);
            if (severity <= best.Severity) best = (share, severity);
        }

        for (double tooLittle = best.Share - MostShare / Steps; best is { Share: > 0, Severity: <= 1 } && best.Share - tooLittle > 1e-4;)
        {
            double middle = (tooLittle + best.Share) / 2;
            if (Severity(middle) <= 1) best.Share = middle;
            else tooLittle = middle;
        }

        return At(best.Share);
    }
}
