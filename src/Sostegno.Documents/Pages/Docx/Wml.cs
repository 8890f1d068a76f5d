using static Sostegno.Documents.Typography.Xml;

namespace Sostegno.Documents.Pages.Docx;

/// <summary>The small pieces of WordprocessingML.</summary>
internal static class Wml
{
    public const string Tab = "<w:r><w:tab/></w:r>", FieldEnd = "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>", KeepNext = "<w:keepNext/>";

    public static string Keep(bool withNext) => withNext ? KeepNext : "";

    public static string Twips(double millimetres) => Whole(20 * millimetres / Font.Pt);

    public static string Paragraph(string style, string content, string properties = "") =>
        $"<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{properties}</w:pPr>{content}</w:p>";

    public static string Runs(Text text, double? size = null) => text.Runs.Each(run =>
    {
        string properties = (run.Bold ? "<w:b/>" : "") + (run.Italic ? "<w:i/>" : "") + (run.Colour is { } colour ? Tint(colour) : "")
            + (size is { } points ? Size(points) : "")
            + (run.Script == Script.None ? "" : $"<w:vertAlign w:val=\"{(run.Script == Script.Sub ? "subscript" : "superscript")}\"/>");
        string content = string.Join("<w:br/>", run.Value.Split('\n').Select(line => $"<w:t xml:space=\"preserve\">{Escape(line)}</w:t>"));
        return $"<w:r>{(properties == "" ? "" : $"<w:rPr>{properties}</w:rPr>")}{content}</w:r>";
    });

    public static string FieldStart(string code, string style = "") => new[]
    {
        "<w:fldChar w:fldCharType=\"begin\"/>", $"<w:instrText xml:space=\"preserve\"> {Escape(code)} </w:instrText>", "<w:fldChar w:fldCharType=\"separate\"/>",
    }.Each(part => $"<w:r><w:rPr>{style}</w:rPr>{part}</w:r>");

    /// <summary>A field, with the text that it shows until it is updated.</summary>
    public static string Field(string code, string stored, string style = "") =>
        $"{FieldStart(code, style)}<w:r><w:rPr>{style}</w:rPr><w:t>{Escape(stored)}</w:t></w:r>{FieldEnd}";

    public static string Size(double points) => $"<w:sz w:val=\"{Whole(2 * points)}\"/>";

    public static string Tint(Colour colour) => $"<w:color w:val=\"{colour.Hex}\"/>";

    public static string Shade(Colour colour) => $"<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"{colour.Hex}\"/>";

    public static string Border(string side, Colour colour, int eighths = 4, int space = 0) =>
        $"<w:{side} w:val=\"single\" w:sz=\"{eighths}\" w:space=\"{space}\" w:color=\"{colour.Hex}\"/>";

    public static string Spacing(double before, double after) => $"<w:spacing w:before=\"{Twips(before)}\" w:after=\"{Twips(after)}\"/>";

    public static string Justify(Align align) => $"<w:jc w:val=\"{align switch { Align.Left => "left", Align.Right => "right", _ => "center" }}\"/>";

    public static string Numbering(int list, int level = 0) => $"<w:numPr><w:ilvl w:val=\"{level}\"/><w:numId w:val=\"{list}\"/></w:numPr>";

    public static string Cell(double width, string content, string properties = "") =>
        $"<w:tc><w:tcPr><w:tcW w:w=\"{Twips(width)}\" w:type=\"dxa\"/>{properties}</w:tcPr>{content}</w:tc>";

    /// <summary>A table of fixed widths, followed by the space that Word's tables cannot have themselves.</summary>
    public static string Grid(string style, IReadOnlyList<double> widths, double padding, string rows, bool keepWithNext = false) =>
        $"<w:tbl><w:tblPr><w:tblStyle w:val=\"{style}\"/><w:tblW w:w=\"{Twips(widths.Sum())}\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/>"
        + $"<w:tblCellMar><w:left w:w=\"{Twips(padding)}\" w:type=\"dxa\"/><w:right w:w=\"{Twips(padding)}\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr>"
        + $"<w:tblGrid>{widths.Each(w => $"<w:gridCol w:w=\"{Twips(w)}\"/>")}</w:tblGrid>{rows}</w:tbl>{Paragraph("TableGap", "", Keep(keepWithNext))}";
}
