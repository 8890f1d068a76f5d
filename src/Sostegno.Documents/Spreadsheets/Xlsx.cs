using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using static Sostegno.Documents.Typography.OfficePackage;
using static Sostegno.Documents.Typography.Xml;

namespace Sostegno.Documents.Spreadsheets;

/// <summary>Writes an Excel workbook. A formula carries its value too, for programs that do not calculate.</summary>
internal sealed partial class Xlsx
{
    private const string Main = Schemas + "spreadsheetml/2006/main";
    private const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /// <summary>The most characters that Excel takes in a cell.</summary>
    private const int Longest = 32_000;

    private readonly XlsxStyles styles = new();

    public static byte[] Write(IReadOnlyList<Worksheet> sheets)
    {
        var writer = new Xlsx();
        (int Number, Worksheet Sheet)[] numbered = [.. sheets.Select((sheet, i) => (i + 1, sheet))];
        var package = new OfficePackage();
        package.AddXml("[Content_Types].xml",
            $"<Types xmlns=\"{Schemas}package/2006/content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + $"<Override PartName=\"/xl/workbook.xml\" ContentType=\"{Types}sheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" ContentType=\"{Types}styles+xml\"/>"
            + numbered.Each(each => $"<Override PartName=\"/xl/worksheets/sheet{each.Number}.xml\" ContentType=\"{Types}worksheet+xml\"/>") + "</Types>");
        package.Relate("_rels/.rels", Link("book", "officeDocument", "xl/workbook.xml"));
        package.Relate("xl/_rels/workbook.xml.rels",
            Link("styles", "styles", "styles.xml") + numbered.Each(each => Link($"sheet{each.Number}", "worksheet", $"worksheets/sheet{each.Number}.xml")));
        package.AddXml("xl/workbook.xml",
            $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Relations}\"><bookViews><workbookView/></bookViews><sheets>"
            + numbered.Each(each => $"<sheet name=\"{Escape(each.Sheet.Name)}\" sheetId=\"{each.Number}\" r:id=\"sheet{each.Number}\"/>") + "</sheets><definedNames>"
            + numbered.Each(each => $"<definedName name=\"_xlnm.Print_Titles\" localSheetId=\"{each.Number - 1}\">'{Escape(each.Sheet.Name)}'!${Header(each.Sheet)}:${Header(each.Sheet)}</definedName>")
            + "</definedNames></workbook>");
        foreach ((int number, Worksheet sheet) in numbered) package.AddXml($"xl/worksheets/sheet{number}.xml", writer.Sheet(sheet));

        // The styles are known only once every cell has been written.
        package.AddXml("xl/styles.xml", $"<styleSheet xmlns=\"{Main}\">{writer.styles}</styleSheet>");
        return package.ToBytes();
    }

    private static int Header(Worksheet sheet) => sheet.Rows.TakeWhile(row => row.Style != RowStyle.Header).Count() + 1;

    /// <summary>Excel reads <c>_x0041_</c> in a text as a character's code.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CodeLike();

    private string Sheet(Worksheet sheet)
    {
        var xml = new StringBuilder($"<worksheet xmlns=\"{Main}\"><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews><sheetView showGridLines=\"0\" workbookViewId=\"0\">");
        xml.Put($"<pane ySplit=\"{Header(sheet)}\" topLeftCell=\"A{Header(sheet) + 1}\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>");
        xml.Put(sheet.Widths.Index().Each(column => $"<col min=\"{column.Index + 1}\" max=\"{column.Index + 1}\" width=\"{N(column.Item)}\" customWidth=\"1\"/>") + "</cols><sheetData>");
        foreach ((int index, (RowStyle style, Entry?[] cells)) in sheet.Rows.Index())
        {
            // A title or a remark runs on over the empty cells beside it.
            int count = XlsxStyles.IsRuled(style) ? sheet.Widths.Count : cells.Length;
            string height = style switch { RowStyle.Title => "26", RowStyle.Header => "30", RowStyle.Total => "20", _ => "" };
            xml.Put($"<row r=\"{index + 1}\"{(height == "" ? "" : $" ht=\"{height}\" customHeight=\"1\"")}>");
            for (int column = 0; column < count; column++) xml.Put(Cell($"{(char)('A' + column)}{index + 1}", style, cells.ElementAtOrDefault(column)));
            xml.Put("</row>");
        }

        xml.Put("</sheetData><pageMargins left=\"0.5\" right=\"0.5\" top=\"0.6\" bottom=\"0.7\" header=\"0.3\" footer=\"0.3\"/><pageSetup paperSize=\"9\" orientation=\"landscape\" fitToHeight=\"0\"/>");
        return xml.Append("<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter></worksheet>").ToString();
    }

    private string Cell(string name, RowStyle style, Entry? entry)
    {
        string start = $"<c r=\"{name}\" s=\"{styles.IndexOf(style, entry)}\"";
        if (entry?.Number is { } number) return $"{start}>{(entry.Formula is { } formula ? $"<f>{Escape(formula)}</f>" : "")}<v>{number.ToString("R", CultureInfo.InvariantCulture)}</v></c>";
        if (entry?.Text is not [_, ..] text) return start + "/>";

        return $"{start} t=\"inlineStr\"><is><t xml:space=\"preserve\">{CodeLike().Replace(Escape(text[..Math.Min(text.Length, Longest)]), "_x005F_")}</t></is></c>";
    }
}
