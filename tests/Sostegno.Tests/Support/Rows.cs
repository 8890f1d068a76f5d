using Sostegno.Checks.Stability;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Statics;

namespace Sostegno.Tests;

/// <summary>Reads and compares results.</summary>
internal static class Rows
{
    public static CheckResult Worst(this SegmentResult result, CheckId id, Situation? situation = null, string? method = null, string? location = null) => result.Checks
        .Where(row => row.Id == id && row.Situation == (situation ?? row.Situation) && row.Method == (method ?? row.Method) && row.Location == (location ?? row.Location))
        .MaxBy(row => row.Severity) ?? throw new InvalidOperationException($"No row of {id}.");

    public static BodyState State(this CheckResult row) => ((BodyWorking)row.Working).State;

    /// <summary>The factored forces of some kinds, summed about the origin.</summary>
    public static Resultant Sum(this CheckResult row, params ForceKind[] kinds) => Resultant.Of([.. row.State().Forces.Where(one => kinds.Contains(one.Force.Kind))], default);

    public static Resultant Earth(this CheckResult row) => row.Sum(ForceKind.EarthThrust, ForceKind.LoadThrust, ForceKind.SeismicIncrement);

    /// <summary>Equal within a share of the expected value, or of 1 if that is smaller.</summary>
    public static void Near(double expected, double? actual, double share = 1e-6) =>
        Assert.True(Math.Abs(expected - (actual ?? double.NaN)) <= share * Math.Max(1, Math.Abs(expected)), $"Expected {expected} within {share:P4}, found {actual}.");
}
