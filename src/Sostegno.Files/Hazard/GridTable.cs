using Sostegno.Files.Reading;
using Sostegno.Hazard;

namespace Sostegno.Files.Hazard;

/// <summary>Turns the rows of a copy of Tabella 1 into the grid. A row that is damaged is refused, never skipped.</summary>
internal static class GridTable
{
    private const double StandardGravity = 9.80665;

    // At 475 years the national table runs from 0.036 to 0.278 g, so from 0.364 to 2.78 in g/10: this figure parts the two units.
    private const double UnitDivide = 0.32;
    private const int UnitPeriod = 6;

    // Somewhat wider than the national table; ag is in g.
    private static readonly (string Name, double Min, double Max)[] Parameters = [("ag", 0.001, 1), ("F0", 1.5, 4), ("Tc*", 0.05, 1.5)];

    /// <exception cref="GridFileException">The rows are not the table, or one of them is damaged.</exception>
    public static HazardGrid Read(IEnumerable<GridRow> table)
    {
        GridRow[] all = [.. table];
        GridRow[] header = [.. all.TakeWhile(row => !row.HoldsFigures)];
        GridRow[] rows = [.. all.Skip(header.Length).Where(row => !IsRemark(row, header))];
        if (rows.Length == 0) throw new GridFileException(SiteFault.GridHasNoRows, null);

        GridColumns columns = GridColumns.Find(header, rows.Take(20)) ?? throw new GridFileException(SiteFault.GridColumnsUnknown, rows[0].Line, rows[0].Count);
        RequireWhole(rows, columns);

        bool inG = 2 * rows.Count(row => row[columns.Values[3 * UnitPeriod]] < UnitDivide) > rows.Length;
        bool metric = header.Any(row => row.Cells.Any(cell => cell.Contains("m/s", StringComparison.OrdinalIgnoreCase)));
        double perG = inG ? 1 : metric ? StandardGravity : 10;

        var lines = new Dictionary<GeoPoint, int>();
        var nodes = new List<GridNode>();
        foreach (GridRow row in rows)
        {
            GridNode node = Node(row, columns, perG);
            if (!lines.TryAdd(node.Position, row.Line)) throw new GridFileException(SiteFault.GridNodeRepeated, row.Line, lines[node.Position]);
            nodes.Add(node);
        }

        return new(nodes);
    }

    /// <summary>A footnote, or the header again at the top of a page.</summary>
    private static bool IsRemark(GridRow row, GridRow[] header) =>
        !row.HoldsFigures && (double.IsNaN(row[0]) || header.Any(line => line.Cells.SequenceEqual(row.Cells)));

    /// <summary>A cell too few or too many would shift the values under the wrong headings.</summary>
    private static void RequireWhole(GridRow[] rows, GridColumns columns)
    {
        int needed = columns.Values.Max() + 1;
        int usual = Math.Max(needed, rows.CountBy(row => row.Count).MaxBy(count => count.Value).Key);
        if (Array.Find(rows, row => row.Count < needed || double.IsFinite(row[usual])) is { } odd)
        {
            throw new GridFileException(SiteFault.GridRowLength, odd.Line, odd.Count, usual);
        }
    }

    private static GridNode Node(GridRow row, GridColumns columns, double perG)
    {
        var position = new GeoPoint(Number(row, columns.Latitude), Number(row, columns.Longitude));
        if (!position.IsAroundItaly) throw new GridFileException(SiteFault.GridNodeOutsideItaly, row.Line, position.Latitude, position.Longitude);

        double telling = Number(row, columns.Values[3 * UnitPeriod]);
        if ((telling < UnitDivide) != (perG == 1)) throw new GridFileException(SiteFault.GridUnitUnclear, row.Line, telling);

        double[] ag = Values(row, columns, 0, perG);
        var curve = new HazardCurve(ag, Values(row, columns, 1, 1), Values(row, columns, 2, 1));
        for (int period = 1; period < ag.Length; period++)
        {
            if (ag[period] < ag[period - 1]) throw new GridFileException(SiteFault.GridAgFalls, row.Line, HazardCurve.Periods[period - 1], HazardCurve.Periods[period]);
        }

        double id = row[columns.Id];
        return new(double.IsInteger(id) ? (int)id : null, position, curve);
    }

    private static double[] Values(GridRow row, GridColumns columns, int parameter, double divisor)
    {
        (string name, double min, double max) = Parameters[parameter];
        double[] values = new double[HazardCurve.Periods.Count];
        for (int period = 0; period < values.Length; period++)
        {
            int column = columns.Values[3 * period + parameter];
            values[period] = Number(row, column) / divisor;
            if (values[period] < min || values[period] > max)
            {
                throw new GridFileException(SiteFault.GridValueImplausible, row.Line, column + 1, row[column], name, HazardCurve.Periods[period]);
            }
        }

        return values;
    }

    private static double Number(GridRow row, int column) => row[column] is not double.NaN and double number
        ? number
        : throw new GridFileException(SiteFault.GridNotANumber, row.Line, column + 1, ScalarReader.Quoted(row.Text(column)));
}
