using System.Globalization;
using Sostegno.Files.Tables;

namespace Sostegno.Files.Hazard;

/// <summary>One row of the grid as numbers, up to the last cell that holds anything.</summary>
internal sealed class GridRow
{
    private readonly double[] numbers;

    // Only cells that are not numbers keep their text: a third of a million live strings would double the time to read the grid.
    private readonly Dictionary<int, string>? words;

    public GridRow(TableRow row)
    {
        Line = row.Line;
        numbers = new double[row.Width];
        for (int column = 0; column < numbers.Length; column++)
        {
            if (double.TryParse(row[column].Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number))
            {
                numbers[column] = number;
                if (!double.IsInteger(number)) Fractions++;
            }
            else
            {
                numbers[column] = double.NaN;
                (words ??= [])[column] = row[column];
            }
        }
    }

    /// <summary>The line or row number, from 1.</summary>
    public int Line { get; }

    public int Count => numbers.Length;

    /// <summary>How many cells hold a number that is not whole.</summary>
    public int Fractions { get; }

    /// <summary>Whether it holds measurements. A header may hold numbers too, but they are whole: return periods or column numbers.</summary>
    public bool HoldsFigures => Fractions >= 3;

    public IEnumerable<string> Cells => Enumerable.Range(0, Count).Select(Text);

    /// <summary>The number in a cell, written with a decimal point or comma; NaN if there is none.</summary>
    public double this[int column] => column >= 0 && column < Count ? numbers[column] : double.NaN;

    public string Text(int column) =>
        double.IsNaN(this[column]) ? words?.GetValueOrDefault(column) ?? "" : this[column].ToString(CultureInfo.InvariantCulture);
}
