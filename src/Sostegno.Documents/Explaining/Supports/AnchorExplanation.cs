using Sostegno.Anchors;
using Sostegno.Checks.Concrete;
using Sostegno.Checks.Stability;
using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.Documents.Explaining.Bodies;
using Sostegno.Documents.Explaining.Sections;
using Sostegno.Documents.Pages;
using Sostegno.Slopes;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Supports;

/// <summary>The force in an anchor, what it can carry, its free length, and what it gives a slip.</summary>
internal static class AnchorExplanation
{
    public static void Write(Pad pad, CheckResult row, AnchorWorking working)
    {
        if (row.Id == CheckId.AnchorHierarchy)
        {
            (Symbol pullOut, Symbol yield, Symbol bond) = (PullOut(pad, working), Yield(pad, working.Row), Bond(pad, working));
            pad.Verdict(row, pullOut, pad.Show(Kn("R_min", row.Resistance), Min(yield, Pure("γ_c", pad.Wall!.Code.Concrete.GammaC, 2) * bond), "eq.hierarchy"));
            return;
        }

        Symbol pull = Pull(pad, pad.Wall!.Supports.Anchors.Index().First(item => ReferenceEquals(item.Item, working.Row)).Index, row.Case);
        if (row.Id == CheckId.AnchorPullout) pad.Verdict(row, pull, PullOut(pad, working), Topic.AnchorPullOut);
        else pad.Verdict(row, pull, row.Id == CheckId.AnchorSteel ? Yield(pad, working.Row) : Bond(pad, working));
    }

    public static void Write(Pad pad, CheckResult row, FreeLength working)
    {
        Symbol across = Metres("Δx", working.Foot.X - working.Row.Head.X), up = Metres("Δy", working.Row.Head.Y - working.Foot.Y), rise = Deg("θ", working.Rise), i = Deg("i", working.Row.Anchor.Inclination);
        pad.Say("anchor.wedge", pad.Words.At(working.Foot), rise, pad.Words.List(across, up));
        Symbol needed = pad.Show(Metres("L_s", working.Static), Max((across * Sin(rise) + up * Cos(rise)) / Sin(rise + i), across / Cos(i)), "eq.free_length");
        if (working.Peak > 0) needed = pad.Show(Metres("L_e", working.Needed), needed * (1 + 1.5 * new Symbol("a_max", working.Peak, "g", 3)), "eq.seismic_length", Topic.FreeLength);
        pad.Verdict(row, needed, Metres("L_l", 0));
    }

    /// <summary>The design force in one anchor of a row.</summary>
    public static Symbol Pull(Pad pad, int index, Combination combination)
    {
        (AnchorRow row, Symbol pull) = (pad.Wall!.Supports.Anchors[index], Kn("P_d", pad.Wall.Supports.Pulls(combination)[index]));
        if (!row.Anchor.IsPassive) return pad.Show(pull, Pure("γ_G1", combination.Prestress, 2) * Kn("P", row.Anchor.Prestress), "eq.anchor_force");
        if (pad.Wall.Piles is not { } piles)
        {
            ForceWorking.Write(pad, new BodyState(pad.Wall.Wall, combination));
            pad.Say("anchor.needed", pull);
            return pull;
        }

        PileLoadWorking.Write(pad, combination);
        (Symbol u, Symbol w, Symbol turn) = PileLoadWorking.Moved(piles.In(combination).Movement);
        Symbol i = Deg("i", row.Anchor.Inclination);
        Symbol stretch = pad.Step(Mm("Δl", 0, 3), (u + turn * Metres("y", row.Head.Y)) * Cos(i) - (w - turn * Metres("x", row.Head.X)) * Sin(i), "eq.stretch");
        Formula stiffness = new Symbol("E", row.Modulus, "GPa", 0) * Area(row) / (1000 * (Metres("L_l", row.Anchor.FreeLength) + Metres("L_f", row.Anchor.BondLength) / 2));
        return pad.Show(pull, (stiffness * stretch).AtLeast(0), "eq.anchor_force");
    }

