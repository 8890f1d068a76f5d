using Sostegno.Results;

namespace Sostegno.Sensitivity;

/// <summary>Where the verdict changes as an input varies, or how far it was followed without changing.</summary>
public sealed record Limit
{
    internal Limit(double value, Verdict verdict, CheckId? check) => (Value, Verdict, Check) = (value, verdict, check);

    /// <summary>The first value that has the other verdict; or the last that was tried.</summary>
    public double Value { get; }

    /// <summary>The verdict at that value.</summary>
    public Verdict Verdict { get; }

    /// <summary>The check that fails on one side of it; null if the verdict never changed.</summary>
    public CheckId? Check { get; }
}
