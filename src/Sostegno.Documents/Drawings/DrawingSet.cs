using System.Text;
using Sostegno.Documents.Drawings.Dxf;
using Sostegno.Documents.Figures;
using Sostegno.Documents.Pages.Pdf;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings;

/// <summary>The sheets of some segments of wall, numbered as one set.</summary>
internal sealed class DrawingSet
{
    private readonly Words words;
    private readonly string title;

    public DrawingSet(IReadOnlyList<SegmentResult> segments, Words words, Paper paper)
    {
        (this.words, title) = (words, segments[0].Project.Title ?? words.Plain("draw.untitled"));
        SheetPlanner[] planners = [.. segments.Select(segment => new SheetPlanner(segment, Works.Of(segment)!, words, paper))];
        OverviewSheets? overview = segments.Count > 1 && segments[0].Project is WallProject ? new(segments, words, paper) : null;
        (int before, int total) = (overview?.Count ?? 0, (overview?.Count ?? 0) + planners.Sum(planner => planner.Count));
        Dictionary<SegmentResult, (int First, int Last)> places = [];
        foreach ((SegmentResult segment, SheetPlanner planner) in segments.Zip(planners))
        {
            places[segment] = (before + Sheets.Count + 1, before + Sheets.Count + planner.Count);
            Sheets.AddRange(planner.Sheets(places[segment].First, total));
        }

        Sheets.InsertRange(0, overview?.Sheets(total, places) ?? []);
    }

    public List<Sheet> Sheets { get; } = [];

    /// <summary>A page for each sheet.</summary>
    public byte[] ToPdf() => PdfWriter.Write([.. Sheets.Select(sheet => new Page(sheet.Picture))], title, words.Locale.Language, new(2000, 1, 1));

    /// <summary>The sheets one under the other, on white.</summary>
    public byte[] ToSvg()
    {
        (double width, double height) = (Sheets[0].Width, Sheets[0].Height);
        Ink[] inks = [PathInk.Box(0, 0, width, height * Sheets.Count, Colour.White), .. Sheets.SelectMany((sheet, i) => sheet.Picture.At(0, i * height))];
        return Encoding.UTF8.GetBytes(Svg.File(new(width, height * Sheets.Count, inks), title));
    }

    public byte[] ToDxf() => Encoding.UTF8.GetBytes(new DxfFile(Sheets, words).Write());
}
