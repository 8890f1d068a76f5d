namespace Sostegno.Documents.Figures;

/// <summary>Maps values to colours, from dark red at <c>Low</c> through yellow to blue at <c>High</c>; values beyond take the end colours.</summary>
internal sealed record ColourScale(Text Title, double Low, double High)
{
    private static readonly Colour[] Stops = [new(0xA3231F), new(0xE8803C), new(0xF7E29A), new(0x9CCBD6), new(0x3A74AE)];

    /// <summary>Whether red is at <c>High</c> instead.</summary>
    public bool IsReversed { get; init; }

    public Colour At(double value)
    {
        double position = (IsReversed ? High - value : value - Low) / (High - Low);
        position = (double.IsNaN(position) ? 0 : Math.Clamp(position, 0, 1)) * (Stops.Length - 1);
        int stop = Math.Min((int)position, Stops.Length - 2);
        return Stops[stop].Towards(Stops[stop + 1], position - stop);
    }
}

/// <summary>Draws what goes under a figure: its colour scale and its legend, in rows.</summary>
internal static class Legends
{
    public static Picture Draw(Figure figure, double width)
    {
        IEnumerable<Picture> entries = figure.Entries.Select(e => Entry(e, figure.TextSize, width));
        if (figure.ColourScale is { } scale) entries = entries.Prepend(Scale(scale, figure));

        List<Picture> rows = [];
        foreach (Picture entry in entries)
        {
            if (rows.Count > 0 && rows[^1].Width + 5 + entry.Width <= width) rows[^1] = Picture.Beside(5, rows[^1], entry);
            else rows.Add(entry);
        }

        return rows.Aggregate(new Picture(0, 0, []), (all, row) =>
            new(Math.Max(all.Width, row.Width), all.Height + 1.5 + row.Height, [.. all.Inks, .. row.At(0, all.Height + 1.5).Select(i => i with { Layer = "legend" })]));
    }

    private static Picture Entry(LegendEntry entry, double size, double width)
    {
        List<Text> lines = entry.Text.Wrap(size, width - 7.5);
        double pitch = 1.3 * size * Font.Pt;
        IEnumerable<Ink> sample = entry.Fill is null
            ? [PathInk.Line(0, 1.5, 6, 1.5, entry.Pen ?? Pen.Outline)]
            : Hatching.Paint(new Bounds(0, 0, 6, 3).Corners, entry.Pen ?? Pen.Thin, entry.Fill);
        return new(7.5 + lines.Max(l => l.Width(size)), lines.Count * pitch + 0.3,
            [.. sample, .. lines.Select((line, i) => new TextInk(new(7.5, (i + 0.72) * pitch), line, size))]);
    }

    private static Picture Scale(ColourScale scale, Figure figure)
    {
        const int Bands = 30;
        const double Length = 54;
        double size = figure.TextSize, left = scale.Title.Width(size) + 3;
        List<Ink> inks = [new TextInk(new(0, 2.5), scale.Title.OnOneLine(), size)];
        for (int i = 0; i < Bands; i++)
            inks.Add(PathInk.Box(left + i * Length / Bands, 0, Length / Bands + 0.1, 3, scale.At(double.Lerp(scale.Low, scale.High, (i + 0.5) / Bands))));

        Ticks ticks = Ticks.Covering(scale.Low, scale.High, 5);
        foreach (double value in ticks.Values)
        {
            double x = left + Length * (scale.High == scale.Low ? value == scale.Low ? 0 : -1 : (value - scale.Low) / (scale.High - scale.Low));
            if (x < left - 1e-6 || x > left + Length + 1e-6) continue;
            inks.Add(PathInk.Line(x, 3, x, 3.8, Pen.Thin));
            inks.AddRange(LabelPlacer.Set(figure.Locale.Number(value, ticks.Decimals), size, new(x, 4), Place.Below, 0.2));
        }

        Bounds bounds = Bounds.Of(inks.SelectMany(i => i.Extent));
        return new(bounds.Width, bounds.MaxY + 0.3, [.. inks.Select(i => i.Moved(-bounds.MinX, 0))]);
    }
}
