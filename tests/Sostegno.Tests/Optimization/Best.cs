using Sostegno.Analyses;
using Sostegno.Files;
using Sostegno.Model;
using Sostegno.Optimization;
using Sostegno.Quantities;
using Sostegno.Results;

namespace Sostegno.Tests.Optimization;

/// <summary>Walls to optimise, and what is asked of the results.</summary>
internal static class Best
{
    /// <summary>A stout cantilever on firm ground, in steps of 10 cm.</summary>
    public static Sketch Cantilever { get; } = Sketch.Wall.With("soils.sand.friction_angle: 34, ground.embedment: 0.8, optimize.step: 0.1");

    public static Sketch Gravity { get; } = Sketch.Block.With("code: ntc2018, soils.sand.friction_angle: 36, ground.embedment: 0.8, optimize.step: 0.1");

    /// <summary>The cantilever with only its toe and heel free.</summary>
    public static Sketch Base { get; } = Cantilever.With("optimize: {step: 0.1, footing_thickness: 0.5, top_thickness: 0.4, front_batter: 0, back_batter: 0}");

    public static WallProject Project(this Sketch sketch)
    {
        ProjectFile file = sketch.Read();
        Assert.True(file.Diagnostics.All(found => !found.IsError), string.Join('\n', file.Diagnostics));
        return (WallProject)file.Project;
    }

    public static OptimizationResult Optimized(this Sketch sketch, int threads = 1) => Optimizer.Optimize(sketch.Project(), new RunOptions { Threads = threads });

    /// <summary>The best wall, which must pass when it is checked afresh.</summary>
    public static WallProject Passing(this Sketch sketch)
    {
        OptimizationResult result = sketch.Optimized();
        Assert.Equal((Verdict.Pass, Verdict.Pass), (result.Verdict, Checker.Check(result.Project, new RunOptions { Threads = 1 }).Verdict));
        return result.Project;
    }

    public static SegmentResult Checked(this WallProject project, Scope scope = Scope.All) => Analyser.Run(project, new() { Scope = scope, Threads = 1, Advice = false });

    public static Totals Totals(this WallProject project) => TakeOff.Of(project.Checked(Scope.Concrete)).PerMetre;
}
