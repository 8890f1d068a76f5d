namespace Sostegno.Results;

/// <summary>The checks of a segment, or else what stopped them.</summary>
internal sealed record SegmentOutcome(SegmentResult? Result, RefusedSegment? Refusal)
{
    public int Index => Result?.Index ?? Refusal!.Index;

    public string Name => Result?.Name ?? Refusal!.Name;

    /// <summary>Null if it could not be checked.</summary>
    public Verdict? Verdict => Result?.Verdict;

    /// <summary>Null if it could not be checked.</summary>
    public Status? Status => Result?.Status;
}
