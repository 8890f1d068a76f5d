using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>A slope needs a profile and a soil, and takes nothing that belongs to a wall.</summary>
internal static class SlopeRules
{
    public static void Apply(SlopeProject project, Findings findings)
    {
        SlopeGround ground = project.Ground;
        GroundRules.Apply(project, ground, findings);
        if (ground.Profile.Count < 2 || ground.Profile[^1].X <= ground.Profile[0].X) findings.Refuse(Say.SlopeNeedsProfile, "ground.profile");
        if (ground.Layers.Count == 0) findings.Refuse(Say.Missing, "ground.layers");
        if ((ground.Water?.Behind ?? ground.Water?.Front) is not null) findings.Refuse(Say.OnlyForWalls, "ground.water", "behind, front");
        if (ground.Water is { Ru: not null, Line.Count: > 0 }) findings.Refuse(Say.NotBoth, "ground.water.ru", "ru", "line");
        if (project.Analysis.GlobalStability.Methods.Contains(SlopeMethod.TwoArc)) findings.Refuse(Say.OnlyForWalls, "analysis.global_stability.methods", "two_arc");
        for (int i = 0; i < project.Loads.Count; i++)
        {
            if (!project.Loads[i].OnGround) findings.Refuse(Say.OnlyGroundLoads, $"loads[{i}].type");
        }

        if (findings.Errors.Count > 0) return;

        var surface = new Polyline(ground.Profile);
        GroundRules.LayersDoNotCross(ground, surface.At, findings);
        if (ground.Layers[0].Top.Count > 0 && ground.Profile.Any(point => point.Y > new Polyline(ground.Layers[0].Top).At(point.X) + 1e-3)) findings.Refuse(Say.NoSoilAtSurface, "ground.layers[0].top");
        if (ground.Bedrock >= ground.Profile.Max(point => point.Y)) findings.Refuse(Say.BedrockAboveGround, "ground.bedrock");
        else if (ground.Bedrock > ground.Profile.Min(point => point.Y)) findings.Warn(Say.BedrockOutcrops, "ground.bedrock", ground.Profile.Min(point => point.Y));

        if (surface.IsLevel && project.Loads.All(load => load is UniformLoad)) findings.Refuse(Say.SlopeIsLevel, "ground.profile");
    }
}
