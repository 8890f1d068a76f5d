namespace Sostegno.Documents.Pages;

/// <summary>A document as plain text, with no escape codes.</summary>
internal sealed class TerminalWriter(Locale locale, int columns)
{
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

    private IEnumerable<string> Table(TableLayout table)
    {
        const int Gap = 2;
        (double[] least, double[] most) = table.Needs(r => new Text([r]).ToString().Length, Gap, 0, columns / 3);

        // Too many columns for the screen: one paragraph a row.
        if (least.Sum() > columns + Gap)
        {
            return table.Rows.SelectMany(row => Hang("• ", string.Join("; ",
                row.Index().Where(cell => !cell.Item.Text.IsEmpty)
                .Select(cell => table.Head?[cell.Index].Text is { IsEmpty: false } head ? $"{head.OnOneLine()}: {cell.Item.Text}" : $"{cell.Item.Text}"))));
        }

        int[] widths = [.. TableLayout.Share(least, most, columns + Gap).Select(w => (int)w - Gap)];
        IEnumerable<string> Row(SetCell[] row)
        {
            string[][] cells = [.. row.Select((cell, i) => Wrap(cell.Text, widths[i]))];
            string Pad(string text, int i) => text.PadLeft(text.Length + Math.Max(0, widths[i] - text.Length) * (int)row[i].Align / 2).PadRight(widths[i]);
            return Enumerable.Range(0, cells.Max(c => c.Length)).Select(n => string.Join("  ", cells.Select((c, i) => Pad(c.ElementAtOrDefault(n) ?? "", i))));
        }

        IEnumerable<string> head = table.Head is null ? [] : Row(table.Head).Append(string.Join("  ", widths.Select(w => new string('─', w))));
        return head.Concat(table.Rows.SelectMany(Row));
    }
}
