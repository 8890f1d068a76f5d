using System.Globalization;

namespace Sostegno.Documents.Spreadsheets;

/// <summary>How a row looks.</summary>
internal enum RowStyle { Plain, Title, Remark, Warning, Header, Section, Item, Sum, Total }

/// <summary>Text, or a number with its decimals and any formula that gives it.</summary>
internal sealed record Entry(string? Text, double? Number = null, int Decimals = 2, string? Formula = null)
{
    /// <summary>Whether it is a figure that the user is meant to change.</summary>
    public bool IsInput { get; init; }

    public static implicit operator Entry(string? text) => new(Text: text);

    public static implicit operator Entry(Text text) => new(Text: text.ToString());

    public static Entry Of(double? number, int decimals = 2, FormattableString? formula = null) => new(null, number, decimals, formula?.ToString(CultureInfo.InvariantCulture));
}

/// <summary>A table for a spreadsheet, with the widths of its columns in characters. Rows count from 1.</summary>
internal sealed class Worksheet(string name, params double[] widths)
{
    private readonly List<(RowStyle Style, Entry?[] Cells)> rows = [];

    public string Name => name;

    public IReadOnlyList<double> Widths => widths;

    public IReadOnlyList<(RowStyle Style, Entry?[] Cells)> Rows => rows;

    /// <summary>The number that the next row will have.</summary>
    public int Next => rows.Count + 1;

    /// <summary>Adds a row and returns its number.</summary>
    public int Add(RowStyle style, params Entry?[] cells)
    {
        rows.Add((style, cells));
        return rows.Count;
    }

    /// <summary>A cell, as a formula on another sheet names it.</summary>
    public string Reference(char column, int row) => string.Create(CultureInfo.InvariantCulture, $"'{name}'!{column}{row}");
}
