using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.Documents.Pages;
using Sostegno.Piles;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Supports;

/// <summary>A pile in compression or tension: shaft, base, group, ξ, γR and its own weight.</summary>
internal static class AxialExplanation
{
    public static void Write(Pad pad, CheckResult row, PileAxial working)
    {
        (PileState state, AxialResistance calculated, Model.Piles piles) = (working.State, working.Calculated, working.State.Foundation.Piles);
        PileLoadWorking.Write(pad, state);
        Symbol shaft = Kn("R_s,cal", calculated.ShaftForce), tip = Kn("R_b,cal", calculated.BaseForce), weight = Kn("W_p", calculated.Weight);
        if (pad.IsNew(calculated, "axial.see"))
        {
            Shaft(pad, piles, calculated, shaft);
            Symbol area = pad.Show(new("A_b", calculated.Area, "m²", 4), Pi * Metres("D", piles.Diameter).Pow(2) / 4, "eq.pile_weight");
            Symbol wet = Metres("L_w", calculated.Shaft.Where(part => part.Stratum.Wet).Sum(part => part.Stratum.Length));
            Formula column = Density("γ_p", AxialResistance.UnitWeight) * Metres("L", piles.Length);
            pad.Show(weight, area * (wet.Value > 0 ? column - WaterWeight * wet : column));
            if (piles.Type == PileType.Micropile) pad.Say("axial.no_base");
            else pad.Show(tip, Base(pad, piles, calculated) * area);
        }

        Symbol efficiency = Efficiency(pad, working), xi = Xi(pad, piles);
        Formula design = pad.Show(Kn("R_s,k", working.Shaft), shaft.Times(efficiency) / xi, "eq.characteristic") / Pure(working.InTension ? "γ_st" : "γ_s", working.ShaftFactor, 2);
        if (working.Base > 0) design += pad.Show(Kn("R_b,k", working.Base), tip.Times(efficiency) / xi) / Pure("γ_b", state.Factors[Factor.PileBase], 2);

        Formula own = Pure("γ_G1", working.WeightFactor, 2) * weight;
        Symbol resistance = pad.Show(Kn("R_d", working.Design), working.InTension ? design + own : design - own, "eq.pile_design", Topic.PileAxial);
        pad.Verdict(new(row.Id, row.Case, state.Load.Axial, working.Design, 1, working), Kn("N_Ed", 0), resistance);
    }

    /// <summary>The correlation factor, as a step of its own.</summary>
    public static Symbol Xi(Pad pad, Model.Piles piles)
    {
        Correlation factors = SupportFactors.ForPiles(pad.Project.Code, piles.Profiles);
        Symbol xi = Pure("ξ", factors.Governing(piles.WeakestProfile), 2), least = Pure("ξ_4", factors.OnLeast, 2);
        pad.Say("axial.profiles", piles.Profiles, Pure("r", piles.WeakestProfile, 2));
        return pad.Show(xi, Max(Pure("ξ_3", factors.OnMean, 2), least / Pure("r", piles.WeakestProfile, 2)), "eq.xi", Topic.PileCorrelation);
    }

    private static void Shaft(Pad pad, Model.Piles piles, AxialResistance calculated, Symbol total)
    {
        var table = new Table(pad.Column("soil"), Metres("z_1", 0), Metres("z_2", 0), Density("γ'", 0), Kpa("σ'_v1", 0), Kpa("σ'_v2", 0));
        foreach (PileStratum one in calculated.Shaft.Select(part => part.Stratum)) table.Row(one.Name, one.Top, one.Bottom, PileFoundation.UnitWeight(one), one.TopStress, one.BottomStress);
        pad.Document.Table(table, pad.Words["axial.strata"]);

        List<Formula> forces = [];
        foreach ((int i, ShaftPart part) in calculated.Shaft.Index())
        {
            (PileStratum stratum, Symbol stress, Symbol alpha) = (part.Stratum, Kpa($"τ_{i + 1}", part.Stress), Pure("α", part.Coefficient));
            pad.Say($"shaft.{Model.Keys.Key.Word(part.Method)}", stratum.Name, stratum.Top, stratum.Bottom, Deg("φ'", stratum.Friction), Mpa("p_l", stratum.Soil.LimitPressure ?? 0), stress);
            if (part.Method == ShaftMethod.Undrained) pad.Show(stress, alpha * Kpa("c_u", stratum.Cohesion));
            if (part.Method == ShaftMethod.Drained) pad.Show(stress, Pure("K", part.Coefficient) * ((Kpa("σ'_v1", stratum.TopStress) + Kpa("σ'_v2", stratum.BottomStress)) / 2) * Tan(Deg("δ", part.Interface)));

            Formula round = part.Method == ShaftMethod.BustamanteDoix ? Pi * alpha : Pi;
            forces.Add(pad.Show(Kn($"R_s{i + 1}", part.Force), round * Metres("D", piles.Diameter) * Metres("l", stratum.Length) * stress));
        }

        pad.Show(total, Sum(forces), "eq.shaft");
    }

    private static Symbol Base(Pad pad, Model.Piles piles, AxialResistance calculated)
    {
        (PileStratum tip, Symbol limit, Symbol nq) = (calculated.Tip, Kpa("q_b", calculated.BaseStress), Pure("N_q", calculated.Nq, 2));
        Symbol stress = Kpa("σ'_v", tip.TopStress);
        if (tip.Friction == Angle.Zero)
        {
            pad.Say("base.undrained", tip.Name);
            return pad.Show(limit, 9 * Kpa("c_u", tip.Cohesion) + stress, "eq.base");
        }

        pad.Say(piles.BaseFactor is not null ? "base.typed" : calculated.IsLarge ? "base.large" : "base.chart",
            tip.Name, Deg("φ'", tip.Friction), Deg("φ*", calculated.TipFriction), piles.Length / piles.Diameter, nq);
        return pad.Show(limit, nq * stress, "eq.base");
    }

    private static Symbol Efficiency(Pad pad, PileAxial working)
    {
        (PileFoundation piles, Symbol efficiency) = (working.State.Foundation, Pure("η", working.Efficiency));
        if (piles.Piles.Efficiency is not null) pad.Say("axial.efficiency_typed", efficiency);
        if (piles.Piles.Efficiency is not null || efficiency.Value == 1) return efficiency;

        Symbol d = Metres("D", piles.Piles.Diameter), rows = Pure("m", piles.Rows.Count, 0);
        Formula angles = Atan(d / Metres("s", working.State.Row.Springs.Spacing));
        if (rows.Value > 1) angles += (rows - 1) / rows * Atan(d / Metres("s_t", piles.RowGap));
        return pad.Show(efficiency, 1 - angles / Degrees(90), "eq.efficiency");
    }
}
