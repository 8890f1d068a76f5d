using CsCheck;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Tests.Drawings;
using Sostegno.Files;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Documents.Tests.Reports;

/// <summary>The lines by which a reader checks a value that the engine found by search, or that changes from section to section.</summary>
public class HandCheckTests
{
    private const string Rankine = """
        code: none
        soils: {sand: {unit_weight: 20, friction_angle: 30}}
        wall: {stem: {height: 3.5, top_thickness: 0.3}, footing: {toe: 0.6, heel: 2.4, thickness: 0.5}}
        ground: {backfill: sand, foundation: sand, embedment: 0.5}

        """;

    [Fact]
    public void An_impact_on_a_counterfort_wall_spreads_over_one_bay_in_its_sections_and_further_under_its_base()
    {
        SegmentResult wall = Cases.Result("own/struck-counterforts").Segments[0];
        double Impact(Func<CheckResult, bool> which) => Printed(wall, wall.Checks.Where(row => row.Situation == Situation.Accidental && which(row)).MaxBy(row => row.Severity), "H_k");

        Assert.Equal(90.0 / 3, Impact(row => row is { Id: CheckId.Bending, Location: "rib_base" }), 6);
        Assert.Equal(90.0 / 3, Impact(row => row is { Id: CheckId.Bending, Location: "stem_along" }), 6);
        Assert.Equal(90 / (0.5 + 2 * 4.6), Impact(row => row.Id == CheckId.Sliding), 6);
    }

    [Fact]
    public void The_weight_of_a_wedge_is_that_of_Rankines_triangle()
    {
        SegmentResult wall = Cases.Check(Rankine + "analysis: {thrust: wedge}").Segments[0];

        // ½ γ H² tan(45° − φ/2). The search finds the angle to 1e-4 rad.
        Assert.Equal(0.5 * 20 * 16 * Math.Tan(Math.PI / 6), Printed(wall, wall.Checks.First(row => row.Id == CheckId.Sliding), "W"), 0.03);
    }

    [Theory]
    [InlineData(0, "S_n")]
    [InlineData(150, "N_Ed")]
    public void The_elastic_neutral_axis_balances_the_axial_force(int axial, string line)
    {
        SegmentResult section = Cases.Check($$"""
            kind: section
            section: {thickness: 0.4, bars: [{face: bottom, count: 5, diameter: 16, axis_distance: 50}]}
            forces: [{situation: characteristic, moment: 80, axial: {{axial}}}]
            """).Segments[0];

        Assert.Equal(axial, Printed(section, section.Checks.First(row => row.Id == CheckId.SteelStress), line));
    }

    [Fact]
    public void At_the_critical_acceleration_sliding_has_no_margin()
    {
        SegmentResult wall = Cases.Check(Rankine.Replace("code: none", "seismic: {ag: 0.2, f0: 2.5, tc: 0.3, subsoil: B}")).Segments[0];
        Notice[] warnings = [.. wall.Warnings];

        Assert.Equal(0, Printed(wall, wall.Checks.First(row => row.Id == CheckId.SeismicDisplacement), "ΔR"), 2);
        Assert.Equal(warnings, wall.Warnings);
    }

    [Fact]
    public void Wedges_and_critical_accelerations_check_in_any_ground() =>
        Gen.Select(Gen.Int[0, 15], Gen.Int[5, 35], Gen.Int[0, 20], Gen.Int[35, 70], Gen.Int[0, 3]).ForAll(
            (rise, layer, water, load, kind) =>
            {
                string shape = kind switch
                {
                    0 => "type: gravity, stem: {height: 4, top_thickness: 1, back_batter: 1.5}",
                    1 => "type: gravity, tilt: 10, stem: {height: 4, top_thickness: 2.2}",
                    _ => "stem: {height: 3.5, top_thickness: 0.3}, footing: {toe: 0.6, heel: 2.4, thickness: 0.5}, " + (kind == 2 ? "key: {depth: 0.5, width: 0.4}" : "blinding: {}"),
                };
                SegmentResult wall = SampleWalls.Check(
                    $$"""
                    soils: {sand: {unit_weight: 19, saturated_unit_weight: 21, friction_angle: 35}, silt: {unit_weight: 18, friction_angle: 30, cohesion: 4} }
                    wall: { {{shape}} }
                    ground: {backfill: sand, foundation: sand, embedment: 1, slope: {{rise}}, layers: [{soil: silt, top: {{10 * layer}} cm}], water: {behind: {{10 * water}} cm} }
                    loads: [{type: line, x: {{10 * load}} cm, value: 30, action: permanent}, {type: strip, from: 4, to: 6, value: 15, category: G}]
                    seismic: {ag: 0.12, f0: 2.5, tc: 0.3, subsoil: B}
                    analysis: {thrust: wedge, passive_share: 0.5}
                    """,
                    Scope.RigidBody).Segments[0];
                Assert.Contains(wall.Checks, row => row.Id == CheckId.SeismicDisplacement);
                foreach (CheckResult row in wall.Checks.Where(row => row is { Governing: true, Id: CheckId.Sliding or CheckId.SeismicDisplacement }))
                {
                    Cases.AssertSound(Explanation.Of(wall, row, Language.Italian, figures: false));
                }
            },
            count: 20);

    /// <summary>The result of the one equation for a symbol, in a working whose every line holds.</summary>
    private static double Printed(SegmentResult segment, CheckResult row, string symbol)
    {
        Document working = Explanation.Of(segment, row, Language.English, figures: false);
        Cases.AssertSound(working);
        return working.Statements.OfType<Equation>().Single(equation => equation.Result.Name == symbol).Result.Value;
    }
}
