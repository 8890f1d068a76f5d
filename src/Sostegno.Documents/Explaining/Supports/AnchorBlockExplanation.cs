using Sostegno.Checks.Supports;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Supports;

/// <summary>Kranz's block, and the stretch of a passive anchor.</summary>
internal static class AnchorBlockExplanation
{
    public static void Write(Pad pad, CheckResult row, AnchorBlock working)
    {
        Symbol rise = Deg("θ", working.Rise), onWall = PerMetre("S_a,h", working.OnWall.Horizontal), behind = PerMetre("S_1,h", working.Behind.Horizontal);
        Symbol onWallDown = PerMetre("S_a,v", working.OnWall.Vertical), behindDown = PerMetre("S_1,v", working.Behind.Vertical);
        pad.Say("block.outline", pad.Words.At(working.Foot), pad.Words.At(working.Middle), rise, pad.Words.List(onWall, onWallDown), pad.Words.List(behind, behindDown));

        Formula held = onWall - behind;
        foreach ((int i, BlockPart part) in working.Parts.Index()) held += Part(pad, row, part, i + 1, working.Rise);

        Formula gripAtWall = Tan(Deg("φ_d", working.Parts[0].Friction) - rise), gripAtBond = Tan(Deg("φ_d", working.Parts[^1].Friction) - rise);
        if (onWallDown.Value != 0) held -= onWallDown * gripAtWall;
        if (behindDown.Value != 0) held += behindDown * gripAtBond;

        Symbol possible = pad.Show(PerMetre("R", working.Possible), held / (1 + Tan(Deg("α", working.Inclination)) * gripAtBond));
        Symbol pull = PerMetre("T_h", working.Pull);
        pad.Say("block.pull", pull);
        pad.Verdict(row, row.Case.Weights == 1 ? pull : pad.Show(PerMetre("E_d", row.Effect ?? 0), Pure("γ_G", row.Case.Weights, 2) * pull), possible);
    }

    public static void Write(Pad pad, CheckResult row, AnchorStretch working)
    {
        Symbol pull = Kn("T", working.Pull), stiffness = new("k", working.Row.Stiffness / 1000, "kN/mm", 2);
        pad.Say("block.stretch", pull, stiffness);
        Symbol moved = pad.Show(Mm("u_h", working.Millimetres, 1), pull / (stiffness * Cos(Deg("α", working.Row.Anchor.Inclination))));
        pad.Verdict(row, moved, Mm("u_lim", 0, 1));
    }

    private static Symbol Part(Pad pad, CheckResult row, BlockPart part, int number, Angle rise)
    {
        (Symbol friction, Symbol cohesion) = CombinationWorking.Strength(pad, part.Soil, row.Case, retained: true);
        Symbol vertical = PerMetre("V", part.Vertical), horizontal = PerMetre("H", part.Horizontal), length = Metres("L", part.Length), theta = Deg("θ", rise);
        pad.Say("block.part", part.Soil, pad.Words.List(length, vertical, horizontal.Value == 0 ? null : horizontal));

        Formula holds = vertical * Tan(friction - theta);
        if (cohesion.Value > 0) holds += cohesion * length * Cos(friction) / Cos(friction - theta);
        return pad.Show(PerMetre($"R_{number}", part.Holds(rise)), holds.Less(horizontal));
    }
}
