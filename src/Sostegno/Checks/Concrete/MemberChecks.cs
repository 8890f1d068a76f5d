using Sostegno.Codes;
using Sostegno.Concrete;
using Sostegno.Results;

namespace Sostegno.Checks.Concrete;

/// <summary>One station of a member, for its envelopes: the forces are by the index of the group's combination.</summary>
internal sealed record Station(double Position, ReinforcedSection Section, IReadOnlyList<SectionForces> Forces);

/// <summary>Checks every station of a member in every combination. Each combination gives rows for the root, and for the worst other station.</summary>
internal static class MemberChecks
{
    public static Station[] Stations(ConcreteGroup group, Member member, Layout layout) =>
        [.. group.Stations(member, layout).Select(position => new Station(position, group.Section(member, position, layout), group.Forces(member, position)))];

    /// <param name="group">Gives the combinations and their limits.</param>
    /// <param name="root">The name of the first station; null if it has no rows of its own.</param>
    /// <param name="span">The name of the worst of the others.</param>
    /// <param name="stations">The stations.</param>
    /// <param name="rows">Where the rows go.</param>
    /// <param name="perMetre">Whether the sections are a metre of a longer wall.</param>
    public static void Run(ConcreteGroup group, string? root, string span, IReadOnlyList<Station> stations, List<CheckResult> rows, bool perMetre = true)
    {
        Span<Measure> measures = stackalloc Measure[ReinforcedSection.MostMeasures];
        Span<(Measure Measure, int Station)> worst = stackalloc (Measure, int)[ReinforcedSection.MostMeasures];
        int first = root is null ? 0 : 1;
        for (int c = 0; c < group.Combinations.Count; c++)
        {
            int count = 0;
            for (int s = 0; s < stations.Count; s++)
            {
                count = stations[s].Section.Measure(stations[s].Forces[c], group.Limits[c], measures);
                for (int m = 0; m < count; m++)
                {
                    if (s < first) rows.Add(stations[0].Section.Row(measures[m], stations[0].Forces[c], group.Combinations[c], root, 0, perMetre));
                    else if (s == first || measures[m].Severity > worst[m].Measure.Severity) worst[m] = (measures[m], s);
                }
            }

            foreach ((Measure measure, int s) in worst[..count]) rows.Add(stations[s].Section.Row(measure, stations[s].Forces[c], group.Combinations[c], span, stations[s].Position, perMetre));
        }
    }

    /// <summary>The worst station of a member with no bars, in each combination for strength.</summary>
    public static IEnumerable<CheckResult> Plain(ConcreteGroup group, Member member) => group.Combinations.Index()
        .Where(item => item.Item.Design.Serves(Purpose.Structure))
        .Select(item => PlainBending.Worst(member, group.Materials, item.Item, position => group.Forces(member, position)[item.Index]));
}
