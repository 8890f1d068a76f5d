using Sostegno.Documents.Figures;
using static Sostegno.Documents.Pages.Pdf.Band;

namespace Sostegno.Documents.Pages.Pdf;

/// <summary>Sets each kind of block as bands.</summary>
internal sealed class BlockSetter(Locale locale)
{
    // A longer table row is cut into bands of this many lines, so that it can run over pages.
    private const int RowLines = 12;

    public List<Band> Set(Block block)
    {
        List<Band> bands = Bands(block);
        if (block.KeepWithNext && bands.Count > 0) bands[^1] = bands[^1] with { KeepWithNext = true };
        return bands;
    }

    private List<Band> Bands(Block block) => block switch
    {
        HeadingBlock heading => Heading(heading),
        ParagraphBlock { IsSmall: true } p => Spaced(Lines(p.Text.In(Colour.Muted), Theme.Small), 1.5, 2.4),
        ParagraphBlock p => Spaced(Lines(p.Text, Theme.Body), 2.4, 2.4),
        ListBlock list => Spaced([.. list.Items.SelectMany((item, i) => Spaced(Hanging(list.Marker(i), item, Theme.Body, Theme.Indent), 1, 1))], 2.4, 2.4),
        TableBlock table => Spaced(Table(table), 4, 4),
        FigureBlock f => Spaced([
            new(f.Picture.Height + 2.5, [.. f.Picture.At((Theme.Width - f.Picture.Width) / 2, 0)]) { KeepWithNext = true },
            .. Kept(Lines(f.Caption.Full, Theme.Small, align: Align.Centre))], 5, 5),
        EquationBlock equation => Spaced(Equation(equation), 3, 3),
        Callout callout => Spaced(Box(callout, Theme.Body, 2.5), 4, 4),
        SignatureBlock signatures => Spaced(Signatures(signatures), 10, 4),
        _ => [NewPage],
    };

    public List<Band> Front(Cover cover, string title) =>
    [
        new(48, []),
        .. Lines(cover.Overline.In(Colour.Muted), 11.5),
        .. Spaced(Lines(((Text)title).Bold().In(Colour.Accent), Theme.Title), 3, 3),
        .. Lines(cover.Subtitle, Theme.Subtitle),
        new(1, [PathInk.Box(0, 0, 24, 1, Colour.Accent)]) { Before = 8, After = 16 },
        .. cover.Status is null ? [] : Spaced(Box(cover.Status, Theme.Banner, 5), 0, 16),
        .. Table(new(cover.FieldTable, null)),
        NewPage,
    ];

    public List<Band> Contents(IEnumerable<HeadingBlock> headings, Func<HeadingBlock, int> pageOf)
    {
        List<Band> Entry(HeadingBlock heading)
        {
            Text Weight(Text text) => heading.Level == 1 ? text.Bold() : text;
            List<Band> lines = Hanging(Weight(heading.Number), Weight(heading.Title), Theme.Body, 12, Theme.Width - 14);
            double y = Baseline(Theme.Body), end = lines[^1].Inks.SelectMany(i => i.Extent).Max(p => p.X);
            lines[^1] = lines[^1].With(
                PathInk.Line(Theme.Width - 7, y, end + 2, y, new(Colour.Muted, 0.12, Dash.Dotted)),
                TextInk.Aligned(Weight($"{pageOf(heading)}"), Theme.Body, 0, Theme.Width, y, Align.Right));
            return Spaced([.. lines.Select(l => l with { Link = heading })], heading.Level == 1 ? 1.8 : 0.2, 0);
        }

        return [NewPage, .. Heading(new(1, "", locale.Contents, false, "")), .. headings.Where(h => h.InContents).SelectMany(Entry), NewPage];
    }

    private static List<Band> Hanging(Text marker, Text text, double size, double indent, double width = Theme.Width)
    {
        if (marker.IsEmpty) return Lines(text, size, 0, width);

        indent = Math.Max(indent, marker.Width(size) + indent / 4);
        List<Band> lines = Lines(text, size, indent, width - indent);
        lines[0] = lines[0] with { Inks = [new TextInk(new(0, Baseline(size)), marker, size), .. lines[0].Inks] };
        return lines;
    }

