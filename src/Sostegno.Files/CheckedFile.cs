using Sostegno.Files.Segments;
using Sostegno.Files.Text;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Segments;

namespace Sostegno.Files;

/// <summary>A file with its checks, or else with what stopped them.</summary>
/// <param name="File">The file.</param>
/// <param name="Result">Null if there is any error, in any segment.</param>
/// <param name="Diagnostics">The file's own, and the errors that came to light only while checking.</param>
internal sealed record CheckedFile(ProjectFile File, ProjectResult? Result, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>The checks of the segments that have no errors, where others have some. Such a result never passes.</summary>
    public ProjectResult? Partial { get; private init; }

    public static CheckedFile Of(ProjectFile file, RunOptions? options = null)
    {
        if (file.Project?.Segments.Count > Segment.MostHeld)
        {
            var sentence = new Phrase("file.too_many_held", file.Project.Segments.Count, Segment.MostHeld);
            return new(file, null, [new(true, "too_many_held", SegmentList.KeyName, null, sentence)]);
        }

        if (file.Project is { Segments.Count: > 0 } project) return OfSegments(file, [.. SegmentRun.Each(project, options ?? new())]);

        try
        {
            return new(file, file.Project is null ? null : Checker.Check(file.Project, options ?? new()), file.Diagnostics);
        }
        catch (InvalidProjectException refusal)
        {
            return new(file, null, [.. file.Diagnostics, .. refusal.Errors.Select(error => file.Place(error, isError: true))]);
        }
    }

    private static CheckedFile OfSegments(ProjectFile file, IReadOnlyList<SegmentOutcome> outcomes)
    {
        RefusedSegment[] refused = [.. outcomes.Select(outcome => outcome.Refusal).OfType<RefusedSegment>()];
        ProjectResult? result = refused.Length < outcomes.Count ? ProjectResult.Of(outcomes) : null;
        return refused.Length == 0 ? new(file, result, file.Diagnostics) : new(file, null, [.. file.Diagnostics.Union(refused.SelectMany(file.Errors))]) { Partial = result };
    }
}
