using Sostegno.Checks.Actions;
using Sostegno.Checks.Stability;
using Sostegno.Codes;
using Sostegno.Documents.Explaining.Thrusts;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Views;
using Sostegno.Statics;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Bodies;

/// <summary>The forces on a body in one combination: where each comes from, and their table.</summary>
internal static class ForceWorking
{
    /// <summary>The overturning and stabilising moments about the toe.</summary>
    public static (Symbol Overturning, Symbol Stabilising) Moments(BodyState state) => (
        Moment("M_dst", state.Forces.Sum(item => item.Factor * Overturning.Split(item.Force, state.Body.Toe).Overturning)),
        Moment("M_stb", state.Forces.Sum(item => item.Factor * Overturning.Split(item.Force, state.Body.Toe).Stabilising)));

    public static void Write(Pad pad, BodyState state, bool figure = true)
    {
        if (!pad.IsNew((state.Loads, state.Combination, state.Forces.Count), "forces.see")) return;

        Sources(pad, state.Loads, state.Combination, state.Forces);
        Tabulate(pad, state);
        if (figure) pad.Figure(() => ForceView.WithPressure(pad.Wall!, state, pad.Words), pad.Wall!.Piles is null || state.Loads != pad.Wall.Wall ? "figure.forces" : "figure.pile_forces", pad.Words.Name(state.Combination));
    }

    /// <summary>The forces, with their factors and their moments about the toe.</summary>
    public static void Tabulate(Pad pad, BodyState state)
    {
        Point toe = state.Body.Toe;
        (Symbol overturning, Symbol stabilising) = Moments(state);
        var table = new Table("", pad.Column("force"), PerMetre("H_k", 0), PerMetre("V_k", 0), Metres("x", 0, 3), Metres("y", 0, 3), Pure("γ·ψ", 0, 2),
            PerMetre("H_d", 0), PerMetre("V_d", 0), overturning, stabilising);
        foreach ((int i, (Force force, double factor)) in state.Forces.Index())
        {
            (double over, double back) = Overturning.Split(force, toe);
            table.Row(ForceMark(force, i).Label, pad.Words.Force(force, pad.Loads), Blank(force.Horizontal), Blank(force.Vertical),
                Math.Abs(force.Vertical) < 1e-9 ? (Cell)"" : force.At.X - toe.X, Math.Abs(force.Horizontal) < 1e-9 ? (Cell)"" : force.At.Y - toe.Y, factor,
                Blank(factor * force.Horizontal), Blank(factor * force.Vertical), Blank(factor * over), Blank(factor * back));
        }

        table.BoldRow("", pad.Words["forces.total"], "", "", "", "", "", state.Contact.Total.Horizontal, state.Contact.Total.Vertical, overturning, stabilising);
        pad.Document.Table(table, pad.Words["forces.caption", pad.Words.Name(state.Combination), pad.Words.At(toe)]);
        if (pad.IsNew(typeof(ForceWorking))) pad.Note("forces.signs");
        if (state.Combination.IsShaken && pad.IsNew(ForceKind.Inertia)) pad.Note("forces.inertia");
        foreach ((int i, (Force force, _)) in state.Forces.Index().Where(item => Math.Abs(item.Item.Force.Couple) > 5e-3)) pad.Note("forces.couple", ForceMark(force, i), force.Couple);
    }

    /// <summary>The characteristic value of each force, unless it has been shown.</summary>
    public static void Sources(Pad pad, BodyLoads body, Combination combination, IEnumerable<FactoredForce> forces)
    {
        ThrustWorking.Write(pad, body, combination);
        Force[] all = [.. forces.Select(item => item.Force)];
        Weights(pad, all.Where(force => force.Areas.Count > 0));
        foreach (Force force in all)
        {
            if (Origin(pad.Model!, body.Body, force, combination) is { } equation && pad.IsNew((body, force.Kind, force.Load, equation.Result)))
            {
                pad.Document.Equation(equation, pad.Words.Force(force, pad.Loads));
            }
        }
    }

