using Sostegno.Files.Editing;
using Sostegno.Files.Reading;
using Sostegno.Files.Writing;
using Sostegno.Files.Yaml;
using Sostegno.Model;
using Sostegno.Segments;

namespace Sostegno.Files.Segments;

/// <summary>Writes changed cross-sections into the text of their file, and leaves its comments and all else as they were typed.</summary>
internal static class SegmentText
{
    /// <summary>Each edit reads the whole text again. With more changed segments than this, a list with no comments is written in one go.</summary>
    private const int MostEdited = 20;

    /// <summary>
    /// The text in which each given segment reads as its new cross-section: its design section with some values changed.
    /// Its ends gain as much height as its stem. A table becomes a list in the file. In a file without segments, the project itself is segment 0.
    /// </summary>
    /// <exception cref="EditException">The text is too unusual to be edited.</exception>
    public static string Apply(ProjectFile file, params IReadOnlyList<(int Index, Project Section)> changes)
    {
        if (file.Segments is not { } list) return changes is [var only] ? ProjectText.Apply(file.Text, file.Project!, only.Section) : file.Text;

        Dictionary<int, Group> changed = changes.ToDictionary(change => change.Index, change => Change(list.Drafts[change.Index], file.Project!.Segments[change.Index], change.Section));
        var editor = new Editor(file.Text);
        Extent typed = editor.Find([SegmentList.KeyName])!;
        if (list.Table is null && (changed.Count <= MostEdited || file.Text.AsSpan(typed.Start..typed.End).Contains('#')))
        {
            foreach ((int index, Group keys) in changed) Set(editor, [SegmentList.KeyName, index], keys);
            return editor.Text;
        }

        IEnumerable<Piece> rows = list.Table is null ? typed.Children.Select(row => row.Copy()) : list.Drafts.Select(draft => Spelt(draft.Own));
        editor.Set([SegmentList.KeyName], new Group(true, [.. rows.Select((row, i) => new Item(null, changed.TryGetValue(i, out Group? keys) ? Overrides.Merge((Group)row, keys) : row))]));
        return editor.Text;
    }

    /// <summary>The text of a wall with the rows of a CSV table in place of its name.</summary>
    public static string WithTable(string text, string table)
    {
        var editor = new Editor(text);
        IReadOnlyList<SegmentRow> rows = new SegmentTable("", new(0, 1, 1), typeof(WallProject), new()).Rows(new(table));
        editor.Set([SegmentList.KeyName], new Group(true, [.. rows.Select(row => new Item(null, Spelt(row.Keys)))]));
        return editor.Text;
    }

    private static Group Change(SegmentDraft draft, Segment segment, Project after)
    {
        Project before = segment.Section;
        if (segment.DesignHeight is not { } height || before is not WallProject old || after is not WallProject { Wall.Stem: { } stem } now) return Overrides.Between(before, after);

        // The reader moves inherited ground with the crest, so only ground that differs from that is written.
        WallProject expected = Crest.Follow(old with { Wall = now.Wall }, old.Wall, draft.SurfaceFollows, draft.LoadsFollow);
        Group keys = Overrides.Between(expected with { Wall = old.Wall with { Stem = old.Wall.Stem! with { Height = stem.Height } } }, now);
        if (stem.Height == height) return keys;

        Segment resized = segment.Taller(stem.Height - height);
        string[] names = draft.Own.Find(SegmentDraft.HeightKey) is null ? SegmentDraft.EndKeys : [SegmentDraft.HeightKey];
        IEnumerable<Item> ends = names.Zip([resized.StartHeight!.Value, resized.EndHeight!.Value], (name, end) => new Item(name, new(ProjectWriter.Number(end))));
        return new(false, [.. ends, .. keys.Items]);
    }

    private static void Set(Editor editor, object[] path, Group keys)
    {
        foreach (Item item in keys.Items)
        {
            object[] place = [.. path, Extent.Parse(item.Name!).Scalar!.Value];
            if (item.Value is Group { IsList: false } inner && editor.Find(place) is { IsMap: true }) Set(editor, place, inner);
            else editor.Set(place, item.Value);
        }
    }

    /// <summary>The keys of a row. Its plain nodes are those that should be numbers.</summary>
    private static Piece Spelt(Node node) => node switch
    {
        ScalarNode { Plain: true, Text: var text } when TypedNumber.Parse(text) is { IsGrouped: false } number && number.Unit.All(letter => char.IsLetterOrDigit(letter) || letter == '/') =>
            new Piece($"{ProjectWriter.Number(number.Value)} {number.Unit}".TrimEnd()),
        ScalarNode scalar => new Piece(ProjectWriter.Text(scalar.Text)),
        _ => new Group(false, [.. ((MapNode)node).Entries.Select(entry => new Item(ProjectWriter.Text(entry.Name), Spelt(entry.Value)))]),
    };
}