    private static List<Band> Heading(HeadingBlock heading)
    {
        Text Styled(Text text) => text.Bold().In(Theme.HeadingColour(heading.Level));
        List<Band> lines = Kept(Hanging(Styled(heading.Number), Styled(heading.Title), heading.Size, 12));
        if (heading.Level == 1) lines.Add(new Band(1.5, []).Underlined(Colour.Rule, 0.25));
        lines[0] = lines[0] with { Heading = heading.Anchor == "" ? null : heading, StartsPage = heading.StartsPage };
        return Spaced(lines, Theme.SpaceBeforeHeading(heading.Level), heading.Level == 1 ? 3.5 : 1.5, true);
    }

    private static List<Band> Box(Callout callout, double titleSize, double padding)
    {
        const double Left = 5, Width = Theme.Width - 9;
        Band[] lines = [new(padding, []), .. Lines(callout.Head, titleSize, Left, Width), .. callout.Body is null ? [] : Lines(callout.Body, Theme.Body, Left, Width), new(padding, [])];
        return [.. lines.Chunk(2 * RowLines).Select(chunk => Stack(chunk)).Select(b => b.On(callout.Colour.Pale).With(PathInk.Box(0, 0, 1, b.Height + 0.05, callout.Colour)))];
    }

    private static List<Band> Signatures(SignatureBlock block)
    {
        double X(int i) => Theme.Width + SignatureBlock.Gap - (block.Signers.Count - i) * (block.Width + SignatureBlock.Gap);
        List<Band> Row(Func<Signer, Text> text) => Across([.. block.Signers.Select((s, i) => Lines(text(s), Theme.Body, X(i), block.Width))]);
        return Kept([.. Row(s => s.Role), new(19, [.. block.Signers.Select((_, i) => PathInk.Line(X(i), 18, X(i) + block.Width, 18, Pen.Thin))]), .. Row(s => s.Name)]);
    }

    private List<Band> Equation(EquationBlock block)
    {
        double clause = Math.Min(block.Clause.Width(Theme.Small), Theme.Width / 2);
        List<Band> head = !block.HasHead ? [] : Across(
            Lines(block.Label.In(Colour.Muted), Theme.Small, 0, Theme.Width - clause - 6),
            Lines(block.Clause.In(Colour.Muted), Theme.Small, Theme.Width - clause, clause, Align.Right));
        return Kept(head.Concat(block.Lines(locale, Theme.Width - Theme.Indent).Select(line =>
        {
            MathBox box = MathBox.Of(line.Row, Theme.Body);
            return new Band(box.Ascent + box.Descent + 2, [.. box.At(Theme.Indent + line.Indent, 1.2 + box.Ascent)]);
        })));
    }

    private List<Band> Table(TableBlock block)
    {
        TableLayout table = new(block.Table, locale);
        (double[] widths, double size) = table.OnPaper();
        double padding = TableLayout.Padding(size);
        List<Band> Cell(SetCell cell, int column)
        {
            double left = widths[..column].Sum() + padding;
            List<Band> lines = Lines(cell.Text, size, left, widths[column] - 2 * padding, cell.Align);
            if (cell.Bar is { } bar) lines[0] = lines[0].With([.. bar.At(left, (lines[0].Height - bar.Height) / 2)]);
            return lines;
        }

        List<Band> Row(SetCell[] cells) => Across([.. cells.Select(Cell)]);
        Band? head = table.Head is null ? null : Stack(Row(table.Head), 1.3).On(Colour.Panel).Underlined(Colour.Accent, 0.3) with { KeepWithNext = true };
        List<Band> bands = block.Caption is null ? [] : Spaced(Kept(Lines(block.Caption.Full, Theme.Small)), 0, 1.4, true);
        if (head is not null) bands.Add(head);
        for (int i = 0; i < table.Rows.Count; i++)
        {
            bool keep = table.KeepsWithNext(i);
            bands.AddRange(Row(table.Rows[i]).Chunk(RowLines).Select(lines => Stack(lines, 1.05) with { Repeat = head, KeepWithNext = keep }));
            bands[^1] = bands[^1].Underlined(Colour.Rule);
        }

        return bands;
    }
}
