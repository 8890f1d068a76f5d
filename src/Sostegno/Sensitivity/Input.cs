using System.Collections;
using System.Globalization;
using System.Reflection;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Segments;

namespace Sostegno.Sensitivity;

/// <summary>One number of a project, given or not, under its key path: <c>soils.fill.friction_angle</c>, <c>loads[0].value</c>.</summary>
internal sealed class Input
{
    private static readonly MethodInfo Clone = typeof(object).GetMethod("MemberwiseClone", BindingFlags.NonPublic | BindingFlags.Instance)!;

    /// <summary>Gives the whole project with this number changed.</summary>
    private readonly Func<double, object> change;
    private readonly Project project;

    private Input(Project project, string path, Key key, MeasureAttribute measure, double? value, Func<double, object> change) =>
        (this.project, Path, Key, Measure, Value, this.change) = (project, path, key, measure, value, change);

    public string Path { get; }

    /// <summary>The key that holds it, or holds its list.</summary>
    public Key Key { get; }

    public MeasureAttribute Measure { get; }

    /// <summary>In the unit of its key; null if the project does not give it.</summary>
    public double? Value { get; }

    public bool IsWhole => Key.Type == typeof(int);

    /// <summary>Every number that a project has or could have, short of adding an item to a list or a part with required keys.</summary>
    public static IReadOnlyList<Input> Of(Project project) => [.. InRecord(project, project, "", changed => changed)];

    /// <summary>The project with this one number changed. If that moves the crest, the backfill and its loads move with it.</summary>
    public Project With(double value)
    {
        var changed = (Project)change(value);
        return changed is WallProject wall && Path.StartsWith("wall.", StringComparison.Ordinal) ? Crest.Follow(wall, ((WallProject)project).Wall) : changed;
    }

    private static IEnumerable<Input> InRecord(Project project, object record, string path, Func<object, object> put) => Key.Of(record.GetType()).SelectMany(key =>
        InValue(project, key.Property.GetValue(record), key.Type, key, path.Length == 0 ? key.Name : $"{path}.{key.Name}", value =>
        {
            object copy = Clone.Invoke(record, null)!;
            key.Property.SetValue(copy, value);
            return put(copy);
        }));

    private static IEnumerable<Input> InValue(Project project, object? value, Type type, Key key, string path, Func<object, object> put)
    {
        Input Number(string place, MeasureAttribute measure, double? now, Func<double, object> make) => new(project, place, key, measure, now, number => put(make(number)));
        return value switch
        {
            _ when type == typeof(double) => [Number(path, key.Measure!, (double?)value, number => number)],
            _ when type == typeof(int) => [Number(path, key.Measure!, (int?)value, number => (int)Math.Round(number))],
            _ when type == typeof(Angle) => [Number(path, key.Measure!, ((Angle?)value)?.Degrees, number => Angle.FromDegrees(number))],
            Point point => [Number(path + ".x", MeasureAttribute.OfPoint, point.X, x => point with { X = x }), Number(path + ".y", MeasureAttribute.OfPoint, point.Y, y => point with { Y = y })],
            IReadOnlyList<Point> and [var level] when key.Property.IsDefined(typeof(OrLevelAttribute)) => [Number(path, MeasureAttribute.OfPoint, level.Y, y => new[] { level with { Y = y } })],
            string or ValueType => [],
            IDictionary map => map.Keys.Cast<string>().SelectMany(name => InValue(project, map[name], type.GenericTypeArguments[1], key, $"{path}.{name}", item => put(Replaced(map, type, name, item)))),
            IEnumerable list => list.Cast<object>().SelectMany((old, i) => InValue(
                project, old, type.GenericTypeArguments[0], key, string.Create(CultureInfo.InvariantCulture, $"{path}[{i}]"), item => put(Replaced(list, type, i, item)))),
            null => CanBeAdded(type) ? InRecord(project, Activator.CreateInstance(type)!, path, put).Select(input => input.Absent()) : [],
            _ => InRecord(project, value, path, put),
        };
    }

    private static bool CanBeAdded(Type type) => type is { IsClass: true, IsAbstract: false } && type.GetConstructor([]) is not null && !Key.Of(type).Any(key => key.Required);

    private static IDictionary Replaced(IDictionary map, Type type, string name, object item)
    {
        var copy = (IDictionary)Activator.CreateInstance(typeof(OrderedDictionary<,>).MakeGenericType(type.GenericTypeArguments))!;
        foreach (string known in map.Keys) copy[known] = known == name ? item : map[known];
        return copy;
    }

    private static Array Replaced(IEnumerable list, Type type, int index, object item)
    {
        object[] items = [.. list.Cast<object>()];
        var copy = Array.CreateInstance(type.GenericTypeArguments[0], items.Length);
        for (int i = 0; i < items.Length; i++) copy.SetValue(i == index ? item : items[i], i);
        return copy;
    }

    private Input Absent() => new(project, Path, Key, Measure, null, change);
}
