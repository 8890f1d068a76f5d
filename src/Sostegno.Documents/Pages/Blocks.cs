using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Pages;

internal abstract record Block
{
    /// <summary>Whether its end shares a page with the start of the next block.</summary>
    public bool KeepWithNext { get; init; }
}

/// <summary>Level 1 to 3, or 4 for an unnumbered heading that stays out of the contents.</summary>
internal sealed record HeadingBlock(int Level, string Number, Text Title, bool InAnnex, string Anchor) : Block
{
    public bool StartsPage => InAnnex && Level == 1;

    public bool InContents => Level <= 2;

    public double Size => Theme.HeadingSize(Level);

    public Text Full => Number == "" ? Title : (Text)(Number + "  ") + Title;
}

internal sealed record ParagraphBlock(Text Text, bool IsSmall) : Block;

internal sealed record ListBlock(IReadOnlyList<Text> Items, bool IsNumbered) : Block
{
    public string Marker(int index) => IsNumbered ? $"{index + 1}." : "•";
}

/// <summary>"Figure", 3 and the words after them.</summary>
internal sealed record Caption(string Word, int Number, Text Text)
{
    public string Label => $"{Word}\u00A0{Number}";

    public Text Full => ((Text)Label).Bold().In(Colour.Accent) + "  " + Text;
}

internal sealed record TableBlock(Table Table, Caption? Caption) : Block;

internal sealed record FigureBlock(Picture Picture, Caption Caption) : Block;

internal sealed record EquationBlock(Statement Statement, Text Label, Text Clause) : Block
{
    public bool HasHead => !Label.IsEmpty || !Clause.IsEmpty;

    /// <summary>Its lines for a width in millimetres.</summary>
    public List<MathLine> Lines(Locale locale, double width) => MathLines.Break(Statement.Steps(locale), width, n => MathBox.Of(n, Theme.Body).Width);
}

internal enum Tone { Note, Pass, Warning, Fail }

/// <summary>A tinted box. Its sign repeats what its colour says.</summary>
internal sealed record Callout(Tone Tone, Text Title, Text? Body = null) : Block
{
    public Colour Colour => Tone switch { Tone.Pass => Colour.Green, Tone.Warning => Colour.Amber, Tone.Fail => Colour.Red, _ => Colour.Accent };

    public Text Head => (Tone switch { Tone.Pass => "✓  ", Tone.Warning => "⚠  ", Tone.Fail => "✗  ", _ => "" } + Title).Bold().In(Colour);
}

/// <summary>A line to sign on, with a role above it and a name below.</summary>
internal sealed record Signer(Text Role, Text Name);

internal sealed record SignatureBlock(IReadOnlyList<Signer> Signers) : Block
{
    public const double Gap = 10;

    public double Width => Math.Min(65, (Theme.Width + Gap) / Signers.Count - Gap);
}

internal sealed record ContentsBlock : Block;

internal sealed record PageBreakBlock : Block;
