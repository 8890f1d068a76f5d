using Sostegno.Checks.Supports;
using Sostegno.Piles;
using Sostegno.Results;

namespace Sostegno.LimitStates.Walls;

/// <summary>A pile is pushed into the ground, or pulled out of it.</summary>
internal sealed class PilesAlong : ILimitState<WallStudy>
{
    /// <summary>Clay with less than this cu, in kPa, settles under a backfill enough to hang on the piles.</summary>
    private const double SoftClay = 50;

    public Outcome Assess(WallStudy wall)
    {
        if (wall.Piles is not { } piles) return Outcome.NotApplicable(Say.NoPiles);

        Outcome outcome = Outcome.Checked(piles.AxialRows());
        IEnumerable<PileStratum> crossed = piles.Foundation.Rows.SelectMany(row => row.Strata);
        if (crossed.FirstOrDefault(stratum => stratum.Soil.UndrainedStrength < SoftClay) is { Name: var soft }) outcome = outcome.Doubting(new Notice(Say.FillDragsPiles, "piles", soft));

        return piles.UsesEstimatedBaseFactor ? outcome.Warning(new Notice(Say.LargePileFactor, "piles.diameter")) : outcome;
    }
}

/// <summary>A pile is pushed across, until it ploughs through the soil or hinges.</summary>
internal sealed class PilesAcross : ILimitState<WallStudy>
{
    private const double NegligibleGrowth = 1.02;

    /// <summary>The ground that resists a pile reaches this many diameters down, and as far in front of the toe.</summary>
    private const double WedgeDiameters = 4;

    public Outcome Assess(WallStudy wall)
    {
        if (wall.Piles is not { } piles) return Outcome.NotApplicable(Say.NoPiles);

        Outcome outcome = Outcome.Checked(piles.LateralRows());
        double growth = wall.HeelLoads.GrowthOfThrust();
        if (growth > NegligibleGrowth) outcome = outcome.Doubting(new Notice(Say.HeelLoadOnPiles, "loads", Math.Round(100 * (growth - 1))));

        if (WeakerInFront(wall, piles.Foundation) is { } soil) outcome = outcome.Doubting(new Notice(Say.WeakSoilInFront, "ground.layers", soil));

        return piles.Foundation.Fall > Angle.Zero ? outcome.Warning(new Notice(Say.PilesOnASlope, "piles")) : outcome;
    }

    /// <summary>A soil in the passive wedge of the piles that they do not cross there, and that has less friction or cu than all those that they do.</summary>
    private static string? WeakerInFront(WallStudy wall, PileFoundation foundation)
    {
        double depth = WedgeDiameters * foundation.Piles.Diameter;
        Model.Soil[] crossed = [.. foundation.Rows.SelectMany(row => row.Strata).Where(stratum => stratum.Top < depth).Select(stratum => stratum.Soil)];
        bool IsWeaker(Model.Soil soil) =>
            crossed.All(known => soil.FrictionAngle < known.FrictionAngle) || crossed.All(known => soil.UndrainedStrength < (known.UndrainedStrength ?? double.MaxValue));

        return wall.Subgrade.InFront(depth, depth).Where(layer => IsWeaker(wall.Soils[layer.Soil])).Select(layer => wall.Soils.Name(layer.Soil)).FirstOrDefault();
    }
}

/// <summary>A pile breaks, cracks too far, or has a cage that breaks a rule.</summary>
internal sealed class PilesAsMembers : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall) => wall.Piles is { } piles ? Outcome.Checked(piles.MemberRows()) : Outcome.NotApplicable(Say.NoPiles);
}

/// <summary>An anchor is pulled out of the ground, or is bonded within the wedge that it should hold.</summary>
internal sealed class AnchorsInGround : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall)
    {
        if (wall.Project.Anchors.Count == 0) return Outcome.NotApplicable(Say.NoAnchors);

        var checks = new AnchorChecks(wall.Model);
        IEnumerable<Notice> doubts = checks.InsideSeamWedge().Select(row => new Notice(Say.BondInsideSeamWedge, $"anchors[{row}].free_length"));
        return Outcome.Checked(checks.InGround()).Doubting(doubts);
    }
}

/// <summary>A tendon yields or slips in its grout, or would do so before the ground gave way.</summary>
internal sealed class Tendons : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall) => Outcome.CheckedOr(new AnchorChecks(wall.Model).OfTendons(), Outcome.NotApplicable(Say.NoAnchors));
}

/// <summary>The anchors pull the soil between them and the wall along a deep plane.</summary>
internal sealed class DeepSlip : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall)
    {
        if (wall.Project.Anchors.Count == 0) return Outcome.NotApplicable(Say.NoAnchors);

        bool pulls = Enumerable.Range(0, wall.Project.Anchors.Count).Any(row => wall.Model.Supports.WorkingPull(row) > 0);
        return Outcome.CheckedOr(new AnchorBlockChecks(wall.Model).Rows(), pulls ? Outcome.Open(Say.NoBlockBehindWall, "anchors") : Outcome.NotApplicable(Say.AnchorsIdle));
    }
}
