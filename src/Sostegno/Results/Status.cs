namespace Sostegno.Results;

/// <summary>How a segment or a project stands. The members are in order, from the worst.</summary>
public enum Status
{
    /// <summary>At least one check is not met.</summary>
    Fail,

    /// <summary>Every check is met, but at least one limit state is open.</summary>
    Incomplete,

    /// <summary>Every check is met, and no limit state is open.</summary>
    Pass,
}
