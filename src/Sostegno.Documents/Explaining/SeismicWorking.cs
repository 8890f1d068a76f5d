using Sostegno.Codes;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining;

/// <summary>From the hazard to the pseudo-static coefficients.</summary>
internal static class SeismicWorking
{
    public static void Write(Pad pad)
    {
        if (pad.Segment.Analysis.Seismic is not { } action || pad.Project is not GroundProject { Seismic: { } seismic }) return;

        Symbol? peak = action.PeakAcceleration is null ? null : Peak(pad, seismic, action);
        Symbol kh = Pure("k_h", action.Wall.Kh, 4);
        if (peak is null)
        {
            if (seismic.Kh is null) pad.Show(kh, (Pure("S", seismic.Grade!.Value, 0) - 2) / 100, "eq.kh_grade");
            else pad.Say("seismic.typed", kh);
            Vertical(pad, seismic, kh, action.Wall);
        }
        else if (pad.Model is not null)
        {
            Symbol beta = Pure("β_m", action.WallBeta!.Value, 2);
            pad.Say(seismic.BetaM is not null ? "seismic.beta_typed" : action.Restrained ? "seismic.restrained" : "seismic.free", beta);
            Vertical(pad, seismic, pad.Show(kh, beta * peak, "eq.kh_wall", Topic.SeismicWall), action.Wall);
            if (pad.Wall is not null && seismic.KhOverturning is null && action.Overturning != action.Wall)
            {
                Formula raised = Min(1, pad.Segment.Analysis.Code.Edition.OverturningIncrease * beta);
                Vertical(pad, seismic, pad.Show(Pure("k_h", action.Overturning.Kh, 4), raised * peak, "eq.kh_overturning", Topic.SeismicWall), action.Overturning);
            }
        }

        if (pad.Wall is not null && seismic.KhOverturning is not null)
        {
            pad.Say("seismic.overturning_typed", Pure("k_h", action.Overturning.Kh, 4), Pure("k_v", action.Overturning.Kv, 4));
        }

        if (peak is null || pad.Project is PanelProject) return;
        Vertical(pad, seismic, pad.Show(Pure("k_h", action.Slope.Kh, 4), Pure("β_s", action.SlopeBeta!.Value, 2) * peak, "eq.kh_slope", Topic.SeismicSlope), action.Slope);
    }

    private static Symbol Peak(Pad pad, Seismic seismic, SeismicAction action)
    {
        Symbol ag = new("a_g", seismic.Ag!.Value, "g", 3), soil = Pure("S_S", action.SoilFactor!.Value), relief = Pure("S_T", action.TopographyFactor!.Value, 2);
        if (seismic is { SoilFactor: null, F0: { } f0, Subsoil: { } subsoil and not Subsoil.A })
        {
            var row = ItalianSpectrum.Row(subsoil);
            pad.Show(soil, Max(row.Min, Min(row.A - row.B * Pure("F_0", f0) * ag, row.Max)), "eq.soil_factor", Topic.Site);
        }

        return pad.Show(new("a_max", action.PeakAcceleration!.Value, "g", 4), soil * relief * ag, "eq.peak", Topic.SeismicWall);
    }

    private static void Vertical(Pad pad, Seismic seismic, Symbol kh, Shaking shaking)
    {
        if (seismic.Kv is null && shaking.Kv != 0) pad.Show(Pure("k_v", shaking.Kv, 4), pad.Segment.Analysis.Code.Edition.VerticalRatio * kh);
        else pad.Say("seismic.kv", Pure("k_v", shaking.Kv, 4));
    }
}
