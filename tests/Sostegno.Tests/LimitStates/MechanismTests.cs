using Sostegno.Codes;
using Sostegno.Model;
using Sostegno.Results;
using static Sostegno.Tests.Book;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.LimitStates;

/// <summary>The ways in which the ground fails near a wall, against closed forms. The plain wall weighs 237.5 kN/m and is pushed by 67.5.</summary>
public class MechanismTests
{
    private const string Clay = "soils.clay: {unit_weight: 20, friction_angle: 20}";

    /// <summary>Half a metre of sand moves with the wall, the thrust reaches down to 5 m, and the sand in front resists with Kp = 3.</summary>
    [Fact]
    public void The_wall_slides_on_a_weaker_layer_with_the_soil_over_it()
    {
        CheckResult row = Sketch.Wall.With(Clay).With("ground.layers: [{soil: clay, top: -0.5}]").Worst(CheckId.SlidingLayer);

        Near(20 * 25 / 6.0, row.Effect);
        Near((237.5 + 20 * 3 * 0.5) * Tan(20) + 3 * 20 * 0.25 / 2, row.Resistance);
    }

    [Theory]
    [InlineData("soils.clay.friction_angle: 31")]
    [InlineData("wall.key: {depth: 0.8, width: 0.4}")]
    [InlineData("ground.bedrock: -0.4")]
    public void It_does_not_slide_on_a_layer_that_is_stronger_or_out_of_its_reach(string change) =>
        Assert.DoesNotContain(Sketch.Wall.With(Clay).With("ground.layers: [{soil: clay, top: -0.5}]").With(change).Run().Checks, row => row.Id == CheckId.SlidingLayer);

    [Fact]
    public void An_adhesion_above_the_cohesion_moves_the_slip_into_the_soil() =>
        Near(237.5 * Tan(30), Sketch.Wall.With("interfaces.base_adhesion: 20").Worst(CheckId.SlidingLayer).Resistance);

    /// <summary>In Rankine's state any plane through the heel gives the same forces on the wall.</summary>
    [Fact]
    public void A_second_plane_changes_nothing_under_a_load_that_covers_the_backfill()
    {
        CheckResult row = Sketch.Wall.With("loads: [{type: strip, from: 1.5, to: 100, value: 0.001, action: permanent}]").Worst(CheckId.SlidingHeelLoad);

        Near(67.5, row.Effect, 1e-3);
        Near(237.5 * Tan(30), row.Resistance, 1e-3);
    }

    /// <summary>The wedge between the second plane and a trial one carries the load, and is solved here by Coulomb's triangle of forces.</summary>
    [Fact]
    public void A_load_over_the_heel_pushes_from_behind_the_second_plane()
    {
        double batter = Atan(1.001 / 4.5);
        double obliquity = Atan(2 * Sin(batter) * Cos(batter) / (Cos(batter) * Cos(batter) + 3 * Sin(batter) * Sin(batter)));
        double Thrust(double rise) => (20 * 4.5 * (1.001 + 4.5 / Tan(rise)) / 2 + 50) * Sin(rise - 30) / Cos(rise - 30 - obliquity - batter);
        double thrust = Enumerable.Range(3100, 5900).Max(hundredths => Thrust(hundredths / 100.0));

        CheckResult row = Sketch.Wall.With("loads: [{type: line, x: 2, value: 50, action: permanent}]").Worst(CheckId.SlidingHeelLoad);

        Near(thrust * Cos(obliquity + batter), row.Effect, 2e-3);
        Near(237.5 - 20 * 4.5 * 1.001 / 2 + thrust * Sin(obliquity + batter), row.Values["normal_force"], 2e-3);
    }

    /// <summary>A seam that rises from the heel at 30°, with φ = 10°, holds a wedge of ½ γ H² cot 30° with a thrust of W tan 20°.</summary>
    [Fact]
    public void The_wedge_finds_a_thin_seam()
    {
        Sketch seamed = Sketch.Wall.With($$"""
            soils.seam: {unit_weight: 20, friction_angle: 10},
            ground.layers: [{soil: seam, top: [[3, 0], [3.001, 0.02], [23, {{20 * Tan(30) + 0.02}}]]}, {soil: sand, top: [[3, 0], [23, {{20 * Tan(30)}}]]}]
            """);

        Near(20 * 4.5 * 4.5 / 2 / Tan(30) * Tan(20), seamed.Worst(CheckId.Sliding).Effect, 0.01);
    }

