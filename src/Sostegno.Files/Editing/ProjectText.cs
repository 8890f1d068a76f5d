using Sostegno.Files.Keys;
using Sostegno.Files.Reading;
using Sostegno.Files.Writing;
using Sostegno.Files.Yaml;
using Sostegno.Model;

namespace Sostegno.Files.Editing;

/// <summary>
/// Changes the text of a project file by key path, such as <c>loads[1].value</c>, and leaves all else as it was typed: comments, order,
/// indentation, brackets, line endings and units. JSON stays JSON. An alias is written out in full when an edit would otherwise
/// change two places. Each method gives the new text, or throws an <see cref="EditException"/>.
/// </summary>
internal static class ProjectText
{
    /// <summary>Sets a key or an item to a YAML value, such as <c>30 cm</c> or <c>{toe: 1}</c>, creating what is missing above it.</summary>
    public static string Set(string text, string path, string yamlValue) => Edit(text, path, (editor, steps) => editor.Set(steps, Read(yamlValue)));

    /// <summary>Removes a key or an item, if it is there. A map or a list that loses its last one is left empty.</summary>
    public static string Remove(string text, string path) => Edit(text, path, (editor, steps) => editor.Remove(steps));

    public static string Insert(string text, string listPath, int index, string yamlValue) =>
        Edit(text, listPath, (editor, steps) => editor.Insert(steps, index, Read(yamlValue)));

    public static string Append(string text, string listPath, string yamlValue) =>
        Edit(text, listPath, (editor, steps) => editor.Insert(steps, editor.Find(steps)?.Children.Count ?? 0, Read(yamlValue)));

    /// <summary>Moves an item so that it ends at the index <paramref name="to"/>.</summary>
    public static string Move(string text, string listPath, int from, int to) => Edit(text, listPath, (editor, steps) => editor.Move(steps, from, to));

    /// <summary>Renames a key. A soil's new name also goes wherever the soil is used.</summary>
    public static string Rename(string text, string path, string name) => Edit(text, path, (editor, steps) =>
    {
        editor.Rename(steps, name);
        if (steps is not ["soils", string old]) return;

        foreach (object[] use in Uses(editor.Root, old, []).ToList()) editor.Set(use, new(ProjectWriter.Text(name)));
    });

    /// <summary>Writes only what differs between two projects, the first of which is the one that the text describes.</summary>
    public static string Apply(string text, Project before, Project after) =>
        Edit(text, editor => new Differences(editor).Record([], before, after, Shape.Of(typeof(Project))));

    private static string Edit(string text, string path, Action<Editor, object[]> edit) => Edit(text, editor => edit(editor, editor.Steps(path)));

    private static string Edit(string text, Action<Editor> edit)
    {
        string body = text.TrimStart('\uFEFF');
        var editor = new Editor(body);
        edit(editor);
        return text[..^body.Length] + editor.Text;
    }

    private static Piece Read(string yaml) =>
        NodeParser.Parse(yaml, new()) is null ? throw new EditException(new("edit.bad_value", ScalarReader.Quoted(yaml))) : Extent.Parse(yaml).Copy();

    private static IEnumerable<object[]> Uses(Extent node, string soil, object[] path) =>
        (node.Target ?? node).Scalar?.Value.Trim() == soil && Shape.SoilKeys.Contains(node.Name, StringComparer.OrdinalIgnoreCase)
            ? [path]
            : node.Children.SelectMany((child, i) => Uses(child, soil, [.. path, child.Name ?? (object)i]));
}
