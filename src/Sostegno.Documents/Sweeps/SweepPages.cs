using System.Text;
using Sostegno.Documents.Figures;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Spreadsheets;
using Sostegno.Files;
using Sostegno.Files.Sweeps;
using Sostegno.Sensitivity;

namespace Sostegno.Documents.Sweeps;

/// <summary>A study of sensitivity as a chart, a page and a table.</summary>
internal abstract class SweepPages(Study study, Language language)
{
    public static string[] Formats { get; } = ["csv", "svg", "pdf", "docx", "html"];

    protected Study Study => study;

    protected Words Words { get; } = Words.In(language);

    protected abstract Text Title { get; }

    /// <summary>The chart, within a size in millimetres.</summary>
    public abstract Picture Draw(double width, double height);

    /// <param name="width">The width of the chart, mm.</param>
    public Document Page(double width = Theme.Width)
    {
        var page = new Document(Words.Locale, Words.Plain("sweep.title"))
        {
            Header = Words.Join(" – ", study.Checks.Project.Title, study.Checks.Segment is null ? null : study.Checks.Name),
            Footer = Product.Name,
        };
        page.Subheading(Title);
        if (study.Caution(language) is { } caution) page.Callout(study.Checks.Status.ToTone(), study.Checks.Status.Name(language), caution);
        Fill(page, width);
        if (study.HoldsBars) page.Note(Wording.Catalogue.Get(language, "sweep.bars_held"));
        return page;
    }

    /// <summary>The bytes of a file of one of the <see cref="Formats"/>.</summary>
    public byte[] Write(string format)
    {
        if (format == "csv") return Csv.Write([Sheet()], Words.Locale);
        if (format != "svg") return Report.Render(Page(), Enum.Parse<ReportFormat>(format, ignoreCase: true));

        Picture chart = Draw(Theme.Width, 110);
        return Encoding.UTF8.GetBytes(Svg.File(new(chart.Width + 8, chart.Height + 8, [PathInk.Box(0, 0, chart.Width + 8, chart.Height + 8, Colour.White), .. chart.At(4, 4)]), Title.ToString()));
    }

    protected abstract void Fill(Document page, double width);

    protected abstract Worksheet Sheet();
}
