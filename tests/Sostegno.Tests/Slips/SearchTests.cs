using Sostegno.Checks.Global;
using Sostegno.Files;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Slopes;
using static Sostegno.Tests.Book;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Slips;

public class SearchTests
{
    private static readonly Sketch Cut = Sketch.Slope.With("soils.silt: {unit_weight: 19, friction_angle: 24, cohesion: 3}, ground.profile: [[0, 0], [3, 3], [60, 3]]");

    [Theory]
    [InlineData("ground.tension_crack.depth: 2")]
    [InlineData("ground.tension_crack: {depth: 5, water_depth: 5}")]
    [InlineData("ground.profile: [[0, 0], [3, 3], [60, 3], [260, 70]]")]
    public void Neither_a_deep_crack_nor_a_far_hill_hides_the_slip_of_a_low_cut(string change) =>
        Assert.InRange(Cut.With(change).Slip().Factor.Value, 0, 1.005 * Cut.Slip().Factor.Value);

    private static readonly Sketch Layered = Sketch.Slope.With("""
        soils.clay: {unit_weight: 18, saturated_unit_weight: 19, friction_angle: 20, cohesion: 15}, ground.layers: [{soil: silt}, {soil: clay, top: [[0, -2], [30, 4]]}]
        """);

    private static readonly Sketch[] Grounds =
    [
        Layered,
        Layered.With("ground.water.ru: 0.25, ground.tension_crack: {depth: 2, water_depth: 1}"),
        Layered.With("ground.water.line: [[6, 3], [25, 7]], seismic.kh: 0.1"),
        Layered.With("seismic.kh: 0.1, loads: [{type: trapezoid, from: 15, to: 26, from_value: 10, to_value: 40, action: permanent}, {type: line, x: 22, value: 30, action: permanent}]"),
        Sketch.Wall.With("ground.embedment: 1, ground.water: {behind: 3, front: 2}, seismic.kh: 0.1, loads: [{type: crest, horizontal: 10, vertical: 20, moment: 5, action: permanent}]"),
    ];

    [Theory]
    [InlineData("fellenius")]
    [InlineData("bishop")]
    [InlineData("janbu")]
    [InlineData("janbu_corrected")]
    [InlineData("spencer")]
    public void The_vectorised_kernel_agrees_with_the_plain_solver(string method) => Assert.All(Grounds, ground =>
    {
        var working = (SlipWorking)ground.Slip(method).Working;
        SlopeMethod asked = Enum.GetValues<SlopeMethod>().Single(one => Model.Keys.Key.Word(one) == method);
        MappedCircle[] circles = [.. working.Outcome.Map.Where(circle => circle.Factor < 4)];

        Assert.InRange(circles.Length, 30, int.MaxValue);
        Assert.All(circles, circle => Near(SliceMethods.Solve(working.Section, new(circle.Arc), asked, 0, out _).Factor, circle.Factor, 2e-3));
    });

    [Fact]
    public void The_automatic_search_of_a_wall_is_as_good_as_a_dense_one() => Dice.Roll(dice => dice.Wall()).ForAll(AssertAsGoodAsDense, 8);

    [Fact]
    public void The_automatic_search_of_a_slope_is_as_good_as_a_dense_one() => Dice.Roll(dice => dice.Slope()).ForAll(AssertAsGoodAsDense, 8);

    [Fact]
    public void A_dense_search_solves_about_as_many_circles_as_asked() =>
        Assert.All([Layered, Sketch.Wall], ground => Near(30_000, ground.With("analysis.global_stability.circles: 30000").Slip().Values["surfaces"], 0.25));

    [Fact]
    public void A_fine_grid_comes_close_to_the_search() =>
        Near(Layered.Slip().Factor.Value, Layered.With("analysis.global_stability.grid: {x: [0, 12], y: [12, 30], steps: 30}").Slip().Factor, 0.01);

