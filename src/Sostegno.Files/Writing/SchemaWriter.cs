using System.Text.Json;
using Sostegno.Files.Keys;
using Sostegno.Files.Segments;
using Sostegno.Model;
using Sostegno.Model.Keys;

namespace Sostegno.Files.Writing;

/// <summary>Writes the JSON Schema from the model's keys, with one definition for each record.</summary>
internal sealed class SchemaWriter(Utf8JsonWriter json, Language language)
{
    /// <summary>A text that starts as a number does; the reader judges its unit.</summary>
    private const string NumberWithUnit = @"^\s*[-+−]?[.,]?[0-9]";

    /// <summary>The records met so far, each with the abstract record that it is a choice of, if any.</summary>
    private readonly OrderedDictionary<(Type Type, Share Share), Shape?> records = [];

    /// <summary>How much of a record must be given. Segments and the keys above them complete each other.</summary>
    private enum Share
    {
        Whole,
        Part,
        Segment,
    }

    public void Document()
    {
        json.WriteStartObject();
        json.WriteString("$schema", "http://json-schema.org/draft-07/schema#");
        json.WriteString("title", "Sostegno project");
        Choice(Shape.Of(typeof(Project)));
        json.Object("definitions", () =>
        {
            for (int i = 0; i < records.Count; i++)
            {
                var ((type, share), family) = records.GetAt(i);
                json.Object(NameOf(type, share), () => Record(type, family, share));
            }
        });
        json.WriteEndObject();
    }

    private static string NameOf(Type record, Share share) => share == Share.Whole ? record.Name : $"{record.Name}.{share}";

    private void Record(Type type, Shape? family, Share share)
    {
        object blank = Shape.Blank(type);
        json.WriteString("type", "object");
        json.WriteBoolean("additionalProperties", false);
        json.Strings("required", Key.Of(type).Where(key => key.Required && share == Share.Whole).Select(key => key.Name));
        json.Object("properties", () =>
        {
            if (share == Share.Segment) SegmentKeys();
            else if (family?.ChosenBy is { } chooser) json.Object(chooser.Key, () => json.WriteString("const", Shape.Word(type)));
            if (family?.Type == typeof(Project) && share != Share.Segment) ProjectKeys(type);
            foreach (Key key in Outline.Of(type))
            {
                Described(key.Name, key.DescriptionKey(), () =>
                {
                    if (share != Share.Whole)
                    {
                        // Null takes away what a segment would inherit.
                        json.Object("if", () => json.WriteString("type", "null"));
                        json.Object("else", () => Value(Shape.Of(key.Type), key, Share.Part));
                        return;
                    }

                    Value(Shape.Of(key.Type), key);
                    if (!key.Required) Default(key.Property.GetValue(blank));
                }, key.Measure?.Quantity.Unit(language));
            }
        });
    }

    private void ProjectKeys(Type project)
    {
        Described("format", "Project.format", () => json.WriteNumber("const", ProjectFile.Format));
        Described(SegmentList.KeyName, "Project.segments", () =>
        {
            json.Strings("type", "array", "string");
            Bounds("minItems", 0, "maxItems", Segment.Most);
            json.Object("items", () => Refer(project, null, Share.Segment));
        });
    }

    private void SegmentKeys()
    {
        foreach (string name in SegmentDraft.OwnKeys)
        {
            Key key = Heading.Leaf(typeof(WallProject), [name])!;
            Described(name, $"Segment.{name}", () => Value(Shape.Of(key.Type), key), key.Measure?.Quantity.Unit(language));
        }
    }

    /// <summary>The key that chooses, and for each of its words the record that then applies.</summary>
    private void Choice(Shape family)
    {
        ChosenByAttribute chooser = family.ChosenBy!;
        json.WriteString("type", "object");
        if (chooser.Default is null) json.Strings("required", chooser.Key);
        json.Object("properties", () => Described(chooser.Key, $"{family.Type.Name}.{chooser.Key}", () => json.Strings("enum", family.Choices.Keys)));
        json.Objects("allOf", family.Choices, choice =>
        {
            json.Object("if", () =>
            {
                json.Object("properties", () => json.Object(chooser.Key, () => json.WriteString("const", choice.Key)));
                if (choice.Key != chooser.Default) json.Strings("required", chooser.Key);
            });
            json.Object("then", () =>
            {
                if (family.Type != typeof(Project))
                {
                    Refer((Type)choice.Value, family);
                    return;
                }

                json.Object("if", () => json.Strings("required", SegmentList.KeyName));
                json.Object("then", () => Refer((Type)choice.Value, family, Share.Part));
                json.Object("else", () => Refer((Type)choice.Value, family));
            });
        });
    }

    private void Value(Shape shape, Key key, Share share = Share.Whole)
    {
        switch (shape.Form)
        {
            case Form.Record when shape.ChosenBy is not null:
                Choice(shape);
                break;
            case Form.Record when shape.TakesNumber:
                json.Objects("anyOf", [shape.Type, null], type =>
                {
                    if (type is null) Number();
                    else Refer(type, null);
                });
                break;
            case Form.Record:
                // Draft 7 ignores whatever stands beside a reference.
                json.Objects("allOf", [shape.Type], type => Refer(type, null, share));
                break;
            case Form.List:
                json.Strings("type", Shape.TakesLevel(key) ? ["array", "number", "string"] : ["array"]);
                Bounds("minItems", key.Items?.Min, "maxItems", key.Items?.Max);
                json.Object("items", () => Value(shape.Item, key));
                break;
            case Form.Map:
                json.WriteString("type", "object");
                Bounds("minProperties", key.Items?.Min, "maxProperties", key.Items?.Max);
                if (key.Property.Name == nameof(Project.Accepted)) json.Object("propertyNames", LimitStateNames);
                json.Object("additionalProperties", () => Value(shape.Item, key, share));
                break;
            case Form.Point:
                json.WriteString("type", "array");
                Bounds("minItems", 2, "maxItems", 2);
                json.Object("items", Number);
                break;
            case Form.Word:
                json.Strings("enum", shape.Choices.Keys);
                break;
            case Form.Flag:
                json.WriteString("type", "boolean");
                break;
            case Form.Text or Form.Parsed:
                json.Strings("type", "string", "number");
                break;
            default:
                if (shape.Form == Form.Whole) json.WriteString("type", "integer");
                else Number();
                Bounds("minimum", key.Measure?.Min, "maximum", key.Measure?.Max);
                break;
        }
    }

    private void LimitStateNames() => json.Strings("enum", Enum.GetValues<Results.LimitStateId>().Select(id => Key.Word(id)));

    private void Number()
    {
        json.Strings("type", "number", "string");
        json.WriteString("pattern", NumberWithUnit);
    }

    private void Bounds(string least, double? min, string most, double? max)
    {
        if (min is null) return;

        json.Number(least, min);
        json.Number(most, max);
    }

    private void Default(object? value)
    {
        if (value is bool flag) json.WriteBoolean("default", flag);
        else if (value is Enum member) json.Word("default", member);
        else if (value switch { double real => real, int whole => whole, Angle angle => angle.Degrees, _ => (double?)null } is { } number) json.Number("default", number);
    }

    private void Described(string name, string description, Action rest, string? unit = null) => json.Object(name, () =>
    {
        json.WriteString("description", (string.IsNullOrEmpty(unit) ? "" : $"[{unit}] ") + Wording.Catalogue.Get(language, description));
        rest();
    });

    private void Refer(Type record, Shape? family, Share share = Share.Whole)
    {
        records.TryAdd((record, share), family);
        json.WriteString("$ref", $"#/definitions/{NameOf(record, share)}");
    }
}
