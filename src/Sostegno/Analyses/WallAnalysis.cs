using Sostegno.Checks.Actions;
using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.Geometry;
using Sostegno.LimitStates;
using Sostegno.LimitStates.Walls;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Rules;
using Sostegno.Sizing;

namespace Sostegno.Analyses;

/// <summary>All the checks of a wall.</summary>
internal sealed class WallAnalysis(WallModel model) : IAnalysis
{
    public WallModel Model => model;

    public CodeInForce Code => model.Code;

    public SeismicAction? Seismic => model.Seismic;

    /// <summary>The members and their bars, once they have been checked.</summary>
    public WallConcrete? Concrete { get; private set; }

    /// <summary>The piles and their cage, once they have been checked.</summary>
    public PileChecks? Piles { get; private set; }

    /// <summary>Null if the project has errors.</summary>
    public static WallAnalysis? Prepare(WallProject project, Findings findings)
    {
        LoadRules.Apply(project, findings);
        SiteRules.Names(project, findings);
        SurfaceRules.Apply(project, findings);
        BoundsRules.Apply(project.Optimize, findings);
        PriceRules.Apply(project.Quantities, findings);
        if (findings.HasErrorUnder("wall") || ShapeRules.Apply(project.Wall, findings) is not { } shape || findings.Errors.Count > 0) return null;

        BarRules.Apply(project, findings);
        WallSite site = SiteRules.Apply(project, shape, findings);
        SupportRules.Apply(project, site, findings);
        if (findings.Errors.Count > 0) return null;

        LikelyMistakes.Apply(project, site, findings);
        var model = new WallModel(project, site, findings);
        IdleKeys.Apply(project, new(site, model.Wall.Body.Plane.IsVirtual, model.Seismic is { Restrained: true }), findings);
        if (model.Combiner.IsOverLimit) findings.Refuse(Say.TooManyCombinations, "loads", Combiner.Limit);
        if (model.Piles is { Cap.IsMechanism: true }) findings.Refuse(Say.PilesAreMechanism, "piles");
        return new(model);
    }

    public void Run(RunOptions options)
    {
        var study = new WallStudy(model, options);
        Assessor.Run(WallList.All, study, model.Project, options.Scope, model.Findings);
        if ((options.Scope & (Scope.RigidBody | Scope.Concrete)) != 0) Piles = study.Piles;
        if (!options.Scope.HasFlag(Scope.Concrete)) return;

        Concrete = study.Concrete;
        if (options.Advice) ThicknessAdvice.Give(model, Concrete);
    }
}
