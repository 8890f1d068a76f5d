using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Pages;

/// <summary>A column. Unless told otherwise it aligns numbers to the right, marks to the centre and text to the left.</summary>
internal sealed record Column(Text Head, string Unit = "", int Decimals = 2, Align? Align = null)
{
    public static implicit operator Column(string head) => new(Head: head);

    public static implicit operator Column(Symbol symbol) => new(symbol.Label, symbol.Unit, symbol.Decimals);
}

/// <summary>A cell: text, a number (to its column's decimals; a dash for null), a whole number, a verdict, a symbol's value, or a bar.</summary>
internal sealed record Cell(Text? Text, double? Number = null, int? Decimals = null, bool? Passed = null)
{
    /// <summary>Whether a bar that has passed is still in doubt. It is then amber, and has no tick.</summary>
    public bool IsInDoubt { get; init; }

    public static implicit operator Cell(string? text) => new((Text)text);

    public static implicit operator Cell(Text text) => new(text);

    public static implicit operator Cell(double number) => new(null, number);

    public static implicit operator Cell(double? number) => new(null, number ?? double.NaN);

    public static implicit operator Cell(int number) => new(null, number, 0);

    public static implicit operator Cell(bool passed) => new(null, Passed: passed);

    public static implicit operator Cell(Symbol symbol) => new(null, symbol.Value, symbol.Decimals);

    /// <summary>A bar that is full at 1, with the number and the verdict's mark.</summary>
    public static Cell Utilisation(double ratio, bool passed) => new(null, ratio, null, passed);

    public Text Content(Column column, Locale locale)
    {
        if (Number is not { } number) return Passed is { } verdict ? Text.Mark(verdict) : Text ?? Text.Empty;

        // A failure at 1.003 must not read as 1.00.
        int decimals = Decimals ?? column.Decimals;
        while (Passed == false && number > 1 && Locale.Round(number, decimals) == 1 && decimals < 6) decimals++;
        Text digits = locale.Number(number, decimals);
        if (IsInDoubt) return digits + "\u00A0" + Text.Caution;

        return Passed is { } passed ? (passed ? digits : digits.Bold().In(Colour.Red)) + "\u00A0" + Text.Mark(passed) : digits;
    }

    public Picture? Bar()
    {
        if (this is not { Number: { } ratio, Passed: { } passed }) return null;

        const double Length = TableLayout.BarWidth - 2;
        double filled = double.IsNaN(ratio) ? 0 : Length * Math.Clamp(ratio, 0, 1);
        Colour met = IsInDoubt ? Colour.Amber : Colour.Green;
        return new(Length, 2, [PathInk.Box(0, 0, Length, 2, Colour.Rule), PathInk.Box(0, 0, filled, 2, passed ? met : Colour.Red)]);
    }
}

/// <summary>Rows under a header: <c>new Table("Check", new Column("Action", "kN", 1)).Row("Sliding", 84.2)</c>.</summary>
internal sealed class Table(params Column[] columns)
{
    private readonly List<(Cell[] Cells, bool IsBold)> rows = [];

    public IReadOnlyList<Column> Columns => columns;

    public IReadOnlyList<(Cell[] Cells, bool IsBold)> Rows => rows;

    public bool HasHeader => columns.Any(c => !c.Head.IsEmpty);

    /// <summary>Shares of the width that the columns take when their content allows. Null shares it by content.</summary>
    public double[]? Shares { get; init; }

    public static Table Facts(IEnumerable<(Text Name, Text Value)> facts) => facts.Where(f => !f.Value.IsEmpty)
        .Aggregate(new Table("", "") { Shares = [0.34, 0.66] }, (table, f) => table.Row(f.Name.In(Colour.Muted), f.Value));

    public static Table Values(IEnumerable<(Text Meaning, Symbol Symbol)> values) => values
        .Aggregate(new Table("", "", "", "") { Shares = [0.6, 0.12, 0.15, 0.13] }, (table, v) => table.Row(v.Meaning, v.Symbol.Label, v.Symbol, v.Symbol.Unit));

    public Table Row(params Cell[] cells) => Add(cells, false);

    /// <summary>A row in bold, for a total or the governing case.</summary>
    public Table BoldRow(params Cell[] cells) => Add(cells, true);

    private Table Add(Cell[] cells, bool bold)
    {
        if (cells.Length != columns.Length) throw new ArgumentException($"Row {rows.Count + 1} has {cells.Length} cells for {columns.Length} columns.", nameof(cells));

        // A null string or number reaches here as a null cell.
        rows.Add(([.. cells.Select(c => c ?? "")], bold));
        return this;
    }
}
