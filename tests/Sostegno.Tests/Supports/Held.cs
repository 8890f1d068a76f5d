using Sostegno.Analyses;
using Sostegno.Checks.Supports;
using Sostegno.Results;

namespace Sostegno.Tests.Supports;

/// <summary>The plain wall on piles and with anchors.</summary>
internal static class Held
{
    /// <summary>
    /// With active thrust, V = 237.5, H = 67.5 and 408.25 − 101.25 = 307 kNm about the toe. Pinned rows at x = 0.5 and 2.5 then take
    /// 143.375 and 94.125 kN for each metre, and twice that in each pile.
    /// </summary>
    public static Sketch Piled { get; } = Sketch.Wall.With("analysis.pressure: active, piles: {diameter: 0.5, length: 10, spacing: 2, head: pinned, rows: [{x: 0.5}, {x: 2.5}]}");

    public static Sketch Micropiled { get; } = Piled.With("piles.type: micropile, piles.diameter: 0.2, piles.spacing: 1, piles.tube: {diameter: 139.7, thickness: 10}");

    /// <summary>A row whose head is at (0.6, 3), and whose bond is π · 0.15 · 6 · 150 = 424.1 kN.</summary>
    public static string Anchor(string keys = "")
    {
        string[] given = keys.Split(", ", StringSplitOptions.RemoveEmptyEntries);
        string[] usual = ["level: 3", "inclination: 15", "spacing: 2", "prestress: 60", "free_length: 8", "bond_length: 6", "diameter: 0.15", "bond_stress: 150", "strands: 3"];
        return $"{{{string.Join(", ", given.Concat(usual).DistinctBy(key => key.Split(':')[0]).Where(key => !key.EndsWith('~')))}}}";
    }

    public static Sketch Anchored(this Sketch wall, string keys = "") => wall.With($"anchors: [{Anchor(keys)}]");

    public static WallAnalysis Wall(this SegmentResult result) => (WallAnalysis)result.Analysis;

    public static PileAxial Axial(this Sketch sketch, bool undrained = false) =>
        (PileAxial)sketch.Run().Checks.First(row => row.Id == CheckId.PileCompression && row.Case.Undrained == undrained).Working;
}
