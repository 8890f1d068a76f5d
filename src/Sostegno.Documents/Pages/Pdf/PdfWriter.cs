using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Pages.Pdf;

/// <summary>Writes pages of any size as a PDF file: a document's, or drawing sheets made with <c>new Page(picture)</c>.</summary>
internal static partial class PdfWriter
{
    // PDFsharp shares its font caches between documents.
    private static readonly Lock Gate = new();

    public static byte[] Write(IReadOnlyList<Page> pages, string title, string language, DateOnly date)
    {
        lock (Gate)
        {
            using PdfDocument pdf = new() { Language = language };
            pdf.Options.CompressContentStreams = true;
            pdf.Info.Title = Text.Clean(title);
            pdf.Info.Creator = "Sostegno";
            pdf.Info.CreationDate = date.ToDateTime(new(12, 0), DateTimeKind.Utc);
            PdfPainter painter = new();
            foreach (Page page in pages) Paint(pdf.AddPage(), page, painter);
            Navigate(pdf, pages);

            using MemoryStream file = new();
            pdf.Save(file);
            return Repeatable(file.ToArray());
        }
    }

    private static void Paint(PdfPage sheet, Page page, PdfPainter painter)
    {
        (sheet.Width, sheet.Height) = (XUnit.FromMillimeter(page.Picture.Width), XUnit.FromMillimeter(page.Picture.Height));
        using XGraphics graphics = XGraphics.FromPdfPage(sheet);
        foreach (Ink ink in page.Picture.Inks) painter.Paint(graphics, ink);
        if (page.Logo is not { } logo) return;

        using XImage image = logo.Open();
        graphics.DrawImage(image, Theme.Left / Font.Pt, Theme.Top / Font.Pt, logo.Width / Font.Pt, logo.Height / Font.Pt);
    }

    // Bookmarks for the headings, and links from the contents.
    private static void Navigate(PdfDocument pdf, IReadOnlyList<Page> pages)
    {
        (int Page, double Top, Band Band)[] bands = [.. pages.SelectMany((page, i) => page.Bands.Select(b => (i, b.Top, b.Band)))];
        static XPoint Upwards(double x, double y) => PdfPainter.Points(new(x, Theme.PageHeight - y));
        Dictionary<string, (int Page, XPoint At)> targets = [];
        Stack<(int Level, PdfOutline Outline)> open = [];
        foreach ((int page, double top, Band band) in bands)
        {
            if (band.Heading is not { Level: <= 3 } heading) continue;

            targets[heading.Anchor] = (page, Upwards(0, top - 5));
            while (open.Count > 0 && open.Peek().Level >= heading.Level) open.Pop();
            PdfOutline outline = (open.Count > 0 ? open.Peek().Outline.Outlines : pdf.Outlines).Add(heading.Full.ToString(), pdf.Pages[page]);
            outline.Top = Upwards(0, top - 5).Y;
            open.Push((heading.Level, outline));
        }

        foreach ((int page, double top, Band band) in bands.Where(b => b.Band.Link is not null))
        {
            (int target, XPoint at) = targets[band.Link!.Anchor];
            PdfRectangle area = new(Upwards(Theme.Left, top + band.Height), Upwards(Theme.Left + Theme.Width, top));
            PdfDictionary link = pdf.Pages[page].AddDocumentLink(area, target + 1, at);
            link.Elements.Remove("/NM"); // A random name.
            link.Elements.Remove("/M"); // The time of day.
        }
    }

    // PDFsharp draws file identifiers and font subset tags at random. Each is replaced, at the same length, by one made from the content.
    private static byte[] Repeatable(byte[] file)
    {
        string text = Encoding.Latin1.GetString(file);
        byte[] hash = SHA256.HashData(Encoding.Latin1.GetBytes(RandomParts().Replace(text, "")));
        foreach (Match part in RandomParts().Matches(text))
        {
            for (int i = 0; i < part.Length; i++)
            {
                if (part.Value[i] != '-') file[part.Index + i] = (byte)('A' + hash[i % hash.Length] % 6);
            }
        }

        return file;
    }

    [GeneratedRegex(@"(?<=/(?:BaseFont|FontName) ?/)[A-Z]{6}(?=\+)|(?<=ID>uuid:)[0-9a-f-]{36}|(?<=/ID ?\[ ?(?:<[0-9A-F]{32}> ?)?<)[0-9A-F]{32}")]
    private static partial Regex RandomParts();
}
