using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Sostegno.Files.Reading;

namespace Sostegno.Files.Tables;

/// <summary>
/// Reads the cells of an XLSX file as text; a spreadsheet library would take seconds over the hazard grid, on every check.
/// A file that is not a sound workbook gives an <see cref="InvalidDataException"/> or an <see cref="XmlException"/>.
/// </summary>
internal sealed partial class Workbook
{
    private readonly IReadOnlyList<ZipArchiveEntry> parts;
    private readonly string[] shared;
    private readonly Display[] styles;

    public Workbook(byte[] bytes)
    {
        parts = new ZipArchive(new MemoryStream(bytes)).Entries;
        shared = [.. Part("xl/sharedStrings.xml").Elements().Select(item => item.Value)];

        XElement formats = Part("xl/styles.xml");
        IEnumerable<XElement> Under(string name) => formats.Elements().Where(group => group.Name.LocalName == name).Elements();
        ILookup<string?, string?> codes = Under("numFmts").ToLookup(format => (string?)format.Attribute("numFmtId"), format => (string?)format.Attribute("formatCode"));
        styles = [.. Under("cellXfs").Select(style => (string?)style.Attribute("numFmtId")).Select(id => DisplayOf(Whole(id), codes[id].FirstOrDefault()))];
    }

    /// <summary>How a number is shown, where that is not the number which the cell holds.</summary>
    private enum Display
    {
        Number,
        Percent,
        Date,
    }

