using Sostegno.Model;

namespace Sostegno.Tests.Laws;

/// <summary>Parts of a project, written as its file gives them.</summary>
internal static class Written
{
    public static string Line(IEnumerable<Point> points) => $"[{string.Join(", ", points.Select(point => $"[{point.X}, {point.Y}]"))}]";

    /// <summary>A layer whose top is level.</summary>
    public static string Layer(Layer layer) => $"{{soil: {layer.Soil}, top: {layer.Top[0].Y}}}";

    public static string Layers(params IEnumerable<string> layers) => $"ground.layers: [{string.Join(", ", layers)}]";

    public static string Soil(Soil soil)
    {
        string weights = $"unit_weight: {soil.UnitWeight}, saturated_unit_weight: {soil.SaturatedUnitWeight}";
        string undrained = soil.UndrainedStrength is { } strength ? $", undrained_strength: {strength}" : "";
        return $"{{{weights}, friction_angle: {soil.FrictionAngle.Degrees}, cohesion: {soil.Cohesion}{undrained}}}";
    }

    /// <summary>The permanent strip of a <see cref="RandomWall"/>.</summary>
    public static string Strip(string name, double from, double to, double value) =>
        $"{{name: {name}, type: strip, from: {from}, to: {to}, value: {value}, action: permanent}}";
}