    public static void Weights(Pad pad, IEnumerable<Force> weights)
    {
        var table = new Table(pad.Column("part"), new Symbol("A", 0, "m²", 3), Density("γ", 0), PerMetre("W", 0), Metres("x_G", 0, 3), Metres("y_G", 0, 3));
        foreach (Force force in weights.Where(force => pad.IsNew((force.Kind, force.Vertical, force.At))))
        {
            foreach (var areas in force.Areas.GroupBy(area => area.UnitWeight))
            {
                Force part = Force.Weight(force.Kind, [.. areas]);
                table.Row(pad.Words.Force(force, pad.Loads), areas.Sum(area => area.Area.Area), areas.Key, part.Vertical, part.At.X, part.At.Y);
            }
        }

        if (table.Rows.Count > 0) pad.Document.Table(table, pad.Words["forces.weights"]);
    }

    /// <summary>An impact on each metre, at a depth below the crest. It spreads no further than the wall's length, or than a bay if one is given.</summary>
    public static Formula Impact(WallModel wall, ImpactLoad impact, double depth, double? bay = null)
    {
        Formula drop = Metres("z", depth) * Tan(Deg("α", impact.Spread));
        List<Formula> lengths = [Metres("w", impact.Width) + (impact.AtEnd ? drop : 2 * drop)];
        if (wall.Project.Wall.Length is { } length) lengths.Add(Metres("L", length));
        if (bay is { } spacing) lengths.Add(Metres("i_c", spacing));
        return Kn("F", impact.Force) / (lengths is [var only] ? only : Min([.. lengths]));
    }

    /// <summary>A number, or an empty cell for zero.</summary>
    public static Cell Blank(double value) => Math.Abs(value) < 1e-9 ? (Cell)"" : value;

    private static Equation? Origin(WallModel wall, FreeBody body, Force force, Combination combination)
    {
        Symbol horizontal = PerMetre("H_k", force.Horizontal), vertical = PerMetre("V_k", force.Vertical);
        Formula Hydrostatic(double level, Point foot) => Exact(1) / 2 * WaterWeight * Metres("h_w", Math.Max(0, level - foot.Y)).Pow(2);
        Load? load = force.Load is { } index ? wall.Project.Loads[index] : null;
        return (force.Kind, load, force.Diagram?.Pieces) switch
        {
            (ForceKind.Anchor, _, _) when wall.Project.Anchors[force.Anchor!.Value] is var anchor => horizontal.Is(-(
                new Symbol("P", anchor.IsPassive ? wall.Supports.Pulls(combination)[force.Anchor.Value] : anchor.Prestress, "kN", 1) * Cos(Deg("i", anchor.Inclination)) / Metres("s", anchor.Spacing))),
            (ForceKind.WaterBehind, _, _) => horizontal.Is(Hydrostatic(wall.Site.WaterBehind, body.Heel)),
            (ForceKind.WaterInFront, _, _) => horizontal.Is(-Hydrostatic(wall.Site.WaterInFront, body.Toe)),
            (ForceKind.Uplift, _, [var side]) => vertical.Is(-(WaterWeight
                * ((Metres("h_1", side.End / Water.UnitWeight) + Metres("h_2", side.Start / Water.UnitWeight)) / 2) * Metres("B", Math.Abs(side.From.X - side.To.X)))),
            (ForceKind.Hydrodynamic, _, [var side]) => horizontal.Is(Exact(7) / 12 * Pure("k_h", combination.Kh, 4) * WaterWeight * Metres("h_w", side.From.Y - side.To.Y).Pow(2)),
            (ForceKind.CarriedLoad, UniformLoad uniform, _) => vertical.Is(Kpa("q", uniform.Value) * Metres("l", 2 * (force.At.X - wall.Site.Contact.X))),
            (ForceKind.Applied, WindLoad wind, _) => horizontal.Is(Kpa("p", wind.Pressure) * Metres("h", wind.Height)),
            (ForceKind.Applied, ImpactLoad impact, _) => horizontal.Is(Impact(wall, impact, wall.Shape.Whole.Crest.Y - body.Toe.Y)),
            _ => null,
        };
    }
}
