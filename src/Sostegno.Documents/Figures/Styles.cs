namespace Sostegno.Documents.Figures;

internal enum Dash { Solid, Dashed, Dotted, Chain }

/// <summary>A stroke, with its width in millimetres on paper.</summary>
internal sealed record Pen(Colour Colour, double Width = 0.25, Dash Dash = Dash.Solid)
{
    public static readonly Pen Outline = new(Colour.Ink, 0.35), Thin = new(Colour.Muted, 0.15), Hidden = new(Colour.Muted, 0.2, Dash.Dashed);
    public static readonly Pen Ground = new(Colour.Brown, 0.35), Water = new(Colour.Blue, 0.3, Dash.Dashed), Force = new(Colour.Red, 0.4);

    /// <summary>Lengths of dash and gap in turn, in millimetres. Empty for a solid line.</summary>
    public double[] Pattern => Dash switch { Dash.Dashed => [1.6, 0.9], Dash.Dotted => [0.3, 0.6], Dash.Chain => [3, 0.7, 0.4, 0.7], _ => [] };
}

internal enum Hatch { None, Concrete, Soil, Water, Gravel, Cross }

/// <summary>A flat colour, a hatch, or a hatch over a colour.</summary>
internal sealed record Fill(Colour? Colour, Hatch Hatch = Hatch.None)
{
    public static readonly Fill Concrete = new(new Colour(0xE0E4E8), Hatch.Concrete), Water = new(new Colour(0xE0EEF9), Hatch.Water);
    public static readonly Fill Gravel = new(new Colour(0xEFEDE8), Hatch.Gravel);

    private static readonly int[] SoilColours = [0xF4EBD7, 0xE6D7BA, 0xE0E3CC, 0xEBD8CB, 0xD8D2C4, 0xF0E4B8];

    public static implicit operator Fill(Colour colour) => new(colour, Hatch.None);

    /// <summary>A different earth tone for each soil, counting from 0.</summary>
    public static Fill Soil(int index = 0) => new(new Colour(SoilColours[index % SoilColours.Length]), Hatch.Soil);
}

/// <summary>Where a label lies from its point.</summary>
internal enum Place { Centre, Above, Below, Left, Right, AboveLeft, AboveRight, BelowLeft, BelowRight }
