namespace Sostegno.Files.Tables;

/// <summary>A cell of a workbook that spans several rows.</summary>
internal sealed record MergedCell(int Column, int Line, int LastLine, string Text);

/// <summary>One row of a table, with the line on which it starts. Its cells are trimmed.</summary>
internal sealed record TableRow(int Line, IReadOnlyList<string> Cells)
{
    /// <summary>A longer cell is not worth comparing with the known headings.</summary>
    public const int LongestHeading = 200;

    /// <summary>Whether a quotation mark in it is never closed, so that it takes up the rest of the file.</summary>
    public bool Unclosed { get; init; }

    /// <summary>Whether commas separate its cells, and so may have split a number.</summary>
    public bool HasCommas { get; init; }

    /// <summary>The cells of rows above that reach down into it.</summary>
    public IReadOnlyList<MergedCell> Merged { get; init; } = [];

    /// <summary>Empty beyond its ends.</summary>
    public string this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : "";

    /// <summary>The number of cells up to the last that holds anything.</summary>
    public int Width
    {
        get
        {
            int width = Cells.Count;
            while (width > 0 && Cells[width - 1].Length == 0) width--;
            return width;
        }
    }

    /// <summary>The first cell that holds anything.</summary>
    public string First => Cells.FirstOrDefault(cell => cell.Length > 0) ?? "";

    /// <summary>Whether it is empty, or a fence or a rule around a table that was pasted as text.</summary>
    public bool IsVoid => !Unclosed && (First is "" or ['`', '`', '`', ..] or ['~', '~', '~', ..] || Cells.All(cell => cell.All("-=:+| ".Contains)));

    /// <summary>The row with the values of the merged cells that reach it. A heading that spans rows is no value.</summary>
    public TableRow Under(TableRow header) => Merged.Where(merged => merged.Line > header.Line).ToArray() is [_, ..] above
        ? this with { Cells = [.. Enumerable.Range(0, Math.Max(Cells.Count, above.Max(merged => merged.Column + 1))).Select(i => Array.Find(above, merged => merged.Column == i)?.Text ?? this[i])] }
        : this;

    /// <summary>Whether a decimal comma may have pushed its last cells, though empty, beyond those of a header.</summary>
    public bool MayHaveSplitNumber(TableRow header) =>
        HasCommas && Cells.Count > header.Cells.Count && Cells.Zip(Cells.Skip(1)).Any(pair => IsDigits(pair.First) && IsDigits(pair.Second));

    private static bool IsDigits(string cell) => cell.Length > 0 && !cell.AsSpan().TrimStart('-').ContainsAnyExceptInRange('0', '9');
}
