namespace Sostegno.Documents.Pages;

/// <summary>The page, in millimetres, and the type sizes, in points. Html/page.css repeats them.</summary>
internal static class Theme
{
    public const double PageWidth = 210, PageHeight = 297, Left = 25, Width = 165, Top = 26, Bottom = 273;
    public const double Body = 9.5, Small = 8, Title = 26, Subtitle = 14, Banner = 13;

    /// <summary>The indent of equations and of list items.</summary>
    public const double Indent = 6;

    /// <summary>The tallest figure that leaves room on its page for a heading and a caption.</summary>
    public const double FigureHeight = 205;

    public static double HeadingSize(int level) => level switch { 1 => 15, 2 => 11.5, 3 => 10, _ => Body };

    public static double SpaceBeforeHeading(int level) => level switch { 1 => 10, 2 => 6.5, _ => 4.5 };

    public static Colour HeadingColour(int level) => level <= 2 ? Colour.Accent : Colour.Ink;

    /// <summary>From one baseline to the next, in millimetres.</summary>
    public static double Leading(double size) => (size > 12 ? 1.25 : size < Body ? 1.35 : 1.48) * size * Font.Pt;

    /// <summary>The texts of the running header and footer, cut to fit their lines.</summary>
    public static (Text Title, Text Header, Text Footer) Running(Document document)
    {
        Text title = ((Text)document.Title).OnOneLine().Shorten(Small, Width / 2);
        return (title, document.Header.OnOneLine().Shorten(Small, Width - title.Width(Small) - 10), document.Footer.OnOneLine().Shorten(Small, Width - 40));
    }
}
