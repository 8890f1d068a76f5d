namespace Sostegno.Results;

/// <summary>What the rules and checks of one segment have found so far.</summary>
internal sealed class Findings
{
    public List<CheckResult> Checks { get; } = [];

    public List<Notice> Errors { get; } = [];

    public List<Notice> Warnings { get; } = [];

    public List<SkippedCheck> NotRun { get; } = [];

    public List<LimitStateResult> LimitStates { get; } = [];

    public bool HasErrorUnder(string path) => Errors.Exists(error => error.Path?.StartsWith(path, StringComparison.Ordinal) == true);

    public void Refuse(Say kind, string? path, params object[] arguments) => Errors.Add(new(kind, path, arguments));

    /// <summary>Adds a warning, once for each kind and place.</summary>
    public void Warn(Say kind, string? path, params object[] arguments)
    {
        if (!Warnings.Exists(known => known.Kind == kind && known.Path == path)) Warnings.Add(new(kind, path, arguments));
    }

    /// <summary>Makes a trial that is not one of the project's own cases, and forgets what it warns of.</summary>
    public T Quietly<T>(Func<T> trial)
    {
        int known = Warnings.Count;
        T result = trial();
        Warnings.RemoveRange(known, Warnings.Count - known);
        return result;
    }

    /// <summary>Adds the rows, the warnings and the skipped checks of a limit state.</summary>
    public void Add(Outcome outcome)
    {
        Checks.AddRange(outcome.Rows);
        foreach (Notice warning in outcome.Warnings) Warn(warning.Kind, warning.Path, [.. warning.Arguments]);
        foreach (SkippedCheck skipped in outcome.NotRun)
        {
            if (!NotRun.Exists(known => known.Id == skipped.Id && known.Reason.Kind == skipped.Reason.Kind)) NotRun.Add(skipped);
        }
    }
}
