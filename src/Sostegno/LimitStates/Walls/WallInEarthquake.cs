using Sostegno.Checks.Stability;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.LimitStates.Walls;

/// <summary>How far an earthquake moves the wall.</summary>
internal sealed class WallInEarthquake : ILimitState<WallStudy>
{
    public Outcome Assess(WallStudy wall)
    {
        if (wall.Seismic is not { } action || wall.Project.Seismic is not { } seismic) return Outcome.NotApplicable(Say.NoEarthquake);
        if (action.Restrained || wall.IsOnPiles) return Outcome.Settled(Say.HeldAtFullShaking);
        if (wall.Project.Anchors.Count > 0) return NotCalculated(wall, new(Say.DisplacementWithAnchors, "anchors"));
        if (seismic is not { Ag: { } ag, F0: { } f0, Tc: { } tc, Subsoil: not null }) return NotCalculated(wall, new(Say.NoSpectrum, "seismic"));

        var block = new SlidingBlock(wall.Model, wall.Sliding, seismic);
        ServiceOptions limits = wall.Project.Analysis.Service;
        var lifeSafety = new SeismicHazard { Ag = ag, F0 = f0, Tc = tc };
        CheckResult[] atLifeSafety = [.. block.Rows("SLV", lifeSafety, limits.DisplacementSlv)];
        Outcome atDamage = seismic.Sld is { } damage
            ? Outcome.Checked(block.Rows("SLD", damage, limits.DisplacementSld))
            : WithoutDamageHazard(wall, atLifeSafety);

        Outcome outcome = atDamage.And(Outcome.Checked(atLifeSafety));
        Notice[] outOfRange = [.. SlidingBlock.OutOfRange(outcome.Rows)];
        return outcome.Warning(outOfRange).Doubting(outOfRange);
    }

    /// <summary>The earthquake of SLV is the stronger, so a wall that it moves less than SLD allows needs no more data.</summary>
    private static Outcome WithoutDamageHazard(WallStudy wall, CheckResult[] atLifeSafety)
    {
        var missing = new Notice(Say.NoDamageHazard, "seismic");
        bool isBounded = atLifeSafety.All(row => row.Effect <= wall.Project.Analysis.Service.DisplacementSld);
        return isBounded ? Outcome.Settled(Say.NoDamageHazard).Skipping(CheckId.SeismicDisplacement, missing) : NotCalculated(wall, missing);
    }

    /// <summary>Only the NTC ask for the displacement. The other codes allow for it in their coefficients.</summary>
    private static Outcome NotCalculated(WallStudy wall, Notice lack)
    {
        bool isRequired = wall.Project.Code is DesignCode.Ntc2018 or DesignCode.Ntc2008;
        Outcome outcome = isRequired ? Outcome.Open(lack) : Outcome.NotApplicable(Say.CodeAsksNoDisplacement);
        return outcome.Skipping(CheckId.SeismicDisplacement, lack);
    }
}
