using System.Globalization;
using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Drawings.Dxf;

/// <summary>A block: its name, the handle of its record, its entities, and the handle of its layout if it is a space.</summary>
internal sealed record DxfBlock(string Name, string Record, DxfTags Content, string Layout = "0");

/// <summary>A part of a sheet, in millimetres, with its bottom left corner in the model and the metres in each millimetre.</summary>
internal sealed record Window(Bounds OnPaper, Point Corner, double Mm)
{
    public Bounds InModel => Bounds.Of(OnPaper.Corners.Select(ToModel));

    public Point ToModel(Point paper) => Corner.Moved((paper.X - OnPaper.MinX) * Mm, (OnPaper.MaxY - paper.Y) * Mm);
}

/// <summary>Fills model space: every view at real size, inside its sheet enlarged by its scale.</summary>
internal sealed class DxfModel(Handles handles, Words words, DxfBlock space)
{
    /// <summary>The picture of each dimension, as CAD keeps it.</summary>
    public List<DxfBlock> Dimensions { get; } = [];

    public Bounds Extent { get; private set; }

    public static string DimensionStyle(double scale) => string.Create(CultureInfo.InvariantCulture, $"CM_1-{scale}");

    /// <summary>Adds a sheet to the right of all that is there, and returns the windows that show it.</summary>
    public List<Window> Add(Sheet sheet)
    {
        var whole = new Window(new(0, 0, sheet.Width, sheet.Height), new(1.03 * Extent.MaxX, 0), sheet.Scale / 1e3);
        List<Window> windows = [whole];
        var entities = new DxfEntities(space.Content, handles, space.Record, words, whole.Mm);
        foreach (Ink ink in sheet.Furniture) entities.Ink(ink, whole.ToModel);
        foreach ((ScaledView drawn, Point corner) in sheet.Placed)
        {
            // At real size, a view of a smaller scale would not fit in the frame: it stands above it.
            bool apart = drawn.Scale != sheet.Scale;
            Bounds place = new(corner.X, corner.Y, corner.X + drawn.Picture.Width, corner.Y + drawn.Picture.Height);
            if (apart) windows.Add(new(place, new(whole.Corner.X, 1.05 * windows[^1].InModel.MaxY), drawn.Scale / 1e3));
            Add(drawn, corner, apart ? windows[^1] : whole);
        }

        Extent = Bounds.Of([.. Extent.Corners, .. windows.SelectMany(window => window.InModel.Corners)]);
        return windows;
    }

    private void Add(ScaledView drawn, Point corner, Window window)
    {
        // Laid out again with an id for each item, to tell which text and strokes are whose.
        Item[] items = [.. drawn.Figure.Items.Select((item, i) => item with { Id = i.ToString(CultureInfo.InvariantCulture) })];
        ILookup<string?, Ink> inks = new Figure(words.Locale) { TextSize = drawn.Figure.TextSize }.Append(items).AtScale(drawn.Scale).Inks.ToLookup(ink => ink.Id);
        var entities = new DxfEntities(space.Content, handles, space.Record, words, window.Mm);
        Point OfPaper(Point paper) => window.ToModel(paper.Moved(corner.X, corner.Y));
        Point OfWorld(Point world) => OfPaper(drawn.Picture.ToPaper(world));
        foreach (Item item in items)
        {
            switch (item)
            {
                case PathItem path:
                    entities.Shape(item.Layer, [.. path.Points.Select(OfWorld)], path.Closed, path.Pen, path.Fill);
                    break;
                case ArcItem arc:
                    entities.Arc(item.Layer, arc with { Centre = OfWorld(arc.Centre) });
                    break;
                case DotItem dot:
                    entities.Arc(item.Layer, new(OfWorld(dot.At), dot.Diameter / 2 * window.Mm, 0, 360, null, dot.Colour));
                    break;
                case DimensionItem dimension:
                    Dimension(entities, dimension with { From = OfWorld(dimension.From), To = OfWorld(dimension.To) }, [.. inks[item.Id]], OfPaper, drawn.Scale);
                    break;
                default:
                    foreach (Ink ink in inks[item.Id]) entities.Ink(ink, OfPaper);
                    break;
            }
        }
    }

    /// <summary>Its text is left to CAD, which measures it.</summary>
    private void Dimension(DxfEntities entities, DimensionItem dimension, Ink[] inks, Func<Point, Point> toModel, double scale)
    {
        var block = new DxfBlock(string.Create(CultureInfo.InvariantCulture, $"*D{Dimensions.Count + 1}"), handles.Next(), new());
        Dimensions.Add(block);
        var picture = new DxfEntities(block.Content, handles, block.Record, words, scale / 1e3);
        foreach (Ink ink in inks) picture.Ink(ink, toModel);

        Point[] line = [.. ((PathInk)inks[0]).Paths[0].Select(toModel)];
        TextInk text = inks.OfType<TextInk>().First();
        double angle = dimension.Measure switch { Measure.Horizontal => 0, Measure.Vertical => 90, _ => double.RadiansToDegrees(Math.Atan2(line[1].Y - line[0].Y, line[1].X - line[0].X)) };
        entities.Start("DIMENSION", dimension.Layer, "AcDbDimension")
            .Add((2, block.Name)).At(10, line[1]).At(11, toModel(text.Corners(0)[0].Towards(text.Corners(0)[2], 0.5)))
            .Add((70, 32 + 128), (71, 5), (42, line[0].DistanceTo(line[1])), (1, ""), (3, DimensionStyle(scale)), (100, "AcDbAlignedDimension"))
            .At(13, dimension.From).At(14, dimension.To).Add((50, angle), (100, "AcDbRotatedDimension"));
    }
}
