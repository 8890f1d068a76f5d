namespace Sostegno.Geometry;

/// <summary>Traces the lines along which one soil lies on another.</summary>
internal static class LayerBoundaries
{
    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<GroundMesh, Polyline[]> Known = [];

    /// <summary>The ends of each boundary, where it comes out or pinches out, and some of its main corners. Ground without end has none there.</summary>
    public static IEnumerable<Point> LayerCorners(this GroundMesh mesh, int most) => Known.GetValue(mesh, Trace)
        .SelectMany(line => line.MainCorners(most).Concat([line.Points[0], line.Points[^1]]))
        .Where(point => Math.Abs(point.X) < 0.95 * Polyline.Far);

    private static Polyline[] Trace(GroundMesh mesh)
    {
        List<(int Upper, int Lower, List<Point> Points)> lines = [];
        for (int strip = 0; strip < mesh.Strips; strip++)
        {
            for (int i = mesh.First[strip] + 1; i < mesh.First[strip + 1]; i++)
            {
                (Cell upper, Cell lower) = (mesh.Cells[i - 1], mesh.Cells[i]);
                if (!upper.IsSoil || !lower.IsSoil || upper.Material == lower.Material) continue;

                var from = new Point(mesh.Edges[strip], lower.Top.At(mesh.Edges[strip]));
                var to = new Point(mesh.Edges[strip + 1], lower.Top.At(mesh.Edges[strip + 1]));
                int known = lines.FindIndex(line => line.Upper == upper.Material && line.Lower == lower.Material && line.Points[^1].DistanceTo(from) < 1e-6);
                if (known < 0) lines.Add((upper.Material, lower.Material, [from, to]));
                else Extend(lines[known].Points, to);
            }
        }

        return [.. lines.Select(line => new Polyline(line.Points))];
    }

    private static void Extend(List<Point> line, Point next)
    {
        bool isStraight = Math.Abs(Polygon.Cross(line[^2], line[^1], next)) < 1e-9 * line[^2].DistanceTo(next);
        if (isStraight) line[^1] = next;
        else line.Add(next);
    }
}
