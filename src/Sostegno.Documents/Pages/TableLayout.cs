using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Pages;

internal sealed record SetCell(Text Text, Align Align, Picture? Bar = null);

/// <summary>A table's cells as text, and the column widths and type size at which they fit. Every format shares it.</summary>
internal sealed class TableLayout
{
    /// <summary>Millimetres for a utilisation bar and the gap after it.</summary>
    public const double BarWidth = 20;

    private readonly Table table;

    public TableLayout(Table table, Locale locale)
    {
        this.table = table;
        Align[] aligns = [.. table.Columns.Select((c, i) => c.Align
            ?? (table.Rows.Any(r => r.Cells[i].Number is not null) ? Align.Right : table.Rows.Any(r => r.Cells[i].Passed is not null) ? Align.Centre : Align.Left))];
        Text Unit(Column column) => column.Unit == "" ? Text.Empty : ((Text)$"\n[{column.Unit}]").In(Colour.Muted);
        Head = table.HasHeader ? [.. table.Columns.Select((c, i) => new SetCell(c.Head.Bold() + Unit(c), aligns[i]))] : null;
        Rows = [.. table.Rows.Select(row => row.Cells.Select((cell, i) =>
            new SetCell(cell.Content(table.Columns[i], locale) is var text && row.IsBold ? text.Bold() : text, aligns[i], cell.Bar())).ToArray())];
    }

    public SetCell[]? Head { get; }

    public IReadOnlyList<SetCell[]> Rows { get; }

    /// <summary>The space on each side of a cell's text, in millimetres.</summary>
    public static double Padding(double size) => size < 8 ? 1 : 1.8;

    /// <summary>Short tables stay whole; long ones leave at least two rows on each page.</summary>
    public bool KeepsWithNext(int row) => row < Rows.Count - 1 && (Rows.Count <= 6 || row == 0 || row == Rows.Count - 2);

    /// <summary>Widths in millimetres that fill the page, at the largest type size that breaks no word.</summary>
    public (double[] Widths, double Size) OnPaper()
    {
        for (double size = 8.5; ; size -= 0.5)
        {
            // The allowance covers the slightly different measures of Word and of browsers.
            (double[] least, double[] most) = Needs(r => 1.02 * r.Width(size), 2 * Padding(size) + 0.2, BarWidth, Theme.Width / 4);
            if (least.Sum() > Theme.Width && size > 5.5) continue;

            double[]? shared = table.Shares?.Select(s => s * Theme.Width).ToArray();
            if (shared is not null && shared.Zip(least).All(p => p.First >= p.Second)) return (shared, size);

            double[] widths = Share(least, most, Theme.Width);

            // What is left over widens every column but those of bars, which stay beside their numbers.
            double spare = Theme.Width - widths.Sum();
            double[] weights = [.. widths.Select((w, i) => spare > 0 && Rows.Any(row => row[i].Bar is not null) ? w / 1000 : w)];
            return ([.. widths.Zip(weights, (w, weight) => w + spare * weight / weights.Sum())], size);
        }
    }

    /// <summary>Each column's width with its text wrapped at every space, and with none wrapped. Words past the limit may be broken.</summary>
    public (double[] Least, double[] Most) Needs(Func<Run, double> measure, double padding, double barWidth, double longestWord)
    {
        IEnumerable<SetCell[]> all = Head is null ? Rows : Rows.Prepend(Head);
        double[] Widest(Func<Text, double> width) => [.. table.Columns.Select((_, i) =>
            padding + all.Select(row => width(row[i].Text) + (row[i].Bar is null ? 0 : barWidth)).DefaultIfEmpty().Max())];
        return (Widest(t => Math.Min(longestWord, t.LongestWord(measure))), Widest(t => t.Lines().Max(l => l.Runs.Sum(measure))));
    }

    /// <summary>Shares out spare width equally, so that short columns stay unwrapped and the wordiest ones wrap.</summary>
    public static double[] Share(double[] least, double[] most, double width)
    {
        double[] widths = [.. least];
        double spare = Math.Max(0, width - least.Sum());
        int waiting = widths.Length;
        foreach (int i in Enumerable.Range(0, widths.Length).OrderBy(i => most[i] - least[i]))
        {
            double more = Math.Min(most[i] - least[i], spare / waiting--);
            widths[i] += more;
            spare -= more;
        }

        return widths;
    }
}
