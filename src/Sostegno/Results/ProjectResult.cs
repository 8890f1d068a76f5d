using Sostegno.Model;

namespace Sostegno.Results;

/// <summary>The checks of a whole project.</summary>
public sealed class ProjectResult
{
    internal ProjectResult(IReadOnlyList<SegmentResult> segments) => Segments = segments;

    /// <summary>One result for each segment that could be checked. A project without segments has one.</summary>
    public IReadOnlyList<SegmentResult> Segments { get; }

    /// <summary>The segments that could not be checked.</summary>
    public IReadOnlyList<RefusedSegment> Refused { get; private init; } = [];

    /// <summary>The worst status of its segments. One that could not be checked fails.</summary>
    public Status Status => Refused.Count > 0 ? Status.Fail : Segments.Min(segment => segment.Status);

    /// <summary>Passes only if the <see cref="Status"/> does.</summary>
    public Verdict Verdict => Status == Status.Pass ? Verdict.Pass : Verdict.Fail;

    /// <summary>All that was checked, as one project. The first segment stands for the keys above the segments.</summary>
    internal Project Project => Segments[0].Segment is { } first ? first.Project with { Segments = [.. Segments.Select(result => result.Segment!)] } : Segments[0].Project;

    /// <summary>The segments, checked or not, in the order of the project.</summary>
    internal IEnumerable<SegmentOutcome> Outcomes =>
        Segments.Select(result => new SegmentOutcome(result, null)).Concat(Refused.Select(refusal => new SegmentOutcome(null, refusal))).OrderBy(outcome => outcome.Index);

    /// <exception cref="InvalidProjectException">No segment could be checked.</exception>
    internal static ProjectResult Of(IReadOnlyList<SegmentOutcome> outcomes)
    {
        RefusedSegment[] refused = [.. outcomes.Select(outcome => outcome.Refusal).OfType<RefusedSegment>()];
        return refused.Length < outcomes.Count
            ? new([.. outcomes.Select(outcome => outcome.Result).OfType<SegmentResult>()]) { Refused = refused }
            : throw new InvalidProjectException([.. refused.SelectMany(refusal => refusal.ErrorsInProject)]);
    }
}
