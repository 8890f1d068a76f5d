using Sostegno.EarthPressure;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>The ground, the water and the loads must fit the wall.</summary>
internal static class SiteRules
{
    /// <summary>How far a typed profile may miss the wall, m.</summary>
    private const double Slack = 0.011;

    /// <summary>The rules that need no geometry.</summary>
    public static void Names(WallProject project, Findings findings)
    {
        WallGround ground = project.Ground;
        GroundRules.Apply(project, ground, findings);
        GroundRules.Known(project, ground.Backfill, "ground.backfill", findings);
        GroundRules.Known(project, ground.Foundation, "ground.foundation", findings);
        GroundRules.Known(project, ground.HeelFill, "ground.heel_fill", findings);
        GroundRules.RunsRight(ground.FrontProfile, "ground.front_profile", findings);
        if (ground.Profile.Count > 0 && (ground.Slope != Angle.Zero || ground.Level is not null)) findings.Refuse(Say.NotBoth, "ground.profile", "profile", "slope, level");
        if (ground.FrontProfile.Count > 0 && (ground.FrontSlope != Angle.Zero || ground.Embedment is not null)) findings.Refuse(Say.NotBoth, "ground.front_profile", "front_profile", "embedment, front_slope");

        if (ground.Water?.Ru is not null) findings.Refuse(Say.RuOnlyForSlopes, "ground.water.ru");

        ThrustMethod method = project.Analysis.Thrust;
        if (method is ThrustMethod.Coulomb or ThrustMethod.Rankine && ground.Profile.Count > 0 && !new Polyline(ground.Profile).IsLevel) findings.Refuse(Say.ProfileNeedsWedge, "analysis.thrust", method);
        if (method == ThrustMethod.Typed && !project.Loads.Any(load => load is PressureLoad)) findings.Refuse(Say.NoTypedPressure, "analysis.thrust");
        if (method == ThrustMethod.Typed) findings.Warn(Say.ThrustTyped, "analysis.thrust");
    }

    public static WallSite Apply(WallProject project, WallShape shape, Findings findings)
    {
        var site = new WallSite(project, shape);
        Surfaces(project.Ground, site, findings);
        GroundRules.LayersDoNotCross(project.Ground, x => x < 0 ? site.FrontSurface.At(x) : site.Surface.At(x), findings);
        if (Math.Max(site.WaterBehind, site.WaterInFront) > shape.Height + 1e-9) findings.Refuse(Say.WaterAboveCrest, "ground.water", shape.Height);
        if (project.Analysis.Thrust is ThrustMethod.Coulomb or ThrustMethod.Rankine && site.WaterRisesBehind()) findings.Refuse(Say.WaterNeedsWedge, "analysis.thrust", project.Analysis.Thrust);
        if (project.Ground.Bedrock > shape.Outline.Points.Min(point => point.Y) + 1e-9) findings.Refuse(Say.BedrockAboveBase, "ground.bedrock");

        for (int i = 0; i < project.Loads.Count; i++)
        {
            if (project.Loads[i] is UniformLoad || SurfaceLoad.Of(project.Loads[i], double.NegativeInfinity) is not { } load) continue;

            if (load.RightOf(site.Contact.X) is null) findings.Refuse(Say.LoadNotOnBackfill, $"loads[{i}]", site.Contact.X);
            else if (load.From < site.Contact.X - Slack) findings.Warn(Say.LoadCutAtWall, $"loads[{i}].from", site.Contact.X);
        }

        if (site.SurveyedFront.Length > 0) findings.Warn(Say.ProfileGivesFront, "ground.profile", site.Embedment);
        else if (project.Ground.Profile is [{ X: < 0 }, ..]) findings.Warn(Say.ProfileInFrontUnused, "ground.profile");

        if (findings.Errors.Count == 0) Friction(project, site, findings);
        return site;
    }

