using Sostegno.Documents.Figures;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings;

/// <summary>A view being drawn for one scale. Points are in metres; dimensions read in centimetres.</summary>
internal sealed class Draft(Works works, Words words, double scale)
{
    public const double TextSize = 7;

    public Works Works => works;

    public Words Words => words;

    public Figure Figure { get; } = new(words.Locale) { TextSize = TextSize };

    /// <summary>The metres that one millimetre of paper stands for.</summary>
    public double Mm => scale / 1e3;

    /// <summary>All that has been drawn so far, without its text.</summary>
    public Bounds Extent => Bounds.Of(Figure.Items.SelectMany(item => item.Extent));

    public static Text Centimetres(Locale locale, double metres) => locale.Number(Locale.Round(100 * metres, 1));

    public Figure On(string layer, string? id = null) => Figure.On(layer, id);

    /// <summary>The name of the view and its scale, above a point.</summary>
    public void Title(Point at, string key) =>
        On(Layers.Notes).Label(at, words[key].Bold() + "   " + words["draw.at_scale", scale].In(Colour.Muted), Place.AboveRight, size: 10);

    /// <summary>Dimensions from each point to the next, all on the line at one level or one x. Points that coincide count once.</summary>
    public void Chain(Measure measure, double line, params IEnumerable<Point> points)
    {
        double Along(Point point) => measure == Measure.Horizontal ? point.X : point.Y;
        double Away(Point point) => line - (measure == Measure.Horizontal ? point.Y : point.X);
        Point[] stops = [.. points.GroupBy(point => Math.Round(Along(point), 3)).OrderBy(stop => stop.Key).Select(stop => stop.MinBy(point => Math.Abs(Away(point))))];
        foreach ((Point from, Point to) in stops.Zip(stops.Skip(1)))
        {
            double offset = Math.MinMagnitude(Away(from), Away(to)) / Mm;
            On(Layers.Dimensions).Dimension(from, to, offset, measure, Centimetres(words.Locale, Along(to) - Along(from)));
        }
    }

    /// <summary>A chain and, if it has several links, their sum on a line further out by some millimetres.</summary>
    public void ChainAndTotal(Measure measure, double line, double further, params Point[] points)
    {
        int before = Figure.Items.Count;
        Chain(measure, line, points);
        Point[] ordered = [.. points.OrderBy(point => measure == Measure.Horizontal ? point.X : point.Y)];
        if (Figure.Items.Count > before + 1) Chain(measure, line + further * Mm, ordered[0], ordered[^1]);
    }
}
