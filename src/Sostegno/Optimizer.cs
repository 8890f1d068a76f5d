using Sostegno.Model;
using Sostegno.Numerics;
using Sostegno.Optimization;
using Sostegno.Results;

namespace Sostegno;

/// <summary>Designs a wall: the dimensions of least cost, concrete or CO2 that pass every check. The result is the same on any number of threads.</summary>
public static class Optimizer
{
    /// <summary>Optimises a wall, or each of its segments, within the limits of <see cref="WallProject.Optimize"/>.</summary>
    /// <param name="project">The wall. It need not pass as it is.</param>
    /// <param name="progress">Told the fraction that is done, from any thread.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InvalidProjectException">The project, or one of its segments, is impossible or incomplete.</exception>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static OptimizationResult Optimize(WallProject project, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Optimize(project, new RunOptions { Progress = progress is null ? null : progress.Report, Cancellation = cancellation });

    internal static OptimizationResult Optimize(WallProject project, RunOptions options)
    {
        if (Checker.Validate(project) is { Count: > 0 } errors) throw new InvalidProjectException(errors);
        if (project.Segments.Any(segment => segment.Project is not WallProject)) throw new InvalidProjectException([new(Say.OnlyForWalls, "segments", "optimize")]);

        DesignSpace[] sections = DesignSpace.Of(project);
        bool grouped = project.Optimize.Sections < sections.Length;
        RunOptions searches = options with { Progress = options.Progress is not { } report ? null : done => report(grouped ? 0.8 * done : done) };
        Proposal[] proposals = sections.Length == 1
            ? [Best(sections[0], options.Workers)]
            : [.. searches.Workers.InOrder(sections.Length, i => Best(sections[i], new(1, null, options.Cancellation)))];
        if (grouped) proposals = StandardSections.Group(proposals, OptimizationResult.LengthsOf(project), project.Optimize.Sections!.Value, new(options.Threads, null, options.Cancellation));

        options.Progress?.Invoke(1);
        return new(project.Segments.Count == 0 ? proposals[0].After : project with { Segments = [.. project.Segments.Zip(proposals, Resized)] }, proposals);
    }

    /// <summary>The wall that the search finds, unless the user's own keeps to the limits, passes and is no worse.</summary>
    private static Proposal Best(DesignSpace space, Workers workers)
    {
        WallProject section = space.Project;
        var search = new WallSearch(space, workers, onlyCircles: true);
        Candidate found = search.Run(), own = new([], section, workers.Cancellation);

        // Polylines cost a hundred times what circles do, so the search takes them only if they rule out its winner.
        if (found.Passes && !new Candidate([], search.Build(found), workers.Cancellation).IsGloballySafe) found = (search = new(space, workers)).Run();

        bool keep = found.IsImpossible || (space.Allows(section) && own.Passes && (!found.Passes || own.Value <= found.Value));
        return new(space, keep ? section : search.Build(found), workers.Cancellation) { Tried = search.Tried };
    }

    /// <summary>The ends of a segment lose or gain as much stem as its design section did.</summary>
    private static Segment Resized(Segment segment, Proposal proposal) =>
        segment.Taller(proposal.After.Wall.Stem?.Height - proposal.Before.Wall.Stem?.Height ?? 0) with { Project = proposal.After };
}