    /// <summary>
    /// ACADS problem 3(a) (Giam and Donald, 1989), whose referee answers are 1.24 to 1.27. A search may find a less safe surface,
    /// so the one found is put in Spencer's equations of force and moment, integrated here.
    /// </summary>
    [Fact]
    public void The_search_follows_a_thin_weak_layer()
    {
        SegmentResult result = Sketch.Slope.With("""
            soils: {soil: {unit_weight: 18.84, friction_angle: 20, cohesion: 28.5}, weak: {unit_weight: 18.84, friction_angle: 10}},
            ground: {profile: [[20, 27.75], [43, 27.75], [67.5, 40], [84, 40]], bedrock: 20, water: {line: 26.5},
            layers: [{soil: soil}, {soil: weak, top: 27}, {soil: soil, top: 26.5}]}
            """).Run(Scope.GlobalStability);

        Slip slip = ((SlipWorking)result.Worst(CheckId.GlobalStability).Working).Outcome.Slip;
        Polyline line = new(slip.Mass.Surface.Points), ground = new([new(43, 27.75), new(67.5, 40)]);
        double theta = Atan(slip.Lambda.Value);
        double Net(double x)
        {
            double alpha = Atan(line.LineAt(x).Slope), weight = 18.84 * (ground.At(x) - line.At(x));
            (double cohesion, double tan) = line.At(x) is < 27 and >= 26.5 ? (0, Tan(10) / slip.Factor) : (28.5 / slip.Factor, Tan(20) / slip.Factor);
            return (weight * (Sin(alpha) - Cos(alpha) * tan) - cohesion / Cos(alpha)) / (Cos(alpha - theta) + Sin(alpha - theta) * tan);
        }

        double Share(Func<double, double> term) =>
            Integral(term, line.Points[0].X, line.Points[^1].X, 20_000) / Integral(x => Math.Abs(term(x)), line.Points[0].X, line.Points[^1].X);

        Assert.InRange(slip.Factor, 0, 1.27);
        Assert.InRange(slip.Lambda.Value, 0, 1);
        Near(0, Share(Net), 1e-3);
        Near(0, Share(x => Net(x) * ((x - 60) * Sin(theta) - (line.At(x) - 30) * Cos(theta))), 5e-3);
    }

    [Theory]
    [InlineData("")]
    [InlineData("analysis.global_stability.circles: 10000")]
    [InlineData("analysis.global_stability.non_circular: true")]
    [InlineData("analysis.global_stability.grid: {x: [0, 12], y: [12, 30], steps: 8}")]
    public void The_number_of_threads_changes_nothing(string search)
    {
        string Result(int threads) => ResultJson.Write(new([Layered.With(search).Run(Scope.GlobalStability, threads)]));

        Assert.Equal(Result(1), Result(5));
    }

    [Fact]
    public void The_slip_passes_under_the_key_and_above_the_bedrock()
    {
        Arc arc = ((SlipWorking)Sketch.Wall.With("wall.key: {depth: 1, width: 0.5}, ground.bedrock: -1.3").Slip().Working).Outcome.Slip.Mass.Surface.Arc.Value;

        Assert.All([2.5, 3, arc.Centre.X], x => Assert.InRange(arc.At(x), -1.3 - 1e-6, -1));
    }

    [Fact]
    public void A_surface_that_cannot_be_solved_is_counted_and_fails()
    {
        CheckResult row = Sketch.Slope.With("soils.silt.friction_angle: 40, analysis.global_stability.surface: [[-2, 0], [-1.9, -8], [30, 10]]").Slip("janbu");

        Assert.Equal((Verdict.Fail, 0, 1), (row.Verdict, row.Values["surfaces"], row.Values["rejected"]));
    }

    private static void AssertAsGoodAsDense(Sketch ground)
    {
        Sketch circles = ground.With("analysis.global_stability.non_circular: false");

        Assert.InRange(circles.Slip().Factor.Value / circles.With("analysis.global_stability.circles: 40000").Slip().Factor.Value, 0.999, 1.005);
    }
}
