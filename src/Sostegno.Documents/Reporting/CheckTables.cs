using Sostegno.Documents.Explaining;
using Sostegno.Documents.Pages;

namespace Sostegno.Documents.Reporting;

/// <summary>Tables of checks, and the choice of the rows that are worked in full.</summary>
internal static class CheckTables
{
    /// <summary>The worst of some rows for each value of a key.</summary>
    public static IEnumerable<CheckResult> WorstBy<T>(this IEnumerable<CheckResult> rows, Func<CheckResult, T> key) =>
        rows.GroupBy(key, (_, same) => same.MaxBy(row => row.Severity)!);

    /// <summary>The worst row of each check with and without the earthquake; in a brief report, only the worse of the two.</summary>
    public static IEnumerable<CheckResult> Worked(Pad pad, IEnumerable<CheckResult> rows) =>
        rows.WorstBy(row => (row.Id, !pad.Brief && row.Situation == Situation.Seismic));

    /// <summary>A row to a line, under a name.</summary>
    public static Table Of(Pad pad, IEnumerable<CheckResult> rows, Func<CheckResult, Text> name)
    {
        var table = new Table(pad.Column("check"), pad.Column("combination"), new Symbol("E_d"), new Symbol("R_d"), pad.Column("unit"), new Column(pad.Words["column.ratio"]));
        foreach (CheckResult row in rows)
        {
            double design = row.Resistance / row.Required;
            int decimals = row.Id == CheckId.Detailing ? 0 : design switch { < 2 => 3, < 100 => 2, _ => 1 };
            table.Row(name(row), pad.Words.Name(row.Case).Unbroken(), new Cell(null, row.Effect ?? double.NaN, decimals), new Cell(null, design, decimals), row.Unit,
                Cell.Utilisation(row.Severity, row.Verdict == Verdict.Pass));
        }

        return table;
    }
}
