using System.Text;
using static Sostegno.Documents.Typography.Xml;

namespace Sostegno.Documents.Figures;

/// <summary>A picture as SVG, in millimetres. Layers and ids become <c>data-layer</c> and <c>data-id</c> on groups.</summary>
internal static class Svg
{
    /// <summary>A file that carries its own font.</summary>
    public static string File(Picture picture, string title = "")
    {
        string letters = picture.Inks.OfType<TextInk>().SelectMany(t => t.Text.Runs).Each(r => r.Value);
        return Write(picture, title, $"<style>{FontFaces(letters)}</style>");
    }

    /// <summary>An element for a page that already has the font.</summary>
    public static string Element(Picture picture, string title = "") => Write(picture, title, "");

    /// <summary>CSS that embeds the font, cut down to the characters given; all of it for null.</summary>
    public static string FontFaces(string? letters)
    {
        string Face(Font font, int weight) => $"@font-face{{font-family:{Font.Family};font-weight:{weight};"
            + $"src:url(data:font/ttf;base64,{Convert.ToBase64String(font.Subset(letters ?? Enumerable.Range(0, char.MaxValue).Select(c => (char)c)))})}}";
        return Face(Font.Regular, 400) + Face(Font.Bold, 700);
    }

    private static string Write(Picture picture, string title, string style)
    {
        StringBuilder svg = new();
        svg.Put($"<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{N(picture.Width)}mm\" height=\"{N(picture.Height)}mm\" ");
        svg.Put($"viewBox=\"0 0 {N(picture.Width)} {N(picture.Height)}\" font-family=\"{Font.Family},Arial,sans-serif\" fill=\"#{Colour.Ink.Hex}\" ");
        svg.Put($"stroke-linejoin=\"round\" text-rendering=\"geometricPrecision\">{(title == "" ? "" : $"<title>{Escape(title)}</title>")}{style}<g>");
        (string, string?) group = ("", null);
        foreach (Ink ink in picture.Inks)
        {
            if (group != (ink.Layer, ink.Id)) svg.Put($"</g><g data-layer=\"{Escape(ink.Layer)}\"{(ink.Id is null ? "" : $" data-id=\"{Escape(ink.Id)}\"")}>");
            group = (ink.Layer, ink.Id);
            svg.Put(ink is PathInk path ? Path(path) : Letters((TextInk)ink));
        }

        return svg.Append("</g></svg>").ToString();
    }

    private static string Path(PathInk ink)
    {
        string data = ink.Paths.Each(path => "M" + string.Join(' ', path.Select(p => $"{N(p.X)} {N(p.Y)}")) + (ink.IsClosed ? "Z" : ""));
        string stroke = ink.Pen is { } pen ? $" stroke=\"#{pen.Colour.Hex}\" stroke-width=\"{N(pen.Width)}\"" : "";
        if (ink.Pen?.Pattern is [_, ..] dashes) stroke += $" stroke-dasharray=\"{string.Join(' ', dashes.Select(N))}\"";
        return $"<path d=\"{data}\" fill=\"{(ink.Fill is { } fill ? "#" + fill.Hex : "none")}\"{stroke}/>";
    }

    private static string Letters(TextInk ink)
    {
        string turn = ink.Angle == 0 ? "" : $" transform=\"rotate({N(-ink.Angle)} {N(ink.At.X)} {N(ink.At.Y)})\"";
        string runs = (ink with { Angle = 0 }).Placed().Each(p =>
            $"<tspan x=\"{N(p.At.X)}\" y=\"{N(p.At.Y)}\" font-size=\"{N(p.Run.Scale * ink.Size * Font.Pt)}\"{(p.Run.Bold ? " font-weight=\"700\"" : "")}"
            + $"{(p.Run.Italic ? " font-style=\"italic\"" : "")}{(p.Run.Colour is { } c ? $" fill=\"#{c.Hex}\"" : "")}>{Escape(p.Run.Value)}</tspan>");
        return $"<text xml:space=\"preserve\"{turn}>{runs}</text>";
    }
}
