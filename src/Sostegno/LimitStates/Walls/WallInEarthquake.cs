using Sostegno.Checks.Stability;
using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.LimitStates.Walls;

/// <summary>How far an earthquake moves the wall.</summary>
internal sealed class WallInEarthquake : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall)
    {
        if (wall.Seismic is not { } action || wall.Project.Seismic is not { } seismic) return Outcome.NotApplicable(Say.NoEarthquake);
        if (action.Restrained || wall.IsOnPiles) return WhileHeld(wall, action, seismic);
        if (wall.Project.Anchors.Count > 0) return NotCalculated(wall, new(Say.DisplacementWithAnchors, "anchors"));
        if (seismic is not { Ag: { } ag, F0: { } f0, Tc: { } tc, Subsoil: not null }) return NotCalculated(wall, new(Say.NoSpectrum, "seismic"));

        SlidingBlock block = wall.Block;
        ServiceOptions limits = wall.Project.Analysis.Service;
        var lifeSafety = new SeismicHazard { Ag = ag, F0 = f0, Tc = tc };
        CheckResult[] atLifeSafety = [.. block.Rows(seismic, "SLV", lifeSafety, limits.DisplacementSlv)];
        Outcome atDamage = seismic.Sld is { } damage
            ? Outcome.Checked(block.Rows(seismic, "SLD", damage, limits.DisplacementSld))
            : WithoutDamageHazard(wall, atLifeSafety);

        Outcome outcome = atDamage.And(Outcome.Checked(atLifeSafety));
        Notice[] outOfRange = [.. SlidingBlock.OutOfRange(outcome.Rows)];
        return outcome.Warning(outOfRange).Doubting(outOfRange);
    }

    /// <summary>
    /// A held wall does not slide, but its piles bend and its passive anchors stretch. Without the hazard at SLD, that at SLV bounds it.
    /// </summary>
    private static Outcome WhileHeld(WallStudy wall, SeismicAction action, Seismic seismic)
    {
        double? share = DamageShare(action, seismic);
        double limit = wall.Project.Analysis.Service.DisplacementSld;
        CheckResult[] rows = [.. AtDamage(wall, share ?? 1).SelectMany(combination => RestrainedMovement.Rows(wall.Model, combination, limit))];
        if (rows.Length == 0) return Outcome.Settled(Say.HeldAtFullShaking);
        if (share is not null || Array.TrueForAll(rows, row => row.Verdict == Verdict.Pass)) return Outcome.Checked(rows);

        return NotCalculated(wall, new(Say.NoDamageHazard, "seismic"));
    }

    /// <summary>amax at SLD over that at SLV; null if it is not known.</summary>
    private static double? DamageShare(SeismicAction action, Seismic seismic)
    {
        if (seismic is not { Sld: { } damage, Subsoil: { } subsoil } || action.PeakAcceleration is not (> 0 and { } peak)) return null;

        double soilFactor = seismic.SoilFactor ?? ItalianSpectrum.SoilFactor(subsoil, damage.Ag, damage.F0);
        return damage.Ag * soilFactor * ItalianSpectrum.TopographyFactor(seismic) / peak;
    }

    /// <summary>The seismic combinations with characteristic strengths, shaken by a share of their own earthquake.</summary>
    private static IEnumerable<Combination> AtDamage(WallStudy wall, double share)
    {
        Combination[] shaken = [.. wall.Model.For(Purpose.Foundation).Where(combination => combination.Situation == Situation.Seismic)];
        DesignCase design = shaken[0].Design with { Series = "SLD", Materials = FactorSet.Unit, Resistances = FactorSet.Unit };
        return shaken.Where(combination => ReferenceEquals(combination.Design, shaken[0].Design)).Select((combination, i) => combination with
        {
            Design = design,
            Number = i + 1,
            Order = 2 * Combiner.Limit + i,
            Kh = share * combination.Kh,
            Kv = share * combination.Kv,
        });
    }

    /// <summary>The earthquake of SLV is the stronger, so a wall that it moves less than SLD allows needs no more data.</summary>
    private static Outcome WithoutDamageHazard(WallStudy wall, CheckResult[] atLifeSafety)
    {
        var missing = new Notice(Say.NoDamageHazard, "seismic");
        bool isBounded = atLifeSafety.All(row => row.Effect <= wall.Project.Analysis.Service.DisplacementSld);
        return isBounded ? Outcome.Settled(Say.LifeSafetyBoundsDamage).Skipping(CheckId.SeismicDisplacement, missing) : NotCalculated(wall, missing);
    }

    /// <summary>Only the NTC ask for the displacement. The other codes allow for it in their coefficients.</summary>
    private static Outcome NotCalculated(WallStudy wall, Notice lack)
    {
        bool isRequired = wall.Project.Code is DesignCode.Ntc2018 or DesignCode.Ntc2008;
        Outcome outcome = isRequired ? Outcome.Open(lack) : Outcome.NotApplicable(Say.CodeAsksNoDisplacement);
        return outcome.Skipping(CheckId.SeismicDisplacement, lack);
    }
}
