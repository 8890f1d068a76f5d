using System.Globalization;
using System.Runtime.CompilerServices;
using Sostegno.Hazard;

namespace Sostegno.Files.Tests.Hazard;

/// <summary>
/// Three rows of three nodes from 43° N, 12° E, laid out as the national table is. At 475 years the middle node,
/// at 42.95° N, 12.07° E in ED50, has ag = 0.14 g, F0 = 2.57 and Tc* = 0.37 s; at 50 years, 0.04 g, 2.52 and 0.32 s.
/// </summary>
internal static class MadeUpGrid
{
    private static readonly decimal[] Growth = [0.2m, 2m / 7, 0.4m, 0.5m, 0.6m, 0.7m, 1, 1.3m, 1.8m];

    public static string[] Header => ["ID", "LON", "LAT", .. HazardCurve.Periods.SelectMany(period => new[] { $"T{period}ag", $"T{period}F0", $"T{period}Tc" })];

    public static string Csv => Lines([Header, .. Rows()]);

    /// <summary>No test reads or writes the configuration of whoever runs it.</summary>
    [ModuleInitializer]
    public static void ForgetGrid() => Environment.SetEnvironmentVariable(Memo.FolderVariable, Path.Join(Path.GetTempPath(), $"sostegno-{Guid.NewGuid()}"));

    public static string[][] Rows(decimal perG = 10) => [.. Enumerable.Range(0, 9).Select(node => Row(node, perG))];

    public static string Lines(IEnumerable<IEnumerable<string>> rows, string separator = ",") => string.Concat(rows.Select(row => string.Join(separator, row) + "\r\n"));

    /// <summary>A wall with these keys for its earthquake, on line 6.</summary>
    public static string Project(string seismic) => $$"""
        format: 1
        soils: {sand: {unit_weight: 19, friction_angle: 34} }
        wall: {type: cantilever, stem: {height: 3, top_thickness: 0.3}, footing: {toe: 0.6, heel: 2, thickness: 0.4} }
        ground: {backfill: sand, foundation: sand, embedment: 0.8}

        seismic: {subsoil: B, {{seismic}} }
        """;

    private static string[] Row(int node, decimal perG)
    {
        (int row, int column) = Math.DivRem(node, 3);
        decimal ag = (0.1m + 0.01m * node) * perG;
        decimal[] cells =
        [
            1000 + 222 * row + column, 12 + 0.07m * column, 43 - 0.05m * row,
            .. Growth.SelectMany((growth, period) => new[] { ag * growth, 2.51m + 0.01m * period, 0.31m + 0.01m * period }),
        ];
        return [.. cells.Select(cell => cell.ToString("0.######", CultureInfo.InvariantCulture))];
    }
}
