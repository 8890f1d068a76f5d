using Sostegno.Checks.Supports;
using Sostegno.Concrete;
using Sostegno.Model;
using Sostegno.Results;
using static Sostegno.Tests.Book;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Supports;

/// <summary>How a footing shares its load among piles, and what they do to it.</summary>
public class FootingTests
{
    [Fact]
    public void Two_pinned_rows_follow_the_lever_rule_and_replace_the_checks_of_a_base()
    {
        SegmentResult result = Held.Piled.Run();

        Near(286.75, result.Worst(CheckId.PileCompression, location: "row_1").Effect);
        Near(188.25, result.Worst(CheckId.PileCompression, location: "row_2").Effect);
        Near(67.5, result.Worst(CheckId.PileLateral).Effect);
        Assert.DoesNotContain(result.Checks, row => row.Id is CheckId.Overturning or CheckId.Sliding or CheckId.Bearing);
    }

    [Fact]
    public void A_wall_on_piles_is_at_rest_and_takes_the_whole_earthquake()
    {
        SegmentResult result = Held.Piled.With("analysis: ~, code: ntc2018, seismic: {ag: 0.1, f0: 2.5, subsoil: A}").Run();

        Near(1.3 * 101.25, result.Worst(CheckId.PileLateral, Situation.Persistent).Values["horizontal_force"]);
        Near(0.1, result.Worst(CheckId.PileLateral, Situation.Seismic).Values["kh"]);
    }

    [Fact]
    public void Pile_forces_balance_the_wall() => Dice.Roll(dice => dice.Wall()
        .With($"wall.key: ~, wall.footing.heel: 3.5, wall.base_inclination: {dice.OneOf(0, 0, 5)}, code: ntc2018, seismic.kh: 0.1")
        .With($"piles: {{diameter: 0.4, length: {dice.Between(3, 20)}, spacing: {dice.Between(1, 3)}, head: {dice.OneOf("fixed", "pinned")}, cage: {{count: 8, diameter: 20, spiral_diameter: 8, spiral_pitch: 150}}}}")
        .With($"piles.rows: [{{x: 0.4, rake: {dice.Between(0, 20)}}}, {dice.Maybe("{x: 2, spacing: 4}, ", 0.5)}{{x: 3.5, rake: {-dice.Between(0, 15)}}}]")
        .With(dice.Maybe($"anchors: [{Held.Anchor(dice.Maybe("prestress: 0", 0.5))}]"))).ForAll(
        sketch => Assert.All(sketch.Run().Wall().Piles.States.GroupBy(state => state.Combination), piles =>
        {
            (double h, double v, double m) = (0, 0, 0);
            foreach (PileState pile in piles)
            {
                (Point head, double rake, double spacing) = (pile.Row.Springs.Head, pile.Row.Springs.Rake.Degrees, pile.Row.Springs.Spacing);
                double across = (pile.Load.Axial * Sin(rake) + pile.Load.Shear * Cos(rake)) / spacing, down = (pile.Load.Axial * Cos(rake) - pile.Load.Shear * Sin(rake)) / spacing;
                (h, v, m) = (h + across, v + down, m + across * head.Y - down * head.X + pile.Load.Moment / spacing);
                Near(pile.Load.Moment, pile.Along[0].Moment);
                Near(pile.Load.Shear, pile.Along[0].Shear);
            }

            Statics.Resultant load = piles.First().Foundation.Load(piles.Key);
            Near(load.Horizontal, h);
            Near(load.Vertical, v);
            Near(load.Moment, m);
        }),
        30);

    /// <summary>A fixed head on constant springs holds about H / 2β against the sway, and that moment loads the front row.</summary>
    [Fact]
    public void Fixed_heads_move_load_to_the_front_row()
    {
        IReadOnlyDictionary<string, double> front = Held.Piled.With("piles.head: fixed, piles.lateral_modulus: 20000").Run().Worst(CheckId.PileCompression, location: "row_1").Values;
        double beta = Math.Pow(10_000 / (4 * 96_567.0), 0.25);

        Assert.InRange(front["head_moment"] / (-67.5 / (2 * beta)), 0.8, 1);
        Near(286.75 - front["head_moment"], front["axial_force"]);
    }

