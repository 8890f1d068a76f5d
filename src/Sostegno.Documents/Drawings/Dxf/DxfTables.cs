using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Drawings.Dxf;

/// <summary>The nine symbol tables, each with the entries that AutoCAD expects to find.</summary>
internal sealed class DxfTables(Handles handles, Words words, string plotStyle)
{
    /// <summary>The layer that CAD never plots, for the borders of viewports.</summary>
    public const string Unplotted = "Defpoints";

    private readonly DxfTags tags = new();

    /// <summary>Dimensions in centimetres with ticks, by the name and the group code of each variable.</summary>
    public (string Name, int Code, object Value)[] DimensionVariables(double scale) =>
    [
        ("DIMSCALE", 40, scale / 1e3), ("DIMASZ", 41, 1.5), ("DIMEXO", 42, 0.8), ("DIMEXE", 44, 1.0),
        ("DIMTXT", 140, DxfEntities.Capitals * Draft.TextSize * Font.Pt), ("DIMTSZ", 142, 0.6), ("DIMLFAC", 144, 100.0), ("DIMGAP", 147, 0.7),
        ("DIMTIH", 73, 0), ("DIMTOH", 74, 0), ("DIMTAD", 77, 1), ("DIMZIN", 78, 8), ("DIMTOFL", 172, 1), ("DIMDEC", 271, 1), ("DIMLUNIT", 277, 2),
        ("DIMDSEP", 278, (int)(words.Locale.DecimalComma ? ',' : '.')), ("DIMTMOVE", 279, 2),
    ];

    public DxfTags Write(Bounds extent, IEnumerable<double> scales, IReadOnlyList<DxfBlock> blocks)
    {
        string font = handles.Next();
        Table("VPORT", "Viewport", [new("*Active", new DxfTags()
            .Add((10, default(Point)), (11, new Point(1, 1)), (12, new Point(extent.Width / 2, extent.Height / 2)), (13, default(Point)), (14, new Point(0.1, 0.1)), (15, new Point(1, 1)))
            .Add((16, default(Point)), (36, 1.0)).At(17, default)
            .Add((40, 1.1 * Math.Max(extent.Height, extent.Width / 1.8)), (41, 1.8), (42, 50.0), (43, 0.0), (44, 0.0), (50, 0.0), (51, 0.0), (71, 0), (72, 1000), (73, 1), (74, 3), (75, 0), (76, 0), (77, 0), (78, 0)))]);
        Table("LTYPE", "Linetype",
        [
            LineType("ByBlock", []), LineType("ByLayer", []), LineType("Continuous", []),
            .. Enum.GetValues<Dash>().Skip(1).Select(dash => LineType(DxfEntities.LineType(dash), new Pen(Colour.Ink, Dash: dash).Pattern)),
        ]);
        Table("LAYER", "Layer", [Layer("0", 7, -3), Layer(Unplotted, 8, -3), .. Layers.All.Select(layer => Layer(DxfEntities.LayerName(words, layer.Key), layer.Colour, layer.Weight))]);
        Table("STYLE", "TextStyle", [Style("Standard"), Style(DxfEntities.TextStyle) with { Handle = font }]);
        Table("VIEW", "View", []);
        Table("UCS", "UCS", []);
        Table("APPID", "RegApp", [new("ACAD", new())]);
        Table("DIMSTYLE", "DimStyle", [DimensionStyle("Standard", scales.First(), font), .. scales.Select(scale => DimensionStyle(DxfModel.DimensionStyle(scale), scale, font))]);
        Table("BLOCK_RECORD", "Block", [.. blocks.Select(block => new Entry(block.Name, new DxfTags().Add((340, block.Layout), (70, 0), (280, 1), (281, 0)), block.Record))]);
        return tags;
    }

    private static Entry LineType(string name, double[] pattern)
    {
        DxfTags body = new DxfTags().Add((3, ""), (72, 65), (73, pattern.Length), (40, pattern.Sum()));
        for (int i = 0; i < pattern.Length; i++) body.Add((49, i % 2 == 0 ? pattern[i] : -pattern[i]), (74, 0));
        return new(name, body);
    }

    private static Entry Style(string name) => new(name, new DxfTags().Add((40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (42, 0.1), (3, "arial.ttf"), (4, "")));

    private Entry Layer(string name, int colour, int weight) => new(name, new DxfTags().Add((62, colour), (6, "Continuous"), (290, name == Unplotted ? 0 : 1), (370, weight), (390, plotStyle)));

    private Entry DimensionStyle(string name, double scale, string font) =>
        new(name, new DxfTags().Add([.. DimensionVariables(scale).Select(variable => (variable.Code, variable.Value)), (340, font)]));

    private void Table(string type, string subclass, Entry[] entries)
    {
        string table = handles.Next();
        tags.Add((0, "TABLE"), (2, type), (5, table), (330, "0"), (100, "AcDbSymbolTable"), (70, entries.Length));
        if (type == "DIMSTYLE") tags.Add((100, "AcDbDimStyleTable"));
        foreach (Entry entry in entries)
        {
            tags.Add((0, type), (type == "DIMSTYLE" ? 105 : 5, entry.Handle ?? handles.Next()), (330, table), (100, "AcDbSymbolTableRecord"), (100, $"AcDb{subclass}TableRecord"), (2, entry.Name));
            if (type != "BLOCK_RECORD") tags.Add((70, 0));
            tags.Append(entry.Body);
        }

        tags.Add((0, "ENDTAB"));
    }

    private sealed record Entry(string Name, DxfTags Body, string? Handle = null);
}
