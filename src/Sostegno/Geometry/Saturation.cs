namespace Sostegno.Geometry;

/// <summary>Finds the soils that lie under water.</summary>
internal static class Saturation
{
    /// <summary>The soils that are wet within a depth of the surface and above the bedrock, between two abscissae.</summary>
    public static IEnumerable<int> Soils(GroundMesh mesh, double from, double to, double depth, double? bedrock)
    {
        for (int strip = mesh.StripAt(from); strip <= mesh.StripAt(to); strip++)
        {
            double left = Math.Max(from, mesh.Edges[strip]);
            double right = Math.Min(to, mesh.Edges[strip + 1]);
            Cell[] column = mesh.Cells[mesh.First[strip]..mesh.First[strip + 1]];
            Line surface = column.First(cell => cell.Material != Filling.Water).Top;
            foreach (Cell cell in column.Where(cell => cell is { IsSoil: true, IsWet: true }))
            {
                bool Counts(double x) => surface.At(x) - cell.Top.At(x) <= depth && !(cell.Top.At(x) <= bedrock);
                if (Counts(left) || Counts(right)) yield return cell.Material;
            }
        }
    }
}
