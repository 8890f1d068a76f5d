using Sostegno.Checks.Global;
using Sostegno.Model;
using Sostegno.Piles;
using Sostegno.Results;
using Sostegno.Slopes;
using Sostegno.Tests.Supports;
using static Sostegno.Tests.Book;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Slips;

/// <summary>The default search: polylines, the ground beside a wall, and slips through piles.</summary>
public class PolylineTests
{
    [Fact]
    public void The_kernel_agrees_with_the_plain_solver_on_a_wall() => Dice.Roll(dice => dice.Wall()).ForAll(AssertKernelAgrees, 12);

    [Fact]
    public void The_kernel_agrees_with_the_plain_solver_on_a_slope() => Dice.Roll(dice => dice.Slope()).ForAll(AssertKernelAgrees, 12);

    [Fact]
    public void The_kernel_agrees_with_the_plain_solver_through_piles_and_anchors() => AssertKernelAgrees(Held.Piled.With(
        "ground.water: {behind: 2, front: 1}, anchors: [{level: 3, inclination: 15, spacing: 2, prestress: 60, free_length: 18, bond_length: 6, diameter: 0.15, bond_stress: 150, strands: 3}]"));

    [Fact]
    public void The_default_is_a_circle_by_Bishop_and_a_polyline_by_Spencer() => Assert.Equal(
        [("bishop", true), ("spencer", false)],
        Sketch.Wall.Run(Scope.GlobalStability).Checks.Select(row => (row.Method, row.Values.ContainsKey("radius"))));

    /// <summary>A slab on a seam that comes out at both ends needs no wedge: F = tan 12° / tan 20°.</summary>
    [Fact]
    public void A_block_slides_along_a_seam_from_outcrop_to_outcrop()
    {
        double rise = 40 * Tan(20);
        Sketch cut = Sketch.Slope.With($$"""
            soils.silt.cohesion: 60, soils.seam: {unit_weight: 20, friction_angle: 12}, ground.profile: [[0, 0], [10, 10]],
            ground.layers: [{soil: silt}, {soil: seam, top: [[0, 1.1], [40, {{1.1 + rise}}]]}, {soil: silt, top: [[0, 1], [40, {{1 + rise}}]]}]
            """);

        Near(Tan(12) / Tan(20), cut.Run(Scope.GlobalStability).Worst(CheckId.GlobalStability).Factor, 0.015);
    }

    /// <summary>A long bank of sand fails as an infinite slope, above the wall or below it, and whichever way it faces.</summary>
    [Theory]
    [InlineData("above", "ground.profile: [[1, 4.5], [8, 4.5], [68, 34.5]]")]
    [InlineData("above", "ground.profile: [[1, 4.5], [8, 4.5], [68, -25.5]]")]
    [InlineData("below", "ground.front_profile: [[-66, -30], [-6, 0], [0, 0]]")]
    [InlineData("below", "ground.front_profile: [[-66, 30], [-6, 0], [0, 0]]")]
    public void The_ground_beside_a_wall_is_checked_as_a_slope(string place, string ground)
    {
        CheckResult row = Sketch.Wall.With(ground).Run(Scope.GlobalStability).Worst(CheckId.SlopeStability);

        Assert.Equal(place, row.Location);
        Near(Tan(30) / 0.5, row.Factor, 0.01);
    }

    /// <summary>A cut or a fill takes M2 and γR = 1.1. A natural slope takes its characteristic strength, and the margin that is given.</summary>
    [Theory]
    [InlineData("", 1.1 * 1.25)]
    [InlineData("analysis.global_stability.natural_slope.factor: 1.3", 1.3)]
    public void A_natural_slope_has_the_margin_that_the_designer_chooses(string change, double margin)
    {
        Sketch hill = Sketch.Wall.With("code: ntc2018, ground.profile: [[1, 4.5], [8, 4.5], [68, 34.5]]").With(change);

        Near(margin * 0.5 / Tan(30), hill.Run(Scope.GlobalStability).Worst(CheckId.SlopeStability).Utilisation, 0.01);
    }

    /// <summary>Tab. 7.11.I gives βs = 0.27 on rock for ag from 0.1 to 0.2 g, where a cut takes 0.38.</summary>
    [Fact]
    public void A_natural_slope_has_its_own_share_of_the_earthquake()
    {
        Sketch slope = Sketch.Slope.With("code: ntc2018, seismic: {ag: 0.15, f0: 2.4, subsoil: A}, analysis.global_stability.natural_slope.factor: 1.3");

        Near(0.27 * 0.15, slope.Run(Scope.GlobalStability).Worst(CheckId.GlobalStability, Situation.Seismic).Values["kh"]);
    }

    /// <summary>Under an even pressure p two hinges give √(2 p My). A short stub under the slip ploughs through the soil, with p L.</summary>
    [Theory]
    [InlineData(10, 282.84)]
    [InlineData(19.5, 100 * 0.5)]
    [InlineData(20, 0)]
    public void A_pile_holds_a_slip_until_it_hinges_or_ploughs(double depth, double shear) =>
        Near(shear, new PileAcrossSlip(20, _ => 100, yieldMoment: 400, fixedHead: true).Shear(depth), 2e-3);

    [Fact]
    public void Piles_make_a_slip_that_crosses_them_safer_but_do_not_stop_it()
    {
        const string Mud = "soils.mud: {unit_weight: 18, friction_angle: 2}, ground.layers: [{soil: mud, top: -1}, {soil: sand, top: -5}]";
        CheckResult piled = Held.Piled.With(Mud).Slip(), bare = Sketch.Wall.With(Mud).Slip();

        Assert.InRange(piled.Values["pile_force"], 1, 1000);
        Assert.InRange(piled.Factor.Value, bare.Factor.Value, 1);
    }

    private static void AssertKernelAgrees(Sketch ground)
    {
        CheckResult[] rows = [.. ground.Run(Scope.GlobalStability).Checks.Where(row => row.Method == "spencer")];

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var working = (SlipWorking)row.Working;
            Slip slip = working.Outcome.Slip;
            Near(slip.Factor, new PolylineKernel(working.Section).Solve([.. slip.Mass.Surface.Points], (1.1 * slip.Factor, slip.Lambda ?? 0)).Factor, 5e-3);
        });
    }
}
