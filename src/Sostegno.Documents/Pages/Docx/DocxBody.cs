using Sostegno.Documents.Figures;
using Sostegno.Documents.Pages.Pdf;
using static Sostegno.Documents.Pages.Docx.Wml;

namespace Sostegno.Documents.Pages.Docx;

/// <summary>A document's blocks as WordprocessingML.</summary>
internal sealed class DocxBody(Document document)
{
    private const string BreakBefore = "<w:pageBreakBefore/>";

    private readonly DrawingMl drawings = new((text, size) => Runs(text, size));
    private int bookmarks;

    public int NumberedLists { get; private set; }

    public string Write()
    {
        List<string> parts = document.Cover is { } cover ? [Front(cover)] : [];
        bool newPage = parts.Count > 0;
        foreach (Block block in document.Blocks)
        {
            newPage |= block is PageBreakBlock or ContentsBlock or HeadingBlock { StartsPage: true };
            if (block is PageBreakBlock) continue;

            // A break that belongs to a paragraph never leaves an empty page.
            string start = newPage && parts.Count > 0 ? BreakBefore : "";
            parts.Add(block switch
            {
                HeadingBlock heading => Heading(heading, start),
                ContentsBlock => Contents(start),
                _ => (start == "" ? "" : Paragraph("TableGap", "", start)) + Write(block),
            });
            newPage = block is ContentsBlock;
        }

        return string.Concat(parts);
    }

    // The field is named after the caption's word, as Word's own Insert Caption does.
    private static string CaptionRuns(Caption caption) => Runs(((Text)(caption.Word + "\u00A0")).Bold().In(Colour.Accent))
        + Field($"SEQ {caption.Word} \\* ARABIC", $"{caption.Number}", "<w:b/>" + Tint(Colour.Accent)) + Runs("  " + caption.Text);

    private static string Box(Callout callout, double? titleSize, double padding)
    {
        string content = Paragraph("BodyText", Runs(callout.Head, titleSize), Keep(callout.KeepWithNext) + Spacing(padding, callout.Body is null ? padding : 0))
            + (callout.Body is null ? "" : Paragraph("BodyText", Runs(callout.Body), Spacing(0, padding)));
        string cell = Cell(Theme.Width, content, $"<w:tcBorders>{Border("left", callout.Colour, 24)}</w:tcBorders>{Shade(callout.Colour.Pale)}");
        int lines = (callout.Head + (callout.Body ?? "")).Wrap(Theme.Body, Theme.Width).Count;
        return Paragraph("TableGap", "", KeepNext) + Grid("TableNormal", [Theme.Width], 4, Row(cell, lines), callout.KeepWithNext);
    }

    // Word cuts off a row that may not split and is taller than a page.
    private static string Row(string cells, int lines = 1, bool isHead = false) =>
        $"<w:tr><w:trPr>{(lines <= 12 ? "<w:cantSplit/>" : "")}{(isHead ? "<w:tblHeader/>" : "")}</w:trPr>{cells}</w:tr>";

    private static string Signatures(SignatureBlock block)
    {
        double lead = Theme.Width + SignatureBlock.Gap - block.Signers.Count * (block.Width + SignatureBlock.Gap);
        double[] widths = [.. block.Signers.SelectMany((_, i) => new[] { i == 0 ? Math.Max(lead, 0.5) : SignatureBlock.Gap, block.Width })];
        string Line(Func<Signer, Text> text, string properties, string border) => Row(string.Concat(widths.Select((width, i) => i % 2 == 0
            ? Cell(width, Paragraph("BodyText", "", properties))
            : Cell(width, Paragraph("BodyText", Runs(text(block.Signers[i / 2])), properties), border))));
        return Grid("TableNormal", widths, 0,
            Line(s => s.Role, KeepNext + Spacing(8, 17), "") + Line(s => s.Name, "", $"<w:tcBorders>{Border("top", Colour.Muted)}</w:tcBorders>"));
    }

    private string Write(Block block) => block switch
    {
        ParagraphBlock p => Paragraph(p.IsSmall ? "Note" : "BodyText", Runs(p.Text), Keep(p.KeepWithNext)),
        ListBlock list => List(list, list.IsNumbered ? DocxStyles.FirstNumberedList + NumberedLists++ : DocxStyles.Bullets),
        TableBlock table => Table(table),
        FigureBlock f => Paragraph("Figure", drawings.Write(f.Picture, f.Caption.Text.ToString()))
            + Paragraph("Caption", CaptionRuns(f.Caption), Spacing(2, 5) + Justify(Align.Centre)),
        EquationBlock equation => Equation(equation),
        Callout callout => Box(callout, null, 2.2),
        _ => Signatures((SignatureBlock)block),
    };

