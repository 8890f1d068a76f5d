using Sostegno.Analyses;
using Sostegno.Documents.Figures;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings;

/// <summary>The front of a wall in segments, end to end with their undersides in line, in as many rows as a width needs.</summary>
internal sealed class WholeElevation
{
    /// <summary>Millimetres beside a row for the heights at its ends.</summary>
    private const double Sides = 26;

    /// <summary>The smallest scale at which a wall is kept in one row.</summary>
    private const double Legible = 250;

    private static readonly double[] Scales = [50, 100, 200, 250, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5];

    private readonly Words words;
    private readonly bool inCentimetres;

    /// <param name="segments">Walls, in order.</param>
    /// <param name="words">The language.</param>
    /// <param name="width">The room for a row, mm.</param>
    /// <param name="height">The most that the wall itself may take of a row's height, mm.</param>
    /// <param name="mostInRow">The most segments in a row.</param>
    /// <param name="inCentimetres">Whether dimensions read as on a drawing, rather than in metres.</param>
    public WholeElevation(IReadOnlyList<SegmentResult> segments, Words words, double width, double height, int mostInRow = int.MaxValue, bool inCentimetres = false)
    {
        (this.words, this.inCentimetres) = (words, inCentimetres);
        Stretch[] stretches = [.. segments.Select(segment => new Stretch(segment))];
        double Across(double length) => 1e3 * length / (width - Sides);
        double least = Math.Max(Math.Max(Across(stretches.Max(one => one.Length)), 1e3 * stretches.Max(one => one.Top - one.Bottom) / height), Math.Min(Legible, Across(stretches.Sum(one => one.Length))));
        Scale = Scales.FirstOrDefault(scale => scale >= least, Scales[^1]);

        List<List<Stretch>> rows = [[]];
        foreach (Stretch stretch in stretches)
        {
            if (rows[^1].Count == mostInRow || (rows[^1].Count > 0 && Across(rows[^1].Sum(one => one.Length) + stretch.Length) > Scale)) rows.Add([]);
            rows[^1].Add(stretch);
        }

        Rows = [.. rows.Select(row => ((IReadOnlyList<SegmentResult>)[.. row.Select(one => one.Segment)], Draw(row)))];
    }

    /// <summary>The n of 1:n.</summary>
    public double Scale { get; }

    public IReadOnlyList<(IReadOnlyList<SegmentResult> Segments, Figure Figure)> Rows { get; }

    private Figure Draw(List<Stretch> row)
    {
        var figure = new Figure(words.Locale) { TextSize = Draft.TextSize };
        (double mm, double bottom, double x) = (Scale / 1e3, row.Min(one => one.Bottom), 0);
        void Dimension(Point from, Point to, double offset, Measure measure) =>
            figure.On(Layers.Dimensions).Dimension(from, to, offset, measure, inCentimetres ? Draft.Centimetres(words.Locale, from.DistanceTo(to)) : null);
        foreach (Stretch one in row)
        {
            double end = x + one.Length;
            Status status = one.Segment.Status;
            bool passes = status == Status.Pass;
            Point[] Level(double y) => [new(x, y), new(end, y)];
            figure.On(Layers.Outline).Polygon(Pens.Seen, passes ? Colour.Panel : status.ToColour().Pale, [.. Level(one.Bottom), new(end, one.End), new(x, one.Start)]);
            if (one.Footing is { } footing) figure.Line(Pens.Fine, Level(footing));
            if (one.Start != one.End) figure.On(Layers.Hidden).Line(Pens.Axis, Level(one.Design));
            figure.On(Layers.Ground).Line(Pen.Ground with { Dash = Dash.Dashed }, Level(one.Ground));

            Text name = ((Text)one.Segment.Name).OnOneLine().Bold().Shorten(Draft.TextSize, Math.Max(8, one.Length / mm - 5));
            figure.On(Layers.Notes).Note(new((x + end) / 2, one.Top + mm), passes ? name : name + " " + status.Mark(), Place.Above);
            Dimension(new(x, bottom), new(end, bottom), -6, Measure.Horizontal);
            x = end;
        }

        if (row.Count > 1) Dimension(new(0, bottom), new(x, bottom), -12, Measure.Horizontal);
        Dimension(new(0, 0), new(0, row[0].Start), -6, Measure.Vertical);
        Dimension(new(x, 0), new(x, row[^1].End), 8, Measure.Vertical);
        return figure;
    }

    /// <summary>The levels of one segment, m.</summary>
    private sealed class Stretch
    {
        public Stretch(SegmentResult segment)
        {
            var site = ((WallAnalysis)segment.Analysis).Model.Site;
            Bounds section = Bounds.Of(site.Shape.Outline.Points);
            double Crest(double? height) => section.MaxY + (height - segment.Segment?.DesignHeight ?? 0);
            (Segment, Length, Ground, Footing) = (segment, segment.Length ?? Works.UsualLength, site.Embedment, ((WallProject)segment.Project).Wall.Footing?.Thickness);
            (Bottom, Design, Start, End) = (section.MinY, section.MaxY, Crest(segment.Segment?.StartHeight), Crest(segment.Segment?.EndHeight));
        }

        public SegmentResult Segment { get; }

        public double Length { get; }

        public double Bottom { get; }

        public double? Footing { get; }

        public double Ground { get; }

        /// <summary>The crest of the section that was checked.</summary>
        public double Design { get; }

        public double Start { get; }

        public double End { get; }

        public double Top => Math.Max(Start, End);
    }
}
