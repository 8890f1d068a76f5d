using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Drawings;

/// <summary>The layers of a drawing. CAD files name them in the language of the drawing.</summary>
internal static class Layers
{
    public const string Outline = "outline", Hidden = "hidden", Hatch = "hatch", Ground = "ground", Water = "water", Drain = "drain", Supports = "supports";
    public const string Bars = "bars", Links = "links", Shapes = "shapes", Marks = "marks", Dimensions = "dimensions", Notes = "notes", Tables = "tables", Frame = "frame";

    /// <summary>Each with its AutoCAD colour index, legible on black and on white, and its line weight in hundredths of a millimetre.</summary>
    public static readonly (string Key, int Colour, int Weight)[] All =
    [
        (Outline, 7, 35), (Hidden, 8, 18), (Hatch, 8, 9), (Ground, 32, 25), (Water, 150, 25), (Drain, 142, 18), (Supports, 202, 25), (Bars, 1, 40), (Links, 150, 18), (Shapes, 1, 40),
        (Marks, 7, 13), (Dimensions, 94, 13), (Notes, 7, 18), (Tables, 7, 18), (Frame, 7, 35),
    ];
}

/// <summary>The strokes of a drawing.</summary>
internal static class Pens
{
    public static readonly Pen Cut = new(Colour.Ink, 0.5), Seen = new(Colour.Ink, 0.3), Fine = new(Colour.Ink, 0.18);
    public static readonly Pen Bar = new(Colour.Red, 0.45), Link = new(Colour.Blue, 0.25), Pipe = new(Colour.Blue, 0.25), Axis = new(Colour.Ink, 0.18, Dash.Chain);
}
