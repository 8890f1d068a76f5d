namespace Sostegno.Documents.Figures;

/// <summary>Parallel lines of a hatch, as CAD defines them: angle in degrees, then millimetres. A gap of 0 gives unbroken lines.</summary>
internal readonly record struct HatchLines(double Angle, double Spacing, double Dash = 0, double Gap = 0);

/// <summary>Turns fills into plain strokes cut to their polygon, which look the same in every format.</summary>
internal static class Hatching
{
    public static HatchLines[] Pattern(Hatch hatch) => hatch switch
    {
        Hatch.Concrete => [new(45, 1.8)],
        Hatch.Soil => [new(0, 2.6, 0.5, 3.9)],
        Hatch.Water => [new(0, 2, 3, 3)],
        Hatch.Gravel => [new(30, 1.7, 0.6, 1.5), new(110, 2.3, 0.5, 1.9)],
        Hatch.Cross => [new(45, 2), new(135, 2)],
        _ => [],
    };

    public static IEnumerable<Ink> Paint(Point[] polygon, Pen? pen, Fill? fill)
    {
        Point[][] strokes = [.. Pattern(fill?.Hatch ?? Hatch.None).SelectMany(lines => Strokes(polygon, lines))];
        if (fill?.Colour is { } colour) yield return new PathInk([polygon], strokes.Length == 0 ? pen : null, colour);
        if (strokes.Length > 0)
        {
            Colour tone = fill!.Hatch switch { Hatch.Water => Colour.Blue, Hatch.Soil => Colour.Brown, _ => Colour.Muted };
            yield return new PathInk(strokes, new Pen(tone.Towards(fill.Colour ?? Colour.White, 0.5), 0.13));
        }

        if (pen is not null && (strokes.Length > 0 || fill?.Colour is null)) yield return new PathInk([polygon], pen, Closed: true);
    }

    /// <summary>The parts of the lines that lie inside the polygon.</summary>
    public static IEnumerable<Point[]> Strokes(Point[] polygon, HatchLines lines)
    {
        (double sin, double cos) = double.SinCosPi(-lines.Angle / 180);
        Point[] turned = Array.ConvertAll(polygon, p => new Point(p.X * cos + p.Y * sin, p.Y * cos - p.X * sin));
        Bounds bounds = Bounds.Of(turned);
        double period = lines.Dash + lines.Gap;
        for (double row = Math.Ceiling(bounds.MinY / lines.Spacing); (row + 0.01) * lines.Spacing < bounds.MaxY; row++)
        {
            double y = (row + 0.01) * lines.Spacing, stagger = row % 2 * period / 2;
            Point[] Stroke(double a, double b) => [new(a * cos - y * sin, a * sin + y * cos), new(b * cos - y * sin, b * sin + y * cos)];
            double[] crossings = [.. turned.Zip([.. turned[1..], turned[0]], (a, b) => (a, b))
                .Where(e => e.a.Y <= y != e.b.Y <= y).Select(e => e.a.Towards(e.b, (y - e.a.Y) / (e.b.Y - e.a.Y)).X).Order()];
            for (int i = 0; i < crossings.Length; i += 2)
            {
                (double from, double to) = (crossings[i], crossings[i + 1]);
                if (lines.Gap == 0)
                {
                    yield return Stroke(from, to);
                    continue;
                }

                for (double x = Math.Floor((from - stagger) / period) * period + stagger; x < to; x += period)
                {
                    if (x + lines.Dash > from) yield return Stroke(Math.Max(x, from), Math.Min(x + lines.Dash, to));
                }
            }
        }
    }
}
