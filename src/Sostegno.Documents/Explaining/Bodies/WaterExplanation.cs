using Sostegno.Checks.Hydraulic;
using Sostegno.Codes;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Bodies;

/// <summary>Piping, heave and uplift.</summary>
internal static class WaterExplanation
{
    public static void Write(Pad pad, CheckResult row, Seepage working)
    {
        Symbol behind = Metres("y_w", working.Source), outlet = Metres("y_e", working.Outlet), gradient = Pure("i", working.Gradient);
        pad.Say("water.levels", behind, outlet);
        Symbol head = pad.Show(Metres("Δh", working.Head), behind - outlet);
        if (working.Floor is var (floor, toe))
        {
            Symbol width = Metres("B", floor), depth = Metres("d", toe, 3);
            pad.Say("water.exit", width, depth);
            Symbol lambda = pad.Show(Pure("λ", working.Lambda), (1 + Sqrt(1 + (width / depth).Pow(2))) / 2);
            pad.Show(gradient, head / (Pi * depth * Sqrt(lambda)));
        }
        else
        {
            Symbol path = Metres("L", working.Path);
            pad.Say("water.mean", path);
            pad.Show(gradient, head / path);
        }

        Symbol critical = pad.Show(Pure("i_c", working.Critical), (Density("γ_sat", working.SaturatedWeight) - WaterWeight) / WaterWeight);
        pad.Verdict(row, gradient, critical);
    }

    public static void Write(Pad pad, CheckResult row, Flotation working)
    {
        Func<string, double, Symbol> named = working.Level is null ? PerMetre : Kpa;
        Symbol weight = named(working.Level is null ? "G" : "σ_v", working.Weight), lift = named(working.Level is null ? "U" : "u", working.Lift);
        if (working.Level is { } level)
        {
            pad.Say("water.heave", row.Soil, Metres("y", level), weight);
            pad.Show(lift, WaterWeight * (Metres("y_w", working.Source) - Metres("y", level)));
        }
        else
        {
            pad.Say("water.uplift", weight, lift);
        }

        Symbol effect = pad.Show(named("E_d", row.Effect ?? 0), Pure("γ_G,inst", working.Factors[Factor.Permanent], 2) * lift);
        Symbol resistance = pad.Show(named("R_d", row.Resistance), Pure("γ_G,stb", working.Factors[Factor.PermanentFavourable], 2) * weight);
        pad.Verdict(row, effect, resistance);
    }
}