    private static void Surfaces(WallGround ground, WallSite site, Findings findings)
    {
        Point crest = site.Shape.Whole.Back[0];
        if (ground.Profile is [var start, ..])
        {
            var profile = new Polyline(ground.Profile);
            if (profile.At(crest.X - 1e-6) > crest.Y + Slack || profile.At(site.Contact.X) > site.Contact.Y + Slack)
            {
                findings.Refuse(Say.GroundAboveCrest, "ground.profile", crest.Y);
            }
            else if (start.X > site.Contact.X + Slack || ground.Profile[^1].X < site.Contact.X - Slack || profile.At(site.Contact.X) < -Slack)
            {
                findings.Refuse(Say.ProfileMissesWall, "ground.profile[0]", site.Contact.X, site.Contact.Y);
            }
        }
        else if (ground.Level > crest.Y + 1e-9)
        {
            findings.Refuse(Say.GroundAboveCrest, "ground.level", crest.Y);
        }

        string front = ground.FrontProfile.Count > 0 ? "ground.front_profile" : "ground.embedment";
        if (site.SurveyedFront.Length > 0 && site.Embedment < 0) findings.Refuse(Say.FrontMissesWall, "ground.profile");
        if (ground.FrontProfile is [.., var end] && (end.X < -Slack || site.Embedment < 0)) findings.Refuse(Say.FrontMissesWall, front);
        else if (ground.FrontProfile is [{ X: > -Slack }, .., var last] && last.X > site.Shape.Whole.Front[0].X + Slack && !site.FrontSurface.IsLevel) findings.Refuse(Say.FrontBehindWall, front);
        else if (site.Embedment > site.Contact.Y + 1e-9 && site.Contact.Y > site.Shape.Whole.Back[^2].Y + 1e-9) findings.Refuse(Say.FrontAboveBackfill, front, site.Contact.Y);
        else if (site.Embedment > site.Shape.Whole.Front[0].Y + 1e-9) findings.Refuse(Say.FrontAboveBackfill, front, site.Shape.Whole.Front[0].Y);
    }

    private static void Friction(WallProject project, WallSite site, Findings findings)
    {
        (WallGround ground, Interfaces interfaces) = (project.Ground, project.Interfaces);
        double behind = site.Shape.Width + 0.01;
        Soil top = site.SoilAt(new(behind, site.Surface.At(behind))), below = site.SoilUnderBase;
        if (ground.Slope.Degrees > top.FrictionAngle.Degrees) findings.Refuse(Say.SlopeSteeperThanFriction, "ground.slope", ground.Slope, top.FrictionAngle);
        if (interfaces.WallFriction > top.FrictionAngle) findings.Warn(Say.FrictionCapped, "interfaces.wall_friction", top.FrictionAngle);
        if (interfaces.VirtualBackFriction > top.FrictionAngle) findings.Warn(Say.FrictionCapped, "interfaces.virtual_back_friction", top.FrictionAngle);
        (Angle? onSoil, string path) = project.Wall.Blinding is { } blinding ? (blinding.Friction, "wall.blinding.friction") : (interfaces.BaseFriction, "interfaces.base_friction");
        if (onSoil > below.FrictionAngle) findings.Warn(Say.FrictionCapped, path, below.FrictionAngle);
        if (interfaces.FrontFriction > 0.5 * below.FrictionAngle) findings.Warn(Say.FrictionCapped, "interfaces.front_friction", 0.5 * below.FrictionAngle);

        bool parallel = project.IsAtRest || project.Analysis.Thrust == ThrustMethod.Rankine;
        if (parallel && (interfaces.WallFriction > Angle.Zero || interfaces.VirtualBackFriction > Angle.Zero)) findings.Warn(Say.FrictionIgnored, "interfaces");
        if (site.Shape.Key is not null && project.Analysis.PassiveShare == 0) findings.Warn(Say.KeyWithoutPassive, "wall.key");
    }
}
