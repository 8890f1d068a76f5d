using Sostegno.Checks.Concrete;
using Sostegno.Concrete;
using Sostegno.Model.Keys;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Sections;

/// <summary>Stresses in the cracked section, and the width of its cracks.</summary>
internal static class StressWorking
{
    public static void Write(Pad pad, CheckResult row, SectionSymbols section)
    {
        ElasticStresses stresses = section.Section.Stresses(section.Forces);
        if (row.Id == CheckId.CrackWidth)
        {
            pad.Verdict(row, Crack(pad, row, section, stresses), Mm("w_lim", 0, 1), Topic.Cracks);
            return;
        }

        Stresses(pad, section, stresses, section.Bending);
        (DesignMaterials materials, bool concrete) = (section.Materials, row.Id == CheckId.ConcreteStress);
        Symbol limit = Mpa((concrete ? "σ_c," : "σ_s,") + (materials.Code.ByAllowableStress ? "adm" : "lim"), row.Resistance, concrete ? 2 : 1);
        if (!materials.Code.ByAllowableStress)
        {
            pad.Show(limit, concrete ? (row.Situation == Situation.QuasiPermanent ? 0.45 : 0.6) * MaterialWorking.Fck(materials) : 0.8 * MaterialWorking.Fyk(materials), "eq.stress_limit");
        }

        pad.Verdict(row, limit with { Name = concrete ? "σ_c" : "σ_s" }, limit, Topic.Stresses);
    }

    public static void Stresses(Pad pad, SectionSymbols section, ElasticStresses stresses, Symbol moment)
    {
        if (double.IsNaN(stresses.Top) || !pad.IsNew((section.Shape, stresses.Top, stresses.Gradient), "stress.see")) return;

        Symbol x = Mm("x", stresses.NeutralAxis, 1), n = Pure("n", ElasticStresses.ModularRatio, 0), concrete = Mpa("σ_c", stresses.Concrete), steel = Mpa("σ_s", stresses.Steel, 1);
        if (x.Value <= 0 || x.Value >= section.Shape.Height)
        {
            pad.Say("stress.one_sign", concrete, steel);
            return;
        }

        pad.Say("stress.axis", n, x);
        CircleWorking? circle = CircleWorking.Of(pad, section);
        (Symbol First, Symbol Second)? segment = circle?.Segment(x.Value);
        Formula Bars(Func<Symbol, Formula> arm) => n * Sum(new Symbol("A_si") * arm(new("d_i")), section.Layers.Select(layer => layer.Area * arm(layer.Depth)));
        Formula Compressed(int power) => section.Shape.Bands is [var upper, var lower] && x.Value > upper.Bottom
            ? section.Face * x.Pow(power) / power - (section.Face - Mm("b_2", lower.Width)) * (x - Mm("h_f", upper.Bottom)).Pow(power) / power
            : section.Face * x.Pow(power) / power;

        // Without an axial force the first moment must vanish; with one, it must give that force back.
        Formula first = Bars(depth => depth - x), second = Bars(depth => (depth - x).Pow(2)), toCubic = Exact(10).Pow(3), toQuartic = Exact(10).Pow(4);
        Formula balance = segment is null ? (Compressed(2) - first) / toCubic : segment.Value.First - first / toCubic;
        Symbol statical = new("S_n", 0, "cm³", 0);
        statical = section.Forces.Axial == 0 ? pad.Show(statical, balance, "eq.first_moment_zero") : pad.Step(statical, balance, "eq.first_moment");
        Symbol inertia = pad.Step(new("I_n", 0, "cm⁴", 0), segment is null ? (Compressed(3) + second) / toQuartic : segment.Value.Second + second / toQuartic, "eq.inertia");
        if (section.Forces.Axial != 0) moment = pad.Step(moment with { Name = "M_n" }, moment + section.Axial * ((x - section.Height / 2) / 1000));
        pad.Show(concrete, 100 * moment * x / inertia, "eq.stresses");
        if (steel.Value > 0) pad.Show(steel, 100 * n * moment * (section.Layers[0].Depth - x) / inertia);
        if (section.Forces.Axial != 0) pad.Show(section.Axial, concrete * statical / x, "eq.axis_check");
    }

    private static Symbol Crack(Pad pad, CheckResult row, SectionSymbols section, ElasticStresses stresses)
    {
        Symbol width = Mm("w_k", row.Effect ?? double.PositiveInfinity, 3);
        if (row.Effect is not > 0)
        {
            if (row.Effect == 0) pad.Say("crack.none");
            return width;
        }

        Stresses(pad, section, stresses, section.Bending);
        CrackWidth crack = section.Section.Crack(stresses);

        // In a tie the crack may be checked on the other face.
        Symbol area = section.Steel with { Value = crack.Steel.Area }, depth = section.Depth with { Value = crack.Steel.Depth };
        Symbol x = Mm("x", crack.Stresses.NeutralAxis, 1), stress = Mpa("σ_s", crack.SteelStress, 1), es = Mpa("E_s", crack.Es, 0), cover = Mm("c", crack.Steel.Cover), bar = Mm("Ø", crack.Steel.Diameter);
        CircleWorking? circle = CircleWorking.Of(pad, section);
        pad.Say("crack.data", pad.Words.List(circle is null ? area : null, circle is null ? depth : null, stress, bar, cover, Mm("s", crack.Steel.Spacing)), Key.Word(section.Materials.Exposure));
        Symbol Height() => pad.Show(Mm("h_c,ef", crack.EffectiveHeight, 1), Min(2.5 * (section.Height - depth), (section.Height - x) / (x.Value > 0 ? 3 : 2)), "eq.effective_area");
        Symbol ratio = Pure("ρ_eff", crack.Ratio, 5);
        ratio = circle?.CrackRatio(ratio) ?? pad.Show(ratio, area / (section.Width * Height()));
        Formula stiffening = Pure("k_t", CrackWidth.Kt, 1) * (MaterialWorking.Fctm(section.Materials) / ratio) * (1 + es / Mpa("E_cm", crack.Ecm, 0) * ratio);
        Symbol strain = pad.Show(Pure("ε_sm", crack.MeanStrain, 6), Max(pad.Step(Mpa("σ_sm", 0, 1), stress - stiffening, "eq.mean_strain"), 0.6 * stress) / es);
        Formula near = 3.4 * cover + 0.425 * Pure("k_1", crack.K1, 1) * Pure("k_2", crack.K2, 1) * (bar / ratio);
        Symbol spacing = pad.Show(Mm("s_r,max", crack.Spacing, 1), crack.IsWidelySpaced ? Max(near, crack.WideFactor * (section.Height - x)) : near, "eq.crack_spacing");
        return pad.Show(width, spacing * strain, "eq.crack_width");
    }
}
