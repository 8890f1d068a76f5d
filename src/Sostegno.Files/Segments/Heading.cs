using System.Text.RegularExpressions;
using Sostegno.Files.Keys;
using Sostegno.Files.Reading;
using Sostegno.Files.Tables;
using Sostegno.Model;
using Sostegno.Model.Keys;

namespace Sostegno.Files.Segments;

/// <summary>The heading of a column of segments: a usual name in either language, or a key path, with a unit if it has one.</summary>
/// <param name="Title">As it was typed, without the unit.</param>
/// <param name="Unit">The unit of the column's plain numbers; empty for the key's own.</param>
/// <param name="Path">The steps to its key; null if it is not known.</param>
internal sealed partial record Heading(string Title, string Unit, string[]? Path)
{
    private const string Prefix = "segments.column.";

    /// <summary>Words that a heading may have or lack.</summary>
    private static readonly string[] Fillers = ["di", "del", "della", "dello", "a", "al", "alla", "in", "lato", "of", "the", "at"];

    private static readonly Lazy<Dictionary<string, (string Spelt, string Path)>> Usual = new(() =>
        Enum.GetValues<Language>().SelectMany(Wording.Catalogue.Entries).Where(entry => entry.Key.StartsWith(Prefix, StringComparison.Ordinal))
            .SelectMany(entry => entry.Value.Split(',', StringSplitOptions.TrimEntries).Select(name => (Spelt: name, Path: entry.Key[Prefix.Length..])))
            .DistinctBy(name => Plain(name.Spelt)).ToDictionary(name => Plain(name.Spelt)));

    /// <summary>Whether the column is for people alone, as notes and chainages are.</summary>
    public bool IsRemark => Title.StartsWith('#') || Path is ["remark"];

    /// <summary>Whether offices use the word for different things, so that the user is told how it was read.</summary>
    public bool IsDoubtful => Plain(Title) is "mensola" or "suola";

    public string KeyPath => string.Join('.', Path ?? []);

    /// <summary>The usual heading that the user probably meant.</summary>
    public string? Suggestion => Spelling.Nearest(Title, Usual.Value.Values.Select(name => name.Spelt));

    public static Heading Read(string cell, Type project)
    {
        if (cell.Length > TableRow.LongestHeading) return new(cell, "", null);

        Match unit = UnitAfter().Match(cell);
        string title = cell[..(unit.Success ? unit.Index : cell.Length)].Trim();
        string[] steps = title.Split('.', StringSplitOptions.TrimEntries);
        string[]? path = Usual.Value.TryGetValue(Plain(title), out var usual) ? usual.Path.Split('.') : Leaf(project, steps) is null ? null : steps;
        return new(title, unit.Groups["unit"].Value.Trim() is var typed and not "-" ? typed : "", path);
    }

    /// <summary>The key of the single value at the end of a path; null if the path leads to none.</summary>
    public static Key? Leaf(Type project, string[] steps)
    {
        if (steps is [var own] && SegmentDraft.OwnKeys.Contains(own, StringComparer.OrdinalIgnoreCase))
        {
            return Step(typeof(Segment), own) ?? Step(typeof(Segment), "start_height");
        }

        (Shape shape, Key? key) = (Shape.Of(project), null);
        foreach (string step in steps)
        {
            if (shape.Form == Form.Map) shape = shape.Item;
            else if (shape.Form == Form.Record && (key = Step(shape.Type, step)) is not null) shape = Shape.Of(key.Type);
            else return null;
        }

        return shape.IsScalar ? key : null;
    }

    private static Key? Step(Type record, string name) => Key.Of(record).FirstOrDefault(key => key.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static string Plain(string title) =>
        Spelling.Plain(string.Concat(title.Split([' ', '_', '\n', '\u00A0']).Where((word, i) => i == 0 || !Fillers.Contains(word, StringComparer.OrdinalIgnoreCase))));

    [GeneratedRegex(@"[(\[](?<unit>[^()\[\]]*)[)\]]\s*$|[\s_,](in\s+)?(?<unit>m|cm|mm)\s*$")]
    private static partial Regex UnitAfter();
}
