using Sostegno.Results;

namespace Sostegno.Sensitivity;

/// <summary>Where a limit state opens as an input varies.</summary>
public sealed class Opening
{
    internal Opening(double value, LimitStateId limitState) => (Value, LimitState) = (value, limitState);

    /// <summary>The first value, within the range that was searched, at which it is open.</summary>
    public double Value { get; }

    /// <summary>The limit state.</summary>
    public LimitStateId LimitState { get; }
}
