namespace Sostegno.Files.Yaml;

/// <summary>A place in a text: the index of its character, and its line and column from 1.</summary>
internal sealed record Position(int Offset, int Line, int Column)
{
    /// <summary>The row of a table that it is in; null in the project file itself. A column is then a cell.</summary>
    public Origin? Origin { get; init; }

    public static Position In(string text, int offset)
    {
        ReadOnlySpan<char> before = text.AsSpan(0, offset);
        return new(offset, before.Count('\n') + 1, offset - before.LastIndexOf('\n'));
    }
}

/// <summary>A table's path, and the text of one of its rows.</summary>
internal sealed record Origin(string File, string Text);

/// <summary>A piece of a YAML document. An alias is the very node that it names.</summary>
internal abstract class Node(Position start)
{
    public Position Start => start;
}

internal sealed class ScalarNode(Position start, int end, string text, bool plain) : Node(start)
{
    /// <summary>The index of the character after it.</summary>
    public int End => end;

    public string Text => text;

    /// <summary>Whether it has no quotes.</summary>
    public bool Plain => plain;

    /// <summary>Whether nothing was written.</summary>
    public bool IsBlank => plain && text.Length == 0;

    public bool IsNull => plain && text is "null" or "Null" or "NULL" or "~";
}

internal sealed class ListNode(Position start, IReadOnlyList<Node> items) : Node(start)
{
    public IReadOnlyList<Node> Items => items;
}

/// <summary>Entries in the order written, repeated keys included.</summary>
internal sealed class MapNode(Position start, IReadOnlyList<Entry> entries) : Node(start)
{
    private Dictionary<string, Entry>? byName;

    public IReadOnlyList<Entry> Entries => entries;

    /// <summary>The first entry of a name, in any letter case.</summary>
    public Entry? Find(string name)
    {
        if (byName is null)
        {
            byName = new(StringComparer.OrdinalIgnoreCase);
            foreach (Entry entry in entries) byName.TryAdd(entry.Name, entry);
        }

        return byName.GetValueOrDefault(name);
    }
}

internal sealed record Entry(ScalarNode Key, Node Value)
{
    public string Name => Key.Text.Trim();

    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
