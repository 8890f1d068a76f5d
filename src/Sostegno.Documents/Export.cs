using Sostegno.Analyses;
using Sostegno.Documents.Drawings;
using Sostegno.Documents.Quantities;
using Sostegno.Documents.Spreadsheets;

namespace Sostegno.Documents;

/// <summary>The drawings and the quantities of a checked wall or panel, as the bytes of a file. A wall that fails is marked so in both.</summary>
public static class Export
{
    /// <summary>The formwork and reinforcement sheets of every segment.</summary>
    /// <param name="result">What <see cref="Checker"/> returned.</param>
    /// <param name="format">The kind of file.</param>
    /// <param name="options">Null for A3 sheets in Italian.</param>
    /// <exception cref="ArgumentException">The result is not that of a wall or a panel, or has refused segments; or an option or the format is not one of those defined.</exception>
    public static byte[] Drawings(ProjectResult result, DrawingFormat format, DrawingOptions? options = null)
    {
        options ??= new();
        var set = new DrawingSet(Walls(result), Words.In(options.Language), options.Paper);
        return format switch
        {
            DrawingFormat.Dxf => set.ToDxf(),
            DrawingFormat.Svg => set.ToSvg(),
            DrawingFormat.Pdf => set.ToPdf(),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }

    /// <summary>The bill of quantities and the bar schedule of every segment.</summary>
    /// <param name="result">What <see cref="Checker"/> returned.</param>
    /// <param name="format">The kind of file.</param>
    /// <param name="options">Null for Italian.</param>
    /// <exception cref="ArgumentException">The result is not that of a wall or a panel, or has refused segments; or an option or the format is not one of those defined.</exception>
    public static byte[] Quantities(ProjectResult result, TableFormat format, BillOptions? options = null)
    {
        Words words = Words.In((options ?? new()).Language);
        IReadOnlyList<Worksheet> sheets = new BillOfQuantities(Walls(result), words).Sheets;
        return format switch
        {
            TableFormat.Xlsx => Xlsx.Write(sheets),
            TableFormat.Csv => Csv.Write(sheets, words.Locale),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }

    /// <summary>Whether it has drawings and quantities: a panel counts as a wall.</summary>
    internal static bool IsWall(ProjectResult result) => result.Segments.All(segment => segment.Analysis is WallAnalysis or PanelAnalysis);

    private static IReadOnlyList<SegmentResult> Walls(ProjectResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result.Refused.Count > 0) throw new ArgumentException("Some segments could not be checked.", nameof(result));

        return IsWall(result) ? result.Segments : throw new ArgumentException("Only a wall or a panel has drawings and quantities.", nameof(result));
    }
}

/// <summary>The kinds of drawing file.</summary>
public enum DrawingFormat
{
    /// <summary>For CAD, at real size in metres.</summary>
    Dxf,

    /// <summary>The sheets one under the other.</summary>
    Svg,

    /// <summary>A page for each sheet.</summary>
    Pdf,
}

/// <summary>The kinds of spreadsheet file.</summary>
public enum TableFormat
{
    /// <summary>A workbook with live formulas.</summary>
    Xlsx,

    /// <summary>Values only, with the separator and the decimal mark of the language.</summary>
    Csv,
}
