using Sostegno.Checks.Stability;
using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.Documents.Explaining.Bodies;
using Sostegno.Documents.Pages;
using Sostegno.Piles;
using Sostegno.Statics;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Supports;

/// <summary>How the footing moves on its piles, and what that puts on each head.</summary>
internal static class PileLoadWorking
{
    /// <summary>u, w and θ, in mm and mrad.</summary>
    public static (Symbol Sway, Symbol Settlement, Symbol Turn) Moved(Movement movement) =>
        (Mm("u", 1e3 * movement.Sway, 3), Mm("w", 1e3 * movement.Settlement, 3), new("θ", 1e3 * movement.Turn, "mrad", 3));

    /// <summary>The rigidities of a pile, and the stiffness of each head.</summary>
    public static void Stiffness(Pad pad, PileFoundation piles)
    {
        if (!pad.IsNew(piles)) return;

        Symbol d = Metres("D", piles.Piles.Diameter), axial = new("EA", piles.AxialRigidity, "kN", 0), bending = new("EI", piles.BendingRigidity, "kNm²", 0);
        Symbol modulus = piles.Tube is null ? Mpa("E_cm", piles.Materials.Ecm, 0) : Mpa("E_s", SteelTube.Modulus, 0);
        pad.Show(axial, piles.Tube is { } tube ? modulus * TubeExplanation.Area(tube) / 1000 : 1000 * modulus * (Pi * d.Pow(2) / 4), "eq.pile_rigidity");
        pad.Show(bending, piles.Tube is null ? 1000 * modulus * (Pi * d.Pow(4) / 64) : modulus * new Symbol("I", piles.Tube.Inertia, "mm⁴", 0) / Exact(10).Pow(9));
        pad.Show(Springs(piles.Rows[0].Springs).Axial, axial / (1000 * Metres("L", piles.Piles.Length)));

        var heads = Springs(piles.Rows[0].Springs);
        var table = new Table(pad.Column("row"), Metres("λ", 0), heads.Sway, heads.Coupling, heads.Rocking);
        foreach (PlacedRow row in piles.Rows)
        {
            heads = Springs(row.Springs);
            table.Row(row.Number, row.Characteristic, heads.Sway, heads.Coupling, heads.Rocking);
        }

        pad.Document.Table(table, pad.Words["piles.stiffness"]);
    }

    /// <summary>The loads on all the rows in a combination, and their balance with the wall.</summary>
    public static void Write(Pad pad, Combination combination)
    {
        PileFoundation piles = pad.Wall!.Piles!;
        if (!pad.IsNew((piles, combination), "piles.see")) return;

        ForceWorking.Write(pad, new BodyState(pad.Wall.Wall, combination));
        Stiffness(pad, piles);
        (Movement movement, PileLoad[] loads) = piles.In(combination);
        (Symbol u, Symbol w, Symbol turn) = Moved(movement);
        pad.Say("piles.movement", pad.Words.List(u, w, turn));
        var table = new Table(pad.Column("row"), Metres("x", 0), Deg("α", default), Metres("s", 0), Kn("N", 0), Kn("T", 0), Knm("M", 0));
        foreach ((PlacedRow row, PileLoad load) in piles.Rows.Zip(loads)) table.Row(row.Number, row.Springs.Head.X, row.Springs.Rake.Degrees, row.Springs.Spacing, load.Axial, load.Shear, load.Moment);
        pad.Document.Table(table, pad.Words["piles.loads", pad.Words.Name(combination)]);

        bool raked = piles.Rows.Any(row => row.Springs.Rake != Angle.Zero), level = piles.Rows.All(row => row.Springs.Head.Y == 0), held = piles.Piles.Head == PileHead.Fixed;
        Formula Down(SpringRow row, PileLoad load) => raked ? Kn("N", load.Axial) * Cos(Deg("α", row.Rake)) - Kn("T", load.Shear) * Sin(Deg("α", row.Rake)) : Kn("N", load.Axial);
        Formula Across(SpringRow row, PileLoad load) => raked ? Kn("N", load.Axial) * Sin(Deg("α", row.Rake)) + Kn("T", load.Shear) * Cos(Deg("α", row.Rake)) : Kn("T", load.Shear);
        Formula Turning(SpringRow row, PileLoad load)
        {
            Formula moment = Down(row, load) * Metres("x", row.Head.X);
            if (!level) moment -= Across(row, load) * Metres("y", row.Head.Y);
            return held ? moment - Knm("M", load.Moment) : moment;
        }

        Formula Total(Func<SpringRow, PileLoad, Formula> term) => piles.Rows.Zip(loads, (row, load) => term(row.Springs, load) / Metres("s", row.Springs.Spacing)).ToArray() is var terms ? Sum(terms[0], terms) : 0;
        Resultant total = piles.Load(combination);
        pad.Show(PerMetre("V_d", total.Vertical), Total(Down), "eq.pile_balance");
        pad.Show(PerMetre("H_d", total.Horizontal), Total(Across));
        pad.Show(Moment("M_d", -total.Moment), Total(Turning));
    }

    /// <summary>The same, and then one row's forces from the movement of its head.</summary>
    public static void Write(Pad pad, PileState state)
    {
        Write(pad, state.Combination);
        if (!pad.IsNew((state.Row, state.Combination))) return;

        (SpringRow row, PileLoad load, var springs) = (state.Row.Springs, state.Load, Springs(state.Row.Springs));
        (Symbol u, Symbol w, Symbol turn) = Moved(state.Movement);
        Formula down = w - turn * Metres("x", row.Head.X), across = row.Head.Y == 0 ? u : u + turn * Metres("y", row.Head.Y);
        Symbol rake = Deg("α", row.Rake), deflection = Mm("δ_t", 1e3 * load.Deflection, 3);
        pad.Say("piles.head", state.Row.Number);
        Symbol shortening = pad.Step(Mm("δ_a", 0, 3), rake.Value == 0 ? down : down * Cos(rake) + across * Sin(rake));
        pad.Show(deflection, rake.Value == 0 ? across : across * Cos(rake) - down * Sin(rake));
        pad.Show(Kn("N", load.Axial), springs.Axial * shortening);
        pad.Show(Kn("T", load.Shear), row.Pinned ? (springs.Sway - springs.Coupling.Pow(2) / springs.Rocking) * deflection : springs.Sway * deflection + springs.Coupling * turn);
        if (!row.Pinned) pad.Show(Knm("M", load.Moment), springs.Coupling * deflection + springs.Rocking * turn);
    }

    private static (Symbol Axial, Symbol Sway, Symbol Coupling, Symbol Rocking) Springs(SpringRow row) => (
        new("K_a", row.AxialStiffness / 1e3, "kN/mm"), new("K_tt", row.Beam.Sway / 1e3, "kN/mm"), new("K_tθ", row.Beam.Coupling / 1e3, "kN/mrad"), new("K_θθ", row.Beam.Rocking / 1e3, "kNm/mrad"));
}
