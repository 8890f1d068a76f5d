using System.Text.Json;
using Sostegno.Results;

namespace Sostegno.Files.Writing;

/// <summary>Writes the properties of a result. Each topic of a segment has its own part of this class, called from <see cref="Segment"/>.</summary>
internal sealed partial class ResultWriter(Utf8JsonWriter json, ProjectFile? file, Language language)
{
    /// <summary>The version of the result's shape. Adding a key does not change it.</summary>
    public const int Format = 1;

    public void Result(ProjectResult result)
    {
        json.WriteNumber("format", Format);
        json.Standing(result.Status);
        json.Objects("segments", result.Outcomes, Segment);
    }

    public void Segment(SegmentOutcome outcome)
    {
        json.WriteString("name", outcome.Name);
        if (outcome.Result is not { } segment)
        {
            Refusal(outcome.Refusal!);
            return;
        }

        json.Standing(segment.Status);
        if (segment.Segment is { } stretch)
        {
            json.Number("length", segment.Length);
            json.Number("start_height", stretch.StartHeight);
            json.Number("end_height", stretch.EndHeight);
            json.Number("design_height", stretch.DesignHeight);
        }

        LimitStates(segment);
        Notices(segment);
        Checks(segment);
        Combinations(segment);
        Bars(segment);
        Supports(segment);
        Quantities(segment);
    }
}
