using Sostegno.Model;
using Sostegno.Quantities;
using Sostegno.Results;

namespace Sostegno.Optimization;

/// <summary>What the optimiser found.</summary>
public sealed class OptimizationResult
{
    internal OptimizationResult(WallProject project, IReadOnlyList<Proposal> proposals) => (Project, Proposals) = (project, proposals);

    /// <summary>The best wall, which may be incomplete; if none meets its checks, the nearest to doing so.</summary>
    public WallProject Project { get; }

    /// <summary>Whether every segment of <see cref="Project"/> passes and keeps to the limits.</summary>
    public Verdict Verdict => Status == Status.Pass ? Verdict.Pass : Verdict.Fail;

    /// <summary>Fail if a segment fails a check or breaks a limit; otherwise incomplete if one leaves a limit state open; otherwise pass.</summary>
    public Status Status => Proposals.Min(proposal => proposal.Status);

    /// <summary>One for each segment, or one for a wall with none.</summary>
    internal IReadOnlyList<Proposal> Proposals { get; }

    /// <summary>The quantities of the whole wall as it was, from each segment's design section; of one metre if it has no segments.</summary>
    internal Totals Before => Sum(proposal => proposal.TotalsBefore);

    internal Totals After => Sum(proposal => proposal.TotalsAfter);

    internal bool IsUnchanged => Proposals.All(proposal => !proposal.DropsBars && proposal.Changes.All(change => change.Before == change.After));

    internal Objective Objective => Project.Optimize.Objective;

    /// <summary>The share of the objective that is saved. It is negative if the wall had to grow.</summary>
    internal double Saving => 1 - Candidate.Objective(After, Objective) / Candidate.Objective(Before, Objective);

    /// <summary>The length of each segment, as its bill of quantities takes it; one metre for a wall with none.</summary>
    internal static double[] LengthsOf(WallProject project) => project.Segments.Count == 0 ? [1]
        : [.. project.Segments.Select(segment => segment.Length ?? ((WallProject)segment.Project).Wall.Length ?? Works.UsualLength)];

    private Totals Sum(Func<Proposal, Totals> perMetre) => Proposals.Select(perMetre).Zip(LengthsOf(Project)).Aggregate(default(Totals), (sum, one) =>
        new(sum.Concrete + one.Second * one.First.Concrete, sum.Steel + one.Second * one.First.Steel, sum.Cost + one.Second * one.First.Cost, sum.Co2 + one.Second * one.First.Co2));
}
