using BenchmarkDotNet.Attributes;
using Sostegno.Checks.Concrete;
using Sostegno.Codes;
using Sostegno.Concrete;
using Sostegno.Model;

namespace Sostegno.Benchmarks;

/// <summary>The seismic wall of the reference cases, from the project to its rows, rules included.</summary>
public class WallBenchmarks
{
    private readonly Project wall = Projects.Named("seismic-ntc2018");
    private readonly Project example = Projects.Named("seismic");
    private readonly ReinforcedSection section = new(
        CrossSection.Rectangle(1000, 500, new(50, 12, 5), new(450, 20, 5)), new(ConcreteCode.Ntc, null, Exposure.XC2, new Reinforcement()));

    [Benchmark]
    public object RigidBody() => Checker.Check(wall, new RunOptions { Scope = Scope.RigidBody });

    [Benchmark]
    public object BarDesign() => Checker.Check(wall, new RunOptions { Scope = Scope.Concrete });

    [Benchmark]
    public object WholeCheck() => Checker.Check(wall);

    /// <summary>The seismic example, with its polylines and the slope above it. Target: under 30 ms.</summary>
    [Benchmark]
    public object SeismicExample() => Checker.Check(example);

    [Benchmark]
    public object SlipsOfExample() => Checker.Check(example, new RunOptions { Scope = Scope.GlobalStability });

    [Benchmark(OperationsPerInvoke = 100)]
    public double MomentResistance()
    {
        double sum = 0;
        for (int i = 0; i < 100; i++) sum += section.MomentResistance(new(20 * i, 0, 1));
        return sum;
    }
}
