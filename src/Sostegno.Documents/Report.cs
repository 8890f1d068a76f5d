using System.Text;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Reporting;
using Sostegno.Files;

namespace Sostegno.Documents;

/// <summary>The formats of a report.</summary>
public enum ReportFormat
{
    /// <summary>To file.</summary>
    Pdf,

    /// <summary>To edit in Word, with native equations.</summary>
    Docx,

    /// <summary>One page that needs no other file, in UTF-8.</summary>
    Html,
}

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

/// <summary>Writes the calculation report.</summary>
public static class Report
{
    /// <summary>The bytes of the report on a result. A project that fails gets one too, which says so on its cover.</summary>
    /// <exception cref="InvalidDataException">The logo is not a PNG or JPEG image.</exception>
    public static byte[] Write(ProjectResult result, ReportFormat format, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Render(CalculationReport.Of(result, options ?? new()), format);
    }

    internal static byte[] Render(Document document, ReportFormat format) => format switch
    {
        ReportFormat.Pdf => document.ToPdf(),
        ReportFormat.Docx => document.ToDocx(),
        ReportFormat.Html => Encoding.UTF8.GetBytes(document.ToHtml()),
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };
}
