using System.Globalization;
using System.Text.RegularExpressions;
using Sostegno.Files.Reading;
using Sostegno.Files.Tables;
using Sostegno.Files.Text;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Results;
using Sostegno.Rules;

namespace Sostegno.Files.Prices;

/// <summary>A price list as a spreadsheet saves it: any separator and decimal mark, titles above the header, and names in either language.</summary>
internal sealed partial class PriceTable
{
    private static readonly string[] Columns = ["item", "class", "diameter", "unit", "price", "co2", "code", "description"];

    private static readonly Dictionary<string, string> ColumnsByName = Named(Columns, column => $"prices.column.{column}");
    private static readonly Dictionary<string, WorkItem> ItemsByName = Named(Enum.GetValues<WorkItem>(), item => $"prices.item.{Key.Word(item)}");

    private readonly TableRow header = new(1, []);
    private readonly string?[] columns = [];

    /// <summary>The one decimal mark that the file's plain numbers use; null if they do not settle it.</summary>
    private readonly char? mark;

    /// <exception cref="InputException">The table is damaged, or over a limit.</exception>
    public PriceTable(TableFile file)
    {
        ChosenTable table = file.Choose(first => first.Any(IsHeader) ? 1 : 0, Limits.PriceRows);
        Sheets = table.Sheets(least: 1);
        if (table.Rows.SkipWhile(row => !IsHeader(row)).ToArray() is not [var top, .. var rows])
        {
            Faults.Add((1, new("prices.no_header")));
            return;
        }

        (header, columns) = (top, [.. top.Cells.Select(ColumnOf)]);
        if (columns.OfType<string>().CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice) Faults.Add((top.Line, new("prices.column_twice", twice)));
        if (Array.Find(rows, row => IsHeader(row) && row.Cells.Index().Any(cell => ColumnOf(cell.Item) is { } name && name != columns.ElementAtOrDefault(cell.Index))) is { } other)
        {
            Faults.Add((other.Line, new("prices.other_header", top.Line)));
            return;
        }

        bool IsUnits(TableRow row) => Cell(row, "item") is null && row.Cells.All(cell => TypedNumber.Parse(Ornaments().Replace(cell, "")) is null);
        rows = [.. rows.Select(row => row.Under(top)).Where(row => row.Unclosed || !(row.First.StartsWith('#') || IsHeader(row) || IsUnits(row)))];
        mark = file.IsWorkbook ? '.' : DecimalMark.Of(rows.SelectMany(row => new[] { Cell(row, "price"), Cell(row, "co2") }).OfType<string>());
        foreach (TableRow row in rows.TakeWhile(_ => Faults.Count <= Limits.Diagnostics)) Read(row);
        if (rows.Length == 0) Faults.Add((1, new("prices.empty")));
    }

    public List<UnitPrice> Prices { get; } = [];

    public List<(int Line, Phrase Fault)> Faults { get; } = [];

    /// <summary>The sheets that hold prices, starting with the one that was read.</summary>
    public string[] Sheets { get; }

    private static bool IsHeader(TableRow row) => row.Cells.Select(ColumnOf).ToArray() is var names && names.Contains("item") && (names.Contains("price") || names.Contains("co2"));

    private static string? ColumnOf(string title) => title.Length > TableRow.LongestHeading ? null : ColumnsByName.GetValueOrDefault(Plain(Brackets().Replace(title, "")));

    /// <summary>Things by each of the names that the text of their key lists, in either language.</summary>
    private static Dictionary<string, T> Named<T>(T[] things, Func<T, string> key) =>
        (from thing in things
         from language in Enum.GetValues<Language>()
         from name in Wording.Catalogue.Get(language, key(thing)).Split(',')
         select (Name: Plain(name), thing)).DistinctBy(pair => pair.Name).ToDictionary();

    private static string UnitOf(string typed) => Plain(typed) switch { "mc" => "m3", "mq" => "m2", "ml" => "m", "cad" or "each" or "n" or "no" => "nr", var plain => plain };

    private static string Plain(string name) => string.Concat(name.Replace('₂', '2').Replace('²', '2').Replace('³', '3').Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private string? Cell(TableRow row, string column) => row[Array.IndexOf(columns, column)] is [_, ..] cell ? cell : null;

    private void Read(TableRow row)
    {
        int known = Faults.Count;
        void Refuse(string fault, params object[] arguments) => Faults.Add((row.Line, new($"prices.{fault}", arguments)));
        string name = Cell(row, "item") ?? "";
        bool isItem = ItemsByName.TryGetValue(Plain(name), out WorkItem item);
        if (row.Unclosed) Refuse("unclosed");
        else if (row.Width > (row.HasCommas ? header.Width : header.Cells.Count) || row.MayHaveSplitNumber(header)) Refuse("too_many_cells");
        else if (!isItem) Refuse("unknown_item", name, Enum.GetValues<WorkItem>());
        if (Faults.Count > known) return;

        ConcreteGrade? grade = null;
        if (Cell(row, "class") is { } typed && !ConcreteGrade.TryParse(typed, null, out grade)) Refuse("class", typed);
        if (Cell(row, "unit") is { } unit && UnitOf(unit) != Plain(item.Unit())) Refuse("unit", unit, item.Unit());

        var price = new UnitPrice
        {
            Item = item,
            Class = grade,
            Diameter = Number(row, "diameter"),
            Price = Number(row, "price"),
            Co2 = Number(row, "co2"),
            Code = Cell(row, "code"),
            Description = Cell(row, "description"),
        };
        var findings = new Findings();
        RangeRules.Apply(price, "", findings);
        PriceRules.Entry(price, Prices, "", findings);
        foreach (Notice error in findings.Errors) Refuse("column", error.Path!, error);
        Prices.Add(price);
    }

    /// <summary>A number with any currency sign and grouping. One such as 1.200 is read only if the rest of the file shows which mark is decimal.</summary>
    private double? Number(TableRow row, string column)
    {
        if (Cell(row, column) is not { } cell) return null;

        string text = Ornaments().Replace(cell, "");
        if (Grouped().Match(text) is { Success: true } grouped)
        {
            char group = grouped.Groups[1].Value[0];
            bool doubtful = TypedNumber.Parse(text) is { Unit: "" };
            if (doubtful && mark is null)
            {
                Faults.Add((row.Line, new("prices.ambiguous", cell)));
                return null;
            }

            if (!doubtful || group != mark) text = text.Replace(group.ToString(CultureInfo.InvariantCulture), "", StringComparison.Ordinal);
        }

        if (TypedNumber.Parse(text) is { Unit: "" } number) return number.Value;

        Faults.Add((row.Line, new("prices.number", cell, column)));
        return null;
    }

    [GeneratedRegex(@"[(\[].*|€")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[\p{Sc}Øø'’]|^\s*(?:euro?|chf)|(?:euro?|chf|mm)$|^\s+|(?<![0-9])\s|\s(?=[0-9]{3}(?![0-9]))|\s(?![0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Ornaments();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
