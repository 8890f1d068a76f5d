using Sostegno.Codes;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Pages;

namespace Sostegno.Documents.Reporting;

/// <summary>The series of combinations, and the partial factors of each.</summary>
internal static class CombinationsChapter
{
    public static void Write(Pad pad)
    {
        if (pad.Project is not GroundProject) return;

        Words words = pad.Words;
        var cases = pad.Segment.Combinations.GroupBy(combination => combination.Design).ToList();
        pad.Chapter("combinations.title");
        pad.Say("combinations.intro", cases.Sum(design => design.Count()));
        var series = new Table(pad.Column("combinations"), pad.Column("situation"), pad.Column("serves"), pad.Column("sets"), pad.Column("leading"), pad.Column("accompanying"));
        foreach (var group in cases)
        {
            DesignCase design = group.Key;
            Text Share(Share share) => share == Codes.Share.Whole ? "1" : new Symbol($"ψ_{(int)share}").Label;
            series.Row(
                words.Name(group.First()).Unbroken() + (group.Count() == 1 ? "" : $"–{group.Last().Number}"), pad.Situation(design.Situation),
                Words.Join(", ", new[] { Purpose.Overturning, Purpose.Foundation, Purpose.Structure, Purpose.Service, Purpose.GlobalStability }
                    .Where(purpose => design.Serves(purpose) && (purpose != Purpose.Overturning || Uses(pad, Factor.Overturning)))
                    .Where(purpose => pad.Project is not PanelProject || purpose is Purpose.Structure or Purpose.Service)
                    .Select(purpose => purpose == Purpose.Foundation && pad.Wall?.Piles is not null ? words["purpose.piles"] : words["purpose", purpose])),
                Words.Join(" + ", design.Sets.Select(set => SetName(words, set.Name))), Share(design.Leading), Share(design.Accompanying));
        }

        pad.Document.Table(series, Words.Join(" – ", words["combinations.series"], Clauses.Of(pad.Project.Code, Topic.Combinations, words)));
        Factors(pad, cases.Select(group => group.Key));
    }

    private static void Factors(Pad pad, IEnumerable<DesignCase> cases)
    {
        Words words = pad.Words;
        Text Name(FactorSet set) => SetName(words, set.Name);
        FactorSet[] sets = [.. cases.SelectMany(design => design.Sets.Append(design.Supports)).OfType<FactorSet>().Distinct()
            .Where(set => set.Name != "service" && set.All.Any(pair => Uses(pad, pair.Factor))).OrderBy(set => set.Name, StringComparer.Ordinal)];
        IReadOnlyList<Override> overrides = pad.Segment.Analysis.Code.Overrides;
        var factors = new Table([pad.Column("factor"), "", .. sets.Select(set => new Column(Name(set), Align: Align.Right))]);
        foreach (Factor factor in Enum.GetValues<Factor>().Where(factor => sets.Any(set => set.Has(factor)) && Uses(pad, factor)))
        {
            Cell Value(FactorSet set) => !set.Has(factor) ? ""
                : overrides.Any(one => one.Set == set.Name && one.Factor == factor) ? words.Locale.Format("**{0:2}\\***", set[factor]).In(Colour.Amber) : set[factor];
            factors.Row([words["factor", factor], new Symbol(CombinationWorking.FactorSymbol(factor)).Label, .. sets.Select(Value)]);
        }

        pad.Document.Table(factors, words["combinations.factors"]);
        Text sources = Words.Join("; ", sets.Where(set => set.Clause != "").GroupBy(set => set.Clause, (clause, same) => Words.Join(", ", same.Select(Name)) + ": " + clause));
        if (!sources.IsEmpty) pad.Note("combinations.sources", sources);
        foreach (Override one in overrides) pad.Note("combinations.override", words["factor", one.Factor], SetName(words, one.Set), one.Value, one.CodeValue);
    }

    private static Text SetName(Words words, string name) => words.Or($"set.{name}", name);

    /// <summary>Whether any check of the segment takes a partial factor. Piles replace the checks of the base, but not those of the joints.</summary>
    private static bool Uses(Pad pad, Factor factor) => factor switch
    {
        Factor.Overturning or Factor.Sliding or Factor.Bearing or Factor.Passive => pad.Wall is { Piles: null } or { Project.Wall.IsReinforced: false },
        Factor.GlobalStability => pad.Project is not PanelProject,
        Factor.Concrete or Factor.Steel => pad.Model is not null,
        Factor.PileBase or Factor.PileShaft or Factor.PileTension or Factor.PileLateral => pad.Wall?.Piles is not null,
        Factor.TemporaryAnchor or Factor.PermanentAnchor => pad.Wall?.Project.Anchors.Count > 0,
        _ => true,
    };
}
