using System.Text;
using static Sostegno.Documents.Typography.Xml;

namespace Sostegno.Documents.Figures;

/// <summary>Pictures as groups of Word's own vector shapes. One instance numbers the shapes of one document.</summary>
internal sealed class DrawingMl(Func<Text, double, string> runs)
{
    private const string Group = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";

    private int id;

    public string Write(Picture picture, string description = "")
    {
        // An invisible frame keeps the group the size of the picture.
        IEnumerable<Ink> inks = picture.Inks.Prepend(PathInk.Box(0, 0, picture.Width, picture.Height, null));
        string size = Size(picture.Width, picture.Height), shapes = inks.Each(ink => ink switch
        {
            TextInk { Text.IsEmpty: true } => "",
            TextInk { Angle: 0 } text => TextBox(text, picture),
            TextInk text => Outlines(text).Each(Shape),
            _ => Shape((PathInk)ink),
        });
        return Inline(size, description, Group, $"<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext {size}/>"
            + $"<a:chOff x=\"0\" y=\"0\"/><a:chExt {size}/></a:xfrm></wpg:grpSpPr>{shapes}</wpg:wgp>");
    }

    public string Image(string relationship, double width, double height) => Inline(
        Size(width, height), "", "http://schemas.openxmlformats.org/drawingml/2006/picture",
        $"<pic:pic><pic:nvPicPr><pic:cNvPr id=\"{++id}\" name=\"Logo\"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\"{relationship}\"/>"
        + $"<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr>{Frame(new(0, 0, width, height))}<a:prstGeom prst=\"rect\"/></pic:spPr></pic:pic>");

    private static string Emu(double millimetres) => Whole(36000 * millimetres);

    private static string Size(double width, double height) => $"cx=\"{Emu(width)}\" cy=\"{Emu(height)}\"";

    private static string Frame(Bounds b) => $"<a:xfrm><a:off x=\"{Emu(b.MinX)}\" y=\"{Emu(b.MinY)}\"/><a:ext {Size(b.Width, b.Height)}/></a:xfrm>";

    private static string Solid(Colour? colour) => colour is { } c ? $"<a:solidFill><a:srgbClr val=\"{c.Hex}\"/></a:solidFill>" : "<a:noFill/>";

    // Word and LibreOffice disagree on turned text boxes, so turned text is drawn as the shapes of its letters.
    private static IEnumerable<PathInk> Outlines(TextInk ink) => ink.Placed().Select(placed =>
    {
        (Run run, Point at) = placed;
        Font font = Font.Of(run.Bold);
        TextInk baseline = ink with { At = at };
        double em = run.Scale * ink.Size * Font.Pt, slant = run.Italic ? Font.Slant : 0;
        string letters = font.Printable(run.Value);
        IEnumerable<Point[]> Letter(char letter, int index) => font.Outline(letter).Select(contour =>
            Array.ConvertAll(contour, p => baseline.Along(em * (font.Width(letters.AsSpan(0, index)) + p.X + slant * p.Y), -em * p.Y)));
        return new PathInk([.. letters.SelectMany(Letter)], null, run.Colour ?? Colour.Ink);
    });

    private string Inline(string size, string description, string kind, string content) =>
        $"<w:r><w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent {size}/><wp:docPr id=\"{++id}\" name=\"Drawing {id}\" "
        + $"descr=\"{Escape(description)}\"/><a:graphic><a:graphicData uri=\"{kind}\">{content}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";

    private string Shape(PathInk ink)
    {
        if (ink.Paths.Count == 0) return "";

        // Path coordinates are hundredths of a millimetre, in a frame that is never flat.
        Bounds box = Bounds.Of(ink.Extent);
        box = box with { MaxX = Math.Max(box.MaxX, box.MinX + 0.01), MaxY = Math.Max(box.MaxY, box.MinY + 0.01) };
        static string Units(double length) => Whole(100 * length);
        StringBuilder path = new();
        foreach (Point[] points in ink.Paths)
        {
            for (int i = 0; i < points.Length; i++)
            {
                string verb = i == 0 ? "a:moveTo" : "a:lnTo";
                path.Put($"<{verb}><a:pt x=\"{Units(points[i].X - box.MinX)}\" y=\"{Units(points[i].Y - box.MinY)}\"/></{verb}>");
            }

            if (ink.IsClosed) path.Put("<a:close/>");
        }

        string dash = ink.Pen?.Dash switch { Dash.Dashed => "dash", Dash.Dotted => "sysDot", Dash.Chain => "lgDashDot", _ => "solid" };
        return $"<wps:wsp><wps:cNvPr id=\"{++id}\" name=\"{Escape(ink.Layer)} {id}\"/><wps:cNvSpPr/><wps:spPr>{Frame(box)}<a:custGeom><a:avLst/><a:pathLst>"
            + $"<a:path w=\"{Units(box.Width)}\" h=\"{Units(box.Height)}\"{(ink.Fill is null ? " fill=\"none\"" : "")}>{path}</a:path></a:pathLst></a:custGeom>{Solid(ink.Fill)}"
            + $"<a:ln w=\"{Emu(ink.Pen?.Width ?? 0)}\">{Solid(ink.Pen?.Colour)}<a:prstDash val=\"{dash}\"/><a:round/></a:ln></wps:spPr><wps:bodyPr/></wps:wsp>";
    }

    private string TextBox(TextInk ink, Picture picture)
    {
        // The box has room to spare, so that a substituted font neither wraps nor is cut.
        double em = ink.Size * Font.Pt, top = ink.At.Y - 0.97 * em;
        Bounds box = new(ink.At.X, Math.Max(0, top), Math.Min(picture.Width, ink.At.X + 1.1 * ink.Width + 1), Math.Min(picture.Height, top + 1.5 * em));
        return $"<wps:wsp><wps:cNvPr id=\"{++id}\" name=\"Text {id}\"/><wps:cNvSpPr txBox=\"1\"/><wps:spPr>{Frame(box)}<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom>"
            + "<a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr><wps:txbx><w:txbxContent><w:p><w:pPr><w:pStyle w:val=\"FigureText\"/>"
            + $"<w:spacing w:line=\"{Whole(24 * ink.Size)}\" w:lineRule=\"exact\"/></w:pPr>{runs(ink.Text, ink.Size)}</w:p></w:txbxContent></wps:txbx>"
            + "<wps:bodyPr wrap=\"square\" lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\" anchor=\"t\"><a:noAutofit/></wps:bodyPr></wps:wsp>";
    }
}
