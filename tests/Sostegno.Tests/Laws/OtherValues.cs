using System.Collections;
using Sostegno.Files.Writing;
using Sostegno.Model;
using Sostegno.Model.Keys;

namespace Sostegno.Tests.Laws;

/// <summary>Values to try for a key: its own value changed, then those that some base project gives it, then guesses from its range.</summary>
internal static class OtherValues
{
    private const int Most = 3;

    private static readonly ILookup<(Type, string), object> Given = BaseProjects.All.Values
        .SelectMany(KeySite.In)
        .Where(site => site.Value is not null)
        .ToLookup(site => NameOf(site.Key), site => site.Value);

    /// <summary>A key that several groups inherit has one name.</summary>
    public static (Type Group, string Key) NameOf(Key key) => (key.Property.DeclaringType, key.Name);

    public static IEnumerable<object> For(KeySite site)
    {
        string own = site.Value is null ? null : Text(site.Value, site.Key);
        IEnumerable<object> values = [.. Scaled(site), .. Given[NameOf(site.Key)], .. Guesses(site.Key)];
        return values.DistinctBy(value => Text(value, site.Key)).Where(value => Text(value, site.Key) != own).Take(Most);
    }

    /// <summary>A list of the type that a key takes.</summary>
    public static Array List(Key key, object[] items)
    {
        var list = Array.CreateInstance(key.Type.GenericTypeArguments[0], items.Length);
        Array.Copy(items, list, items.Length);
        return list;
    }

    public static string Text(object value, Key key) => value is IEnumerable items and not string && !items.Cast<object>().Any() ? "[]" : ProjectWriter.Inline(value, key);

    private static IEnumerable<object> Scaled(KeySite site) => site.Value switch
    {
        double number and not 0 => Numbers(site.Key, 0.8 * number, 1.3 * number),
        int whole => Numbers(site.Key, whole + 1, 2 * whole + 1),
        Angle { Degrees: not 0 } angle => Numbers(site.Key, 0.8 * angle.Degrees, 1.3 * angle.Degrees),
        IReadOnlyList<double> { Count: > 0 } numbers => [numbers.Select(number => 0.9 * number).ToArray()],
        _ => [],
    };

    private static IEnumerable<object> Guesses(Key key)
    {
        if (key.Type == typeof(bool)) return [true, false];
        if (key.Type == typeof(string)) return ["sand", "gravel"];
        if (key.Type == typeof(ConcreteGrade)) return [ConcreteGrade.Parse("C35/45", null)];
        if (key.Type == typeof(IReadOnlyList<SlopeMethod>)) return [new[] { SlopeMethod.Janbu }];
        if (key.Type.IsEnum) return Enum.GetValues(key.Type).Cast<object>().Reverse();
        if (key.Measure is not { } measure || !key.Type.IsValueType) return [];

        double[] range = measure.Usual ?? [measure.Min, measure.Max];
        double low = Math.Max(range[0], 0.1);
        return Numbers(key, Math.Sqrt(low * range[1]), low, 0.5 * range[1]);
    }

    private static IEnumerable<object> Numbers(Key key, params double[] numbers) =>
        numbers.Where(number => number >= key.Measure.Min && number <= key.Measure.Max).Select(number => Typed(key, Math.Round(number, 4)));

    private static object Typed(Key key, double number)
    {
        if (key.Type == typeof(int)) return (int)number;
        if (key.Type == typeof(Angle)) return Angle.FromDegrees(number);

        return number;
    }
}
