namespace Sostegno.Documents.Pages;

/// <summary>A document as plain text, with no escape codes.</summary>
internal sealed class TerminalWriter(Locale locale, int columns)
{
    /// <summary>Between the columns of a table.</summary>
    private const int Gap = 2;

    public static string Write(Document document, int columns)
    {
        IEnumerable<Block> blocks = document.Blocks;
        if (document.Cover is { } cover)
        {
            Block?[] front = [new HeadingBlock(1, "", document.Title, false, ""), new ParagraphBlock(cover.Overline, false),
                new ParagraphBlock(cover.Subtitle, false), cover.Status, new TableBlock(cover.FieldTable, null)];
            blocks = front.OfType<Block>().Concat(blocks);
        }

        TerminalWriter writer = new(document.Locale, columns);
        IEnumerable<string> parts = blocks.Select(b => string.Join('\n', writer.Lines(b).Select(l => l.Replace('\u00A0', ' ').TrimEnd())));
        return string.Join("\n\n", parts.Where(p => p != "")) + "\n";
    }

    private static double Length(Run run) => run.Value.Length;

    private static Text Plain(Text text) => text.ToString();

    private static string[] Wrap(Text text, int width) => [.. Plain(text).Wrap(Length, width).Select(l => l.ToString())];

    private IEnumerable<string> Hang(string first, Text text, string? rest = null) =>
        Wrap(text, columns - first.Length).Select((line, i) => (i == 0 ? first : rest ?? new string(' ', first.Length)) + line);

    private IEnumerable<string> Lines(Block block) => block switch
    {
        HeadingBlock { Level: <= 2 } h => [.. Hang("", h.Full), new(h.Level == 1 ? '═' : '─', Wrap(h.Full, columns).Max(l => l.Length))],
        HeadingBlock h => Hang("", h.Full),
        ParagraphBlock p => Hang("", p.Text),
        ListBlock list => list.Items.SelectMany((item, i) => Hang($"  {list.Marker(i)} ", item)),
        TableBlock t => [.. t.Caption is null ? [] : Hang("", t.Caption.Full), .. Table(new(t.Table, locale))],
        FigureBlock f => Hang("", "[" + f.Caption.Full + "]"),
        EquationBlock e => Equation(e),
        Callout c => Hang("│ ", c.Body is null ? c.Head : c.Head + "\n" + c.Body, "│ "),
        SignatureBlock s => s.Signers.SelectMany(p => Hang("", p.Role + "  ____________________  " + p.Name)),
        _ => [],
    };

    private IEnumerable<string> Equation(EquationBlock block)
    {
        Text head = block.Clause.IsEmpty ? block.Label : block.Label + (block.Label.IsEmpty ? "[" : "  [") + block.Clause + "]";
        IEnumerable<string> lines = MathLines.Break(block.Statement.Steps(locale), columns - 2, n => PlainMath.Write(n).Length)
            .Select(line => new string(' ', 2 + (int)line.Indent) + PlainMath.Write(line.Row));
        return block.HasHead ? Hang("", head).Concat(lines) : lines;
    }

    /// <summary>A table with too many columns for the screen comes in parts, each with the first column.</summary>
    private IEnumerable<string> Table(TableLayout table)
    {
        (double[] least, double[] most) = table.Needs(r => new Text([r]).ToString().Length, Gap, 0, columns / 3);
        List<List<int>> parts = [[0]];
        for (int i = 1; i < least.Length; i++)
        {
            if (parts[^1].Count > 1 && parts[^1].Sum(taken => least[taken]) + least[i] > columns + Gap) parts.Add([0]);
            parts[^1].Add(i);
        }

        return parts.SelectMany((part, n) =>
        {
            T[] Pick<T>(IReadOnlyList<T> all) => [.. part.Select(i => all[i])];
            IEnumerable<SetCell[]> rows = table.Rows.Select(Pick).Where(row => n == 0 || row.Skip(1).Any(cell => !cell.Text.IsEmpty));
            IEnumerable<string> lines = Grid(table.Head is null ? null : Pick(table.Head), rows, TableLayout.Share(Pick(least), Pick(most), columns + Gap));
            return n == 0 ? lines : lines.Prepend("");
        });
    }

    private static IEnumerable<string> Grid(SetCell[]? head, IEnumerable<SetCell[]> rows, IEnumerable<double> shares)
    {
        int[] widths = [.. shares.Select(w => (int)w - Gap)];
        IEnumerable<string> Row(SetCell[] row)
        {
            string[][] cells = [.. row.Select((cell, i) => Wrap(cell.Text, widths[i]))];
            string Pad(string text, int i) => text.PadLeft(text.Length + Math.Max(0, widths[i] - text.Length) * (int)row[i].Align / 2).PadRight(widths[i]);
            return Enumerable.Range(0, cells.Max(c => c.Length)).Select(n => string.Join("  ", cells.Select((c, i) => Pad(c.ElementAtOrDefault(n) ?? "", i))));
        }

        IEnumerable<string> heading = head is null ? [] : Row(head).Append(string.Join("  ", widths.Select(w => new string('─', w))));
        return heading.Concat(rows.SelectMany(Row));
    }
}
