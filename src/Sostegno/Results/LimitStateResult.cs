namespace Sostegno.Results;

/// <summary>How a limit state ends.</summary>
public enum Assessment
{
    /// <summary>It could govern, and nothing has settled it. The project is incomplete.</summary>
    Open,

    /// <summary>It was calculated. Its checks say whether it is met.</summary>
    Checked,

    /// <summary>A stated fact rules it out.</summary>
    NotApplicable,

    /// <summary>It was open, and the engineer has accepted it with a reason.</summary>
    Accepted,
}

/// <summary>One entry of a project's list of limit states.</summary>
public sealed class LimitStateResult
{
    internal LimitStateResult(LimitStateId id, Assessment state, string clause) => (Id, State, Clause) = (id, state, clause);

    /// <summary>Which limit state this is.</summary>
    public LimitStateId Id { get; }

    /// <summary>How it ends.</summary>
    public Assessment State { get; }

    /// <summary>Where NTC 2018 lists it. Under another code the name of NTC 2018 comes first.</summary>
    public string Clause { get; }

    /// <summary>The fact that rules it out or settles it; or, if it is open or accepted, each doubt and what would close it.</summary>
    public IReadOnlyList<Notice> Reasons { get; internal init; } = [];

    /// <summary>The engineer's own reason, if it is accepted.</summary>
    public string? Acceptance { get; internal init; }

    /// <summary>Its rows among the checks of the segment. One that is open may have some too.</summary>
    public IReadOnlyList<CheckResult> Checks { get; internal init; } = [];

    /// <summary>Rows that the code only advises. They are not among the checks of the segment, and count neither way.</summary>
    public IReadOnlyList<CheckResult> Advice { get; internal init; } = [];
}
