using Sostegno.Model;
using Sostegno.Numerics;
using Sostegno.Results;

namespace Sostegno.Optimization;

/// <summary>
/// Groups segments into a few standard sections, which share every dimension but the height. The sections on offer are the segments' own
/// best ones. They are taken one at a time, each the one that lowers the total most, and then swapped while that lowers it further.
/// A section suits a segment only if it leaves open no limit state that the segment's own best section closes.
/// </summary>
internal static class StandardSections
{
    /// <summary>With more different sections than this, an even spread of them is on offer.</summary>
    private const int MostOffered = 16;

    /// <summary>What a segment that no chosen section suits adds to the total. It keeps its own best section.</summary>
    private const double Unserved = 1e15;

    public static Proposal[] Group(Proposal[] own, double[] lengths, int count, Workers workers)
    {
        Proposal[] distinct = [.. own.Where(proposal => proposal.MeetsChecks).OrderByDescending(proposal => proposal.TotalsAfter.Cost)
            .DistinctBy(proposal => string.Join(' ', proposal.Changes.Select(change => (change.Path, change.After))))];
        Proposal[] offered = distinct.Length <= MostOffered ? distinct : [.. Enumerable.Range(0, MostOffered).Select(i => distinct[i * (distinct.Length - 1) / (MostOffered - 1)])];

        IReadOnlyList<LimitStateId>[] mustClose = [.. own.Select(proposal => proposal.Closed)];
        double[,] values = new double[offered.Length, own.Length];
        workers.For(values.Length, k =>
        {
            (int section, int segment) = Math.DivRem(k, own.Length);
            Candidate? fit = Fitted(offered[section], own[segment]) is { } wall ? new([], wall, workers.Cancellation, mustClose[segment]) : null;
            values[section, segment] = fit is { Passes: true } ? lengths[segment] * fit.Value : Unserved;
        });

        double Total(int[] sections) => Enumerable.Range(0, own.Length).Sum(segment => sections.Min(section => values[section, segment]));
        IEnumerable<int[]> WithOneMore(int[] sections) => Enumerable.Range(0, offered.Length).Except(sections).Select(section => (int[])[.. sections, section]);
        int[] chosen = [];
        while (chosen.Length < Math.Min(count, offered.Length)) chosen = WithOneMore(chosen).MinBy(Total)!;
        while (chosen.SelectMany(dropped => WithOneMore([.. chosen.Except([dropped])])).MinBy(Total) is { } swapped && Total(swapped) < Total(chosen)) chosen = swapped;

        int[] picks = [.. Enumerable.Range(0, own.Length).Select(segment => chosen.Where(section => values[section, segment] < Unserved).OrderBy(section => values[section, segment]).FirstOrDefault(-1))];
        int[] used = [.. picks.Where(section => section >= 0).Distinct().Order()];
        return [.. own.Select((proposal, i) => picks[i] < 0 ? proposal
            : new Proposal(proposal.Space, Fitted(offered[picks[i]], proposal)!, workers.Cancellation)
            {
                Tried = proposal.Tried,
                SizedFor = proposal.SizedFor,
                Standard = Array.IndexOf(used, picks[i]) + 1,
            })];
    }

    /// <summary>A segment with the dimensions of a section; null if it is another kind of wall, or the user's bounds on it forbid them.</summary>
    private static WallProject? Fitted(Proposal section, Proposal segment)
    {
        if (!section.Space.Dimensions.Select(dimension => dimension.Path).SequenceEqual(segment.Space.Dimensions.Select(dimension => dimension.Path))) return null;

        WallProject wall = segment.Space.Build(section.Space.Read(section.After));
        return segment.Space.Allows(wall) ? wall : null;
    }
}
