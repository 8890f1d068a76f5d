using Sostegno.Checks.Actions;
using Sostegno.Checks.Stability;
using Sostegno.Codes;
using Sostegno.Files;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Bodies;

internal static class DisplacementExplanation
{
    public static void Write(Pad pad, CheckResult row, SeismicDisplacement working)
    {
        Seismic seismic = pad.Wall!.Project.Seismic!;
        Symbol critical = new("a_c", working.Critical, "g", 4), ag = new("a_g", working.Hazard.Ag, "g", 3), gravity = Pure("g", Seismic.Gravity, 2);
        Symbol soil = Pure("S_S", seismic.SoilFactor ?? ItalianSpectrum.SoilFactor(seismic.Subsoil!.Value, working.Hazard.Ag, working.Hazard.F0));
        pad.Say("displacement.critical", critical);
        if (working.Critical is > 0 and < 1) AtCritical(pad, row.Case, working.Critical);
        Symbol peak = pad.Show(new("a_max", working.Peak, "g", 4), soil * Pure("S_T", ItalianSpectrum.TopographyFactor(seismic), 2) * ag, "eq.peak");
        Symbol displacement = Mm("d", row.Effect ?? double.PositiveInfinity, 1);
        if (working.Critical >= working.Peak)
        {
            pad.Say("displacement.none");
        }
        else
        {
            var spectrum = ItalianSpectrum.Row(seismic.Subsoil!.Value);
            Symbol tc = new("T*_C", working.Hazard.Tc, "s", 3), corner = pad.Show(new("T_C", working.CornerPeriod, "s", 3), spectrum.C * tc.Pow(Math.Round(1 - spectrum.N, 2)), "eq.velocity");
            Formula scale = pad.Show(new("v_max", working.Velocity, "m/s", 3), 0.16 * peak * gravity * corner).Pow(2) / (peak * gravity);
            pad.Show(displacement, row.Method == "richards_elms" ? 1000 * (0.087 * scale) * (peak / critical).Pow(4) : 1000 * (37 * scale) * Exp(-9.4 * critical / peak), "eq.displacement");
        }

        pad.Verdict(row, displacement, Mm("d_lim", 0, 1));
    }

    /// <summary>The engine's check of sliding at the acceleration that it found, which leaves no margin.</summary>
    private static void AtCritical(Pad pad, Combination seismic, double kh)
    {
        WallModel wall = pad.Wall!;
        Combination starred = seismic with { Design = seismic.Design with { Series = seismic.Design.SeriesName(pad.Words.Language) + "*" } };
        CheckResult row = SlidingBlock.SlidingAt(wall, new(wall, new(wall.Site, wall.Project.Analysis.Bearing)), starred, kh);
        var sliding = (Sliding)row.Working;
        pad.Say("displacement.check", pad.Words.Name(row.Case), pad.Words.Title(row));
        ForceWorking.Write(pad, sliding.State, figure: false);
        (Symbol shear, Symbol resistance) = SlidingExplanation.Balance(pad, row, sliding);
        pad.Step(PerMetre("ΔR", 0), resistance - shear, "eq.margin");
    }
}
