using System.Data;
using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Sostegno.Documents.Tests.Drawings;
using Sostegno.Files;
using Sostegno.Results;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sostegno.Documents.Tests.Quantities;

public partial class WorkbookTests
{
    private static readonly string Awkward = SampleWalls.Yaml("gravity").Replace("Muro a gravità", "=1+1")
        + "\nquantities: {prices: [{item: concrete, price: 150.5, code: '01.10', description: '@SUM(A1); \"già\" _x0041_'}]}";

    public static TheoryData<string> Walls => [.. SampleWalls.Names, "road lifts gabion"];

    [Theory]
    [MemberData(nameof(Walls))]
    public void It_is_valid_and_every_formula_gives_its_stored_value(string names)
    {
        using SpreadsheetDocument book = Open(new([.. names.Split(' ').SelectMany(name => SampleWalls.Named(name).Segments)]));
        Dictionary<(string Sheet, string Name), X.Cell> cells = Cells(book);
        using var calculator = new DataTable { Locale = CultureInfo.InvariantCulture };

        Assert.Empty(new OpenXmlValidator().Validate(book, TestContext.Current.CancellationToken).Select(error => error.Description));
        Assert.Contains(cells.Values, cell => cell.CellFormula is not null);
        foreach (((string sheet, _), X.Cell cell) in cells.Where(pair => pair.Value.CellFormula is not null))
        {
            double? At(string name, string on = null) => Number(cells.GetValueOrDefault((on ?? sheet, name)));
            double?[] Range(string range) => range.Split('!')[^1].Split(':') is [var from, var to]
                ? [.. Enumerable.Range(from[0], to[0] - from[0] + 1).SelectMany(column => Enumerable.Range(Row(from), Row(to) - Row(from) + 1).Select(row => At($"{(char)column}{row}", range.Split('\'').ElementAtOrDefault(1))))]
                : null;
            string Figure(Match name) => At(name.Groups[2].Value, name.Groups[1].Success ? name.Groups[1].Value : null).Value.ToString("E16", CultureInfo.InvariantCulture);
            double value = cell.CellFormula.Text.Split('(', ',', ')') switch
            {
                ["SUM", var range, _] => Range(range).Sum().Value,
                ["PRODUCT", var range, _] => Range(range).Aggregate(1.0, (product, factor) => product * (factor ?? 1)),
                ["SUMIF", var keys, var key, var range, _] => Range(keys).Zip(Range(range)).Where(pair => key == "\">0\"" ? pair.First > 0 : pair.First == At(key)).Sum(pair => pair.Second).Value,
                _ => (double)calculator.Compute(Reference().Replace(cell.CellFormula.Text, Figure), null),
            };
            Assert.Equal(value, Number(cell).Value, 1e-6);
        }
    }

    [Fact]
    public void The_workbook_and_the_result_have_the_same_totals()
    {
        using SpreadsheetDocument book = Open(SampleWalls.Named("road"));
        var cells = Cells(book);
        JsonNode quantities = JsonNode.Parse(ResultJson.Write(SampleWalls.Named("road")))["segments"][0]["quantities"];
        double Last(string sheet, char column) => cells.Where(pair => pair.Key.Sheet == sheet && pair.Key.Name[0] == column).Select(pair => Number(pair.Value)).OfType<double>().Last();

        Assert.Equal((double)quantities["cost"], Last("Computo", 'M'), 6);
        Assert.Equal((double)quantities["cost"], Last("Riepilogo", 'H'), 6);
        Assert.Equal((double)quantities["co2"], Last("Riepilogo", 'K'), 6);
        Assert.Equal((double)quantities["steel"], Last("Distinta ferri", 'L'), 6);
        Assert.Equal(4.2 * 0.4 + 3.4 * 0.5, (double)quantities["concrete"], 9);
    }

    [Fact]
    public void The_report_has_the_same_totals_as_the_result()
    {
        JsonNode quantities = JsonNode.Parse(ResultJson.Write(SampleWalls.Named("road")))["segments"][0]["quantities"];
        string report = Encoding.UTF8.GetString(Report.Write(SampleWalls.Named("road"), ReportFormat.Html, new() { Language = Language.English, Brief = true }));

        Assert.Contains("3.38 m³", report);
        Assert.Contains(FormattableString.Invariant($"{(double)quantities["steel"]:F1} kg"), report);
        Assert.Contains(FormattableString.Invariant($"It costs {(double)quantities["cost"]:F2} €"), report);
    }

    [Fact]
    public void A_users_text_stays_text_in_the_workbook()
    {
        using SpreadsheetDocument book = Open(SampleWalls.Check(Awkward));
        string[] texts = [.. Cells(book).Values.Where(cell => cell.CellFormula is null).Select(cell => cell.InlineString?.InnerText)];

        Assert.Subset(texts.ToHashSet(), new HashSet<string> { "=1+1", "01.10", "@SUM(A1); \"già\" _x005F_x0041_ C25/30" });
    }

    [Theory]
    [InlineData(Language.Italian, ";", "150,5")]
    [InlineData(Language.English, ",", "150.5")]
    public void The_CSV_follows_the_Excel_of_its_language(Language language, string separator, string price)
    {
        byte[] file = Export.Quantities(SampleWalls.Check(Awkward), TableFormat.Csv, new BillOptions { Language = language });
        using var parser = new Microsoft.VisualBasic.FileIO.TextFieldParser(new MemoryStream(file), Encoding.UTF8) { Delimiters = [separator] };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row) rows.Add(row);

        Assert.Equal([0xEF, 0xBB, 0xBF], file[..3]);
        Assert.Single(rows.Select(row => row.Length).Distinct());
        Assert.Subset(rows.SelectMany(row => row).ToHashSet(), new HashSet<string> { "'=1+1", "'01.10", "'@SUM(A1); \"già\" _x0041_ C25/30", price, "m³" });
    }

    [Theory]
    [InlineData("road", false)]
    [InlineData("lifts", true)]
    public void It_says_if_the_wall_fails_and_that_prices_are_indicative(string name, bool fails)
    {
        string csv = Encoding.UTF8.GetString(Export.Quantities(SampleWalls.Named(name), TableFormat.Csv));

        Assert.Equal((fails, true), (csv.Contains("NON VERIFICATO"), csv.Contains("prezzo indicativo")));
    }

    private static SpreadsheetDocument Open(ProjectResult result) => SpreadsheetDocument.Open(new MemoryStream(Export.Quantities(result, TableFormat.Xlsx)), false);

    private static Dictionary<(string Sheet, string Name), X.Cell> Cells(SpreadsheetDocument book) => book.WorkbookPart.Workbook.Descendants<X.Sheet>()
        .SelectMany(sheet => ((WorksheetPart)book.WorkbookPart.GetPartById(sheet.Id)).Worksheet.Descendants<X.Cell>().Select(cell => ((sheet.Name.Value, cell.CellReference.Value), cell)))
        .ToDictionary();

    private static double? Number(X.Cell cell) => cell?.CellValue is { } value ? double.Parse(value.Text, CultureInfo.InvariantCulture) : null;

    private static int Row(string name) => int.Parse(name[1..], CultureInfo.InvariantCulture);

    [GeneratedRegex("(?:'([^']+)'!)?([A-Z][0-9]+)")]
    private static partial Regex Reference();
}
