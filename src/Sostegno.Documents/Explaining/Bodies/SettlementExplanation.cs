using Sostegno.Checks.Stability;
using Sostegno.Documents.Pages;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Bodies;

internal static class SettlementExplanation
{
    public static void Write(Pad pad, CheckResult row, ElasticSettlement working)
    {
        if (ContactWorking.Standing(pad, row, working.State) is not { } contact) return;

        Symbol mu0 = Pure("μ_0", working.Mu0), width = contact.EffectiveWidth;
        pad.Say("settlement.charts", Pure("D/B′", pad.Wall!.Site.Embedment / width.Value, 2), mu0);
        var table = new Table(pad.Column("soil"), Metres("z", 0), Pure("z/B′", 0, 2), Pure("Δμ_1", 0), new Symbol("E", 0, "kPa", 0));
        foreach (SettlingLayer layer in working.Layers) table.Row(layer.Soil, layer.Bottom, layer.Bottom / width.Value, layer.Mu1, layer.Modulus);
        pad.Document.Table(table);
        Formula layers = Sum(new Symbol("Δμ_1") / new Symbol("E"), working.Layers.Select(layer => Pure("Δμ_1", layer.Mu1) / new Symbol("E", layer.Modulus, "kPa", 0)));
        pad.Verdict(row, pad.Show(Mm("s", working.Millimetres, 1), 1000 * mu0 * contact.Normal * layers, "eq.settlement"), Mm("s_lim", 0, 1));
    }

    public static void Write(Pad pad, CheckResult row, WinklerMovement working)
    {
        if (ContactWorking.Standing(pad, row, working.State) is not { } contact) return;

        Symbol springs = new("k_s", working.Modulus, "kN/m³", 0);
        Symbol movement = working.IsRotation
            ? pad.Show(new("ϑ", working.Degrees, "°", 3), (contact.Greatest - contact.Least) / (springs * contact.Length) * (Degrees(180) / Pi), "eq.rotation")
            : pad.Show(Mm("s", working.Millimetres, 1), 1000 * contact.Greatest / springs, "eq.winkler");
        pad.Verdict(row, movement, movement with { Name = movement.Name + "_lim" });
    }
}
