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
    private readonly byte[] packed = [];
    private Workbook? workbook;

    public TableFile(string text) => this.text = new(text);

    /// <exception cref="InputException">The bytes are no table.</exception>
    public TableFile(byte[] bytes)
    {
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..]) throw new InputException(Fault.OldExcel);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..]) packed = bytes;
        else text = (bytes.AsSpan().StartsWith("%PDF"u8) ? null : TextFile.Decode(bytes)) ?? throw new InputException(Fault.NotATable);
    }

    /// <summary>Whether its numbers were written by a program, always with a decimal point.</summary>
    public bool IsWorkbook => text is null;

    /// <inheritdoc cref="TextFile.Garbled"/>
    public string? Garbled => text?.Garbled;

    private Workbook Book => workbook ??= new(packed);

    /// <exception cref="InputException">The file cannot be read, or is no table.</exception>
    public static TableFile Read(string path) => new(InputFile.Bytes(path, Limits.TableMegabytes));

    /// <summary>The rows that hold anything, of the sheet or under the separator whose first rows make most sense.</summary>
    /// <param name="sense">Scores some first rows.</param>
    /// <param name="most">The limit on the rows.</param>
    /// <param name="spaced">Whether spaces may separate the cells, as they may where all are numbers.</param>
    /// <exception cref="InputException">The workbook is damaged, or the table is over a limit.</exception>
    public IEnumerable<TableRow> Rows(Func<IEnumerable<TableRow>, int> sense, int most, bool spaced = false)
    {
        using IEnumerator<TableRow> rows = Guarded(() => Readings(spaced).Select(reading => reading.Where(row => !row.IsVoid))
            .MaxBy(reading => sense(reading.Take(Sample))))?.GetEnumerator() ?? throw new InputException(Fault.NotATable);
        for (int count = 1; Guarded(rows.MoveNext); count++)
        {
            if (count > most) throw new InputException(Fault.TooManyRows, most);
            if (rows.Current.Cells.Count > Limits.TableColumns) throw new InputException(Fault.TooManyColumns, rows.Current.Line, Limits.TableColumns);

            yield return rows.Current;
        }
    }

    /// <summary>The names of the sheets that make at least some sense, starting with the one that <see cref="Rows"/> reads. Text has none.</summary>
    /// <exception cref="InputException">The workbook is damaged.</exception>
    public string[] Sheets(Func<IEnumerable<TableRow>, int> sense, int least) => text is not null ? [] : Guarded<string[]>(() =>
    [
        .. from sheet in Book.Sheets
           let score = sense(sheet.Rows.Where(row => !row.IsVoid).Take(Sample))
           where score >= least
           orderby score descending
           select sheet.Name,
    ]);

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

    private IEnumerable<IEnumerable<TableRow>> Readings(bool spaced) => text is null
        ? Book.Sheets.Select(sheet => sheet.Rows)
        : Separators.Where(separator => spaced || separator != ' ').Select(separator => Csv.Rows(text.Text, separator));
}