    [Fact]
    public void A_raked_row_takes_thrust_along_its_axis() =>
        Assert.InRange(Held.Piled.With("piles.rows: [{x: 0.5, rake: 15}, {x: 2.5}]").Worst(CheckId.PileLateral).Effect.Value, 10, 0.6 * 67.5);

    /// <summary>
    /// The toe of 1.5 m weighs 18.75 and has its row 1 m out; the heel weighs 25 + 160 and has its row 1.5 m out. A fixed head pushes back
    /// from below the footing, so it hogs the toe and sags the heel. The push at the underside only relieves them, and is left out.
    /// </summary>
    [Theory]
    [InlineData("pinned")]
    [InlineData("fixed")]
    public void Toe_and_heel_are_in_equilibrium_with_the_piles(string head)
    {
        SegmentResult result = Held.Piled.With($"wall.footing.toe: 1.5, piles.head: {head}, piles.rows: [{{x: 0.5}}, {{x: 3.4}}]").Run(Scope.RigidBody | Scope.Concrete);
        double PerMetre(int row, string name) => result.Worst(CheckId.PileCompression, location: $"row_{row}").Values[name] / 2;
        double onHeel = 1.5 * PerMetre(2, "axial_force") - 185 - PerMetre(2, "head_moment"), withPush = onHeel + 0.25 * PerMetre(2, "shear_force");
        (IReadOnlyDictionary<string, double> toe, IReadOnlyDictionary<string, double> heel) = (result.Worst(CheckId.Bending, location: "toe").Values, result.Worst(CheckId.Bending, location: "heel").Values);

        Near(PerMetre(1, "axial_force") - 18.75, toe["shear_force"]);
        Near(PerMetre(1, "axial_force") - 18.75 * 0.75 + PerMetre(1, "head_moment"), toe["moment"]);
        Near(PerMetre(2, "axial_force") - 185, heel["shear_force"]);
        Near(withPush > 0 ? withPush : onHeel, heel["moment"]);
        Near(-PerMetre(2, "shear_force"), heel["axial_force"]);
    }

    /// <summary>Its moments need less than the least steel, about 1000 mm² on each face.</summary>
    [Fact]
    public void A_heel_in_tension_gets_ordinary_bars()
    {
        SegmentResult result = Held.Piled.With("code: ntc2018, wall.footing.thickness: 0.8, piles.head: fixed").Run(Scope.Concrete);

        Assert.Equal(Verdict.Pass, result.Verdict);
        Assert.All(result.Wall().Concrete.Reinforcement.Bars, bars => Assert.InRange(Math.PI / 4 * bars.Diameter * bars.Diameter * 1e3 / bars.Spacing, 0, 2000));
    }

    /// <summary>d = 400, ρ = 0.5 % and C25: k = 1.707 and v = 0.12 · 1.707 · 12.5^⅓ = 0.4754 MPa.</summary>
    [Theory]
    [InlineData(1571, 5000, 0.4754 * (1571 + 5027) * 0.4 / 1.15)]
    [InlineData(1571, 500, 0.4754 * (785.5 + 2513 + 1000) * 0.4 / 1.4)]
    [InlineData(400, 5000, 0.4 * 0.54 * 14.17 * 400 * 0.4 / 1.15)]
    public void Punching_inside_at_an_edge_and_by_crushing(double perimeter, double edge, double resistance) =>
        Near(resistance, new Punching(perimeter, edge, new(1000, 400, 2000, 0, 25, 14.17, 1.5)).Resistance, 0.001);

    [Fact]
    public void A_pile_punches_a_thin_footing()
    {
        Sketch wall = Held.Piled.With("code: ntc2018, wall.footing.toe: 1.5, piles.spacing: 4, piles.rows: [{x: 0.5}, {x: 3.4}]");
        SegmentResult thin = wall.With("wall.footing.thickness: 0.25").Run(Scope.RigidBody | Scope.Concrete);

        Near(thin.Worst(CheckId.PileCompression, location: "row_1").Effect.Value, thin.Worst(CheckId.Punching, location: "row_1").Effect);
        Assert.Equal(Verdict.Fail, thin.Worst(CheckId.Punching).Verdict);
        Assert.Equal(Verdict.Pass, wall.With("wall.footing.thickness: 0.9").Run(Scope.Concrete).Worst(CheckId.Punching).Verdict);
    }
}
