using System.Text;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Reporting;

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

/// <summary>Writes the calculation report.</summary>
public static class Report
{
    /// <summary>The bytes of the report on a result. A project that fails gets one too, which says so on its cover.</summary>
    /// <param name="result">What <see cref="Checker"/> returned.</param>
    /// <param name="format">The kind of file.</param>
    /// <param name="options">Null for the full report, in Italian.</param>
    /// <exception cref="ArgumentException">An option or the format is not one of those defined.</exception>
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
