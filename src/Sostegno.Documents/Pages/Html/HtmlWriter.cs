using Sostegno.Documents.Figures;
using static Sostegno.Documents.Typography.Xml;

namespace Sostegno.Documents.Pages.Html;

/// <summary>A document as HTML, with MathML and inline SVG and no script.</summary>
internal sealed class HtmlWriter(Document document, double width)
{
    public static readonly string Css = new StreamReader(typeof(HtmlWriter).Assembly.GetManifestResourceStream("page.css")!).ReadToEnd();

    /// <summary>The style sheet and fonts that fragments need. Its rules apply only inside them.</summary>
    public static string Styles => field ??= Svg.FontFaces(null) + Css;

    public static string Fragment(Document document, double width) => new HtmlWriter(document, width).Article("");

    public static string Page(Document document)
    {
        string body = new HtmlWriter(document, Theme.Width).Article(document.Footer.IsEmpty ? "" : $"<footer class=\"small\">{Inline(document.Footer)}</footer>");
        string folio = "\"" + document.Locale.PageOf.Replace("{0}", "\" counter(page) \"").Replace("{1}", "\" counter(pages) \"") + "\"";
        return $$"""
            <!DOCTYPE html>
            <html lang="{{Escape(document.Locale.Language)}}">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <title>{{Escape(document.Title)}}</title>
            <style>{{Svg.FontFaces(body + folio + "&<>\"'•.0123456789")}}
            {{Css}}@page { size: A4; margin: 24mm 20mm 24mm 25mm; @bottom-right { content: {{folio}}; font: 8pt Inter; } }
            </style>
            </head>
            <body class="sheet">
            {{body}}
            </body>
            </html>

            """;
    }

    private static string Inline(Text text) => text.Runs.Each(run =>
    {
        string html = Escape(run.Value).Replace("\n", "<br/>");
        if (run.Script != Script.None) html = run.Script == Script.Sub ? $"<sub>{html}</sub>" : $"<sup>{html}</sup>";
        if (run.Italic) html = $"<i>{html}</i>";
        if (run.Bold) html = $"<b>{html}</b>";
        return run.Colour is { } colour ? $"<span style=\"color:#{colour.Hex}\">{html}</span>" : html;
    });

    private static string Title(HeadingBlock heading) =>
        (heading.Number == "" ? "" : $"<span class=\"number\">{Escape(heading.Number)} </span>") + Inline(heading.Title);

    private static string Box(Callout callout) =>
        $"<div class=\"callout\" style=\"border-color:#{callout.Colour.Hex};background:#{callout.Colour.Pale.Hex}\">"
        + $"<p>{Inline(callout.Head)}</p>{(callout.Body is null ? "" : $"<p>{Inline(callout.Body)}</p>")}</div>";

    private string Article(string footer) =>
        $"<article class=\"doc\">{(document.Cover is { } cover ? Front(cover) : "")}{document.Blocks.Each(b => Write(b) + "\n")}{footer}</article>";

    private string Front(Cover cover) => "<header class=\"cover\">"
        + (cover.Logo is { } logo ? $"<img alt=\"\" style=\"width:{N(logo.Width)}mm\" src=\"data:image/{logo.Kind};base64,{Convert.ToBase64String(logo.Bytes)}\"/>" : "")
        + $"<p class=\"overline\">{Inline(cover.Overline)}</p><h1>{Inline(document.Title)}</h1><p class=\"subtitle\">{Inline(cover.Subtitle)}</p>"
        + $"{(cover.Status is null ? "" : Box(cover.Status))}{Table(new(cover.FieldTable, null))}</header>\n";

    private string Write(Block block) => block switch
    {
        HeadingBlock h => $"<h{h.Level + 1} id=\"{h.Anchor}\"{(h.StartsPage ? " class=\"new-page\"" : "")}>{Title(h)}</h{h.Level + 1}>",
        ParagraphBlock p => $"<p{(p.IsSmall ? " class=\"small\"" : "")}>{Inline(p.Text)}</p>",
        ListBlock list => list.Items.Each(i => $"<li>{Inline(i)}</li>") is var items && list.IsNumbered ? $"<ol>{items}</ol>" : $"<ul>{items}</ul>",
        TableBlock table => Table(table),
        FigureBlock f => $"<figure>{Svg.Element(f.Picture, f.Caption.Text.ToString())}<figcaption>{Inline(f.Caption.Full)}</figcaption></figure>",
        EquationBlock equation => Equation(equation),
        Callout callout => Box(callout),
        SignatureBlock s => $"<div class=\"signatures\">{s.Signers.Each(p => $"<div><p>{Inline(p.Role)}</p><p class=\"name\">{Inline(p.Name)}</p></div>")}</div>",
        ContentsBlock => $"<nav><h2>{Escape(document.Locale.Contents)}</h2>"
            + document.Headings.Where(h => h.InContents).Each(h => $"<a class=\"level{h.Level}\" href=\"#{h.Anchor}\">{Title(h)}</a>") + "</nav>",
        _ => "<div class=\"new-page\"></div>",
    };

    private string Equation(EquationBlock block) => "<div class=\"equation\">"
        + (block.HasHead ? $"<p class=\"head small\"><span>{Inline(block.Label)}</span><span>{Inline(block.Clause)}</span></p>" : "")
        + block.Lines(document.Locale, 0.96 * (width - Theme.Indent)).Each(l => $"<div style=\"margin-left:{N(Theme.Indent + l.Indent)}mm\">{MathMl.Write(l.Row)}</div>")
        + "</div>";

    private string Table(TableBlock block)
    {
        TableLayout table = new(block.Table, document.Locale);
        (double[] widths, double size) = table.OnPaper();
        static string Row(SetCell[] row, string tag) => "<tr>" + row.Each(cell =>
            $"<{tag}{cell.Align switch { Align.Right => " class=\"right\"", Align.Centre => " class=\"centre\"", _ => "" }}>"
            + $"{(cell.Bar is null ? "" : Svg.Element(cell.Bar, cell.Text.ToString()))}{Inline(cell.Text)}</{tag}>") + "</tr>\n";
        return $"<div class=\"scroll\"><table style=\"font-size:{N(size)}pt;--pad:{N(TableLayout.Padding(size))}mm\">"
            + (block.Caption is null ? "" : $"<caption>{Inline(block.Caption.Full)}</caption>")
            + $"<colgroup>{widths.Each(w => $"<col style=\"width:{N(100 * w / Theme.Width)}%\"/>")}</colgroup>"
            + $"{(table.Head is null ? "" : $"<thead>{Row(table.Head, "th")}</thead>")}<tbody>{table.Rows.Each(r => Row(r, "td"))}</tbody></table></div>";
    }
}
