namespace Sostegno.Results;

/// <summary>The outcome of a check, a segment or a project.</summary>
public enum Verdict
{
    /// <summary>A check is not met, or a limit state is open.</summary>
    Fail,

    /// <summary>Every check is met, and no limit state is open.</summary>
    Pass,
}
