using Sostegno.Files.Reading;
using Sostegno.Files.Tables;
using Sostegno.Hazard;

namespace Sostegno.Files.Hazard;

/// <summary>Reads the user's copy of the national grid.</summary>
internal static class GridFile
{
    /// <exception cref="GridFileException">The file cannot be read, or is not the table.</exception>
    public static HazardGrid Read(string path) => From(() => TableFile.Read(path));

    /// <exception cref="GridFileException">The bytes are not the table.</exception>
    public static HazardGrid Parse(byte[] bytes) => From(() => new(bytes));

    private static HazardGrid From(Func<TableFile> open)
    {
        try
        {
            return GridTable.Read(open().Choose(rows => rows.Sum(row => new GridRow(row).Fractions), Limits.GridRows, spaced: true).Rows
                .Select(row => row.Unclosed ? throw new GridFileException(SiteFault.GridQuoteUnclosed, row.Line) : new GridRow(row)));
        }
        catch (InputException problem)
        {
            throw new GridFileException(problem.Fault == Fault.NotFound ? SiteFault.GridNotFound : SiteFault.GridUnreadable, null, problem.Sentence);
        }
    }
}
