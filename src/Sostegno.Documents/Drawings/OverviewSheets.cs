using Sostegno.Documents.Drawings.Boxes;
using Sostegno.Documents.Figures;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings;

/// <summary>The first sheets of a wall in segments: its whole elevation, and a list that leads to the sheets of each segment.</summary>
internal sealed class OverviewSheets
{
    private const int RowsInList = 10;
    private const double Gap = 6, Heading = 14;

    private static readonly (string Key, double Width)[] Columns = [("name", 30), ("length", 16), ("start", 16), ("end", 16), ("design", 16), ("sheets", 18)];

    private readonly IReadOnlyList<SegmentResult> segments;
    private readonly Words words;
    private readonly Paper paper;
    private readonly Bounds frame;
    private readonly double scale;
    private readonly List<List<(IReadOnlyList<SegmentResult> Segments, ScaledView View)>> sheets = [[]];

    public OverviewSheets(IReadOnlyList<SegmentResult> segments, Words words, Paper paper)
    {
        (this.segments, this.words, this.paper, frame) = (segments, words, paper, SheetPlanner.FrameOf(paper));
        int listed = RowsInList * ((int)(frame.Width / Box.Width) - 1);
        var elevation = new WholeElevation(segments, words, frame.Width - 2 * Gap, Room - 35, listed, inCentimetres: true);
        scale = elevation.Scale;
        foreach ((IReadOnlyList<SegmentResult> shown, Figure figure) in elevation.Rows)
        {
            var (drawn, last) = (new ScaledView(figure, scale, figure.AtScale(scale)), sheets[^1]);
            bool fits = last.Sum(row => row.View.Picture.Height + Gap) + drawn.Picture.Height <= Room && last.Sum(row => row.Segments.Count) + shown.Count <= listed;
            if (!fits && last.Count > 0) sheets.Add([]);
            sheets[^1].Add((shown, drawn));
        }
    }

    public int Count => sheets.Count;

    /// <summary>The height that the rows may take, mm.</summary>
    private double Room => frame.Height - TitleBlock.Height - Heading - Gap;

    /// <param name="total">The number of sheets in the set.</param>
    /// <param name="places">The first and last sheet of each segment.</param>
    public IEnumerable<Sheet> Sheets(int total, IReadOnlyDictionary<SegmentResult, (int First, int Last)> places) => sheets.Select((rows, i) =>
    {
        (double width, double height) = SheetPlanner.SizeOf(paper);
        double space = (Room - rows.Sum(row => row.View.Picture.Height)) / (rows.Count + 1), left = frame.MinX + (frame.Width - rows.Max(row => row.View.Picture.Width)) / 2;
        double TopOf(int row) => frame.MinY + Heading + space + rows.Take(row).Sum(above => above.View.Picture.Height + space);

        Picture title = TitleBlock.Draw(segments, words, new(words["whole.elevation"], [scale], paper, i + 1, total));
        var heading = new Box(Layers.Notes);
        heading.Write(words["whole.elevation"].Bold() + "   " + words["draw.at_scale", scale].In(Colour.Muted), frame.MinX + Gap, frame.Width - 2 * Gap, frame.MinY + 7, size: 10);
        heading.Write(words["whole.sheet_note"].In(Colour.Muted), frame.MinX + Gap, frame.Width - 2 * Gap, frame.MinY + 12);
        IEnumerable<Picture> lists = rows.SelectMany(row => row.Segments).Chunk(RowsInList).Select(some => List(some, places));
        return new Sheet(width, height, scale, [.. rows.Select((row, k) => (row.View, new Point(left, TopOf(k))))],
        [
            .. heading.Inks,
            .. lists.SelectMany((list, k) => list.At(frame.MinX + k * Box.Width, frame.MaxY - list.Height)),
            .. title.At(frame.MaxX - title.Width, frame.MaxY - title.Height),
            PathInk.Box(frame.MinX, frame.MinY, frame.Width, frame.Height, null, Pens.Cut) with { Layer = Layers.Frame },
        ]);
    });

    private Picture List(SegmentResult[] listed, IReadOnlyDictionary<SegmentResult, (int First, int Last)> places)
    {
        var box = new Box(Layers.Tables);
        void Row(params IEnumerable<Text> cells)
        {
            foreach ((int i, Text cell) in cells.Index()) box.Write(cell, Columns.Take(i).Sum(column => column.Width) + 1.5, Columns[i].Width - 3, box.Y + 2.1, i == 0 ? Align.Left : Align.Right);
            box.Y += 4.2;
            box.Rule();
        }

        Text Length(double? metres) => metres is { } given ? Draft.Centimetres(words.Locale, given) : "—";
        box.Heading(words["whole.list"]);
        Row(Columns.Select(column => words[$"whole.{column.Key}"].Bold()));
        foreach (SegmentResult segment in listed)
        {
            (double? height, (int first, int last)) = (((WallProject)segment.Project).Wall.Stem?.Height, places[segment]);
            Row(
                segment.Status == Status.Pass ? segment.Name : segment.Status.Mark() + " " + segment.Name, Length(segment.Length ?? Works.UsualLength),
                Length(segment.Segment?.StartHeight ?? height), Length(segment.Segment?.EndHeight ?? height), Length(height), words.Locale.Format(first == last ? "{0}" : "{0}–{1}", first, last));
        }

        return box.Framed();
    }
}
