using Sostegno.Analyses;
using Sostegno.Checks.Concrete;
using Sostegno.Checks.Panels;
using Sostegno.Concrete;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Sections;

/// <summary>The forces on a rib and the shape of its section, and the ties that hold the plates to it.</summary>
internal static class RibWorking
{
    public static Rib? Of(Pad pad, CheckResult row) => row.Location is "rib_base" or "rib_span" || row.Working is TieWorking ? pad.Segment.Analysis.Concrete?.Rib : null;

    public static void Write(Pad pad, CheckResult row, Rib rib, SectionWorking working)
    {
        (StemMember stem, double position, Counterforts ribs) = (pad.Wall!.Stem, working.Position ?? 0, pad.Wall.Project.Wall.Counterforts!);
        SectionForces bay = stem.Forces(position, row.Case);
        MemberWorking.Write(pad, stem, position, row.Case, bay);
        Symbol spacing = Metres("i_c", ribs.Spacing), inertia = new("F_i", rib.Inertia(position, row.Case), "kN"), above = Metres("z", stem.Length - position), slope = Deg("θ", rib.Slope);
        if (inertia.Value != 0)
        {
            Formula weight = Density("γ", pad.Wall.Shape.UnitWeight) * Metres("s_c", ribs.Thickness) * Metres("l", rib.Depth(position) - stem.Thickness(position)) * above / 2;
            pad.Show(inertia, (Pure("k_h", row.Case.Kh, 4) * weight).Times(Pure("γ_G", row.Case.Weights, 2)), "eq.rib_inertia");
        }

        Formula moment = spacing * Moment("M", bay.Moment);
        if (row.Id == CheckId.Shear) pad.Show(new("V_Ed", working.Forces.Shear, "kN"), (spacing * PerMetre("V", bay.Shear)).Plus(inertia), "eq.rib_forces");
        else if (working.Forces.Moment != 0) pad.Show(new("M_Ed", working.Forces.Moment, "kNm"), inertia.Value == 0 ? moment : moment + inertia * above / 3, "eq.rib_forces");

        if (rib.IsBehind) pad.Say("rib.tee", Mm("b_f", 1e3 * rib.Flange), Mm("h_f", 1e3 * stem.Thickness(position)), rib.Bars.Count, rib.Bars.Diameter, slope);
        else pad.Say("rib.buttress", slope, Mm("s_c", 1e3 * ribs.Thickness));
        if (row.Id == CheckId.Shear && rib.IsBehind) pad.Say("rib.net_links", rib.Bars.LinkDiameter, rib.Bars.LinkSpacing, new Symbol("A_sw/s", working.Section.Links, "mm²/mm", 3));
    }

    public static void Write(Pad pad, CheckResult row, TieWorking working)
    {
        (Rib rib, bool level) = (Of(pad, row)!, row.Location == "stem_ties");
        MaterialWorking.Write(pad, rib.Stem.Materials);
        PlateWorking.Loads(pad, level ? (PlateMember)rib.Stem.Members[0] : rib.Slab, row.Case);
        Symbol pressure = Kpa("p", working.Pressure);
        pad.Say("rib.pull", pressure);
        Symbol pull = pad.Show(PerMetre("F_Ed", working.Pressure * working.Spacing), pressure * Metres("i_c", working.Spacing));
        (Symbol bar, Symbol pitch) = level ? (Mm("Ø", rib.Bars.LinkDiameter), Mm("s", rib.Bars.LinkSpacing)) : (Mm("Ø", rib.Bars.TieDiameter), Mm("s", rib.Bars.TieSpacing));
        Symbol area = pad.Show(new("A_s", working.Area, "mm²/m", 0), 2 * (Maths.Pi * bar.Pow(2) / 4) * (1000 / pitch), "eq.ties");
        pad.Verdict(row, pull, pad.Show(PerMetre("F_Rd", row.Resistance), area * Mpa(rib.Stem.Materials.Code.ByAllowableStress ? "σ_s,adm" : "f_yd", working.Strength, 1) / 1000));
    }
}
