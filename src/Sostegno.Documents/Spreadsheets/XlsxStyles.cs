namespace Sostegno.Documents.Spreadsheets;

/// <summary>The cell formats of a workbook, each listed when it is first used.</summary>
internal sealed class XlsxStyles
{
    private readonly List<string> fonts = [Font(RowStyle.Plain, false)];
    private readonly List<string> fills = ["<fill><patternFill patternType=\"none\"/></fill>", "<fill><patternFill patternType=\"gray125\"/></fill>"];
    private readonly List<string> borders = ["<border><left/><right/><top/><bottom/><diagonal/></border>"];
    private readonly List<string> formats = ["<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>"];

    public static bool IsRuled(RowStyle style) => style is not (RowStyle.Title or RowStyle.Remark or RowStyle.Warning);

    public int IndexOf(RowStyle style, Entry? entry)
    {
        bool input = entry is { IsInput: true }, text = entry?.Number is null;
        Colour? shade = input ? new(0xFFF8E1) : style switch { RowStyle.Header => Colour.Accent, RowStyle.Section => Colour.Panel, RowStyle.Total => Colour.Rule, _ => null };
        int fill = shade is { } colour ? Listed(fills, $"<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF{colour.Hex}\"/></patternFill></fill>") : 0;

        string Edge(string side, bool drawn) => drawn ? $"<{side} style=\"thin\"><color rgb=\"FF{Colour.Rule.Hex}\"/></{side}>" : $"<{side}/>";
        bool upright = IsRuled(style) && style != RowStyle.Section, closes = style is RowStyle.Sum or RowStyle.Total;
        int border = Listed(borders, $"<border>{Edge("left", upright)}{Edge("right", upright)}{Edge("top", closes)}{Edge("bottom", closes)}<diagonal/></border>");

        // Text keeps its prefix, so that it is still text after the user has edited the cell.
        int number = text ? 0 : entry!.Decimals switch { 0 => 3, 2 => 4, _ => 164 };
        string align = style == RowStyle.Header ? " horizontal=\"center\"" : text && style == RowStyle.Plain ? " horizontal=\"left\" indent=\"1\"" : "";
        return Listed(formats, $"<xf numFmtId=\"{number}\" fontId=\"{Listed(fonts, Font(style, input))}\" fillId=\"{fill}\" borderId=\"{border}\" xfId=\"0\""
            + $"{(entry?.Text is ['=' or '+' or '-' or '@' or (>= '0' and <= '9'), ..] ? " quotePrefix=\"1\"" : "")} applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\">"
            + $"<alignment{align} vertical=\"center\"{(text && upright ? " wrapText=\"1\"" : "")}/></xf>");
    }

    public override string ToString()
    {
        static string All(string name, List<string> items) => $"<{name} count=\"{items.Count}\">{string.Concat(items)}</{name}>";
        return "<numFmts count=\"1\"><numFmt numFmtId=\"164\" formatCode=\"#,##0.000\"/></numFmts>" + All("fonts", fonts) + All("fills", fills) + All("borders", borders)
            + "<cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>" + All("cellXfs", formats)
            + "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";
    }

    private static int Listed(List<string> list, string item)
    {
        if (!list.Contains(item)) list.Add(item);
        return list.IndexOf(item);
    }

    private static string Font(RowStyle style, bool input)
    {
        Colour colour = input ? Colour.Blue : style switch
        {
            RowStyle.Header => Colour.White,
            RowStyle.Title or RowStyle.Section => Colour.Accent,
            RowStyle.Remark => Colour.Muted,
            RowStyle.Warning => Colour.Red,
            _ => Colour.Ink,
        };
        string weight = style switch { RowStyle.Plain or RowStyle.Remark => "", RowStyle.Sum => "<i/>", _ => "<b/>" };
        return $"<font>{weight}<sz val=\"{(style == RowStyle.Title ? 15 : 10)}\"/><color rgb=\"FF{colour.Hex}\"/><name val=\"Calibri\"/><family val=\"2\"/></font>";
    }
}
