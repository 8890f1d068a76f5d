using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Sostegno.Model.Keys;
using Sostegno.Quantities;
using Sostegno.Results;

namespace Sostegno.Files.Writing;

/// <summary>What all our JSON has in common: indented, with readable accents, and never a NaN.</summary>
internal static class Json
{
    public static JsonWriterOptions Options { get; } = new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static string Text(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            write(json);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    /// <summary>A number, or null where there is none or it is not finite.</summary>
    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number)) json.WriteNumber(name, number == 0 ? 0 : number);
        else json.WriteNull(name);
    }

    public static void Word(this Utf8JsonWriter json, string name, Enum? member) => json.WriteString(name, member is null ? null : Key.Word(member));

    /// <summary>A status, and the verdict that follows from it. Both are null for what could not be checked.</summary>
    public static void Standing(this Utf8JsonWriter json, Status? status)
    {
        Verdict verdict = status == Status.Pass ? Verdict.Pass : Verdict.Fail;
        json.Word("verdict", status is null ? null : verdict);
        json.Word("status", status);
    }

    /// <summary>An object, whose properties the action writes.</summary>
    public static void Object(this Utf8JsonWriter json, string name, Action properties)
    {
        json.WriteStartObject(name);
        properties();
        json.WriteEndObject();
    }

    /// <summary>An array with an object for each item, whose properties the action writes.</summary>
    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> properties)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            properties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>An array of arrays of finite numbers, each on one line.</summary>
    public static void Rows(this Utf8JsonWriter json, string name, IEnumerable<double[]> rows)
    {
        json.WriteStartArray(name);
        foreach (double[] row in rows)
        {
            json.WriteRawValue($"\n{new string(' ', 2 * json.CurrentDepth)}[{string.Join(", ", row.Select(number => number.ToString(CultureInfo.InvariantCulture)))}]");
        }

        json.WriteEndArray();
    }

    public static void Totals(this Utf8JsonWriter json, Totals totals)
    {
        json.Number("concrete", totals.Concrete);
        json.Number("steel", totals.Steel);
        json.Number("cost", totals.Cost);
        json.Number("co2", totals.Co2);
    }

    public static void Points(this Utf8JsonWriter json, string name, IEnumerable<Point> points) => json.Rows(name, points.Select(point => new[] { point.X, point.Y }));

    public static void Strings(this Utf8JsonWriter json, string name, params IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (string item in items) json.WriteStringValue(item);
        json.WriteEndArray();
    }
}