    /// <summary>With c′ = 10 the soil's crack hides part of any load. Under 1.3 q, Rankine's thrust is ½ (Ka (γH + 1.3 q) − 2c√Ka)² / (Ka γ).</summary>
    [Fact]
    public void A_load_is_factored_before_its_thrust_is_found()
    {
        Sketch loaded = Sketch.Wall.With("code: ec7, approach: 3, factors.M2: {friction: 1, cohesion: 1}, soils.sand.cohesion: 10, loads: [{type: uniform, value: 20}]");
        double atFoot = (20 * 4.5 + 1.3 * 20) / 3 - 20 / Math.Sqrt(3);

        Near(atFoot * atFoot / (2 * 20 / 3.0), loaded.Run().Checks.Where(row => row.Id == CheckId.Sliding).Max(row => row.Effect), 2e-3);
    }

    [Fact]
    public void A_fill_that_has_drained_pushes_on_ground_that_has_not()
    {
        CheckResult row = Sketch.Wall.With("soils.sand.undrained_strength: 30").Worst(CheckId.Sliding);

        Near(67.5, row.Effect);
        Near(30 * 3, row.Resistance);
    }

    [Fact]
    public void Slips_try_every_mixture_of_drained_and_undrained_soils()
    {
        Soil[] soils = [.. Enumerable.Range(1, 3).Select(i => new Soil { UnitWeight = 20, FrictionAngle = Angle.FromDegrees(25), UndrainedStrength = 10 * i })];
        DesignCase slips = Edition.Of(DesignCode.Ntc2018).Approaches[0].First(design => design.Purpose == Purpose.GlobalStability);

        IEnumerable<double> undrainedSums = new DrainageCases(soils, []).For(slips)
            .Select(drainage => drainage.Undrained ? soils.Except(drainage.StillDrained).Sum(soil => soil.UndrainedStrength.Value) : 0);

        Assert.Equal([0, 10, 20, 30, 30, 40, 50, 60], undrainedSums.Order());
    }

    [Theory]
    [InlineData("", 0.4 * 237.5)]
    [InlineData("interfaces.sealed_base: true", 100 * 3)]
    public void Eurocode_caps_undrained_sliding_unless_the_base_is_sealed(string change, double resistance)
    {
        SegmentResult result = Sketch.Wall.With("code: ec7, soils.sand.undrained_strength: 100").With(change).Run();

        Near(resistance, result.Checks.First(row => row.Id == CheckId.Sliding && row.Case is { Undrained: true, Weights: 1 }).Resistance);
    }

    /// <summary>A tenth of the height over the front ground, or of that up to the lowest anchor, and at most 0.5 m.</summary>
    [Theory]
    [InlineData("", 0.3)]
    [InlineData("wall.stem.height: 8", 0.5)]
    [InlineData("analysis.overdig: 0.7", 0.7)]
    [InlineData("anchors: [{level: 3, inclination: 15, spacing: 2, prestress: 10, free_length: 8, bond_length: 6, diameter: 0.15, bond_stress: 150, strands: 3}]", 0.15)]
    public void The_ground_in_front_is_lowered_where_it_resists(string change, double dug) =>
        Near(3 * 20 * (1.5 - dug) * (1.5 - dug) / 2, Sketch.Wall.With("code: ntc2018, ground.embedment: 1.5, analysis.passive_share: 0.5").With(change).Worst(CheckId.Sliding).Values["passive_force"]);

    /// <summary>With no thrust the block is central. Vesić's Nγ is 22.40, and sγ = 1 − 0.4 × 1/2.</summary>
    [Fact]
    public void The_shorter_side_of_a_footing_is_its_width()
    {
        Sketch block = Sketch.Block.With("analysis.bearing.length: 1, analysis.thrust: typed, loads: [{type: pressure, diagram: [{level: 3, value: 0}, {level: 0, value: 0}], action: permanent}]");

        Near(0.5 * 20 * 1 * 22.40 * 0.8, block.Worst(CheckId.Bearing).Values["limit_pressure"], 1e-3);
    }

    [Fact]
    public void At_the_edge_of_a_cliff_rock_bears_its_unconfined_strength()
    {
        Sketch block = Sketch.Block.With("soils.sand.cohesion: 100, ground.front_profile: [[-1, -10], [-0.1, 0], [0, 0]]");

        Near(2 * 100 * Tan(60), block.Worst(CheckId.Bearing).Values["limit_pressure"]);
    }

    /// <summary>The head of 2 m is lost over 3 m down, 3 m along and 1 m up. Khosla's λ is (1 + √10) / 2.</summary>
    [Fact]
    public void Piping_takes_the_mean_gradient_and_that_at_the_exit()
    {
        SegmentResult result = Sketch.Wall.With("code: ntc2018, ground.embedment: 1, ground.water: {behind: 3, front: 0.2}").Run();
        double critical = (20 - 9.81) / 9.81;

        Near(3 * 2 / 7.0 / critical, result.Worst(CheckId.Piping, method: "mean_gradient").Utilisation);
        Near(2 * 2 / (Math.PI * Math.Sqrt((1 + Math.Sqrt(10)) / 2)) / critical, result.Worst(CheckId.Piping, method: "exit_gradient").Utilisation);
    }

