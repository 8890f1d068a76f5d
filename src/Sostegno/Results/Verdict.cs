namespace Sostegno.Results;

/// <summary>The outcome of a check, a segment or a project.</summary>
public enum Verdict
{
    /// <summary>At least one check is not met.</summary>
    Fail,

    /// <summary>Every check that was run is met.</summary>
    Pass,
}
