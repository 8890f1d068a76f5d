using System.Globalization;
using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Drawings.Dxf;

/// <summary>Sheets as an AutoCAD 2007 DXF file, which is UTF-8: side by side in model space, each with a layout that plots it at its scale.</summary>
internal sealed class DxfFile(IReadOnlyList<Sheet> sheets, Words words)
{
    private readonly Handles handles = new();

    public string Write()
    {
        var model = new DxfBlock("*Model_Space", handles.Next(), new(), handles.Next());
        var contents = new DxfModel(handles, words, model);
        DxfBlock[] papers = [.. sheets.Select((sheet, i) => PaperSpace(sheet, contents.Add(sheet), i))];
        Bounds extent = contents.Extent;
        DxfBlock[] blocks = [model, .. papers, .. contents.Dimensions];
        var objects = new DxfObjects(handles);
        var tables = new DxfTables(handles, words, objects.PlotStyle);
        (string, DxfTags)[] sections =
        [
            ("CLASSES", DxfObjects.Classes()),
            ("TABLES", tables.Write(extent, sheets.SelectMany(sheet => sheet.Placed.Select(placed => placed.View.Scale).Prepend(sheet.Scale)).Distinct(), blocks)),
            ("BLOCKS", Blocks(blocks, model, papers[0])),
            ("ENTITIES", new DxfTags().Append(model.Content).Append(papers[0].Content)),
            ("OBJECTS", objects.Write([("Model", model, sheets[0]), .. papers.Select((paper, i) => (words["draw.layout", i + 1].ToString(), paper, sheets[i]))])),
        ];

        // The header holds the next free handle, so it is made last.
        var file = new DxfTags();
        foreach ((string name, DxfTags tags) in sections.Prepend(("HEADER", Header(extent, tables)))) file.Add((0, "SECTION"), (2, name)).Append(tags).Add((0, "ENDSEC"));
        return file.Add((0, "EOF")).ToString();
    }

    private DxfTags Header(Bounds extent, DxfTables tables)
    {
        DxfTags header = new DxfTags()
            .Add((9, "$ACADVER"), (1, "AC1021"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252"), (9, "$INSBASE")).At(10, default)
            .Add((9, "$EXTMIN")).At(10, extent.Corners[0]).Add((9, "$EXTMAX")).At(10, extent.Corners[2])
            .Add((9, "$LTSCALE"), (40, 1.0), (9, "$PSLTSCALE"), (70, 0), (9, "$TEXTSTYLE"), (7, DxfEntities.TextStyle), (9, "$CLAYER"), (8, "0"))
            .Add((9, "$LUNITS"), (70, 2), (9, "$LUPREC"), (70, 3), (9, "$INSUNITS"), (70, 6), (9, "$MEASUREMENT"), (70, 1), (9, "$TILEMODE"), (70, 1))
            .Add((9, "$DIMSTYLE"), (2, DxfModel.DimensionStyle(sheets[0].Scale)), (9, "$DIMTXSTY"), (7, DxfEntities.TextStyle));
        foreach ((string name, _, object value) in tables.DimensionVariables(sheets[0].Scale)) header.Add((9, $"${name}"), (value is double ? 40 : 70, value));
        return header.Add((9, "$HANDSEED"), (5, handles.Next()));
    }

    private DxfTags Blocks(DxfBlock[] blocks, params DxfBlock[] inEntities)
    {
        var tags = new DxfTags();
        foreach (DxfBlock block in blocks)
        {
            DxfTags Start(string type) => tags.Add((0, type), (5, handles.Next()), (330, block.Record), (100, "AcDbEntity"), (8, "0"));
            Start("BLOCK").Add((100, "AcDbBlockBegin"), (2, block.Name), (70, block.Layout == "0" ? 1 : 0)).At(10, default).Add((3, block.Name), (1, ""));
            if (!inEntities.Contains(block)) tags.Append(block.Content);
            Start("ENDBLK").Add((100, "AcDbBlockEnd"));
        }

        return tags;
    }

    /// <summary>The first viewport of a layout is the paper itself; the others show the sheet.</summary>
    private DxfBlock PaperSpace(Sheet sheet, List<Window> windows, int index)
    {
        var block = new DxfBlock(index == 0 ? "*Paper_Space" : string.Create(CultureInfo.InvariantCulture, $"*Paper_Space{index - 1}"), handles.Next(), new(), handles.Next());
        foreach ((int id, Window window) in windows.Prepend(windows[0] with { Corner = default, Mm = 1 }).Select((window, i) => (i + 1, window)))
        {
            (Bounds paper, Bounds model) = (window.OnPaper, window.InModel);
            (Point middle, Point centre) = (new((paper.MinX + paper.MaxX) / 2, sheet.Height - (paper.MinY + paper.MaxY) / 2), model.Corners[0].Towards(model.Corners[2], 0.5));
            block.Content.Add((0, "VIEWPORT"), (5, handles.Next()), (330, block.Record), (100, "AcDbEntity"), (67, 1), (8, id == 1 ? "0" : DxfTables.Unplotted), (100, "AcDbViewport")).At(10, middle)
                .Add((40, paper.Width), (41, paper.Height), (68, id), (69, id), (12, centre), (13, default(Point)), (14, new Point(10, 10)), (15, new Point(10, 10)))
                .Add((16, default(Point)), (36, 1.0)).At(17, default)
                .Add((42, 50.0), (43, 0.0), (44, 0.0), (45, model.Height), (50, 0.0), (51, 0.0), (72, 1000), (90, id == 1 ? 32800 : 32864 + 16384), (1, ""), (281, 0), (71, 1), (74, 0));
        }

        return block;
    }
}
