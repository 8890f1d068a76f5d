using Sostegno.Model;

namespace Sostegno.Codes;

/// <summary>A project's edition and approach, with the user's factors put in.</summary>
internal sealed class CodeInForce
{
    private readonly FactorSet structural;

    public CodeInForce(Project project)
    {
        Edition = Edition.Of(project.Code);
        Approach = Edition.Approaches.Count > 1 ? project.Approach ?? 2 : null;
        Cases = Edition.Approaches[(Approach ?? 1) - 1];
        if (project is GroundProject { Analysis.GlobalStability.NaturalSlope: { } natural } and not PanelProject)
        {
            DesignCase[] ofSlope = [.. NaturalSlopes.Cases(Cases, natural)];
            Cases = project is SlopeProject ? ofSlope : [.. Cases, .. ofSlope];
        }

        if (project is WallProject wall && (wall.Piles is not null || wall.Anchors.Count > 0))
        {
            FactorSet[] sets = [.. Cases.Select(design => SupportFactors.For(project.Code, Approach, design, wall.Piles?.Type ?? PileType.Bored))];
            Cases = [.. Cases.Select((design, i) => design with { Supports = Array.Find(sets, set => set.Name == sets[i].Name) })];
        }

        Concrete = Edition.Concrete;
        structural = new("materials", "", (Factor.Concrete, Concrete.GammaC), (Factor.Steel, Concrete.GammaS));
        if (project.Factors.Count == 0) return;

        List<Override> overrides = [];
        Dictionary<FactorSet, FactorSet> replaced = [];
        foreach (FactorSet set in Sets)
        {
            (Factor Factor, double Value)[] given = [.. GivenFor(project, set.Name).Where(pair => set.Has(pair.Factor))];
            overrides.AddRange(given.Select(pair => new Override(set.Name, pair.Factor, set[pair.Factor], pair.Value)));
            replaced[set] = set.With(GivenFor(project, set.Follows).Where(pair => set.Has(pair.Factor))).With(given);
        }

        Overrides = overrides;
        structural = replaced.GetValueOrDefault(structural, structural);
        Concrete = Concrete with { GammaC = structural[Factor.Concrete], GammaS = structural[Factor.Steel] };
        Cases = [.. Cases.Select(design => design with
        {
            Actions = replaced[design.Actions],
            GroundActions = replaced[design.GroundActions],
            Materials = replaced[design.Materials],
            Resistances = replaced[design.Resistances],
            Supports = design.Supports is null ? null : replaced[design.Supports],
        })];
    }

    public Edition Edition { get; }

    /// <summary>Null for an edition that has no choice.</summary>
    public int? Approach { get; }

    public IReadOnlyList<DesignCase> Cases { get; }

    public ConcreteCode Concrete { get; }

    public IReadOnlyList<Override> Overrides { get; } = [];

    public IEnumerable<FactorSet> Sets => Cases.SelectMany(design => design.Sets).Concat(Cases.Select(design => design.Supports).OfType<FactorSet>())
        .Distinct().Concat(Concrete.ByAllowableStress ? [] : [structural]);

    public static bool Names(FactorSet set, string name) => set.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<(Factor Factor, double Value)> GivenFor(Project project, string? name) =>
        project.Factors.Where(pair => pair.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).SelectMany(pair => FactorSet.Given(pair.Value));
}