    /// <summary>Where a slip cuts each row, and what the row then holds.</summary>
    public static void OnSlip(Pad pad, SlopeSection section, SlipSurface surface)
    {
        var table = new Table(pad.Column("row"), pad.Column("crossing", "m"), pad.Column("bond_beyond", "m"), pad.Column("pull", "kN/m"), new Column(pad.Words["column.angle"], "°", 1));
        foreach ((int i, Tieback row) in section.Problem.Tiebacks.Index())
        {
            if ((surface.Arc is { } arc ? row.Crossing(arc) : row.Crossing(surface.Points)) is not var (distance, slope)) continue;

            table.Row(i + 1, distance, row.BondBeyond(distance), row.Pull(distance), (Angle.Atan(slope) + row.Inclination).Degrees);
        }

        if (table.Rows.Count > 0) pad.Document.Table(table, pad.Words["anchor.on_slip"]);
    }

    private static Symbol Area(AnchorRow row) => new("A_p", row.Area, "mm²", 0);

    private static Symbol PullOut(Pad pad, AnchorWorking working)
    {
        if (!pad.IsNew((working.Row, CheckId.AnchorPullout), "anchor.see")) return Kn("R_ak", working.PullOut);

        (Anchor anchor, int first) = (working.Row.Anchor, working.Row.Anchor.Tests is null ? 3 : 1);
        Symbol Calculated(string which, double stress, string? label) =>
            pad.Show(Kn($"R_a,{which}", working.Row.PullOut(stress)), Pi * Metres("D", anchor.Diameter) * Metres("L_f", anchor.BondLength) * Kpa($"τ_{which}", stress), label);

        Symbol mean = Calculated("m", anchor.BondStress, "eq.pullout"), least = anchor.LeastBondStress is { } weakest ? Calculated("min", weakest, null) : mean;
        Symbol onMean = Pure($"ξ_a{first}", working.Correlation.OnMean, 2), onLeast = Pure($"ξ_a{first + 1}", working.Correlation.OnLeast, 2);
        pad.Say(anchor.Tests is null ? "anchor.profiles" : "anchor.tests", anchor.Tests ?? anchor.Profiles, pad.Words.List(onMean, onLeast));
        return pad.Show(Kn("R_ak", working.PullOut), Min(mean / onMean, least / onLeast), "eq.characteristic", anchor.Tests is null ? Topic.AnchorProfiles : Topic.AnchorTests);
    }

    private static Symbol Yield(Pad pad, AnchorRow row)
    {
        if (!pad.IsNew((row, CheckId.AnchorSteel), "anchor.see_tendon")) return Kn("R_yk", row.YieldForce);

        Anchor anchor = row.Anchor;
        pad.Show(Area(row), anchor.BarDiameter is { } bar ? Pi * Mm("Ø", bar).Pow(2) / 4 : Pure("n", anchor.Strands!.Value, 0) * new Symbol("A_1", anchor.StrandArea, "mm²", 0), "eq.tendon");
        return pad.Show(Kn("R_yk", row.YieldForce), Area(row) * Mpa("f_yk", row.YieldStrength, 0) / 1000);
    }

    private static Symbol Bond(Pad pad, AnchorWorking working)
    {
        if (!pad.IsNew((working.Row, CheckId.AnchorBond), "anchor.see_bond")) return Kn("R_bd", working.TendonBond);

        (Anchor anchor, DesignMaterials grout) = (working.Row.Anchor, working.Grout);
        pad.Say("anchor.grout", grout.Grade.ToString(), MaterialWorking.Fctm(grout));
        Symbol strength = pad.Show(Mpa("f_bd", working.BondStrength, 3), working.Row.BondFactor * (0.7 * MaterialWorking.Fctm(grout) / Pure("γ_c", grout.Code.GammaC, 2)), "eq.tendon_bond");
        Symbol perimeter = pad.Show(
            Mm("p", working.Row.Perimeter, 1), anchor.BarDiameter is { } bar ? Pi * Mm("Ø", bar) : Pure("n", anchor.Strands!.Value, 0) * Sqrt(4 * Pi * new Symbol("A_1", anchor.StrandArea, "mm²", 0)));
        return pad.Show(Kn("R_bd", working.TendonBond), perimeter * Metres("L_f", anchor.BondLength) * strength);
    }
}
