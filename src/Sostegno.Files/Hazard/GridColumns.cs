using System.Globalization;
using Sostegno.Hazard;

namespace Sostegno.Files.Hazard;

/// <summary>Which columns of a copy of the table hold what.</summary>
/// <param name="Id">The column of the node's ID, or -1.</param>
/// <param name="Latitude">The column of the latitude.</param>
/// <param name="Longitude">The column of the longitude.</param>
/// <param name="Values">The columns of ag, F0 and Tc* at the first return period, then at the second, and so on.</param>
internal sealed record GridColumns(int Id, int Latitude, int Longitude, int[] Values)
{
    private const int ValueCount = 27;

    private static readonly string[][] ParameterNames = [["ag"], ["f0", "fo"], ["tc"]];

    /// <summary>The columns as a header names them all, or else as the official order puts them in the first rows; null if neither fits.</summary>
    public static GridColumns? Find(IEnumerable<GridRow> header, IEnumerable<GridRow> firstRows) =>
        header.Select(ByName).Concat(firstRows.Select(ByOrder)).FirstOrDefault(columns => columns is not null);

    /// <summary>From names such as <c>T475ag</c>, <c>ag_475</c> or <c>Tc* (TR 475)</c>, in any order.</summary>
    private static GridColumns? ByName(GridRow row)
    {
        List<string> names = [.. row.Cells.Select(cell => string.Concat(cell.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant())];
        int[] values =
        [
            .. from period in HazardCurve.Periods
               from spellings in ParameterNames
               select names.FindIndex(name => spellings.Any(parameter => Names(name, parameter, period))),
        ];
        int Starting(string start) => names.FindIndex(name => name.StartsWith(start, StringComparison.Ordinal));
        (int latitude, int longitude) = (Starting("lat"), Starting("lon"));
        return latitude < 0 || longitude < 0 || values.Contains(-1) ? null : new(names.IndexOf("id"), latitude, longitude, values);
    }

    private static bool Names(string name, string parameter, int period) =>
        name.IndexOf(parameter, StringComparison.Ordinal) is >= 0 and int at
        && string.Concat(name.Remove(at, parameter.Length).Where(char.IsAsciiDigit)) == period.ToString(CultureInfo.InvariantCulture);

    /// <summary>From the last two neighbours that are coordinates in Italy, in either order, with the values after them and any ID before.</summary>
    private static GridColumns? ByOrder(GridRow row)
    {
        for (int first = row.Count - ValueCount - 2; first >= 0; first--)
        {
            var position = new GeoPoint(row[first], row[first + 1]);
            int[] values = [.. Enumerable.Range(first + 2, ValueCount)];
            if (position.IsAroundItaly) return new(first - 1, first, first + 1, values);
            if (position.Swapped.IsAroundItaly) return new(first - 1, first + 1, first, values);
        }

        return null;
    }
}
