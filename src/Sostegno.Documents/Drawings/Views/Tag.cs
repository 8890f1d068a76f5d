using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Drawings.Views;

/// <summary>A text centred on a point or, with a number, a bar's mark in its circle. It knows the room that it takes.</summary>
/// <param name="At">Its middle, m.</param>
/// <param name="Text">What it says.</param>
/// <param name="Angle">Degrees, anticlockwise.</param>
/// <param name="Circled">Whether it is a mark.</param>
internal sealed record Tag(Point At, Text Text, double Angle = 0, bool Circled = false)
{
    /// <summary>Of a mark's circle, mm.</summary>
    public const double Radius = 2;

    public static Tag Mark(Draft draft, int mark, Point at) => new(at, draft.Words.Locale.Format("**{0}**", mark), Circled: true);

    /// <summary>Millimetres along the text.</summary>
    public static double Width(Text text) => text.Lines().Max(line => line.Width(Draft.TextSize));

    public Tag Moved(double dx, double dy) => this with { At = At.Moved(dx, dy) };

    public Point[] Box(double mm)
    {
        (double sin, double cos) = double.SinCosPi(Angle / 180);
        (double x, double y) = Circled ? (Radius + 0.2, Radius + 0.2) : (Width(Text) / 2 + 0.3, 1.55 * Text.Lines().Count);
        return Array.ConvertAll(new Bounds(-x, -y, x, y).Corners, corner => At.Moved(mm * (corner.X * cos - corner.Y * sin), mm * (corner.X * sin + corner.Y * cos)));
    }

    public void Draw(Draft draft)
    {
        if (Circled) draft.On(Layers.Marks).Circle(Pens.Fine, Colour.White, At, Radius * draft.Mm);
        draft.On(Layers.Marks).Label(At, Text, Place.Centre, Angle, Circled ? 6.5 : null);
    }
}
