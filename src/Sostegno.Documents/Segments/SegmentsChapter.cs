using Sostegno.Documents.Drawings;
using Sostegno.Documents.Figures;
using Sostegno.Documents.Pages;
using Sostegno.Files;

namespace Sostegno.Documents.Segments;

/// <summary>The summary of a wall in segments: the verdict, the elevation, and tables with a line for each segment.</summary>
internal static class SegmentsChapter
{
    private const int SegmentsInTable = 8;

    public static void Write(Document document, Words words, ProjectResult result)
    {
        IReadOnlyList<SegmentResult> segments = result.Segments;
        document.Heading(1, words["whole.title"]);
        document.Callout(Banner.Of(segments, words, result.Refused.Count));
        Overview(document, words, segments, Theme.Width);
        if (segments.Any(segment => segment.Project is WallProject { Wall.Stem: not null })) document.Table(Dimensions(words, segments), words["whole.dimensions"]);
        foreach (SegmentResult[] some in segments.Chunk(SegmentsInTable)) document.Table(Ratios(words, some), words["whole.ratios"]);
    }

    /// <summary>The elevation, for a width in millimetres, and the verdict of each segment.</summary>
    public static void Overview(Document document, Words words, IReadOnlyList<SegmentResult> segments, double width)
    {
        if (segments.All(segment => segment.Project is WallProject))
        {
            var elevation = new WholeElevation(segments, words, width, 45);
            foreach ((IReadOnlyList<SegmentResult> shown, Figure figure) in elevation.Rows)
            {
                document.Figure(figure.AtScale(elevation.Scale), elevation.Rows.Count == 1 ? words["whole.figure"] : words["whole.part", shown[0].Name, shown[^1].Name]);
            }
        }

        var table = new Table(
            Head(words, "name"), Head(words, "length", "m"), Head(words, "start", "m"), Head(words, "end", "m"), Head(words, "design", "m"), Head(words, "governs"), new Column(words["column.ratio"]));
        foreach (SegmentResult segment in segments)
        {
            double? height = (segment.Project as WallProject)?.Wall.Stem?.Height;
            table.Row(
                segment.Name, segment.Length, segment.Segment?.StartHeight ?? height, segment.Segment?.EndHeight ?? height, height,
                segment.Critical is { } row ? words.Title(row) : "", Outcome(segment));
        }

        document.Table(table, words["whole.outcomes"]);
        NoteIncomplete(document, words, segments);
        foreach (DesignHeightRule rule in segments.Where(segment => segment.Segment is { Varies: true }).Select(segment => ((WallProject)segment.Project).DesignHeight).Distinct())
        {
            document.Note(words["whole.rule", rule] + " " + words["whole.follows"]);
        }
    }

    private static Cell Outcome(SegmentResult segment)
    {
        Cell bar = Cell.Utilisation(segment.Critical?.Severity ?? double.NaN, segment.Status != Status.Fail);
        return bar with { IsInDoubt = segment.Status == Status.Incomplete };
    }

    /// <summary>Names the incomplete segments, together where they have the same limit states open.</summary>
    private static void NoteIncomplete(Document document, Words words, IReadOnlyList<SegmentResult> segments)
    {
        string OpenIn(SegmentResult segment) => segment.Open.Select(state => state.Id).Names(words.Language);
        foreach (var alike in segments.Where(segment => segment.Status == Status.Incomplete).GroupBy(OpenIn, segment => segment.Name))
        {
            document.Note(words["whole.open", Text.Caution, alike.Key, string.Join(", ", alike)]);
        }
    }

    private static Column Head(Words words, string key, string unit = "") => new(words[$"whole.{key}"], unit);

    private static Table Dimensions(Words words, IReadOnlyList<SegmentResult> segments)
    {
        (string Key, Func<Wall, double?> Value)[] all =
        [
            ("top", wall => wall.Stem?.TopThickness), ("front_batter", wall => wall.Stem?.FrontBatter), ("back_batter", wall => wall.Stem?.BackBatter),
            ("toe", wall => wall.Footing?.Toe), ("heel", wall => wall.Footing?.Heel), ("footing", wall => wall.Footing?.Thickness), ("key", wall => wall.Key?.Depth),
        ];
        Wall WallOf(SegmentResult segment) => ((WallProject)segment.Project).Wall;
        SegmentResult[] walls = [.. segments.Where(segment => segment.Project is WallProject)];
        var columns = Array.FindAll(all, column => walls.Any(segment => column.Value(WallOf(segment)) is not (null or 0)));
        var table = new Table([Head(words, "name"), .. columns.Select(column => Head(words, column.Key, "m"))]);
        foreach (SegmentResult segment in walls) table.Row([segment.Name, .. columns.Select(column => (Cell)column.Value(WallOf(segment)))]);
        return table;
    }

    private static Table Ratios(Words words, SegmentResult[] segments)
    {
        var table = new Table([new Column(words["column.check"]), .. segments.Select(segment => new Column(segment.Name, Align: Align.Right))]);
        foreach (CheckId id in segments.SelectMany(segment => segment.Checks.Select(row => row.Id).Concat(segment.NotRun.Select(skipped => skipped.Id))).Distinct().Order())
        {
            Cell Worst(SegmentResult segment) => segment.Checks.Where(row => row.Id == id).MaxBy(row => row.Severity) switch
            {
                { IsTelling: true } row => words.Ratio(row.Severity),
                not null => Text.Mark(true),
                _ => segment.NotRun.Any(skipped => skipped.Id == id) ? words["whole.not_run"].In(Colour.Amber) : "—",
            };
            table.Row([words.Check(id), .. segments.Select(Worst)]);
        }

        return table;
    }
}
