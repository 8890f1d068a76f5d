using System.IO.Compression;
using System.Text;
using CsCheck;
using Sostegno.Files.Hazard;
using Sostegno.Hazard;
using Sostegno.Model;
using static Sostegno.Files.Tests.Hazard.MadeUpGrid;

namespace Sostegno.Files.Tests.Hazard;

public class GridFileTests
{
    private static readonly string[][] TwoRowHeader =
    [
        ["", "", "", .. HazardCurve.Periods.SelectMany(period => new[] { $"{period}", "", "" })],
        ["ID", "LON", "LAT", .. HazardCurve.Periods.SelectMany(_ => new[] { "ag", "Fo", "T*C" })],
    ];

    private static readonly Dictionary<string, string> Layouts = new()
    {
        ["open data"] = Lines([["\"OBJECTID\"", .. Header.Select(name => $"\"{name}\"")], .. Rows().Select((row, index) => row.Prepend($"{index + 10}"))]),
        ["Italian Excel"] = Lines([["Tabella 1: pericolosità, 14.01.2008"], [], .. TwoRowHeader, .. Rows().Select(Commas), ["", "", ""], ["Fonte: INGV"]], ";"),
        ["quoted decimal commas"] = Lines(Rows().Select(row => Commas(row).Select(cell => $"\"{cell}\""))),
        ["tabs"] = Lines([.. TwoRowHeader, .. Rows()], "\t"),
        ["pages of spaces"] = Lines([.. TwoRowHeader, .. Rows()[..4].Select(Commas), .. TwoRowHeader, .. Rows()[4..].Select(Commas)], "   "),
        ["no ID"] = Lines(Rows().Select(row => row[1..])),
        ["latitude first"] = Lines(Rows().Select(row => (string[])[row[0], row[2], row[1], .. row[3..]])),
        ["named columns reversed"] = Lines(Rows().Prepend(Header).Select(Enumerable.Reverse)),
        ["a column of remarks"] = Lines(Rows().Select((row, index) => row.Append(index == 2 ? "seen" : ""))),
        ["ag in g"] = Lines([Header, .. Rows(1)]),
        ["ag in m/s2"] = Lines([["ag in m/s2"], Header, .. Rows(9.80665m)]),
    };

    public static TheoryData<string> LayoutNames => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(LayoutNames))]
    public void Every_layout_gives_the_same_grid(string layout) => IsTheGrid(Encoding.UTF8.GetBytes(Layouts[layout]));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void Every_encoding_gives_the_same_grid(string name)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        IsTheGrid([.. encoding.GetPreamble(), .. encoding.GetBytes(Layouts["Italian Excel"])]);
        IsTheGrid(encoding.GetBytes(Layouts["no ID"]));
    }

    [Fact]
    public void A_workbook_is_read_from_the_sheet_that_holds_the_table()
    {
        // The table starts at B3, and its headings are shared strings.
        static string Name(int column) => column < 26 ? $"{(char)('A' + column)}" : $"A{(char)('A' + column - 26)}";
        string headings = string.Concat(Header.Select((_, column) => $"<c r='{Name(column + 1)}3' t='s'><v>{column}</v></c>"));
        string rows = string.Concat(Rows().Select((row, index) =>
            $"<row r='{index + 4}'><c r='A{index + 4}'/>{string.Concat(row.Select(cell => $"<c><f>1+1</f><v>{cell}</v></c>"))}</row>"));
        IsTheGrid(Zip(
            ("xl/sharedStrings.xml", $"<sst>{string.Concat(Header.Select(name => $"<si><t>{name}</t></si>"))}</sst>"),
            ("xl/worksheets/sheet1.xml", "<worksheet><sheetData><row><c t='inlineStr'><is><t>Note</t></is></c></row></sheetData></worksheet>"),
            ("xl/worksheets/sheet2.xml", $"<worksheet><sheetData><row r='3'>{headings}</row>{rows}</sheetData></worksheet>")));
    }

    [Theory]
    [InlineData(5, "n/a", nameof(SiteFault.GridNotANumber))]
    [InlineData(5, "NaN", nameof(SiteFault.GridNotANumber))]
    [InlineData(5, "", nameof(SiteFault.GridNotANumber))]
    [InlineData(5, "\"0.31", nameof(SiteFault.GridQuoteUnclosed))]
    [InlineData(29, "", nameof(SiteFault.GridRowLength))]
    [InlineData(29, "0,39", nameof(SiteFault.GridRowLength))]
    [InlineData(2, "4295", nameof(SiteFault.GridNodeOutsideItaly))]
    [InlineData(1, "12", nameof(SiteFault.GridNodeRepeated))]
    [InlineData(3, "0", nameof(SiteFault.GridValueImplausible))]
    [InlineData(4, "251", nameof(SiteFault.GridValueImplausible))]
    [InlineData(24, "1.1", nameof(SiteFault.GridAgFalls))]
    [InlineData(21, "0.14", nameof(SiteFault.GridUnitUnclear))]
    public void A_damaged_row_is_refused_with_its_line(int column, string cell, string fault)
    {
        string[][] rows = Rows();
        rows[4][column] = cell;
        GridFileException refusal = Refusal(Encoding.UTF8.GetBytes(Lines([Header, [], .. rows])));
        Assert.Equal((fault, 7), (refusal.Fault.ToString(), refusal.Line));
        Assert.StartsWith("Hazard grid \"g.csv\", line 7: ", refusal.Note("g.csv").Sentence.In(Language.English));
    }

    [Fact]
    public void What_is_not_the_table_is_named_for_what_it_is()
    {
        Assert.Contains("old (.xls)", Said(Refusal([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1])));
        Assert.Contains("neither text nor", Said(Refusal("%PDF-1.4"u8.ToArray())));
        Assert.Contains("neither text nor", Said(Refusal(Zip(("grid.csv", Csv)))));
        Assert.Contains("neither text nor", Said(Refusal(Zip(("xl/worksheets/sheet1.xml", "<worksheet>")))));
        Assert.Equal(SiteFault.GridHasNoRows, Refusal([]).Fault);
        Assert.Equal(SiteFault.GridColumnsUnknown, Refusal(Encoding.UTF8.GetBytes(Lines(Rows().Select(row => row[..^3])))).Fault);
    }

    [Fact]
    public void A_file_cut_off_within_a_row_is_refused() => Gen.Int[2, 28].ForAll(
        cells => Assert.Equal(10, Refusal(Encoding.UTF8.GetBytes(Lines([Header, .. Rows()[..8], Rows()[8][..cells]]))).Line), 30);

    private static IEnumerable<string> Commas(string[] row) => row.Select(cell => cell.Replace('.', ','));

    private static string Said(GridFileException refusal) => refusal.Note("g.csv").Sentence.In(Language.English);

    private static GridFileException Refusal(byte[] bytes) => Assert.Throws<GridFileException>(() => GridFile.Parse(bytes));

    private static void IsTheGrid(byte[] bytes)
    {
        IReadOnlyList<GridNode> nodes = GridFile.Parse(bytes).Nodes;
        SeismicHazard middle = nodes[4].Curve.At(475);
        Assert.Equal((9, new GeoPoint(42.95, 12.07)), (nodes.Count, nodes[4].Position));
        Assert.True(nodes[4].Id is 1223 or null);
        Assert.Equal([0.14, 2.57, 0.37], [Math.Round(middle.Ag, 6), Math.Round(middle.F0, 6), Math.Round(middle.Tc, 6)]);
    }

    private static byte[] Zip(params (string Name, string Text)[] parts)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in parts)
            {
                using Stream part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }
}
