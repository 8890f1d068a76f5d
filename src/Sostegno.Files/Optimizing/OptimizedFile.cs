using Sostegno.Analyses;
using Sostegno.Files.Editing;
using Sostegno.Files.Hazard;
using Sostegno.Files.Segments;
using Sostegno.Files.Text;
using Sostegno.Model;
using Sostegno.Optimization;
using Sostegno.Results;
using Sostegno.Segments;

namespace Sostegno.Files.Optimizing;

/// <summary>A file with the best wall for it.</summary>
/// <param name="File">The file as it was.</param>
/// <param name="Result">What the optimiser found.</param>
/// <param name="Text">The file with the new dimensions, which has been read again and meets its checks; null if no wall does.</param>
internal sealed record OptimizedFile(ProjectFile File, OptimizationResult Result, string? Text)
{
    /// <summary>The share of the progress that is the search's. The rest goes to checking what it found.</summary>
    private const double Searching = 0.9;

    /// <summary>Why a file that has no errors cannot be optimised; null if it can.</summary>
    public static Phrase? Obstacle(ProjectFile file) =>
        file.Project is not WallProject wall ? new("optimize.not_a_wall")
        : Array.TrueForAll(DesignSpace.Of(wall), space => space.Dimensions.Count == 0) ? new("optimize.nothing_to_vary")
        : null;

    /// <param name="file">A file with no errors and no <see cref="Obstacle"/>.</param>
    /// <param name="path">Where the new text will be kept.</param>
    /// <param name="sites">Finds the hazard of its site.</param>
    /// <param name="options">How to run.</param>
    /// <exception cref="InvalidProjectException">The file has an error that only its checks show.</exception>
    /// <exception cref="EditException">Its text is too unusual to be edited.</exception>
    public static OptimizedFile Of(ProjectFile file, string path, SiteFinder sites, RunOptions options)
    {
        OptimizationResult result = Optimizer.Optimize((WallProject)file.Project!, options with { Progress = done => options.Progress?.Invoke(Searching * done) });
        IReadOnlyList<Proposal> proposals = result.Proposals;
        RunOptions checking = options with { Progress = done => options.Progress?.Invoke(Searching + (1 - Searching) * done) };
        _ = checking.Workers.InOrder(proposals.Count, i => (proposals[i].TotalsBefore, proposals[i].TotalsAfter)).ToList();
        if (result.Status == Status.Fail) return new(file, result, null);

        string text = NamedFiles.Moved(SegmentText.Apply(file, [.. proposals.Select((proposal, i) => (i, (Project)proposal.After))]), file.Name, path);
        Confirm(ProjectFile.Parse(text, path, sites), result.Status, options with { Progress = null });
        return new(file, result, text);
    }

    /// <summary>What calls a segment, by its place.</summary>
    public string NameOf(int index) => Result.Project.Segments is { Count: > 0 } segments ? Segment.NameOf(segments[index], index) : Result.Proposals[0].ResultAfter.Name;

    /// <summary>The written file must stand no worse than the search has said.</summary>
    private static void Confirm(ProjectFile written, Status claimed, RunOptions options)
    {
        if (written.Project is { } project && ResultsOf(project, options).All(result => Holds(result, claimed))) return;

        throw new InvalidOperationException($"The optimised wall does not pass once it is written and read again. {string.Join(' ', written.Diagnostics)}");
    }

    private static IEnumerable<SegmentResult?> ResultsOf(Project project, RunOptions options) =>
        project.Segments.Count == 0 ? [Analyser.TryRun(project, options, out _)] : SegmentRun.Each(project, options).Select(outcome => outcome.Result);

    private static bool Holds(SegmentResult? result, Status claimed)
    {
        if (result is not { Project: WallProject wall }) return false;

        return result.Status >= claimed && result.Checks.All(row => row.IsWithin(wall.Optimize.MaxUtilisation));
    }
}
