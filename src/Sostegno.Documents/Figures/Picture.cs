namespace Sostegno.Documents.Figures;

/// <summary>Ink on a piece of paper of a given size in millimetres: a figure laid out, or a whole page or sheet.</summary>
internal sealed record Picture(double Width, double Height, IReadOnlyList<Ink> Inks)
{
    /// <summary>Where the world's origin lies on the paper.</summary>
    public Point Origin { get; init; }

    /// <summary>Millimetres of paper for one unit of the world.</summary>
    public double Zoom { get; init; } = 1;

    /// <summary>The n of the scale 1:n, for a world in metres.</summary>
    public double Scale => 1000 / Zoom;

    public Point ToPaper(Point world) => Origin.Moved(world.X * Zoom, -world.Y * Zoom);

    /// <summary>Its ink with the top left corner at a point of a larger picture.</summary>
    public IEnumerable<Ink> At(double x, double y) => Inks.Select(i => i.Moved(x, y));

    /// <summary>Pictures side by side, with their tops level.</summary>
    public static Picture Beside(double gap, params Picture[] pictures) => pictures.Aggregate((a, b) =>
        new(a.Width + gap + b.Width, Math.Max(a.Height, b.Height), [.. a.Inks, .. b.At(a.Width + gap, 0)]));

    /// <summary>Reduced, text and all, if it is larger than the room given.</summary>
    public Picture Within(double width, double height)
    {
        double k = Math.Min(width / Width, height / Height);
        if (k >= 1) return this;

        Point Reduce(Point p) => new(k * p.X, k * p.Y);
        Ink Reduced(Ink ink) => ink is PathInk path
            ? path with { Paths = [.. path.Paths.Select(p => Array.ConvertAll(p, Reduce))] }
            : (TextInk)ink with { At = Reduce(((TextInk)ink).At), Size = k * ((TextInk)ink).Size };
        return new(k * Width, k * Height, [.. Inks.Select(Reduced)]) { Origin = Reduce(Origin), Zoom = k * Zoom };
    }

    /// <summary>Describes each text that overlaps another or runs off the paper. Tests expect none.</summary>
    public List<string> TextFaults()
    {
        const double Touch = -0.05;
        (Text Text, Point[] Box)[] texts = [.. Inks.OfType<TextInk>().Where(t => t.Width > 0).Select(t => (t.Text, t.Corners(Touch)))];
        Bounds[] bounds = Array.ConvertAll(texts, t => Bounds.Of(t.Box));
        List<string> faults = [];
        for (int i = 0; i < texts.Length; i++)
        {
            if (bounds[i].MinX < 0 || bounds[i].MinY < 0 || bounds[i].MaxX > Width || bounds[i].MaxY > Height) faults.Add($"\"{texts[i].Text}\" is clipped");
            for (int j = 0; j < i; j++)
            {
                if (bounds[i].Meets(bounds[j]) && LabelPlacer.Overlap(texts[i].Box, texts[j].Box)) faults.Add($"\"{texts[i].Text}\" overlaps \"{texts[j].Text}\"");
            }
        }

        return faults;
    }
}
