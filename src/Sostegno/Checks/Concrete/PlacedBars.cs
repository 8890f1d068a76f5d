using Sostegno.Model;

namespace Sostegno.Checks.Concrete;

/// <summary>A set of main bars in place, with what the rules of detailing measure, in metres.</summary>
/// <param name="Set">The set.</param>
/// <param name="Pieces">Its bars, lapped one to the next.</param>
/// <param name="Anchorages">At each root: the share of the full stress, and the length beyond it.</param>
/// <param name="Lap">The share of the full stress at its laps, and the shortest of them.</param>
internal sealed record PlacedBars(MainBars Set, IReadOnlyList<Bar> Pieces, IReadOnlyList<(double Share, double Length)> Anchorages, (double Share, double Length)? Lap)
{
    /// <summary>The least length that a square bend has for its radius; null with no such bend.</summary>
    public double? ShortestLeg => Pieces.SelectMany(piece =>
    {
        bool Bends(int corner) => corner > 0 && corner < piece.Legs.Count
            && Math.Abs(Geometry.Polygon.Cross(piece.Axis[corner - 1], piece.Axis[corner], piece.Axis[corner + 1])) > 0.7 * piece.Legs[corner - 1] * piece.Legs[corner];
        return piece.Legs.Select((leg, i) => Bends(i) && Bends(i + 1) ? leg / 2 : Bends(i) || Bends(i + 1) ? leg : (double?)null);
    }).Min();
}
