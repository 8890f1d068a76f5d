using PdfSharp.Drawing;
using PdfSharp.Pdf;
using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Pages.Pdf;

/// <summary>Puts ink on PDFsharp's pages, which are measured in points.</summary>
internal sealed class PdfPainter
{
    // Made from the bytes, because PDFsharp's one font resolver belongs to the program that hosts this library.
    private static readonly XGlyphTypeface Regular = new(XFontSource.GetOrCreateFrom(Font.Regular.Bytes)), Bold = new(XFontSource.GetOrCreateFrom(Font.Bold.Bytes));

    private readonly Dictionary<(bool Bold, double Size), XFont> fonts = [];

    public static XPoint Points(Point p) => new(p.X / Font.Pt, p.Y / Font.Pt);

    public void Paint(XGraphics page, Ink ink)
    {
        if (ink is TextInk text) Write(page, text);
        else Draw(page, (PathInk)ink);
    }

    private static XColor Paint(Colour colour) => XColor.FromArgb(colour.Rgb >> 16, (colour.Rgb >> 8) & 255, colour.Rgb & 255);

    private static void Draw(XGraphics page, PathInk ink)
    {
        XPen? pen = ink.Pen is { } p ? new(Paint(p.Colour), p.Width / Font.Pt) { LineJoin = XLineJoin.Round } : null;
        if (ink.Pen?.Pattern is [_, ..] dashes) pen!.DashPattern = [.. dashes.Select(d => d / ink.Pen.Width)];
        XBrush? brush = ink.Fill is { } fill ? new XSolidBrush(Paint(fill)) : null;
        if (pen is null && brush is null) return;

        foreach (XPoint[] points in ink.Paths.Select(path => Array.ConvertAll(path, Points)))
        {
            if (ink.IsClosed) page.DrawPolygon(pen, brush, points, XFillMode.Winding);
            else page.DrawLines(pen!, points);
        }
    }

    private void Write(XGraphics page, TextInk ink)
    {
        foreach ((Run run, Point at) in ink.Placed())
        {
            (bool, double Size) key = (run.Bold, ink.Size * run.Scale);
            if (!fonts.TryGetValue(key, out XFont? font))
                fonts[key] = font = new(run.Bold ? Bold : Regular, key.Size, new XPdfFontOptions(PdfFontEncoding.Unicode));

            XPoint origin = Points(at);
            XGraphicsState? upright = run.Italic || ink.Angle != 0 ? page.Save() : null;
            if (upright is not null)
            {
                (double sin, double cos) = double.SinCosPi(ink.Angle / 180);
                double slant = run.Italic ? Font.Slant : 0;
                page.MultiplyTransform(new(cos, -sin, sin - slant * cos, cos + slant * sin, origin.X, origin.Y));
                origin = default;
            }

            page.DrawString(Font.Of(run.Bold).Printable(run.Value.Replace('\u00A0', ' ')), font, new XSolidBrush(Paint(run.Colour ?? Colour.Ink)), origin);
            if (upright is not null) page.Restore(upright);
        }
    }
}
