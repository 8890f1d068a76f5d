using Sostegno.Anchors;
using Sostegno.Checks.Actions;
using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.Documents.Explaining;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Reporting;

/// <summary>Anchors and piles in the simple calculation.</summary>
internal static class HandSupports
{
    /// <summary>For each row that pulls: its backward and downward force on a metre of wall, and its head. A passive row takes the program's force.</summary>
    public static (Symbol Back, Symbol Down, Point Head)[] Anchors(Pad pad, WallModel model, Combination unit) =>
    [
        .. model.Supports.Anchors.Zip(model.Supports.Pulls(unit)).Index().Where(item => item.Item.Second > 0).Select(item =>
        {
            (int i, (AnchorRow row, double pull)) = item;
            Formula perMetre = Kn("P", pull) / Metres("s", row.Anchor.Spacing), angle = Deg("i", row.Anchor.Inclination);
            return (pad.Step(PerMetre($"T_h{i + 1}", 0), perMetre * Cos(angle), "hand.anchor"), pad.Step(PerMetre($"T_v{i + 1}", 0), perMetre * Sin(angle)), row.Head);
        }),
    ];

    /// <summary>The front row by the lever rule, on upright piles that share the shear equally. A fixed head bends as if its shear acted 0.8 λ lower.</summary>
    public static (string, Symbol, double)[] Piles(Pad pad, PileFoundation piles, Combination unit, Symbol vertical, Formula shear, Formula aboutToe)
    {
        PlacedRow front = piles.Rows.MinBy(row => row.Springs.Head.X)!;
        Formula Total(Func<Symbol, Formula> term) => piles.Rows.Select(row => term(Metres("x", row.Springs.Head.X)) / Metres("s", row.Springs.Spacing)).ToArray() is var terms ? Sum(terms[0], terms) : 0;
        pad.Say("hand.piles");
        Symbol count = pad.Step(new("n", 0, "1/m", 3), Total(_ => 1));
        Formula axial = vertical / count;
        if (piles.Rows.Count > 1)
        {
            Symbol centre = pad.Step(Metres("x_G", 0), Total(x => x) / count), inertia = pad.Step(Metres("J", 0), Total(x => (x - centre).Pow(2)));
            Formula turning = vertical * centre - aboutToe;
            axial += pad.Step(Moment("M_G", 0), front.Springs.Pinned ? turning : turning + 0.8 * Metres("λ", front.Characteristic) * shear) * (centre - Metres("x_1", front.Springs.Head.X)) / inertia;
        }

        (double axialForce, double shearForce, _, _, _) = piles.In(unit).Loads[front.Number - 1];
        return [("hand.pile_axial", pad.Step(Kn("N", 0), axial), axialForce), ("hand.pile_shear", pad.Step(Kn("T", 0), shear / count), shearForce)];
    }
}
