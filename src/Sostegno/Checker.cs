using Sostegno.Analyses;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Segments;

namespace Sostegno;

/// <summary>The way into the engine. It holds no state, and may be called from any number of threads.</summary>
public static class Checker
{
    /// <summary>Runs every check that applies to a project, or to each of its segments.</summary>
    /// <exception cref="InvalidProjectException">The project is impossible or incomplete; or all its segments are.</exception>
    public static ProjectResult Check(Project project) => Check(project, CancellationToken.None);

    /// <inheritdoc cref="Check(Project)"/>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static ProjectResult Check(Project project, CancellationToken cancellation) => Check(project, new RunOptions { Cancellation = cancellation });

    /// <summary>The errors that would stop <see cref="Check(Project)"/>, or any one segment; empty for a project that can be checked.</summary>
    public static IReadOnlyList<Notice> Validate(Project project) => project is { Segments.Count: > 0 } ? SegmentRun.Validate(project) : Analyser.Validate(project);

    internal static ProjectResult Check(Project project, RunOptions options) =>
        project is { Segments.Count: > 0 } ? ProjectResult.Of([.. SegmentRun.Each(project, options)]) : new([Analyser.Run(project, options)]);
}
