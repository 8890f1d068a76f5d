using Sostegno.Documents.Pages;

namespace Sostegno.Documents;

/// <summary>How documents show a status. Each sign repeats what its colour says.</summary>
internal static class Standing
{
    public static Status Worst(this IEnumerable<SegmentResult> segments) => segments.Min(segment => segment.Status);

    public static Tone ToTone(this Status status) => status switch
    {
        Status.Pass => Tone.Pass,
        Status.Incomplete => Tone.Warning,
        _ => Tone.Fail,
    };

    public static Colour ToColour(this Status status) => status switch
    {
        Status.Pass => Colour.Green,
        Status.Incomplete => Colour.Amber,
        _ => Colour.Red,
    };

    public static Text Mark(this Status status) => status == Status.Incomplete ? Text.Caution : Text.Mark(status == Status.Pass);

    /// <summary>What a sheet of drawings or of quantities says of a wall that must not be built; null for one that passes.</summary>
    public static Text? Stamp(this Status status, Words words) => status switch
    {
        Status.Fail => words["draw.fails"],
        Status.Incomplete => words["draw.incomplete"],
        _ => null,
    };
}