    /// <summary>Those that are not hidden, in the order of their tabs.</summary>
    public IEnumerable<(string Name, IEnumerable<TableRow> Rows)> Sheets
    {
        get
        {
            ILookup<string, (int Index, XElement Sheet)> tabs = Tabs();
            return
                from entry in parts
                where entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal) && entry.Name.EndsWith(".xml", StringComparison.Ordinal)
                let tab = tabs[entry.Name].FirstOrDefault((Index: int.MaxValue, Sheet: new XElement("unlisted")))
                where (string?)tab.Sheet.Attribute("state") is not ("hidden" or "veryHidden")
                orderby tab.Index
                select ((string?)tab.Sheet.Attribute("name") ?? entry.Name, Rows(entry));
        }
    }

    /// <summary>The built-in formats are those of ECMA-376 Part 1, § 18.8.30.</summary>
    private static Display DisplayOf(int? id, string? code) => Literals().Replace(code ?? "", "") switch
    {
        var marks when id is 9 or 10 || marks.Contains('%') => Display.Percent,
        var marks when id is (>= 14 and <= 22) or (>= 45 and <= 47) || marks.Any("dhyDHY".Contains) => Display.Date,
        _ => Display.Number,
    };

    private static XmlReader Open(ZipArchiveEntry part) => part.Length > Limits.SheetMegabytes << 20
        ? throw new InputException(Fault.SheetTooLarge, Limits.SheetMegabytes)
        : XmlReader.Create(part.Open(), new() { CloseInput = true, MaxCharactersInDocument = Limits.SheetMegabytes << 20 });

    private static int? Whole(string? text) => int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>The column, from 0, of a reference such as <c>AB12</c>.</summary>
    private static int? Column(string? reference)
    {
        if (reference is null) return null;

        int number = 0;
        for (int index = 0; index < reference.Length && char.IsAsciiLetterUpper(reference[index]); index++) number = 26 * number + reference[index] - 'A' + 1;
        return number - 1;
    }

    /// <summary>A cell that shows 10% holds 0.1. One in which 1.20 was taken for a time of day holds 0.056, and must not pass for a number.</summary>
    private static string Shown(string value, Display display) =>
        display == Display.Number || !double.TryParse(value, CultureInfo.InvariantCulture, out double number) ? value
        : display == Display.Percent ? (100 * number).ToString("G15", CultureInfo.InvariantCulture) + "%"
        : number is >= 0 and < 1e6 ? DateTime.FromOADate(number).ToString(number < 1 ? "[HH:mm]" : "[yyyy-MM-dd]", CultureInfo.InvariantCulture)
        : value;

    [GeneratedRegex(@"""[^""]*""|\\.|\[(?!h+\])[^\]]*\]")]
    private static partial Regex Literals();

    [GeneratedRegex(@"mergeCell ref=.([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})")]
    private static partial Regex Merge();

    /// <summary>Each merged cell that spans rows, by its first row and column, with its last row. A sheet lists them after its rows.</summary>
    private static Dictionary<(int Line, int Column), int> Merges(ZipArchiveEntry sheet)
    {
        byte[] bytes = new byte[sheet.Length];
        using (Stream stream = sheet.Open()) stream.ReadExactly(bytes);

        Dictionary<(int, int), int> merges = [];
        int start = bytes.AsSpan().IndexOf("mergeCell "u8);
        foreach (Match match in Merge().Matches(start < 0 ? "" : Encoding.UTF8.GetString(bytes.AsSpan(start))))
        {
            merges[(Whole(match.Groups[2].Value)!.Value, Column(match.Groups[1].Value)!.Value)] = Whole(match.Groups[3].Value)!.Value;
        }

        return merges;
    }

    /// <summary>The tab of each sheet, by the name of the part that holds it.</summary>
    private ILookup<string, (int Index, XElement Sheet)> Tabs() => Part("xl/workbook.xml").Descendants().Where(sheet => sheet.Name.LocalName == "sheet").Index()
        .Join(
            Part("xl/_rels/workbook.xml.rels").Elements(),
            tab => (string?)tab.Item.Attributes().FirstOrDefault(named => named.Name.LocalName == "id"),
            link => (string?)link.Attribute("Id"),
            (tab, link) => (Tab: tab, Part: ((string?)link.Attribute("Target") ?? "").Split('/')[^1]))
        .ToLookup(pair => pair.Part, pair => pair.Tab);

    private XElement Part(string name)
    {
        if (parts.FirstOrDefault(entry => entry.FullName == name) is not { } part) return new("absent");

        using XmlReader xml = Open(part);
        return XElement.Load(xml);
    }

    private IEnumerable<TableRow> Rows(ZipArchiveEntry sheet)
    {
        List<string> cells = [];
        (int line, int column, string? type, Display display, string element, bool valued) = (0, -1, null, Display.Number, "", false);
        using XmlReader xml = Open(sheet);
        Dictionary<(int Line, int Column), int> merges = Merges(sheet);
        MergedCell[] open = [];
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (line, column, cells) = (Whole(xml.GetAttribute("r")) ?? line + 1, -1, []);
                    break;
                case (XmlNodeType.Element, "c"):
                    (column, type, element, valued) = (Math.Clamp(Column(xml.GetAttribute("r")) ?? column + 1, 0, Limits.TableColumns), xml.GetAttribute("t"), "", false);
                    display = type is null or "n" ? styles.ElementAtOrDefault(Whole(xml.GetAttribute("s")) ?? 0) : Display.Number;
                    break;
                case (XmlNodeType.Element, string name):
                    element = name;
                    break;

                // A formula stands in its cell until its value does: one that was never worked out is not an empty cell.
                case (XmlNodeType.Text, _) when column >= 0 && (element is "v" or "t" || (element == "f" && type != "str")):
                    while (cells.Count <= column) cells.Add("");
                    cells[column] = element == "f" ? "=" + xml.Value
                        : (valued ? cells[column] : "") + (type == "s" ? shared.ElementAtOrDefault(Whole(xml.Value) ?? -1) : Shown(xml.Value, display));
                    valued = element != "f";
                    break;
                case (XmlNodeType.EndElement, "row"):
                    open = Array.FindAll(open, merged => merged.LastLine >= line);
                    var row = new TableRow(line, [.. cells.Select(cell => cell.Trim())]) { Merged = open };
                    for (int i = 0; i < cells.Count && merges.Count > 0; i++)
                    {
                        if (merges.TryGetValue((line, i), out int last)) open = [.. open.Where(merged => merged.Column != i), new(i, line, last, row[i])];
                    }

                    yield return row;
                    break;
            }
        }
    }
}
