using static Sostegno.Documents.Pages.Docx.Wml;
using static Sostegno.Documents.Typography.Xml;

namespace Sostegno.Documents.Pages.Docx;

/// <summary>The named styles and numbering, so that what a user adds in Word matches and numbers itself.</summary>
internal static class DocxStyles
{
    public const int Chapters = 1, Annexes = 2, Bullets = 3, FirstNumberedList = 4;

    public static string Styles(Locale locale)
    {
        string right = $"<w:tab w:val=\"right\" w:pos=\"{Twips(Theme.Width)}\"/>", muted = Tint(Colour.Muted) + Size(Theme.Small);
        string leaders = $"<w:tabs><w:tab w:val=\"left\" w:pos=\"{Twips(12)}\"/><w:tab w:val=\"right\" w:leader=\"dot\" w:pos=\"{Twips(Theme.Width)}\"/></w:tabs>";
        static string Rule(int space) => $"<w:pBdr>{Border("bottom", Colour.Rule, 4, space)}</w:pBdr>";
        static string Heading(int level) => Style($"Heading{level}", $"heading {level}",
            $"{KeepNext}<w:keepLines/>{(level <= 3 ? Numbering(Chapters, level - 1) : "")}{(level == 1 ? Rule(4) : "")}"
            + $"{Spacing(Theme.SpaceBeforeHeading(level), level == 1 ? 3.5 : 2)}<w:outlineLvl w:val=\"{level - 1}\"/>",
            "<w:b/>" + Tint(Theme.HeadingColour(level)) + Size(Theme.HeadingSize(level)));
        return $"<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii=\"{Font.Family}\" w:hAnsi=\"{Font.Family}\" w:eastAsia=\"{Font.Family}\" w:cs=\"{Font.Family}\"/>"
            + $"{Tint(Colour.Ink)}{Size(Theme.Body)}<w:lang w:val=\"{Escape(locale.Language)}\"/></w:rPr></w:rPrDefault></w:docDefaults>"
            + "<w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\"><w:name w:val=\"Normal\"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>"
            + Style("BodyText", "Body Text", "<w:spacing w:before=\"60\" w:after=\"120\" w:line=\"288\" w:lineRule=\"auto\"/>")
            + Enumerable.Range(1, 4).Each(Heading)
            + Style("Title", "Title", Spacing(3, 3), "<w:b/>" + Tint(Colour.Accent) + Size(Theme.Title))
            + Style("Subtitle", "Subtitle", Spacing(0, 20), Size(Theme.Subtitle))
            + Style("TOCHeading", "TOC Heading", KeepNext + Rule(4) + Spacing(0, 3.5), "<w:b/>" + Tint(Colour.Accent) + Size(Theme.HeadingSize(1)))
            + Style("TOC1", "toc 1", leaders + Spacing(2.6, 0.6), "<w:b/>")
            + Style("TOC2", "toc 2", leaders + Spacing(0.6, 0.6))
            + Style("Caption", "caption", "<w:keepLines/>" + Spacing(3, 1.6), Size(Theme.Small))
            + Style("ListParagraph", "List Paragraph", "<w:spacing w:after=\"70\" w:line=\"288\" w:lineRule=\"auto\"/>")
            + Style("Note", "Note", Spacing(0, 2.4), muted)
            + Style("EquationHead", "Equation Head", $"{KeepNext}<w:tabs>{right}</w:tabs>{Spacing(3, 0)}", muted)
            + Style("Equation", "Equation", Spacing(1.2, 1.2), Size(10.5))
            + Style("Figure", "Figure", KeepNext + Spacing(4, 0) + Justify(Align.Centre))
            + Style("FigureText", "Figure Text", "", "<w:noProof/>" + Size(7.5))
            + Style("TableText", "Table Text", Spacing(1.2, 1.2), Size(8.5))
            + Style("TableGap", "Table Gap", "<w:spacing w:line=\"170\" w:lineRule=\"exact\"/>", Size(4))
            + Style("Header", "header", $"{Rule(5)}<w:tabs>{right}</w:tabs>", muted)
            + Style("Footer", "footer", $"<w:tabs>{right}</w:tabs>", muted)
            + "<w:style w:type=\"table\" w:default=\"1\" w:styleId=\"TableNormal\"><w:name w:val=\"Normal Table\"/></w:style>"
            + "<w:style w:type=\"table\" w:customStyle=\"1\" w:styleId=\"Data\"><w:name w:val=\"Data\"/><w:basedOn w:val=\"TableNormal\"/>"
            + $"<w:tblPr><w:tblBorders>{Border("bottom", Colour.Rule)}{Border("insideH", Colour.Rule)}</w:tblBorders></w:tblPr></w:style>";
    }

    public static string Lists(Locale locale, int numberedLists)
    {
        static string Level(int level, string format, string text, double indent, string style = "") =>
            $"<w:lvl w:ilvl=\"{level}\"><w:start w:val=\"1\"/><w:numFmt w:val=\"{format}\"/>{(style == "" ? "" : $"<w:pStyle w:val=\"{style}\"/>")}"
            + $"<w:lvlText w:val=\"{Escape(text)}\"/><w:pPr><w:ind w:left=\"{Twips(indent)}\" w:hanging=\"{Twips(indent)}\"/></w:pPr></w:lvl>";
        double annex = ((Text)$"{locale.Annex} M").Bold().Width(Theme.HeadingSize(1)) + 3;
        string[] lists =
        [
            Level(0, "decimal", "%1", 12, "Heading1") + Level(1, "decimal", "%1.%2", 12, "Heading2") + Level(2, "decimal", "%1.%2.%3", 14, "Heading3"),
            Level(0, "upperLetter", $"{locale.Annex} %1", annex) + Level(1, "decimal", "%1.%2", 12) + Level(2, "decimal", "%1.%2.%3", 14),
            Level(0, "bullet", "•", Theme.Indent),
            .. Enumerable.Repeat(Level(0, "decimal", "%1.", Theme.Indent), numberedLists),
        ];
        IEnumerable<int> ids = Enumerable.Range(1, lists.Length);
        return ids.Each(id => $"<w:abstractNum w:abstractNumId=\"{id}\"><w:multiLevelType w:val=\"multilevel\"/>{lists[id - 1]}</w:abstractNum>")
            + ids.Each(id => $"<w:num w:numId=\"{id}\"><w:abstractNumId w:val=\"{id}\"/></w:num>");
    }

    private static string Style(string id, string name, string paragraph, string letters = "") =>
        $"<w:style w:type=\"paragraph\" w:styleId=\"{id}\"><w:name w:val=\"{name}\"/><w:basedOn w:val=\"Normal\"/><w:next w:val=\"BodyText\"/><w:qFormat/>"
        + $"<w:pPr>{paragraph}</w:pPr><w:rPr>{letters}</w:rPr></w:style>";
}
