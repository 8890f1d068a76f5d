using System.Xml;
using Sostegno.Files.Reading;

namespace Sostegno.Files.Tables;

/// <summary>A table as people keep it: text with any separator, or a workbook. Its format is told from its content, since downloads are often misnamed.</summary>
internal sealed class TableFile
{
    /// <summary>Enough rows to get past any title and header.</summary>
    public const int Sample = 60;

    /// <summary>The comma comes last, and loses a tie: in "1,5;2,5" it is the decimal mark.</summary>
    private const string Separators = ";\t| ,";

    private readonly TextFile? text;
    private readonly byte[] workbook = [];

    public TableFile(string text) => this.text = new(text);

    /// <exception cref="InputException">The bytes are no table.</exception>
    public TableFile(byte[] bytes)
    {
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..]) throw new InputException(Fault.OldExcel);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..]) workbook = bytes;
        else text = (bytes.AsSpan().StartsWith("%PDF"u8) ? null : TextFile.Decode(bytes)) ?? throw new InputException(Fault.NotATable);
    }

    /// <summary>Whether its numbers were written by a program, always with a decimal point.</summary>
    public bool IsWorkbook => text is null;

    /// <inheritdoc cref="TextFile.Garbled"/>
    public string? Garbled => text?.Garbled;

    /// <exception cref="InputException">The file cannot be read, or is no table.</exception>
    public static TableFile Read(string path) => new(InputFile.Bytes(path, Limits.TableMegabytes));

    /// <summary>Chooses the sheet, or the separator, whose first rows make most sense.</summary>
    /// <param name="sense">Scores some first rows.</param>
    /// <param name="most">The limit on the rows.</param>
    /// <param name="spaced">Whether spaces may separate the cells, as they may where all are numbers.</param>
    /// <exception cref="InputException">The workbook is damaged.</exception>
    public ChosenTable Choose(Func<IEnumerable<TableRow>, int> sense, int most, bool spaced = false)
    {
        var ranked = Guarded(() => (
            from reading in Readings(spaced)
            let rows = reading.Rows.Where(row => !row.IsVoid)
            let score = sense(rows.Take(Sample))
            orderby score descending
            select (reading.Name, Rows: rows, Sense: score)).ToArray());
        return ranked is [var best, ..]
            ? new(Limited(best.Rows, most), IsWorkbook ? [.. ranked.Select(sheet => (sheet.Name, sheet.Sense))] : [])
            : throw new InputException(Fault.NotATable);
    }

    private static IEnumerable<TableRow> Limited(IEnumerable<TableRow> all, int most)
    {
        using IEnumerator<TableRow> rows = all.GetEnumerator();
        for (int count = 1; Guarded(rows.MoveNext); count++)
        {
            if (count > most) throw new InputException(Fault.TooManyRows, most);
            if (rows.Current.Cells.Count > Limits.TableColumns) throw new InputException(Fault.TooManyColumns, rows.Current.Line, Limits.TableColumns);

            yield return rows.Current;
        }
    }

    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is InvalidDataException or XmlException or IOException or NotSupportedException)
        {
            throw new InputException(Fault.NotATable);
        }
    }

    private IEnumerable<(string Name, IEnumerable<TableRow> Rows)> Readings(bool spaced) => text is null
        ? new Workbook(workbook).Sheets
        : Separators.Where(separator => spaced || separator != ' ').Select(separator => ("", Csv.Rows(text.Text, separator)));
}

/// <summary>The table that is read from a file.</summary>
/// <param name="Rows">Those that hold anything. Reading them gives an <see cref="InputException"/> if they are damaged or over a limit.</param>
/// <param name="Ranking">The sheets of a workbook, from the one that is read down; none for text.</param>
internal sealed record ChosenTable(IEnumerable<TableRow> Rows, IReadOnlyList<(string Name, int Sense)> Ranking)
{
    /// <summary>The names of the sheets that make at least some sense.</summary>
    public string[] Sheets(int least) => [.. Ranking.Where(sheet => sheet.Sense >= least).Select(sheet => sheet.Name)];
}
