using Sostegno.Documents.Figures;
using Sostegno.Documents.Pages.Docx;
using Sostegno.Documents.Pages.Html;
using Sostegno.Documents.Pages.Pdf;

namespace Sostegno.Documents.Pages;

/// <summary>
/// A document, written from top to bottom and then rendered to any format. Every <see cref="Text"/> parameter takes a string
/// literally; only <see cref="Write"/> and <see cref="Locale.Format"/> read markup. See docs/typesetting.md.
/// </summary>
internal sealed class Document(Locale locale, string title = "")
{
    private readonly List<Block> blocks = [];
    private readonly int[] counters = new int[3];
    private bool inAnnex;
    private int figures, tables;

    public Locale Locale => locale;

    public string Title { get; } = Text.Clean(title);

    public Cover? Cover { get; init; }

    /// <summary>At the top right of each page, opposite the title.</summary>
    public Text Header { get; init; } = Text.Empty;

    /// <summary>At the foot of each page, opposite its number.</summary>
    public Text Footer { get; init; } = Text.Empty;

    /// <summary>The date in the files' properties. The clock is never read.</summary>
    public DateOnly Date { get; init; } = new(2000, 1, 1);

    public IReadOnlyList<Block> Blocks => blocks;

    public IEnumerable<HeadingBlock> Headings => blocks.OfType<HeadingBlock>();

    /// <summary>Every equation and inequality, for a test that each one <see cref="Statement.Holds"/>.</summary>
    public IEnumerable<Statement> Statements => blocks.OfType<EquationBlock>().Select(e => e.Statement);

    public IEnumerable<Picture> Pictures => blocks.OfType<FigureBlock>().Select(f => f.Picture);

    /// <summary>The table of contents, on pages of its own.</summary>
    public void Contents() => blocks.Add(new ContentsBlock());

    /// <summary>A numbered heading of level 1, 2 or 3. Returns its number.</summary>
    public string Heading(int level, Text text)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(level, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(level, counters.Length);
        counters[level - 1]++;
        Array.Clear(counters, level, counters.Length - level);

        // Past Z come AA and BB, as in Word.
        string first = inAnnex ? new((char)('A' + (counters[0] - 1) % 26), (counters[0] + 25) / 26) : $"{counters[0]}";
        string number = inAnnex && level == 1 ? $"{locale.Annex} {first}" : string.Join('.', counters[1..level].Select(c => $"{c}").Prepend(first));
        blocks.Add(new HeadingBlock(level, number, text.OnOneLine(), inAnnex, $"_Toc{blocks.Count}"));
        return number;
    }

    /// <summary>Starts an annex on a new page. From here on, headings are numbered A.1, A.2 and so on. Returns "Annex A".</summary>
    public string Annex(Text text)
    {
        if (!inAnnex) (inAnnex, counters[0]) = (true, 0);
        return Heading(1, text);
    }

    /// <summary>A small heading with no number.</summary>
    public void Subheading(Text text) => blocks.Add(new HeadingBlock(4, "", text.OnOneLine(), inAnnex, $"_Toc{blocks.Count}"));

    /// <summary>A paragraph from a trusted template: see <see cref="Locale.Format"/>. Pass users' text as an argument.</summary>
    public void Write(string template, params object?[] arguments) => Paragraph(locale.Format(template, arguments));

    /// <summary>One that ends with a colon stays on the page of what follows.</summary>
    public void Paragraph(Text text) => blocks.Add(new ParagraphBlock(text, false) { KeepWithNext = text.Runs is [.., { Value: [.., ':'] }] });

    /// <summary>Small print, such as a note under a table.</summary>
    public void Note(Text text) => blocks.Add(new ParagraphBlock(text, true));

    public void Bullets(params IEnumerable<Text> items) => blocks.Add(new ListBlock([.. items], false));

    public void Numbered(params IEnumerable<Text> items) => blocks.Add(new ListBlock([.. items], true));

    /// <summary>A table, numbered if it has a caption. Returns "Table 3", or "" for one with no caption.</summary>
    public string Table(Table table, Text? caption = null)
    {
        Caption? numbered = caption is null ? null : new(locale.Table, ++tables, caption);
        if (table.HasHeader || table.Rows.Count > 0 || numbered is not null) blocks.Add(new TableBlock(table, numbered));
        return numbered?.Label ?? "";
    }

    /// <summary>Names and values. Those with an empty value are left out.</summary>
    public void Facts(params IEnumerable<(Text Name, Text Value)> facts) => Table(Pages.Table.Facts(facts));

    /// <summary>Meaning, symbol, value and unit, one to a row.</summary>
    public void Values(params IEnumerable<(Text Meaning, Symbol Symbol)> values) => Table(Pages.Table.Values(values));

    /// <summary>A numbered figure, as large as fits the page's width. Returns "Figure 3".</summary>
    public string Figure(Figure figure, Text caption) => Figure(figure.Fit(), caption);

    public string Figure(Chart chart, Text caption) => Figure(chart.Fit(), caption);

    public string Figure(Picture picture, Text caption)
    {
        Caption numbered = new(locale.Figure, ++figures, caption);
        blocks.Add(new FigureBlock(picture.Within(Theme.Width, Theme.FigureHeight), numbered));
        return numbered.Label;
    }

    /// <summary>An equation or an inequality, under a line that says what it is and which clause gives it.</summary>
    public void Equation(Statement statement, Text? label = null, Text? clause = null) =>
        blocks.Add(new EquationBlock(statement, label ?? Text.Empty, clause ?? Text.Empty));

    public void Callout(Tone tone, Text heading, Text? body = null) => Callout(new(tone, heading, body));

    public void Callout(Callout callout) => blocks.Add(callout);

    /// <summary>Lines to sign on, kept on the page of what comes before them.</summary>
    public void Signatures(Signer first, params Signer[] others)
    {
        if (blocks.Count > 0) blocks[^1] = blocks[^1] with { KeepWithNext = true };
        blocks.Add(new SignatureBlock([first, .. others]));
    }

    public void PageBreak() => blocks.Add(new PageBreakBlock());

    public byte[] ToPdf() => PdfWriter.Write(PageFlow.Paginate(this), Title, locale.Language, Date);

    public byte[] ToDocx() => DocxPackage.Write(this);

    /// <summary>One page that needs no other file.</summary>
    public string ToHtml() => HtmlWriter.Page(this);

    /// <summary>An element for a page that has <see cref="HtmlWriter.Styles"/>, with equations broken for a width in millimetres.</summary>
    public string ToHtmlFragment(double width = Theme.Width) => HtmlWriter.Fragment(this, width);

    /// <summary>Plain text for a terminal. Figures give only their captions.</summary>
    public string ToText(int columns = 80) => TerminalWriter.Write(this, columns);
}
