using Sostegno.Results;

namespace Sostegno.LimitStates.Common;

/// <summary>A limit state that one fact rules out, unless a warning in <see cref="Doubts"/> says that the fact does not hold.</summary>
internal sealed class RuledOut(Say fact) : ILimitState<object>
{
    public Outcome Assess(object subject) => Outcome.NotApplicable(fact);
}
