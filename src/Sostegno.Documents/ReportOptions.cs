using Sostegno.Files;

namespace Sostegno.Documents;

/// <summary>How a report is written. None of it changes a result.</summary>
public sealed record ReportOptions
{
    /// <summary>Italian unless another is given.</summary>
    public Language Language { get; init; } = Language.Italian;

    /// <summary>Whether theory and the annexes are left out, and only the worst case of each check is worked.</summary>
    public bool Brief { get; init; }

    /// <summary>The date of the report. If null: the project's own, or else today.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>The bytes of a PNG or JPEG image for the cover; empty for none.</summary>
    public ReadOnlyMemory<byte> Logo { get; init; }

    /// <summary>The file that the project was read from, so that the reader's warnings are reported too.</summary>
    public ProjectFile? File { get; init; }

    internal DateOnly Day => Date ?? DateOnly.FromDateTime(DateTime.Now);
}
