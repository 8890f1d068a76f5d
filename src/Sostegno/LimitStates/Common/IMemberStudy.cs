using Sostegno.Results;

namespace Sostegno.LimitStates.Common;

/// <summary>A project that has members of concrete or steel.</summary>
internal interface IMemberStudy
{
    /// <summary>Every row of every member. They are found together, because the bars that are chosen must meet them all.</summary>
    IReadOnlyList<CheckResult> MemberRows { get; }

    /// <summary>The members whose strength could not be checked.</summary>
    IReadOnlyList<SkippedCheck> Unchecked { get; }
}
