using System.Globalization;
using Sostegno.Model;

namespace Sostegno.Results;

/// <summary>A segment that could not be checked.</summary>
public sealed class RefusedSegment
{
    internal RefusedSegment(Segment segment, int index, IReadOnlyList<Notice> errors) =>
        (Name, Length, Index, Errors) = (Segment.NameOf(segment, index), segment?.Length, index, errors);

    /// <summary>Its name, or its number from 1.</summary>
    public string Name { get; }

    /// <summary>All that is wrong with it. Paths start at the segment.</summary>
    public IReadOnlyList<Notice> Errors { get; }

    internal double? Length { get; }

    /// <summary>Its place among the project's segments, from 0.</summary>
    internal int Index { get; }

    internal IEnumerable<Notice> ErrorsInProject => Errors.Select(error =>
        new Notice(error.Kind, string.Create(CultureInfo.InvariantCulture, $"segments[{Index}].{error.Path}").TrimEnd('.'), [.. error.Arguments]));
}
