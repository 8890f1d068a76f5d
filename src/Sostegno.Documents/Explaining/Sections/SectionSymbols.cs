using Sostegno.Checks.Concrete;
using Sostegno.Concrete;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Sections;

/// <summary>A section as symbols, turned so that its stretched face is at the bottom.</summary>
internal sealed class SectionSymbols(SectionWorking working)
{
    public ReinforcedSection Section => working.Section;

    public SectionForces Forces => working.Forces;

    public DesignMaterials Materials => Section.Materials;

    public CrossSection Shape => Section.Shape.Facing(Forces.Moment);

    /// <summary>From the stretched face.</summary>
    public BarLayer[] Bars => field ??= [.. Shape.Bars.OrderByDescending(layer => layer.Depth)];

    public (Symbol Area, Symbol Depth)[] Layers => [.. Bars.Select((layer, i) => (new Symbol($"A_s{i + 1}", layer.Area, "mm²", 0), Mm($"d_{i + 1}", layer.Depth)))];

    public Symbol Width => Mm("b", Shape.Width);

    /// <summary>The width of its compressed face: in a T, that of the flange.</summary>
    public Symbol Face => Shape.Bands is [var flange, _] && flange.Width > Shape.Width ? Mm("b_f", flange.Width) : Width;

    public Symbol Height => Mm("h", Shape.Height);

    public Symbol Depth => Mm("d", Shape.Tension.Depth);

    public Symbol Steel => new("A_s", Shape.Tension.Area, "mm²", 0);

    public Symbol Axial => new("N_Ed", Forces.Axial, Unit("kN"));

    public Symbol Shear => new("V_Ed", Math.Abs(Forces.Shear), Unit("kN"));

    public Symbol Bending => new("M_Ed", Math.Abs(Forces.Moment), Unit("kNm"));

    private string Unit(string whole) => working.PerMetre ? whole + "/m" : whole;
}
