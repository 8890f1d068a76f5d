using Sostegno.Results;

namespace Sostegno.Sensitivity;

/// <summary>Where the checks begin or cease to be met as an input varies, or how far it was followed without that.</summary>
public sealed record Limit
{
    internal Limit(double value, Status status, CheckId? check) => (Value, Status, Check) = (value, status, check);

    /// <summary>The first value on the other side; or the last that was tried.</summary>
    public double Value { get; }

    /// <summary>How the project stands at that value.</summary>
    public Status Status { get; }

    /// <summary>The verdict at that value, which passes only if the <see cref="Status"/> does.</summary>
    public Verdict Verdict => Status == Status.Pass ? Verdict.Pass : Verdict.Fail;

    /// <summary>The check that fails on one side of it; null if the checks were met all the way, or never.</summary>
    public CheckId? Check { get; }
}
