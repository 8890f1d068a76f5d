using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>What any ground must satisfy: known soils, lines that run from left to right, and layers that do not cross.</summary>
internal static class GroundRules
{
    /// <summary>The most that the points of all the lines, times the number of lines, may come to. Each point cuts every layer of the mesh.</summary>
    public const int MostCells = 50_000;

    /// <summary>The most that the same, times the loads on the ground, may come to behind a wall. Each load has its own search of wedges through the mesh.</summary>
    public const int MostLoadedCells = 250_000;

    public static void Apply(GroundProject project, Ground ground, Findings findings)
    {
        int[] lines = [ground.Profile.Count, (ground as WallGround)?.FrontProfile.Count ?? 0, ground.Water?.Line.Count ?? 0, .. ground.Layers.Select(layer => layer.Top.Count)];
        (int points, int drawn) = (lines.Sum(), lines.Count(line => line > 0));
        int loads = project is SlopeProject ? 0 : project.Loads.Count(load => load.OnGround);
        if (points * drawn > MostCells) findings.Refuse(Say.GroundTooDetailed, "ground", points, drawn, MostCells / drawn);
        else if (points * drawn * loads > MostLoadedCells) findings.Refuse(Say.GroundTooLoaded, "ground", points, drawn, MostLoadedCells / (drawn * loads), loads);

        RunsRight(ground.Profile, "ground.profile", findings);
        RunsRight(ground.Water?.Line ?? [], "ground.water.line", findings);
        for (int i = 0; i < ground.Layers.Count; i++)
        {
            Known(project, ground.Layers[i].Soil, $"ground.layers[{i}].soil", findings);
            RunsRight(ground.Layers[i].Top, $"ground.layers[{i}].top", findings);
            if (i > 0 && ground.Layers[i].Top.Count == 0) findings.Refuse(Say.Missing, $"ground.layers[{i}].top");
        }

        if (ground.Water is { Line.Count: > 0 } water && (water.Behind ?? water.Front) is not null) findings.Refuse(Say.NotBoth, "ground.water.line", "line", "behind, front");

        if (ground.TensionCrack is { } crack && crack.WaterDepth > crack.Depth) findings.Refuse(Say.CrackOverfull, "ground.tension_crack.water_depth", crack.Depth);

        foreach ((string name, Soil soil) in project.Soils)
        {
            if (soil.SaturatedUnitWeight < soil.UnitWeight) findings.Warn(Say.SaturatedLighter, $"soils.{name}.saturated_unit_weight");
            if (ground.Water is not null && soil.SaturatedUnitWeight is null && soil.UnitWeight <= Water.UnitWeight) findings.Refuse(Say.SoilFloats, $"soils.{name}.unit_weight", name);
        }
    }

    public static void Known(GroundProject project, string? soil, string path, Findings findings)
    {
        if (project.Soils.Count == 0 && !findings.HasErrorUnder("soils")) findings.Refuse(Say.Missing, "soils");
        if (soil is not null && project.Soils.Count > 0 && !project.Soils.ContainsKey(soil)) findings.Refuse(Say.UnknownSoil, path, soil, string.Join(", ", project.Soils.Keys));
    }

    public static void RunsRight(IReadOnlyList<Point> line, string path, Findings findings)
    {
        for (int i = 1; i < line.Count; i++)
        {
            if (line[i].X >= line[i - 1].X) continue;

            findings.Refuse(Say.LineTurnsBack, $"{path}[{i}]", line[i].X, line[i - 1].X);
            return;
        }
    }

    /// <summary>Tops may touch, and may cross in the air. A level counts everywhere, and a line between its ends.</summary>
    public static void LayersDoNotCross(Ground ground, Func<double, double> surface, Findings findings)
    {
        Polyline[] tops = [.. ground.Layers.Select(layer => new Polyline(layer.Top))];
        for (int lower = 1; lower < tops.Length; lower++)
        {
            for (int upper = 0; upper < lower; upper++)
            {
                if (tops[upper].Points.Count == 0 || Crossing(tops[upper], tops[lower], surface) is not { } x) continue;

                findings.Refuse(Say.LayersCross, $"ground.layers[{lower}].top", ground.Layers[lower].Soil, ground.Layers[upper].Soil, x);
                break;
            }
        }
    }

    private static double? Crossing(Polyline upper, Polyline lower, Func<double, double> surface)
    {
        static bool Spans(Polyline line, double x) => line.Points.Count == 1 || (x >= line.Points[0].X && x <= line.Points[^1].X);
        bool levels = upper.Points.Count == 1 && lower.Points.Count == 1;
        bool Inverted(double x) => lower.At(x) > upper.At(x) + 1e-3 && (levels || upper.At(x) < surface(x) - 1e-3);
        return upper.Points.Concat(lower.Points)
            .Where(point => Spans(upper, point.X) && Spans(lower, point.X) && Inverted(point.X))
            .Min(point => (double?)point.X);
    }
}
