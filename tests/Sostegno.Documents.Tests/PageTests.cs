using System.Globalization;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Sostegno.Documents.Pages.Pdf;
using UglyToad.PdfPig;
using static Sostegno.Documents.Tests.Specimen;

namespace Sostegno.Documents.Tests;

public class PageTests
{
    private const string Awkward = "<b>&amp;\"*x*{0}_{y}</b>";

    private static readonly Document Sample = Build();

    [Fact]
    public void The_specimen_is_sound()
    {
        // To look at it, name a folder in this variable.
        if (Environment.GetEnvironmentVariable("SOSTEGNO_SPECIMEN") is { } folder)
        {
            foreach ((string extension, byte[] bytes) in Files(Sample)) File.WriteAllBytes(Path.Combine(folder, "specimen." + extension), bytes);
        }

        Assert.All(Sample.Statements, s => Assert.True(s.Holds, s.ToString(English)));
        AssertSound(Sample);
    }

    [Fact]
    public void The_same_document_gives_the_same_bytes_in_any_culture()
    {
        (string, byte[])[] first = Files(Sample);
        CultureInfo before = CultureInfo.CurrentCulture, odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.All(first.Zip(Files(Build())), pair => Assert.True(pair.First.Item2.SequenceEqual(pair.Second.Item2), pair.First.Item1));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void The_pdf_contents_and_bookmarks_lead_to_the_headings()
    {
        using PdfDocument pdf = PdfDocument.Open(Sample.ToPdf());
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(Sample.Headings.Count(h => h.Level <= 3), bookmarks.GetNodes().Count());
        Assert.Equal(Sample.Headings.Count(h => h.InContents), pdf.GetPage(2).GetAnnotations().Count());
        Dictionary<string, int> pages = PageFlow.PageNumbers(Sample);
        Assert.All(Sample.Headings.Where(h => h.InContents), h =>
        {
            Assert.Contains($"{h.Number}{h.Title}{pages[h.Anchor]}", pdf.GetPage(2).Text);
            Assert.Contains($"{h.Number}{h.Title}", pdf.GetPage(pages[h.Anchor]).Text);
        });

        string last = pdf.GetPage(pdf.NumberOfPages).Text;
        Assert.StartsWith("N.Combinazione", last);
        Assert.EndsWith($"Pagina {pdf.NumberOfPages} di {pdf.NumberOfPages}", last);
    }

    [Fact]
    public void A_heading_never_ends_a_page_and_a_signature_never_starts_one()
    {
        for (int filler = 28; filler < 38; filler++)
        {
            Document doc = new(English);
            for (int i = 0; i < filler; i++) doc.Paragraph("Filler");
            doc.Heading(2, "Heading");
            doc.Paragraph("Declaration");
            doc.Signatures(new("Signer", ""));
            Assert.Contains("HeadingDeclarationSigner", string.Concat(PageFlow.Paginate(doc)[^1].Picture.Inks.OfType<TextInk>().Select(t => t.Text)));
        }
    }

    [Fact]
    public void Users_text_stays_text_everywhere()
    {
        Document doc = Everywhere(Awkward + "\0\u001b[2J\uD800\u202E漢😀\r\nend");
        AssertSound(doc);
        using PdfDocument pdf = PdfDocument.Open(doc.ToPdf());
        using WordprocessingDocument word = WordprocessingDocument.Open(new MemoryStream(doc.ToDocx()), false);
        string[] texts = [string.Concat(pdf.GetPages().Select(p => p.Text)), word.MainDocumentPart.Document.InnerText, XElement.Parse(doc.ToHtmlFragment()).Value, doc.ToText()];
        Assert.All(texts, text => Assert.True(text.Split(Awkward).Length > 12, text));
        Assert.All(texts, text => Assert.DoesNotContain(text, c => (char.IsControl(c) && c != '\n') || c == '\u202E'));
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("W", 150)]
    [InlineData("parola ", 700)]
    public void Empty_and_endless_text_stays_on_the_page(string piece, int count) => AssertSound(Everywhere(string.Concat(Enumerable.Repeat(piece, count))));

    [Fact]
    public void A_wide_table_shrinks_before_it_breaks_a_number()
    {
        Document doc = new(English);
        doc.Table(new Table([.. Enumerable.Repeat<Column>("N", 13)]).Row([.. Enumerable.Repeat<Cell>(-1234.56, 13)]));
        AssertSound(doc);
        Assert.Equal(13, PageFlow.Paginate(doc)[0].Picture.Inks.OfType<TextInk>().Count(t => $"{t.Text}" == "−1234.56"));

        // The terminal sets it in two parts, each with the first column.
        Assert.Equal(14, doc.ToText().Split("−1234.56").Length - 1);
    }

    [Fact]
    public void A_long_document_stays_under_two_megabytes()
    {
        Document doc = Build(14);
        Assert.InRange(PageFlow.Paginate(doc).Count, 40, 60);
        Assert.All(Files(doc), file => Assert.InRange(file.Bytes.Length, 1, 2_000_000));
    }

    [Fact]
    public void A_picture_makes_a_sheet_of_its_own_size()
    {
        Picture sheet = new(420, 297, [.. Section(6).AtScale(50).At(20, 20)]);
        using PdfDocument pdf = PdfDocument.Open(PdfWriter.Write([new(sheet)], "Tavola 1", "it-IT", new(2026, 1, 1)));
        Assert.Equal(420, pdf.GetPage(1).Width * Font.Pt, 0.01);
        Assert.Contains("Dreno Ø200", pdf.GetPage(1).Text);
    }

    [Fact]
    public void A_fragment_leaves_the_fonts_to_the_page_that_holds_it()
    {
        Assert.DoesNotContain("@font-face", Sample.ToHtmlFragment());
        Assert.StartsWith("@font-face", Pages.Html.HtmlWriter.Styles);
    }

    [Fact]
    public void A_logo_that_is_no_image_is_refused()
    {
        Assert.Throws<InvalidDataException>(() => Logo.Read("GIF89a"u8.ToArray()));
        Assert.Throws<InvalidDataException>(() => Logo.Read(Png[..40]));
    }

    private static (string Extension, byte[] Bytes)[] Files(Document doc) =>
        [("pdf", doc.ToPdf()), ("docx", doc.ToDocx()), ("html", System.Text.Encoding.UTF8.GetBytes(doc.ToHtml())), ("txt", System.Text.Encoding.UTF8.GetBytes(doc.ToText()))];

    private static Document Everywhere(string text)
    {
        string name = text[..Math.Min(text.Length, 40)];
        Document doc = new(English, name) { Header = text, Footer = text, Cover = new() { Subtitle = text, Fields = [("Name", text)], Status = new(Tone.Pass, name) } };
        doc.Contents();
        doc.Heading(1, text);
        doc.Write("{0}", text);
        doc.Bullets(text);
        doc.Table(new Table(name, "b").Row(text, 1.0), text);
        doc.Figure(new Figure(English).Note(new(0, 0), name).Label(new(1, 1), name, angle: 30).Legend(text), name);
        doc.Figure(new Chart(English, "", ""), "");
        doc.Equation(new Symbol("x_" + name[..(name.Length / 2)], 1).Is(1), text, name);
        doc.Callout(Tone.Note, name, text);
        doc.PageBreak();
        doc.Signatures(new(name, name));
        return doc;
    }

    private static void AssertSound(Document doc)
    {
        Assert.All(PageFlow.Paginate(doc), page =>
        {
            Assert.Empty(page.Picture.TextFaults());
            Assert.All(page.Bands, b => Assert.InRange(b.Top + b.Band.Height, Theme.Top, Theme.Bottom + 1e-6));
            Assert.All(page.Picture.Inks.OfType<TextInk>().SelectMany(t => t.Extent), p => Assert.InRange(p.X, Theme.Left - 0.01, Theme.Left + Theme.Width + 0.01));
        });
        Assert.All(doc.ToText().Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.DoesNotContain(XDocument.Parse(doc.ToHtml()).Descendants().Attributes(), a => a.Name.LocalName is "src" or "href" && a.Value is not (['#', ..] or ['d', 'a', 't', 'a', ':', ..]));

        using WordprocessingDocument word = WordprocessingDocument.Open(new MemoryStream(doc.ToDocx()), false);
        Assert.Empty(new OpenXmlValidator(FileFormatVersions.Office2019).Validate(word, TestContext.Current.CancellationToken).Select(e => $"{e.Path?.XPath}: {e.Description}"));
    }
}
