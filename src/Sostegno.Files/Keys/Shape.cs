using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Sostegno.Model.Keys;

namespace Sostegno.Files.Keys;

/// <summary>The ways in which a value is written in a file.</summary>
internal enum Form
{
    Number,
    Whole,
    Angle,
    Flag,
    Text,

    /// <summary>A member of an enum.</summary>
    Word,

    /// <summary>A type that reads itself from text, by <see cref="IParsable{TSelf}"/>, and writes itself by <c>ToString</c>.</summary>
    Parsed,
    Point,
    List,

    /// <summary>Values under names that the user chooses.</summary>
    Map,
    Record,
}

/// <summary>How one type of the model is written. The reader, the writer and the schema all follow it.</summary>
internal sealed class Shape
{
    private static readonly ConcurrentDictionary<Type, Shape> Known = new();

    private IReadOnlyDictionary<string, object>? choices;

    private Shape(Type type)
    {
        Type = type;
        Form = FormOf(type);
        ChosenBy = Form == Form.Record && type.IsAbstract ? type.GetCustomAttribute<ChosenByAttribute>() : null;
    }

    /// <summary>The keys whose value is the name of a soil.</summary>
    public static string[] SoilKeys { get; } = ["backfill", "foundation", "heel_fill", "soil"];

    public Type Type { get; }

    public Form Form { get; }

    /// <summary>The key that chooses the concrete type, if this is an abstract record.</summary>
    public ChosenByAttribute? ChosenBy { get; }

    public bool IsScalar => Form < Form.Point;

    /// <summary>Whether one number may stand for every key of this record.</summary>
    public bool TakesNumber => Type.IsDefined(typeof(OrNumberAttribute));

    /// <summary>What a list or a map holds.</summary>
    public Shape Item => Of(Type.GenericTypeArguments[^1]);

    /// <summary>By their words, in the order declared: the members of an enum, or the concrete types of an abstract record.</summary>
    public IReadOnlyDictionary<string, object> Choices => choices ??= FindChoices();

    public static Shape Of(Type type) => Known.GetOrAdd(Nullable.GetUnderlyingType(type) ?? type, static type => new(type));

    /// <summary>Whether a list of points may be given as one level.</summary>
    public static bool TakesLevel(Key key) => key.Property.IsDefined(typeof(OrLevelAttribute));

    /// <summary>A record with every key at its default. Required keys are null or zero.</summary>
    public static object Blank(Type record) => Activator.CreateInstance(record, nonPublic: true)!;

    /// <summary>The word that chooses a concrete record.</summary>
    public static string Word(Type record) =>
        record.GetCustomAttribute<SpeltAttribute>()?.Word ?? JsonNamingPolicy.SnakeCaseLower.ConvertName(record.Name);

    /// <summary>The value that a text stands for, if the form is <see cref="Form.Parsed"/>; null if it stands for none.</summary>
    public object? Parse(string text) =>
        typeof(Shape).GetMethod(nameof(TryParse), BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(Type).Invoke(null, [text]);

    private static object? TryParse<T>(string text)
        where T : IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out T? value) ? value : null;

    private static Form FormOf(Type type) =>
        type == typeof(double) ? Form.Number
        : type == typeof(int) ? Form.Whole
        : type == typeof(Angle) ? Form.Angle
        : type == typeof(bool) ? Form.Flag
        : type == typeof(string) ? Form.Text
        : type == typeof(Point) ? Form.Point
        : type.IsEnum ? Form.Word
        : Is(type, typeof(IReadOnlyList<>)) ? Form.List
        : Is(type, typeof(IReadOnlyDictionary<,>)) ? Form.Map
        : Array.Exists(type.GetInterfaces(), contract => Is(contract, typeof(IParsable<>))) ? Form.Parsed
        : Form.Record;

    private static bool Is(Type type, Type generic) => type.IsGenericType && type.GetGenericTypeDefinition() == generic;

    private OrderedDictionary<string, object> FindChoices()
    {
        var found = new OrderedDictionary<string, object>();
        if (Type.IsEnum)
        {
            foreach (Enum member in Enum.GetValuesAsUnderlyingType(Type).Cast<object>().Select(value => Enum.ToObject(Type, value)))
            {
                found.Add(Key.Word(member), member);
            }
        }
        else
        {
            foreach (Type record in Type.Assembly.GetExportedTypes())
            {
                if (record.IsAbstract || !record.IsSubclassOf(Type)) continue;

                found.Insert(Word(record) == ChosenBy?.Default ? 0 : found.Count, Word(record), record);
            }
        }

        return found;
    }
}
