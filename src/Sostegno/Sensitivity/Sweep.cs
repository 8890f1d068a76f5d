using Sostegno.Results;

namespace Sostegno.Sensitivity;

/// <summary>The checks over a range of one input.</summary>
public sealed class Sweep
{
    internal Sweep(Input input, IReadOnlyList<Trial> trials, IReadOnlyList<Limit> limits) => (Input, Trials, Limits) = (input, trials, limits);

    /// <summary>The key path of the input.</summary>
    public string Key => Input.Path;

    /// <summary>At equal steps, from one end of the range to the other.</summary>
    public IReadOnlyList<Trial> Trials { get; }

    /// <summary>Where it starts to fail, between any two neighbouring trials of which one meets its checks and one does not.</summary>
    public IReadOnlyList<Limit> Limits { get; }

    /// <summary>Where a limit state opens, between any two neighbouring trials that do not both fail.</summary>
    public IReadOnlyList<Opening> Openings { get; internal init; } = [];

    internal Input Input { get; }

    /// <summary>The checks that any trial has, from the one that reaches highest.</summary>
    internal IReadOnlyList<CheckId> Checks => field ??=
        [.. Trials.SelectMany(trial => trial.Utilisations).GroupBy(check => check.Key).OrderByDescending(check => (check.Max(one => one.Value), -(int)check.Key)).Select(check => check.Key)];
}