    /// <summary>The head of 2 m is lost over 2 m down and 3 m along. With nothing over the toe, only the term of the soil's weight bears.</summary>
    [Fact]
    public void Water_that_flows_under_the_base_lowers_its_bearing_capacity()
    {
        SegmentResult result = Sketch.Wall.With("ground.water.behind: 2").Run();
        double ofCritical = 2 / 5.0 / ((20 - 9.81) / 9.81);

        Near((1 - ofCritical) * Math.Pow(1 - ofCritical / Tan(30), 0.35), result.Worst(CheckId.BearingGroundForces).Resistance / result.Worst(CheckId.Bearing).Resistance);
    }

    [Fact]
    public void So_does_the_inertia_of_the_ground()
    {
        SegmentResult result = Sketch.Wall.With("seismic: {kh: 0.1, kv: 0}").Run();

        Near(Math.Pow(1 - 0.1 / Tan(30), 0.35), result.Worst(CheckId.BearingGroundForces).Resistance / result.Worst(CheckId.Bearing, Situation.Seismic).Resistance);
    }

    [Fact]
    public void Water_lifts_the_wall_by_its_pressure_on_the_base() =>
        Near(1.1 * 9.81 * 2 * 2 / (0.9 * 144), Sketch.Block.With("code: ntc2018, ground.water: {behind: 2, front: 2}").Worst(CheckId.Uplift).Utilisation);

    [Fact]
    public void Water_in_sand_under_clay_lifts_the_ground_in_front()
    {
        Sketch capped = Sketch.Wall.With(Clay).With("code: ntc2018, soils.clay.undrained_strength: 80, ground.layers: [{soil: clay, top: 0}, {soil: sand, top: -2}], ground.water.behind: 3");

        Near(1.1 * 9.81 * 5 / (0.9 * 20 * 2), capped.Worst(CheckId.Heave).Utilisation);
    }

    /// <summary>A level anchor at y = 3, whose bond has its middle 6 m behind the heel: the block is a trapezium, on a plane at atan ½.</summary>
    [Fact]
    public void The_anchors_pull_on_the_block_of_Kranz()
    {
        Sketch anchored = Sketch.Wall.With("anchors: [{level: 3, inclination: 0, spacing: 2, prestress: 100, free_length: 6.4, bond_length: 4, diameter: 0.15, bond_stress: 200, strands: 3}]");
        double weight = 20 * 6 * (4.5 + 1.5) / 2, behind = 20 * 1.5 * 1.5 / 6;
        CheckResult row = anchored.Worst(CheckId.AnchorBlock);

        Near(50, row.Effect);
        Near(67.5 - behind + weight * Tan(30 - Atan(0.5)), row.Resistance, 1e-3);
    }

    /// <summary>Three strands of 139 mm² and 195 GPa stretch over the free length and half the bond.</summary>
    [Fact]
    public void A_passive_anchor_stretches_in_the_earthquake_of_damage()
    {
        SegmentResult result = Sketch.Wall.With("""
            code: ntc2018, wall.footing.heel: 0.8, seismic: {ag: 0.2, f0: 2.4, subsoil: A, sld: {ag: 0.1, f0: 2.4, tc: 0.3}},
            anchors: [{level: 3, inclination: 0, spacing: 2, free_length: 8, bond_length: 6, diameter: 0.15, bond_stress: 200, strands: 3, strand_area: 139}]
            """).Run();
        CheckResult row = result.Worst(CheckId.WallDisplacement);

        Near(0.1, row.Case.Kh);
        Assert.InRange(row.Values["anchor_force"], 10, 400);
        Near(1000 * row.Values["anchor_force"] * 11 / (195 * 3 * 139), row.Effect);
    }

    [Fact]
    public void The_points_of_a_profile_in_front_of_the_wall_are_its_ground_there()
    {
        string Rows(string ground) => string.Join('\n', Sketch.Wall.With(ground).Run(Scope.All).Checks.Select(row => $"{row.Id} {row.Utilisation:F4}"));

        Assert.Equal(
            Rows("ground.profile: [[1, 4.5], [9, 6]], ground.front_profile: [[-9, -3], [-1, 1], [0, 1]]"),
            Rows("ground.profile: [[-9, -3], [-1, 1], [0, 1], [1, 4.5], [9, 6]]"));
    }

    [Theory]
    [InlineData("[[-5, 4.5], [1, 4.5], [9, 6]]")]
    [InlineData("[[-4, 3.5], [11, 6.5]]")]
    public void A_line_of_backfill_that_runs_on_through_the_wall_does_not_bury_it(string profile)
    {
        SegmentResult result = Sketch.Wall.With($"ground.profile: {profile}").Run();

        Near(0, result.Worst(CheckId.Bearing).Values["overburden"]);
        Assert.Contains(result.Warnings, warning => warning.Code == "profile_in_front_unused");
    }
}
