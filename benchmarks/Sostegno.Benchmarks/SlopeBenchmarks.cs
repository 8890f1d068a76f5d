using BenchmarkDotNet.Attributes;
using Sostegno.Analyses;
using Sostegno.Checks.Global;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Slopes;

namespace Sostegno.Benchmarks;

/// <summary>ACADS problem 1(c) at 50 slices. Times are for one valid circle, slicing included, but for the dense searches of 200,000.</summary>
public class SlopeBenchmarks
{
    private const int Circles = 2000;
    private const string Acads = """
        kind: slope
        code: none
        soils:
          soil1: {unit_weight: 19.5, friction_angle: 38}
          soil2: {unit_weight: 19.5, friction_angle: 23, cohesion: 5.3}
          soil3: {unit_weight: 19.5, friction_angle: 20, cohesion: 7.2}
        ground:
          profile: [[20, 25], [30, 25], [50, 35], [70, 35]]
          layers:
            - {soil: soil1}
            - {soil: soil2, top: [[20, 25], [30, 25], [50, 29], [54, 31], [70, 31]]}
            - {soil: soil3, top: [[20, 25], [30, 25], [40, 27], [52, 24], [70, 24]]}
          bedrock: 20
        analysis: {global_stability: {circles: 200000}}
        """;

    private readonly SlopeProject project = (SlopeProject)Projects.Parse(Acads);
    private readonly SlopeSection section;
    private readonly CircleKernel bishop, spencer;
    private readonly Arc[] arcs = new Arc[Circles];
    private readonly SlipSurface[] surfaces;

    public SlopeBenchmarks()
    {
        SlidingSide side = SlopeAnalysis.Prepare(project, new Findings())!.Side(mirrored: false);
        var soils = side.Problem.Soils;
        section = new(side.Problem with { Strengths = [.. Enumerable.Range(0, soils.Count).Select(i => (soils[i].FrictionAngle, soils[i].Cohesion))] });
        (bishop, spencer) = (new(section, SlopeMethod.Bishop, side.Region.MinDepth), new(section, SlopeMethod.Spencer, side.Region.MinDepth));

        var random = new Random(1);
        for (int found = 0; found < Circles;)
        {
            bool fits = side.Region.Circle(random.NextDouble() * side.Region.Exits.Last, random.NextDouble() * side.Region.Entries.Last, random.NextDouble(), null, out Arc arc);
            if (fits && bishop.Solve(arc).Rejection == Rejection.None && spencer.Solve(arc).Rejection == Rejection.None) arcs[found++] = arc;
        }

        surfaces = Array.ConvertAll(arcs, arc => new SlipSurface(arc));
    }

    [Benchmark(OperationsPerInvoke = Circles)]
    public double Bishop() => Solve(bishop);

    [Benchmark(OperationsPerInvoke = Circles)]
    public double Spencer() => Solve(spencer);

    [Benchmark(OperationsPerInvoke = Circles)]
    public double BishopScalar() => surfaces.Sum(surface => SliceMethods.Solve(section, surface, SlopeMethod.Bishop, 0, out _).Factor);

    [Benchmark]
    public object DenseOnOneCore() => Checker.Check(project, new RunOptions { Threads = 1 });

    [Benchmark]
    public object DenseOnTwoCores() => Checker.Check(project, new RunOptions { Threads = 2 });

    private double Solve(CircleKernel kernel)
    {
        double sum = 0;
        foreach (ref readonly Arc arc in arcs.AsSpan()) sum += kernel.Solve(arc).Factor;
        return sum;
    }
}
