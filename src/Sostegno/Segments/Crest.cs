using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Rules;

namespace Sostegno.Segments;

/// <summary>Keeps the backfill, and the loads on it, where they were relative to the crest when a wall changes shape.</summary>
internal static class Crest
{
    /// <summary>The back corner of the top of a wall; null if its dimensions make no shape.</summary>
    public static Point? Of(Wall? wall)
    {
        if (wall is null) return null;

        var findings = new Findings();
        RangeRules.Apply(wall, "", findings);
        return findings.Errors.Count > 0 ? null : ShapeRules.Apply(wall, findings)?.Whole.Back[0];
    }

    /// <summary>Whether the surface behind is given by levels, and so does not follow the crest of itself.</summary>
    public static bool HasLevels(WallProject project) => project.Ground is { Level: not null } or { Profile.Count: > 0 };

    /// <summary>Whether any load stands at a given x.</summary>
    public static bool HasPlacedLoads(WallProject project) => project.Loads?.Any(load => load is StripLoad or TrapezoidLoad or LineLoad) == true;

    /// <summary>The project with its surface and its loads moved as far as its crest is from that of the wall that they were given for.</summary>
    public static WallProject Follow(WallProject project, Wall? described, bool surface = true, bool loads = true)
    {
        (surface, loads) = (surface && HasLevels(project), loads && HasPlacedLoads(project));
        if (!(surface || loads) || Of(described) is not { } from || Of(project.Wall) is not { } to || from == to) return project;

        // Rounded, so that a moved number is written as briefly as it was typed.
        double X(double x) => Math.Round(x + to.X - from.X, 9);
        double Y(double y) => Math.Round(y + to.Y - from.Y, 9);
        WallGround ground = project.Ground;
        return project with
        {
            Ground = !surface ? ground : ground with
            {
                Level = ground.Level is { } level ? Y(level) : null,
                Profile = [.. ground.Profile.Select(point => new Point(X(point.X), Y(point.Y)))],
            },
            Loads = !loads ? project.Loads : [.. project.Loads.Select(load => load.Moved(X))],
        };
    }
}