    private static string List(ListBlock list, int numbering) => string.Concat(list.Items.Select((item, i) =>
        Paragraph("ListParagraph", Runs(item), Keep(list.KeepWithNext && i == list.Items.Count - 1) + Numbering(numbering))));

    private string Front(Cover cover) =>
        Paragraph("Normal", cover.Logo is { } logo ? drawings.Image("logo", logo.Width, logo.Height) : "", Spacing(0, 46 - (cover.Logo?.Height ?? 4)))
        + Paragraph("Normal", Runs(cover.Overline.In(Colour.Muted), 11.5))
        + Paragraph("Title", Runs(document.Title)) + Paragraph("Subtitle", Runs(cover.Subtitle))
        + (cover.Status is null ? "" : Box(cover.Status, Theme.Banner, 5) + Paragraph("Normal", "", Spacing(0, 8)))
        + Table(new(cover.FieldTable, null));

    private string Heading(HeadingBlock heading, string start) => Paragraph(
        $"Heading{heading.Level}",
        $"<w:bookmarkStart w:id=\"{++bookmarks}\" w:name=\"{heading.Anchor}\"/>{Runs(heading.Title)}<w:bookmarkEnd w:id=\"{bookmarks}\"/>",
        start + (heading is { InAnnex: true, Level: <= 3 } ? Numbering(DocxStyles.Annexes, heading.Level - 1) : "")
            + (start == "" ? "" : "<w:spacing w:before=\"0\"/>"));

    // The stored page numbers are those of our own page flow; Word replaces them with its own when it updates the field.
    private string Contents(string start)
    {
        Dictionary<string, int> pages = PageFlow.PageNumbers(document);
        HeadingBlock[] entries = [.. document.Headings.Where(h => h.InContents)];
        return Paragraph("TOCHeading", Runs(document.Locale.Contents), start) + string.Concat(entries.Select((h, i) => Paragraph(
            $"TOC{h.Level}",
            (i == 0 ? FieldStart("TOC \\o \"1-2\" \\h \\z \\u") : "")
            + $"<w:hyperlink w:anchor=\"{h.Anchor}\">{Runs(h.Number)}{(h.StartsPage ? Runs("  ") : Tab)}{Runs(h.Title)}{Tab}"
            + $"{Field($"PAGEREF {h.Anchor} \\h", $"{pages[h.Anchor]}")}</w:hyperlink>{(i == entries.Length - 1 ? FieldEnd : "")}")));
    }

    private string Equation(EquationBlock block)
    {
        // Word and LibreOffice set mathematics wider than we do, and LibreOffice never breaks a line of it.
        List<MathLine> lines = block.Lines(document.Locale, 0.84 * (Theme.Width - Theme.Indent));
        return (block.HasHead ? Paragraph("EquationHead", Runs(block.Label) + Tab + Runs(block.Clause)) : "") + string.Concat(lines.Select((line, i) =>
            Paragraph("Equation", Omml.Write(line.Row), $"{Keep(i < lines.Count - 1 || block.KeepWithNext)}<w:ind w:left=\"{Twips(Theme.Indent + line.Indent)}\"/>")));
    }

    private string Table(TableBlock block)
    {
        TableLayout table = new(block.Table, document.Locale);
        (double[] widths, double size) = table.OnPaper();
        double padding = TableLayout.Padding(size);
        string Content(SetCell cell, double width, string keep) => cell.Bar is null
            ? Paragraph("TableText", Runs(cell.Text, size), keep + Justify(cell.Align))
            : Paragraph("TableText", drawings.Write(cell.Bar) + Tab + Runs(cell.Text, size), $"{keep}<w:tabs><w:tab w:val=\"right\" w:pos=\"{Twips(width - 2 * padding - 0.1)}\"/></w:tabs>");
        string Line(SetCell[] cells, bool keep, bool isHead = false) => Row(
            string.Concat(cells.Select((cell, i) => Cell(widths[i], Content(cell, widths[i], Keep(keep)),
                isHead ? $"<w:tcBorders>{Border("bottom", Colour.Accent, 6)}</w:tcBorders>{Shade(Colour.Panel)}" : ""))),
            cells.Select((cell, i) => cell.Text.Wrap(size, widths[i] - 2 * padding).Count).Max(), isHead);

        string rows = (table.Head is null ? "" : Line(table.Head, true, true))
            + string.Concat(table.Rows.Select((row, i) => Line(row, table.KeepsWithNext(i) || (block.KeepWithNext && i == table.Rows.Count - 1))));
        return (block.Caption is null ? "" : Paragraph("Caption", CaptionRuns(block.Caption), KeepNext)) + (rows == "" ? "" : Grid("Data", widths, padding, rows, block.KeepWithNext));
    }
}
