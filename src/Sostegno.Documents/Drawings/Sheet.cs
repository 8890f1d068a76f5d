using Sostegno.Documents.Figures;

namespace Sostegno.Documents.Drawings;

/// <summary>One sheet of a set.</summary>
/// <param name="Width">mm.</param>
/// <param name="Height">mm.</param>
/// <param name="Scale">The n of 1:n, for its sections. A long view may have a smaller scale.</param>
/// <param name="Placed">Its views, each with its top left corner.</param>
/// <param name="Furniture">The frame, the title block, the notes and the tables.</param>
internal sealed record Sheet(double Width, double Height, double Scale, IReadOnlyList<(ScaledView View, Point Corner)> Placed, IReadOnlyList<Ink> Furniture)
{
    public Picture Picture => new(Width, Height, [.. Placed.SelectMany(placed => placed.View.Picture.At(placed.Corner.X, placed.Corner.Y)), .. Furniture]);
}
