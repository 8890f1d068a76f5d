using PdfSharp.Fonts;
using Sostegno.Documents.Tests.Drawings;
using Sostegno.Files;
using Sostegno.Results;
using UglyToad.PdfPig;

namespace Sostegno.Documents.Tests;

public class ApiTests
{
    private static ProjectResult Wall => SampleWalls.Named("gravity");

    [Fact]
    public void Drawings_take_the_paper_and_the_language_asked_for()
    {
        using PdfDocument pdf = PdfDocument.Open(Export.Drawings(Wall, DrawingFormat.Pdf, new DrawingOptions { Paper = Paper.A2, Language = Language.English }));

        Assert.Equal((594, 420), ((int)Math.Round(pdf.GetPage(1).Width * Font.Pt), (int)Math.Round(pdf.GetPage(1).Height * Font.Pt)));
        Assert.Contains("MATERIALS", pdf.GetPage(1).Text);
    }

    [Fact]
    public void Values_that_are_not_defined_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Export.Drawings(Wall, DrawingFormat.Svg, new DrawingOptions { Paper = (Paper)9 }));
        Assert.Throws<ArgumentOutOfRangeException>(() => Export.Quantities(Wall, (TableFormat)9));
        Assert.Throws<ArgumentOutOfRangeException>(() => Report.Write(Wall, ReportFormat.Html, new() { Language = (Language)9 }));
    }

    [Fact]
    public void A_PDF_leaves_the_fonts_of_the_host_program_alone()
    {
        Assert.NotEmpty(Export.Drawings(Wall, DrawingFormat.Pdf));
        Assert.Null(GlobalFontSettings.FontResolver);
    }
}
