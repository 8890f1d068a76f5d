using Sostegno.Checks.Stability;
using Sostegno.Foundations;
using Sostegno.Geometry;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Bodies;

internal static class BearingExplanation
{
    public static void Write(Pad pad, CheckResult row, Bearing working)
    {
        if (ContactWorking.Standing(pad, row, working.State) is not { } contact) return;

        (BearingCapacity capacity, BearingProblem footing, WallSite site) = (working.Capacity, working.Capacity.Footing, pad.Wall!.Site);
        (Symbol normal, Symbol shear, Symbol width, Symbol depth) = (contact.Normal, contact.Shear, contact.EffectiveWidth, Metres("z", working.Depth));
        if (depth.Value > 0)
        {
            pad.Say("bearing.spread", depth);
            width = pad.Show(Metres("B'_z", footing.Width, 3), width + depth);
            normal = pad.Show(PerMetre("N_z", footing.Normal), normal + Kpa("Δq", working.SoilPressure) * width);
        }

        (Symbol friction, Symbol cohesion) = CombinationWorking.Strength(pad, row.Soil!, row.Case);
        Symbol overburden = Overburden(pad, site, working), weight = UnitWeight(pad, site, row.Soil!, working);
        new BearingFactorWorking(pad, capacity, friction, cohesion, width, normal, shear).Write();
        if (footing.Forces is { } forces) InGround(pad, forces, capacity, friction);

        Formula Term(Formula start, string index, Func<BearingFactors, double> pick) => (start * Pure($"N_{index}", pick(capacity.N), 2)).Times(
            new[] { ("i", capacity.Inclination), ("s", capacity.Shape), ("d", capacity.Depth), ("b", capacity.Base), ("g", capacity.Ground), ("z", capacity.Forces) }
                .Select(factor => Pure($"{factor.Item1}_{index}", pick(factor.Item2))));
        List<Formula> terms = [];
        if (cohesion.Value > 0) terms.Add(Term(cohesion, "c", factors => factors.C));
        if (overburden.Value > 0) terms.Add(Term(overburden, "q", factors => factors.Q));
        if (capacity.N.Gamma > 0) terms.Add(Term(Exact(1) / 2 * weight * (footing.ShortSide < footing.Width ? Metres("L", footing.ShortSide, 3) : width), "γ", factors => factors.Gamma));
        Symbol limit = pad.Show(Kpa("q_lim", capacity.LimitPressure) with { Decimals = 1 }, Sum(terms), "eq.limit_pressure");
        pad.Verdict(row, normal, pad.Show(PerMetre("R", capacity.Resistance) with { Decimals = 1 }, limit * width), Clauses.OfWall(row));
    }

    private static void InGround(Pad pad, GroundForces forces, BearingCapacity capacity, Symbol friction)
    {
        Symbol kh = Pure("k_h", forces.Kh, 4), seepage = Pure("i/i_c", forces.Seepage), wet = Pure("w", forces.WetShare);
        pad.Say("bearing.ground_forces", kh, seepage, wet);
        if (capacity.Footing.Cohesion > 0) pad.Show(Pure("z_c", capacity.Forces.C), (1 - 0.32 * kh).AtLeast(0));
        if (BearingFactors.IsUndrained(capacity.Footing.Friction)) return;

        Symbol sideways = pad.Show(Pure("z", forces.Sideways(capacity.Footing.Friction)), (1 - (kh + seepage) / Tan(friction)).AtLeast(0).Pow(0.35));
        pad.Show(Pure("z_q", capacity.Forces.Q), sideways * (1 - wet * seepage).AtLeast(0));
        pad.Show(Pure("z_γ", capacity.Forces.Gamma), sideways * (1 - seepage).AtLeast(0));
    }

    private static Symbol Overburden(Pad pad, WallSite site, Bearing working)
    {
        Symbol overburden = Kpa("q", working.Capacity.Footing.Overburden);
        if (overburden.Value <= 0) return overburden;

        IEnumerable<Formula> layers = site.InFront.Cut(new(1e-7, site.Embedment), new(1e-7, -working.Depth))
            .GroupBy(piece => site.Soils.Effective(site.InFront.Cells[piece.Cell]), (weight, pieces) => Density("γ'", weight) * Metres("h", pieces.Sum(piece => piece.From.Y - piece.To.Y)));
        return pad.Show(overburden, Sum(new Symbol("γ'_i") * new Symbol("h_i"), layers), "eq.overburden");
    }

    private static Symbol UnitWeight(Pad pad, WallSite site, string soil, Bearing working)
    {
        int index = site.Soils.IndexOf(soil);
        Symbol weight = Density("γ'", working.Capacity.Footing.UnitWeight), dry = Density("γ", site.Soils[index].UnitWeight);
        if (Math.Abs(weight.Value - dry.Value) < 1e-9) return dry;

        Formula buoyant = Density("γ_sat", site.Soils.Saturated(index)) - WaterWeight;
        Symbol below = Metres("d_w", -working.Depth - Math.Max(site.WaterBehind, site.WaterInFront));
        return pad.Show(weight, below.Value <= 0 ? buoyant : buoyant + (dry - buoyant) * (below / Metres("B", working.State.Contact.Length + working.Depth)), "eq.buoyant");
    }
}
