using System.IO.Compression;
using System.Text;
using CsCheck;
using Sostegno.Files.Reading;
using Sostegno.Files.Tables;
using Sostegno.Model;

namespace Sostegno.Files.Tests;

/// <summary>What tables of segments, prices and hazards have in common.</summary>
public sealed class TableTests : IDisposable
{
    private const string Segments = "segments: t.csv", Prices = "quantities: {price_list: t.csv}", Grid = "seismic: {latitude: 43, longitude: 12, subsoil: B, grid: t.csv}";

    private const string Styles = """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.00\ &quot;deg&quot;;[Red]0.00"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="20"/><xf numFmtId="164"/></cellXfs></styleSheet>
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Quoted_cells_come_back_whatever_they_hold() =>
        Gen.Select(Gen.OneOf("a", "1,5", ";", "\"", "\n", " ", "\t").Array[0, 4].Select(parts => $"x{string.Concat(parts)}x").Array[1, 4].Array[1, 4], Gen.OneOf(';', ',', '\t'), Gen.OneOf("\n", "\r\n", "\r"))
            .ForAll((rows, separator, newline) =>
            {
                string text = string.Join("\n;;\n", rows.Select(row => string.Join(separator, row.Select(cell => $"\"{cell.Replace("\"", "\"\"")}\""))));
                TableRow[] read = [.. Csv.Rows(text.ReplaceLineEndings(newline), separator)];

                Assert.Equal(rows, read.Select(row => row.Cells));
                Assert.Equal(text.Count('\n') + 1 - string.Concat(rows[^1]).Count('\n'), read[^1].Line);
            }, 300);

    [Theory]
    [InlineData(Segments, "name;height\n", "A;3\n", 10_000, "limit of 10000 rows")]
    [InlineData(Prices, "item;price\n", "steel;3\n", 2000, "limit of 2000 rows")]
    [InlineData(Grid, "ID;LON;LAT\n", "1;12,1;43,1\n", 20_000, "limit of 20000 rows")]
    [InlineData(Segments, "name;height", ";x", 255, "limit of 256 columns")]
    [InlineData(Prices, "", "x", (20 << 20) + 1, "limit of 20 MB")]
    public void A_table_over_a_limit_is_refused(string key, string header, string piece, int count, string message) =>
        Assert.Contains(message, Assert.Single(Read(key, Encoding.UTF8.GetBytes(header + new StringBuilder().Insert(0, piece, count))).Diagnostics).Message());

    [Fact]
    public void A_sheet_that_unpacks_beyond_its_limit_is_refused() =>
        Assert.Contains("limit of 50 MB", Assert.Single(Read(Segments, Book(new string(' ', Limits.SheetMegabytes << 20))).Diagnostics).Message());

    [Fact]
    public void Empty_rows_do_not_count_towards_the_limit() =>
        Assert.Equal("A", Sample.Valid(Read(Segments, Encoding.UTF8.GetBytes("name;height\r\nA;3\r\n" + new StringBuilder().Insert(0, ";\r\n", 1 << 20)))).Segments.Single().Name);

    [Theory]
    [InlineData("<c s='1'><v>0.1</v></c>", 5.7106)]
    [InlineData("<c s='3'><v>12.125</v></c>", 12.125)]
    [InlineData("<c><f>5+5</f><v>10</v></c>", 10)]
    public void A_cell_of_a_workbook_is_read_as_it_is_shown(string cell, double degrees) =>
        Assert.Equal(degrees, ((WallProject)Sample.Valid(Read(Segments, Book(Row("name", "slope") + $"<row>{Text("A")}{cell}</row>"))).Segments[0].Project).Ground.Slope.Degrees, 1e-4);

    [Theory]
    [InlineData("<c s='2'><v>0.05555555555555556</v></c>", "[01:20]")]
    [InlineData("<c><f>B1*2</f></c>", "=B1*2")]
    public void A_time_of_day_or_a_formula_with_no_value_is_not_a_number(string cell, string shown) =>
        Assert.Contains(shown, Assert.Single(Read(Segments, Book(Row("name", "toe") + $"<row>{Text("A")}{cell}</row>")).Diagnostics).Message());

    [Fact]
    public void A_merged_cell_reaches_each_of_its_rows_but_a_merged_heading_does_not()
    {
        string rows = Row("name", "height", "slope (deg)") + Row("", "m") + Row("A", "3", "12") + Row("B", "3") + Row("C", "3");

        Project project = Sample.Valid(Read(Segments, Book(rows + "<mergeCells><mergeCell ref='A1:A2'/><mergeCell ref='C1:C2'/><mergeCell ref='C3:C4'/></mergeCells>")));

        Assert.Equal([("A", 12), ("B", 12), ("C", 0)], project.Segments.Select(segment => (segment.Name, ((WallProject)segment.Project).Ground.Slope.Degrees)));
    }

    [Fact]
    public void A_hidden_sheet_is_never_read()
    {
        byte[] book = Book(
            Row("name", "height") + Row("old", "3"),
            ("xl/worksheets/sheet2.xml", $"<worksheet>{Row("name", "height")}{Row("new", "4")}</worksheet>"),
            ("xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet state='hidden' r:id='a'/><sheet r:id='b'/></sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/><Relationship Id='b' Target='worksheets/sheet2.xml'/></Relationships>"));

        Assert.Equal("new", Assert.Single(Sample.Valid(Read(Segments, book)).Segments).Name);
    }

    [Theory]
    [InlineData(Segments, "name", "height", "A")]
    [InlineData(Prices, "item", "price", "steel")]
    public void Of_two_sheets_alike_the_first_tab_is_read_and_the_other_is_named(string key, string first, string second, string name)
    {
        byte[] book = Book(
            Row(first, second) + Row(name, "not read"),
            ("xl/worksheets/sheet2.xml", $"<worksheet>{Row(first, second)}{Row(name, "3")}</worksheet>"),
            ("xl/worksheets/sheet3.xml", $"<worksheet>{Row("name", "signature")}</worksheet>"),
            ("xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='North' r:id='b'/><sheet name='South' r:id='a'/></sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/><Relationship Id='b' Target='worksheets/sheet2.xml'/></Relationships>"));

        Diagnostic warning = Assert.Single(Read(key, book).Diagnostics);

        Assert.False(warning.IsError);
        Assert.Contains("only the sheet \"North\" is read. These look like it, and are not: South.", warning.Message());
    }

    [Theory]
    [InlineData(Segments, "name;height\nA;6\nname;height;toe\nB;3;0,6", false, "headings on line 3")]
    [InlineData(Prices, "item;price;co2\nsteel;2;1\nitem;co2;price\ngravel;12;45", true, "line 3: these columns are not those of line 1")]
    public void A_second_table_with_other_headings_does_not_go_unnoticed(string key, string text, bool isError, string message)
    {
        Diagnostic said = Assert.Single(Read(key, Encoding.UTF8.GetBytes(text)).Diagnostics);

        Assert.Equal(isError, said.IsError);
        Assert.Contains(message, said.Message());
    }

    [Fact]
    public void A_price_list_may_be_a_workbook_in_a_folder_named_as_on_Windows()
    {
        Directory.CreateDirectory(scratch["lists"]);
        File.WriteAllBytes(scratch["lists/p.xlsx"], Book(Row("voce", "prezzo") + $"<row>{Text("acciaio")}<c><v>1.875</v></c></row>"));

        Assert.Equal(1.875, ((WallProject)Sample.Valid(Read(@"quantities: {price_list: lists\p.xlsx}", []))).Quantities.Listed.Single().Price);
    }

    [Theory]
    [InlineData(Segments, "name;height\nСекция;3")]
    [InlineData(Prices, "item;price;description\nsteel;2;Сталь")]
    public void A_table_in_another_code_page_gets_a_warning(string key, string text)
    {
        Diagnostic warning = Assert.Single(Read(key, CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes(text)).Diagnostics);
        Assert.Equal((false, "table_garbled"), (warning.IsError, warning.Code));
    }

    [Fact]
    public void A_fault_above_the_segments_is_said_once()
    {
        const string Two = "\nsegments: [{name: A}, {name: B}]";
        Assert.Equal("price_list", Assert.Single(Read(Prices + Two, "item;price\nsteel;x"u8.ToArray()).Diagnostics).Code);
        Assert.Equal("wrong_count", Assert.Single(Read($"quantities:\n  prices: [{string.Join(", ", Enumerable.Repeat("{item: steel}", 5000))}]{Two}", []).Diagnostics).Code);
    }

    private static string Text(string cell) => $"<c t='inlineStr'><is><t>{cell}</t></is></c>";

    private static string Row(params string[] cells) => $"<row>{string.Concat(cells.Select(Text))}</row>";

    private static byte[] Book(string rows, params (string, string)[] others)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in new[] { ("xl/styles.xml", Styles), ("xl/worksheets/sheet1.xml", $"<worksheet>{rows}</worksheet>") }.Concat(others))
            {
                using var part = new StreamWriter(zip.CreateEntry(name).Open());
                part.Write(text);
            }
        }

        return bytes.ToArray();
    }

    private ProjectFile Read(string key, byte[] table)
    {
        File.WriteAllBytes(scratch["t.csv"], table);
        File.WriteAllText(scratch["wall.yaml"], Sample.Wall + key);
        return ProjectFile.Read(scratch["wall.yaml"]);
    }
}
