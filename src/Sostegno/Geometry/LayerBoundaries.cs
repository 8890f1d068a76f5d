using System.Runtime.CompilerServices;

namespace Sostegno.Geometry;

/// <summary>A line along which one soil lies on another. It ends where either comes out of the ground or pinches out.</summary>
/// <param name="Upper">The index of the soil above it.</param>
/// <param name="Lower">That of the soil below it.</param>
/// <param name="Line">From left to right.</param>
internal sealed record Boundary(int Upper, int Lower, Polyline Line)
{
    /// <summary>How far to one side of it a slip runs, m.</summary>
    private const double Offset = 1e-4;

    public double Left => Line.Points[0].X;

    public double Right => Line.Points[^1].X;

    /// <summary>The same line just inside one of its soils.</summary>
    public Polyline Inside(int soil) => Line.Raised(soil == Upper ? Offset : -Offset);
}

/// <summary>Traces the boundaries between the soils of a mesh.</summary>
internal static class LayerBoundaries
{
    private static readonly ConditionalWeakTable<GroundMesh, Boundary[]> Known = [];

    public static IReadOnlyList<Boundary> Boundaries(this GroundMesh mesh) => Known.GetValue(mesh, Trace);

    /// <summary>The ends of each boundary, and some of its main corners. Ground without end has none there.</summary>
    public static IEnumerable<Point> LayerCorners(this GroundMesh mesh, int most) => mesh.Boundaries()
        .SelectMany(boundary => boundary.Line.MainCorners(most).Concat([boundary.Line.Points[0], boundary.Line.Points[^1]]))
        .Where(point => Polyline.IsNear(point.X));

    private static Boundary[] Trace(GroundMesh mesh)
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

        return [.. lines.Select(line => new Boundary(line.Upper, line.Lower, new(line.Points)))];
    }

    private static void Extend(List<Point> line, Point next)
    {
        bool isStraight = Math.Abs(Polygon.Cross(line[^2], line[^1], next)) < 1e-9 * line[^2].DistanceTo(next);
        if (isStraight) line[^1] = next;
        else line.Add(next);
    }
}
