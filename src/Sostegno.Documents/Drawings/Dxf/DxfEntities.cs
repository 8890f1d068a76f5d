using System.Text.RegularExpressions;
using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Drawings.Dxf;

/// <summary>Writes entities into one block, in metres. Colours and line weights are those of the layers.</summary>
/// <param name="tags">Where they go.</param>
/// <param name="handles">The file's handles.</param>
/// <param name="owner">The handle of the block's record.</param>
/// <param name="words">Names the layers.</param>
/// <param name="mm">The metres in a millimetre of paper.</param>
internal sealed partial class DxfEntities(DxfTags tags, Handles handles, string owner, Words words, double mm)
{
    public const string TextStyle = "SOSTEGNO";

    /// <summary>CAD sizes text by its capitals: their share of the type size.</summary>
    public const double Capitals = 0.7;

    public static string LayerName(Words words, string layer) => words.Plain($"draw.layer.{layer}");

    public static string LineType(Dash dash) => dash switch { Dash.Dashed => "DASHED", Dash.Dotted => "DOT", _ => "DASHDOT" };

    /// <summary>Spells out what CAD would take for a code, such as <c>%%c</c> or <c>\U+</c>.</summary>
    public static string Literal(Text text) => Codes().Replace(text.OnOneLine().ToString(), code => code.Value switch
    {
        "%" => "%%%",
        "^" => "^ ",
        _ => "\\U+005C",
    }).Replace('−', '-').Replace('\u00A0', ' ');

    public DxfTags Start(string type, string layer, string subclass, Pen? pen = null)
    {
        tags.Add((0, type), (5, handles.Next()), (330, owner), (100, "AcDbEntity"), (8, LayerName(words, layer)));
        if (pen is { Dash: not Dash.Solid }) tags.Add((6, LineType(pen.Dash)), (48, mm));
        return tags.Add((100, subclass));
    }

    /// <summary>Pale tints are for paper, and are left out.</summary>
    public void Shape(string layer, IReadOnlyList<Point> points, bool closed, Pen? pen, Fill? fill)
    {
        Point[] path = [.. points.Where((point, i) => i == 0 || (point.DistanceTo(points[i - 1]) > 1e-9 && !(closed && i == points.Count - 1 && point.DistanceTo(points[0]) < 1e-9)))];
        if (path.Length > 2 && fill is { Hatch: not Hatch.None } or { Colour.IsDark: true })
        {
            Hatched(fill.Hatch == Hatch.None ? layer : Layers.Hatch, fill.Hatch, () =>
            {
                tags.Add((92, 3), (72, 0), (73, 1), (93, path.Length));
                foreach (Point point in path) tags.Add((10, point));
            });
        }

        if (pen is null || path.Length < 2) return;

        if (path.Length == 2)
        {
            Start("LINE", layer, "AcDbLine", pen).At(10, path[0]).At(11, path[1]);
            return;
        }

        Start("LWPOLYLINE", layer, "AcDbPolyline", pen).Add((90, path.Length), (70, closed ? 129 : 128));
        foreach (Point point in path) tags.Add((10, point));
    }

    public void Arc(string layer, ArcItem arc)
    {
        bool solid = arc.IsCircle && arc.Fill is { Colour.IsDark: true };
        if (solid) Hatched(layer, Hatch.None, () => tags.Add((92, 1), (93, 1), (72, 2), (10, arc.Centre), (40, arc.Radius), (50, 0.0), (51, 360.0), (73, 1)));

        Start(arc.IsCircle ? "CIRCLE" : "ARC", layer, "AcDbCircle", arc.Pen).At(10, arc.Centre).Add((40, arc.Radius));
        if (!arc.IsCircle) tags.Add((100, "AcDbArc"), (50, arc.From), (51, arc.To));
    }

    /// <summary>Ink of the paper, with the mapping that takes it to the model.</summary>
    public void Ink(Ink ink, Func<Point, Point> toModel)
    {
        if (ink is PathInk lines)
        {
            foreach (Point[] path in lines.Paths) Shape(ink.Layer, [.. path.Select(toModel)], lines.IsClosed, lines.Pen, lines.Fill is { } colour ? new Fill(colour) : null);
        }
        else if (ink is TextInk { Text.IsEmpty: false } text)
        {
            Start("TEXT", ink.Layer, "AcDbText").At(10, toModel(text.At))
                .Add((40, Capitals * text.Size * Font.Pt * mm), (1, Literal(text.Text)), (50, text.Angle), (7, TextStyle));

            // A number is held by its middle, so that it stays in its circle or over its line in any font.
            if (text.Width < 6) tags.Add((72, 1)).At(11, toModel(text.Along(text.Width / 2, 0)));
            tags.Add((100, "AcDbText"));
        }
    }

    [GeneratedRegex(@"%(?=[%<])|(?<=%)%|\^|\\(?=[UuMm]\+)")]
    private static partial Regex Codes();

    private void Hatched(string layer, Hatch hatch, Action boundary)
    {
        HatchLines[] pattern = Hatching.Pattern(hatch);

        // AutoCAD draws the lines given below; LibreCAD goes by the name, and drops a hatch whose name it lacks.
        string name = hatch switch { Hatch.None => "SOLID", Hatch.Concrete or Hatch.Cross => "ANSI31", _ => "SAND" };
        Start("HATCH", layer, "AcDbHatch").At(10, default).Add((210, 0.0), (220, 0.0), (230, 1.0), (2, name), (70, pattern.Length == 0 ? 1 : 0), (71, 0), (91, 1));
        boundary();
        tags.Add((97, 0), (75, 1), (76, name == "SAND" ? 2 : 1));
        if (pattern.Length > 0)
        {
            // The standard patterns have their lines 3.175 apart at scale 1.
            tags.Add((52, 0.0), (41, mm * pattern[0].Spacing / 3.175), (77, 0), (78, pattern.Length));
            foreach (HatchLines lines in pattern)
            {
                (double sin, double cos) = double.SinCosPi(lines.Angle / 180);
                (double along, double across) = (mm * (lines.Dash + lines.Gap) / 2, mm * lines.Spacing);
                tags.Add((53, lines.Angle), (43, 0.0), (44, 0.0), (45, along * cos - across * sin), (46, along * sin + across * cos), (79, lines.Gap > 0 ? 2 : 0));
                if (lines.Gap > 0) tags.Add((49, mm * lines.Dash), (49, -mm * lines.Gap));
            }
        }

        tags.Add((98, 0));
    }
}
