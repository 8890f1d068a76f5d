using Sostegno.Geometry;
using Sostegno.Model;

namespace Sostegno.Checks.Global;

/// <summary>The crack that opens behind a steep face of cohesive soil, whose slips would otherwise count on its tension.</summary>
internal static class LikelyCrack
{
    private static readonly Angle SteepFace = Angle.FromDegrees(60);

    /// <summary>Rankine's depth, 2c tan(45° + φ/2) / γ, and at most half the highest steep face; null if there is none, or a crack is typed.</summary>
    public static TensionCrack? Of(SlopeProject project, GroundMesh mesh, SoilTable soils)
    {
        IReadOnlyList<Point> profile = project.Ground.Profile;
        (Point First, Point Second)[] faces = [.. profile.Zip(profile.Skip(1)).Where(side => HeightOf(side) > SteepFace.Tan * (side.Second.X - side.First.X))];
        if (project.Ground.TensionCrack is not null || faces.Length == 0) return null;

        (Point left, Point right) = faces.MaxBy(HeightOf);
        Point behindCrest = left.Y > right.Y ? left.Moved(-1e-3, 0) : right.Moved(1e-3, 0);
        Soil soil = soils[mesh.Cells.Skip(mesh.First[mesh.StripAt(behindCrest.X)]).First(cell => cell.IsSoil).Material];
        double drained = soil.Cohesion * (0.5 * (Angle.Right + soil.FrictionAngle)).Tan;
        double rankine = 2 * Math.Max(drained, soil.UndrainedStrength ?? 0) / soil.UnitWeight;
        double depth = Math.Round(Math.Min(rankine, HeightOf((left, right)) / 2), 2);
        return depth > 0 ? new() { Depth = depth } : null;
    }

    private static double HeightOf((Point First, Point Second) side) => Math.Abs(side.Second.Y - side.First.Y);
}
