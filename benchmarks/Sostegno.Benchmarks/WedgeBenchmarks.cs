using BenchmarkDotNet.Attributes;
using Sostegno.Analyses;
using Sostegno.Checks.Actions;
using Sostegno.EarthPressure;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Benchmarks;

/// <summary>One wedge thrust with its diagram, on five inclined layers with water and three strips.</summary>
public class WedgeBenchmarks
{
    private const string Ground = """
        soils:
          a: {unit_weight: 18, friction_angle: 34}
          b: {unit_weight: 19, friction_angle: 28, cohesion: 4}
          c: {unit_weight: 20, friction_angle: 36}
          d: {unit_weight: 19, friction_angle: 25, cohesion: 8}
          e: {unit_weight: 21, friction_angle: 38}
        wall: {stem: {height: 7.2, top_thickness: 0.5}, footing: {toe: 1, heel: 3, thickness: 0.8}}
        ground:
          backfill: a
          foundation: e
          embedment: 1
          profile: [[1.5, 8], [8, 9], [30, 9.5]]
          layers: [{soil: b, top: [[0, 6.3], [30, 7.5]]}, {soil: c, top: [[0, 4.8], [30, 5.5]]}, {soil: d, top: [[0, 3.4], [30, 3]]}, {soil: e, top: [[0, 1.2], [30, 2]]}]
          water: {behind: 2.5}
        loads:
          - {type: strip, from: 5, to: 7, value: 20, action: permanent}
          - {type: strip, from: 8.5, to: 10, value: 60, action: permanent}
          - {type: strip, from: 12, to: 16, value: 100, action: permanent}
        """;

    private readonly ThrustProblem plain = Problem(0), hundred = Problem(100), thousand = Problem(1000);

    [Benchmark]
    public object? FiveLayers() => TrialWedge.Solve(plain);

    [Benchmark]
    public object? Profile100() => TrialWedge.Solve(hundred);

    [Benchmark]
    public object? Profile1000() => TrialWedge.Solve(thousand);

    private static ThrustProblem Problem(int points)
    {
        var project = (WallProject)Projects.Parse(Ground);
        Point[] wavy = [.. Enumerable.Range(0, points).Select(i => 30.0 * i / points).Select(x => new Point(1.5 + x, 8 + x / 20 + 0.2 * Math.Sin(x)))];
        WallModel model = WallAnalysis.Prepare(points == 0 ? project : project with { Ground = project.Ground with { Profile = wavy } }, new Findings())!.Model;
        return model.Wall.Thrust.Shares(model.Combiner.Combinations[0]).Last().Share.Total.Problem;
    }
}
