using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Pages.Pdf;

/// <summary>A strip across the page that is never split: a line of text, a table row, a figure. Its ink starts at its top left.</summary>
internal sealed record Band(double Height, IReadOnlyList<Ink> Inks)
{
    public static Band NewPage { get; } = new(0, []) { StartsPage = true };

    /// <summary>Neighbours' spaces overlap, and vanish at the top of a page.</summary>
    public double Before { get; init; }

    public double After { get; init; }

    public bool KeepWithNext { get; init; }

    public bool StartsPage { get; init; }

    /// <summary>What goes above it if it comes first on a page: its table's header.</summary>
    public Band? Repeat { get; init; }

    /// <summary>The heading that starts here.</summary>
    public HeadingBlock? Heading { get; init; }

    /// <summary>The heading that a click here leads to.</summary>
    public HeadingBlock? Link { get; init; }

    /// <summary>Wrapped text, a band to a line, with no line left alone at the top or foot of a page.</summary>
    public static List<Band> Lines(Text text, double size, double left = 0, double width = Theme.Width, Align align = Align.Left)
    {
        List<Text> lines = text.Wrap(size, width);
        return [.. lines.Select((line, i) => new Band(Theme.Leading(size), [TextInk.Aligned(line, size, left, width, Baseline(size), align)])
        {
            KeepWithNext = lines.Count > 1 && (i == 0 || i == lines.Count - 2),
        })];
    }

    public static double Baseline(double size) => Theme.Leading(size) / 2 + 0.35 * size * Font.Pt;

    /// <summary>Columns of lines, joined line by line.</summary>
    public static List<Band> Across(params List<Band>[] columns) => [.. Enumerable.Range(0, columns.Max(c => c.Count))
        .Select(i => columns.Where(c => i < c.Count).Select(c => c[i]).ToArray())
        .Select(parts => new Band(parts.Max(p => p.Height), [.. parts.SelectMany(p => p.Inks)]))];

    /// <summary>Bands one under another as a single band, with padding above and below.</summary>
    public static Band Stack(IEnumerable<Band> bands, double padding = 0)
    {
        List<Ink> inks = [];
        double y = padding;
        foreach (Band band in bands)
        {
            inks.AddRange(band.At(0, y));
            y += band.Height;
        }

        return new(y + padding, inks);
    }

    public static List<Band> Kept(IEnumerable<Band> bands) => [.. bands.Select(b => b with { KeepWithNext = true })];

    /// <summary>A block's bands, with the space round them and whether the next block must share their page.</summary>
    public static List<Band> Spaced(List<Band> bands, double before, double after, bool keepWithNext = false)
    {
        if (bands.Count == 0) return bands;

        bands[0] = bands[0] with { Before = before };
        bands[^1] = bands[^1] with { After = after, KeepWithNext = keepWithNext };
        return bands;
    }

    public IEnumerable<Ink> At(double x, double y) => Inks.Select(i => i.Moved(x, y));

    public Band With(params Ink[] inks) => this with { Inks = [.. Inks, .. inks] };

    public Band On(Colour background) => this with { Inks = [PathInk.Box(0, 0, Theme.Width, Height + 0.05, background), .. Inks] };

    public Band Underlined(Colour colour, double width = 0.15) => With(PathInk.Line(0, Height, Theme.Width, Height, new(colour, width)));
}
