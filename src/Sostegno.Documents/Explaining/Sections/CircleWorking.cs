using Sostegno.Analyses;
using Sostegno.Concrete;
using Sostegno.Documents.Pages;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Sections;

/// <summary>The steps in which a circle differs from a rectangle.</summary>
internal sealed class CircleWorking(Pad pad, SectionSymbols section)
{
    private readonly Symbol radius = Mm("r", section.Shape.Height / 2), ring = Mm("r_s", section.Bars[0].Depth - section.Shape.Height / 2);

    public Formula Area => Pi * radius.Pow(2);

    private Symbol Steel => new("A_s,tot", section.Bars.Sum(layer => layer.Area), "mm²", 0);

    /// <summary>Null unless the section is a circle.</summary>
    public static CircleWorking? Of(Pad pad, SectionSymbols section) => section.Shape.Ring is null ? null : new(pad, section);

    public void Describe(Symbol force) => pad.Say("circle.data", pad.Words.List(section.Axial, force), radius, section.Bars.Sum(layer => layer.Count), section.Bars[0].Diameter, Steel, ring);

    public void AtFailure(UltimateState state, Symbol resistance)
    {
        Symbol x = Mm("x", state.NeutralAxis, 1), concrete = section.Axial with { Name = "C", Value = state.ConcreteForce }, arm = Mm("a", state.ConcreteDepth, 1);
        pad.Say(double.IsFinite(x.Value) ? "circle.state" : "bending.one_sign", new Symbol("ε_c", 1e3 * state.TopStrain, "‰"), concrete, arm, x);
        var table = new Table(pad.Column("bars"), new Symbol("A_si", 0, "mm²", 0), Mm("d_i", 0), new Symbol("ε_si", 0, "‰"), Mpa("σ_si", 0, 1), concrete with { Name = "F_i" });
        List<(Symbol Force, Symbol Depth)> layers = [];
        foreach (BarLayer layer in section.Bars)
        {
            double strain = state.StrainAt(layer.Depth), stress = section.Materials.Steel.Stress(strain);
            layers.Add((concrete with { Name = "F_i", Value = layer.Area * stress / 1e3 }, Mm("d_i", layer.Depth)));
            table.Row(pad.Words.Locale.Format("{0} Ø{1}", layer.Count, layer.Diameter), layer.Area, layer.Depth, 1e3 * strain, stress, layers[^1].Force);
        }

        pad.Document.Table(table, pad.Words["circle.bars"]);
        Formula Total(Func<(Symbol Force, Symbol Depth), Formula> term) => Sum(term(layers[0]), layers.Select(term));
        pad.Show(section.Axial, concrete + Total(layer => layer.Force), "eq.balance");
        pad.Show(resistance, (concrete * (radius - arm) + Total(layer => layer.Force * (radius - layer.Depth))) / 1000, "eq.moment_resistance");
    }

    /// <summary>Clarke and Birjandi's rectangle, and the spiral as links.</summary>
    public void ForShear(Symbol links)
    {
        Cage cage = ((WallAnalysis)pad.Segment.Analysis).Piles!.Cage!.Cage;
        Symbol angle = pad.Step(new("α", 0, "°"), Asin(2 * ring / (Pi * radius)), "eq.equivalent_rectangle");
        pad.Show(section.Depth, radius * (1 + Sin(angle)));
        pad.Show(section.Width, radius.Pow(2) * (Pi * (Degrees(90) + angle) / Degrees(180) + Sin(angle) * Cos(angle)) / section.Depth);
        pad.Show(section.Steel, Steel / 2);
        pad.Show(links, Pi / 4 * (2 * Pi * Mm("Ø_w", cage.SpiralDiameter).Pow(2) / (4 * Mm("p", cage.SpiralPitch))), "eq.spiral");
    }

    /// <summary>The first and second moments of the compressed segment about the neutral axis, cm³ and cm⁴.</summary>
    public (Symbol First, Symbol Second) Segment(double axis)
    {
        double Integral(int power) => section.Shape.Bands.Sum(band => band.Width * (Math.Pow(Math.Max(0, axis - band.Top), power) - Math.Pow(Math.Max(0, axis - band.Bottom), power)) / power);
        Symbol first = new("S_c", Integral(2) / 1e3, "cm³", 0), second = new("I_c", Integral(3) / 1e4, "cm⁴", 0);
        pad.Say("circle.segment", pad.Words.List(first, second));
        return (first, second);
    }

    public Symbol CrackRatio(Symbol ratio)
    {
        Symbol core = pad.Step(Mm("r_i", 0), (radius - 2.5 * (radius - ring)).AtLeast(0), "eq.effective_area");
        return pad.Show(ratio, Steel / (Pi * (radius.Pow(2) - core.Pow(2))));
    }
}
