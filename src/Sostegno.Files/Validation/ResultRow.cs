using System.Text.Json;

namespace Sostegno.Files.Validation;

/// <summary>One row of a JSON result, with the name of its segment.</summary>
internal sealed record ResultRow(string Segment, JsonElement Json)
{
    /// <summary>A key of the row or of its <c>values</c>, or <c>segment</c>; null if there is none.</summary>
    public object? this[string key] =>
        key == "segment" ? Segment
        : Json.TryGetProperty(key, out JsonElement value) || Json.GetProperty("values").TryGetProperty(key, out value) ? Plain(value)
        : null;

    /// <summary>The utilisation. Where the row has none, it is infinite if the row fails, and otherwise zero.</summary>
    public double Utilisation => this["utilisation"] as double? ?? (this["verdict"] is "fail" ? double.PositiveInfinity : 0);

    /// <summary>A JSON value as a double, a string, a bool or null.</summary>
    public static object? Plain(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number => value.GetDouble(),
        JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
        JsonValueKind.Null => null,
        _ => value.ToString(),
    };
}
