using Sostegno.Geometry;

namespace Sostegno.Slopes;

/// <summary>Finds the thin weak layers, on which circles are a poor guide.</summary>
internal static class WeakLayers
{
    /// <summary>A layer is thin up to this share of the height, and weak below this share of the strength of the soil above it.</summary>
    private const double Thin = 0.3, Weak = 0.8;

    public static bool HasThinOne(SlopeSection section, SearchRegion region) => Bands(section, region)
        .GroupBy(band => band.Soil)
        .Any(layer => layer.Any(band => band.IsWeak) && layer.Max(band => band.Thickness) <= Thin * region.Height);

    private static IEnumerable<(int Soil, double Thickness, bool IsWeak)> Bands(SlopeSection section, SearchRegion region)
    {
        GroundMesh mesh = section.Mesh;
        double left = region.Exits.At(0).X;
        double right = region.Entries.At(region.Entries.Last).X;
        for (int strip = mesh.StripAt(left); strip <= mesh.StripAt(right); strip++)
        {
            double x = (Math.Max(left, mesh.Edges[strip]) + Math.Min(right, mesh.Edges[strip + 1])) / 2;
            for (int i = mesh.First[strip] + 1, end = mesh.First[strip + 1]; i < end; i++)
            {
                int soil = mesh.Cells[i].Material;
                if (soil < 0 || soil == mesh.Cells[i - 1].Material) continue;

                int next = i;
                while (next < end && mesh.Cells[next].Material == soil) next++;

                var top = new Point(x, mesh.Cells[i].Top.At(x));
                double ownBottom = next < end ? mesh.Cells[next].Top.At(x) : double.NegativeInfinity;
                double bottom = Math.Max(ownBottom, region.Bedrock ?? double.NegativeInfinity);
                if (top.Y > bottom) yield return (soil, top.Y - bottom, section.Zones[i].Strength(top) < Weak * section.Zones[i - 1].Strength(top));
            }
        }
    }
}
