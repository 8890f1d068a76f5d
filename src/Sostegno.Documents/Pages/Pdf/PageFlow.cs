using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Pages.Pdf;

/// <summary>A finished page, with the places of its headings and links.</summary>
internal sealed record Page(Picture Picture)
{
    public Logo? Logo { get; init; }

    public IReadOnlyList<(double Top, Band Band)> Bands { get; init; } = [];
}

/// <summary>Pours a document's bands into A4 pages.</summary>
internal static class PageFlow
{
    public static List<Page> Paginate(Document document)
    {
        List<List<(double Top, Band Band)>> pages = Flow(document);
        return [.. pages.Select((bands, i) =>
        {
            bool isCover = i == 0 && document.Cover is not null;
            IEnumerable<Ink> frame = isCover ? [PathInk.Box(0, 0, 6, Theme.PageHeight, Colour.Accent)] : Furniture(document, i + 1, pages.Count);
            return new Page(new(Theme.PageWidth, Theme.PageHeight, [.. bands.SelectMany(b => b.Band.At(Theme.Left, b.Top)), .. frame]))
            {
                Logo = isCover ? document.Cover!.Logo : null,
                Bands = bands,
            };
        })];
    }

    /// <summary>The page of each heading, by its anchor.</summary>
    public static Dictionary<string, int> PageNumbers(Document document) => Numbers(Flow(document));

    private static Dictionary<string, int> Numbers(List<List<(double Top, Band Band)>> pages) =>
        pages.SelectMany((page, i) => page.Select(b => b.Band.Heading).OfType<HeadingBlock>().Select(h => (h.Anchor, i + 1))).ToDictionary();

    // The contents take the same room whatever their numbers, so a second pass settles them.
    private static List<List<(double Top, Band Band)>> Flow(Document document)
    {
        BlockSetter setter = new(document.Locale);
        List<Band> front = document.Cover is null ? [] : setter.Front(document.Cover, document.Title);
        List<Band>?[] set = [front, .. document.Blocks.Select(b => b is ContentsBlock ? null : setter.Set(b))];
        List<List<(double, Band)>> Pass(Func<HeadingBlock, int> pageOf) => Pour([.. set.SelectMany(bands => bands ?? setter.Contents(document.Headings, pageOf))]);
        Dictionary<string, int> numbers = Numbers(Pass(_ => 0));
        return Pass(heading => numbers[heading.Anchor]);
    }

    private static List<List<(double Top, Band Band)>> Pour(List<Band> bands)
    {
        const double Room = Theme.Bottom - Theme.Top;
        List<List<(double, Band)>> pages = [[]];
        double y = Theme.Top;
        bool mustBreak = false;
        double Gap(int i) => i == 0 ? 0 : Math.Max(bands[i - 1].After, bands[i].Before);
        for (int i = 0; i < bands.Count; i++)
        {
            Band band = bands[i];
            mustBreak |= band.StartsPage;
            if (band.Height == 0) continue;

            // A run of bands that keep together moves as one, unless no page could hold it.
            double needed = band.Height;
            if (i == 0 || !bands[i - 1].KeepWithNext)
            {
                for (int j = i; j + 1 < bands.Count && bands[j].KeepWithNext && !bands[j + 1].StartsPage; j++) needed += Gap(j + 1) + bands[j + 1].Height;
                if (needed > Room) needed = Math.Max(band.Height, Room / 4);
            }

            if (pages[^1].Count > 0 && (mustBreak || y + Gap(i) + needed > Theme.Bottom))
            {
                pages.Add(band.Repeat is null ? [] : [(Theme.Top, band.Repeat)]);
                y = Theme.Top + (band.Repeat?.Height ?? 0);
            }
            else if (pages[^1].Count > 0)
            {
                y += Gap(i);
            }

            pages[^1].Add((y, band));
            y += band.Height;
            mustBreak = false;
        }

        return pages;
    }

    private static IEnumerable<Ink> Furniture(Document document, int page, int count)
    {
        static TextInk Small(Text text, double y, Align align) => TextInk.Aligned(text.In(Colour.Muted), Theme.Small, Theme.Left, Theme.Width, y, align);
        (Text title, Text header, Text footer) = Theme.Running(document);
        return
        [
            Small(title, 15, Align.Left),
            Small(header, 15, Align.Right),
            PathInk.Line(Theme.Left, 17.5, Theme.Left + Theme.Width, 17.5, new(Colour.Rule, 0.15)),
            Small(footer, 284, Align.Left),
            Small(document.Locale.Format(document.Locale.PageOf, page, count), 284, Align.Right),
        ];
    }
}
