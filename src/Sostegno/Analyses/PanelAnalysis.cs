using Sostegno.Checks.Actions;
using Sostegno.Checks.Concrete;
using Sostegno.Checks.Panels;
using Sostegno.Codes;
using Sostegno.Geometry;
using Sostegno.LimitStates;
using Sostegno.LimitStates.Common;
using Sostegno.Model;
using Sostegno.Plates;
using Sostegno.Results;
using Sostegno.Rules;
using Sostegno.Sizing;

namespace Sostegno.Analyses;

/// <summary>The checks of a panel. Its loads are those of a stem of the same section, found at several heights if its top slopes.</summary>
internal sealed class PanelAnalysis : IAnalysis, IPanelStudy
{
    private const int Heights = 5;

    private readonly Findings findings;
    private readonly WallModel[] stems;
    private readonly PlateMesh mesh;

    private PanelAnalysis(PanelProject project, PlateMesh mesh, WallModel[] stems, Findings findings) => (Project, this.mesh, this.stems, this.findings) = (project, mesh, stems, findings);

    public PanelProject Project { get; }

    /// <summary>Its tallest section as a stem with no footing, whose back is at x = its bottom thickness.</summary>
    public WallModel Model => stems.MaxBy(stem => stem.Shape.Height)!;

    public CodeInForce Code => Model.Code;

    public SeismicAction? Seismic => Model.Seismic;

    /// <summary>Its plate and its bars, once they have been checked. The schedule is for a metre of its width.</summary>
    public WallConcrete? Concrete { get; private set; }

    GroundProject IGroundStudy.Project => Project;

    public SoilTable Soils => Model.Site.Soils;

    public IReadOnlyList<CheckResult> MemberRows => Concrete?.Rows ?? [];

    public IReadOnlyList<SkippedCheck> Unchecked => [];

    /// <summary>Null if the project has errors.</summary>
    public static PanelAnalysis? Prepare(PanelProject project, Findings findings)
    {
        Panel panel = project.Panel;
        LoadRules.Apply(project, findings);
        PanelRules.Apply(project, findings);
        IdleKeys.Apply(project, findings);
        PriceRules.Apply(project.Quantities, findings);
        if (findings.Errors.Count > 0) return null;

        var mesh = PlateMesh.Of(panel.Width, panel.Height, panel.RightHeight ?? panel.Height, panel.MeshSize);
        if (mesh.Unknowns > PlateMesh.Limit) findings.Refuse(Say.MeshTooFine, "panel.mesh_size", (double)mesh.Unknowns, PlateMesh.Limit);

        WallProject tallest = AsStem(project, mesh.Height);
        BarRules.Apply(tallest, findings, stemPath: "panel.thickness");
        SiteRules.Names(tallest with { Analysis = project.Analysis }, findings);
        if (findings.Errors.Count == 0) SiteRules.Apply(tallest, new(tallest.Wall), findings);
        if (findings.Errors.Count > 0) return null;

        int count = mesh.LeftHeight == mesh.RightHeight ? 1 : Heights;
        WallModel[] stems = [.. Enumerable.Range(0, count).Select(i => AsStem(project, mesh.HeightAt(mesh.Columns * i / (Heights - 1.0)))).Select(wall => new WallModel(wall, new(wall, new WallShape(wall.Wall)), findings))];
        if (stems[0].Combiner.IsOverLimit) findings.Refuse(Say.TooManyCombinations, "loads", Combiner.Limit);
        return new(project, mesh, stems, findings);
    }

    public void Run(RunOptions options)
    {
        Panel panel = Project.Panel;
        var materials = new DesignMaterials(Code.Concrete, panel.Concrete, panel.Exposure, Project.Reinforcement);
        materials.Review("panel.concrete", findings);
        var plate = new PlateMember([.. stems.Select(stem => stem.Stem)], mesh, panel.Edges, materials, panel.Poisson, options.Cancellation) { IsPanel = true };
        if (!plate.IsSound)
        {
            findings.Refuse(Say.PanelTooSlender, "panel");
            return;
        }

        (double cover, double least) = Code.Concrete.CoverOf(panel, Model.Project);
        Concrete = new(Model, [ConcreteGroup.Of(WallMember.Stem, [plate], materials, cover, least, [.. Model.For(Purpose.Structure | Purpose.Service)])]);
        if (options.Advice) ThicknessAdvice.Give(Model, Concrete);

        Assessor.Run(OtherLists.Panel, this, Project, Scope.All, findings);
    }

    /// <summary>Only the ground that the panel retains, down to its foot, is part of the project.</summary>
    public IEnumerable<int> SaturatedSoils(double depth)
    {
        double back = Model.Site.Contact.X;
        return Saturation.Soils(Model.Site.Behind, back, back + 2 * mesh.Height, depth, bedrock: 0);
    }

    /// <summary>The section of a height as a wall with a vertical back. The panel's abscissae start from that back.</summary>
    private static WallProject AsStem(PanelProject project, double height)
    {
        (Panel panel, PanelGround? ground, double back) = (project.Panel, project.Ground, project.Panel.Thickness.Bottom);
        Point[] Shifted(IReadOnlyList<Point> line) => [.. line.Select(point => point.Moved(back, 0))];

        // A water table does not run on through the panel: within it, the table drops to the foot.
        Point[] BehindOnly(Point[] line) => line.Length > 0 && new Polyline(line).At(back) is var level
            ? [new(back / 2, Math.Min(level, 0)), new(back / 2, level), new(back, level), .. line.Where(point => point.X > back)]
            : line;
        return new()
        {
            Code = project.Code,
            Approach = project.Approach,
            Factors = project.Factors,
            Soils = ground is null ? new Dictionary<string, Soil> { [""] = new() { UnitWeight = 20, FrictionAngle = Angle.FromDegrees(45) } } : project.Soils,
            Seismic = project.Seismic,
            Interfaces = project.Interfaces,
            Reinforcement = project.Reinforcement,
            Quantities = project.Quantities,
            Analysis = ground is null ? project.Analysis with { Thrust = ThrustMethod.Typed } : project.Analysis,
            Wall = new()
            {
                UnitWeight = panel.UnitWeight,
                Length = panel.Width,
                Stem = new() { Height = height, TopThickness = panel.Thickness.Top, FrontBatter = back - panel.Thickness.Top, Concrete = panel.Concrete, Exposure = panel.Exposure, Cover = panel.Cover },
            },
            Ground = new()
            {
                Backfill = ground?.Backfill ?? "",
                Foundation = ground?.Backfill ?? "",
                Level = ground?.Level < height ? ground.Level : null,
                Slope = ground?.Slope ?? Angle.Zero,
                Profile = Shifted(ground?.Profile ?? []),
                Layers = [.. (ground?.Layers ?? []).Select(layer => layer with { Top = Shifted(layer.Top) })],
                Water = ground?.Water is { } water ? water with { Line = BehindOnly(Shifted(water.Line)) } : null,
            },
            Loads = [.. project.Loads.Select(load => load.Moved(x => x + back))],
        };
    }
}
