using System.Globalization;
using System.Text.RegularExpressions;
using static Sostegno.Documents.Pages.Docx.Wml;
using static Sostegno.Documents.Typography.OfficePackage;
using static Sostegno.Documents.Typography.Xml;

namespace Sostegno.Documents.Pages.Docx;

/// <summary>The parts of a DOCX file. They are written directly, which gives the same bytes every time and starts at once.</summary>
internal static partial class DocxPackage
{
    private const string Namespaces = $"xmlns:w=\"{Schemas}wordprocessingml/2006/main\" xmlns:r=\"{Relations}\" xmlns:m=\"{Schemas}officeDocument/2006/math\" "
        + $"xmlns:wp=\"{Schemas}drawingml/2006/wordprocessingDrawing\" xmlns:a=\"{Schemas}drawingml/2006/main\" xmlns:pic=\"{Schemas}drawingml/2006/picture\" "
        + "xmlns:wpg=\"http://schemas.microsoft.com/office/word/2010/wordprocessingGroup\" xmlns:wps=\"http://schemas.microsoft.com/office/word/2010/wordprocessingShape\"";

    private const string FontKey = "5057E690-1B2C-4D3E-8F40-A1B2C3D4E5F6";

    public static byte[] Write(Document document)
    {
        DocxBody body = new(document);
        (Text title, Text header, Text footer) = Theme.Running(document);
        (string Name, string Root, string Content)[] parts =
        [
            ("document", "document", $"<w:body>{body.Write()}{Section(document)}</w:body>"),
            ("styles", "styles", DocxStyles.Styles(document.Locale)),
            ("numbering", "numbering", DocxStyles.Lists(document.Locale, body.NumberedLists)),
            ("settings", "settings", Settings(document)),
            ("fontTable", "fonts", $"<w:font w:name=\"{Font.Family}\"><w:altName w:val=\"Arial\"/><w:family w:val=\"swiss\"/><w:pitch w:val=\"variable\"/>"
                + $"<w:embedRegular r:id=\"regular\" w:fontKey=\"{{{FontKey}}}\"/><w:embedBold r:id=\"bold\" w:fontKey=\"{{{FontKey}}}\"/></w:font>"),
            ("header", "hdr", Paragraph("Header", Runs(title) + Tab + Runs(header))),
            ("footer", "ftr", Paragraph("Footer", Runs(footer) + Tab + Folio(document.Locale))),
        ];

        var package = new OfficePackage();
        Logo? logo = document.Cover?.Logo;
        package.AddXml("[Content_Types].xml", ContentTypes(parts.Select(p => p.Name)));
        package.Relate("_rels/.rels", Link("document", "officeDocument", "word/document.xml")
            + Link("core", "metadata/core-properties", "docProps/core.xml", Schemas + "package/2006/relationships"));
        package.AddXml("docProps/core.xml", Properties(document));
        foreach ((string name, string root, string content) in parts) package.AddXml($"word/{name}.xml", $"<w:{root} {Namespaces}>{content}</w:{root}>");
        package.Relate("word/_rels/document.xml.rels", parts[1..].Each(p => Link(p.Name, p.Name, p.Name + ".xml")) + (logo is null ? "" : Link("logo", "image", $"media/logo.{logo.Kind}")));
        package.Relate("word/_rels/fontTable.xml.rels", Link("regular", "font", "fonts/regular.odttf") + Link("bold", "font", "fonts/bold.odttf"));
        package.Add("word/fonts/regular.odttf", Obfuscated(Font.Regular));
        package.Add("word/fonts/bold.odttf", Obfuscated(Font.Bold));
        if (logo is not null) package.Add($"word/media/logo.{logo.Kind}", logo.Bytes);
        return package.ToBytes();
    }

    private static string ContentTypes(IEnumerable<string> parts)
    {
        const string Vendor = "application/vnd.openxmlformats-";
        (string, string)[] defaults = [("rels", Vendor + "package.relationships+xml"), ("odttf", Vendor + "officedocument.obfuscatedFont"), ("png", "image/png"), ("jpeg", "image/jpeg")];
        return $"<Types xmlns=\"{Schemas}package/2006/content-types\">{defaults.Each(d => $"<Default Extension=\"{d.Item1}\" ContentType=\"{d.Item2}\"/>")}"
            + parts.Each(p => $"<Override PartName=\"/word/{p}.xml\" ContentType=\"{Vendor}officedocument.wordprocessingml.{(p == "document" ? "document.main" : p)}+xml\"/>")
            + $"<Override PartName=\"/docProps/core.xml\" ContentType=\"{Vendor}package.core-properties+xml\"/></Types>";
    }

    private static string Properties(Document document) =>
        $"<cp:coreProperties xmlns:cp=\"{Schemas}package/2006/metadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\" "
        + "xmlns:dcterms=\"http://purl.org/dc/terms/\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">"
        + $"<dc:title>{Escape(document.Title)}</dc:title><dcterms:created xsi:type=\"dcterms:W3CDTF\">"
        + $"{document.Date.ToString("O", CultureInfo.InvariantCulture)}T12:00:00Z</dcterms:created></cp:coreProperties>";

    private static string Settings(Document document) =>
        $"<w:embedTrueTypeFonts/>{(document.Blocks.Any(b => b is ContentsBlock) ? "<w:updateFields w:val=\"true\"/>" : "")}"
        + "<w:compat><w:compatSetting w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>"
        + "<m:mathPr><m:mathFont m:val=\"Cambria Math\"/><m:dispDef/><m:defJc m:val=\"left\"/></m:mathPr>";

    private static string Section(Document document) =>
        "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/><w:footerReference w:type=\"default\" r:id=\"footer\"/>"
        + $"<w:pgSz w:w=\"{Twips(Theme.PageWidth)}\" w:h=\"{Twips(Theme.PageHeight)}\"/><w:pgMar w:top=\"{Twips(Theme.Top)}\" "
        + $"w:right=\"{Twips(Theme.PageWidth - Theme.Left - Theme.Width)}\" w:bottom=\"{Twips(Theme.PageHeight - Theme.Bottom)}\" w:left=\"{Twips(Theme.Left)}\" "
        + $"w:header=\"{Twips(12)}\" w:footer=\"{Twips(12)}\" w:gutter=\"0\"/>{(document.Cover is null ? "" : "<w:titlePg/>")}</w:sectPr>";

    private static string Folio(Locale locale) =>
        Placeholders().Split(locale.PageOf).Each(part => part switch { "{0}" => Field("PAGE", "1"), "{1}" => Field("NUMPAGES", "1"), _ => Runs(part) });

    // The whole font goes in, because the user will type more. Word expects its first 32 bytes masked with the key, reversed.
    private static byte[] Obfuscated(Font font)
    {
        byte[] bytes = [.. font.Bytes], key = Convert.FromHexString(FontKey.Replace("-", ""));
        for (int i = 0; i < 32; i++) bytes[i] ^= key[15 - i % 16];
        return bytes;
    }

    [GeneratedRegex(@"(\{[01]\})")]
    private static partial Regex Placeholders();
}
