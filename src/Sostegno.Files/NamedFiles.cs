using Sostegno.Files.Editing;
using Sostegno.Files.Prices;
using Sostegno.Files.Segments;
using Sostegno.Files.Writing;
using Sostegno.Model;

namespace Sostegno.Files;

/// <summary>The other files that a project names, each from the project's own folder.</summary>
internal static class NamedFiles
{
    private static readonly object[][] Keys = [[SegmentList.KeyName], ["quantities", "price_list"], ["seismic", "grid"], ["info", "logo"]];

    /// <summary>The path of a file named from a folder. A project written on Windows opens anywhere, since either slash will do.</summary>
    public static string Beside(string folder, string name) => Path.Combine(folder, name.Replace('\\', Path.DirectorySeparatorChar));

    /// <summary>Whether two paths name one file, on a system that ignores letter case if this one usually does.</summary>
    public static bool AreSame(string one, string other) =>
        string.Equals(Path.GetFullPath(one), Path.GetFullPath(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>The paths of those that exist.</summary>
    public static IEnumerable<string> Of(ProjectFile file)
    {
        IEnumerable<Project?> sections = [file.Project, .. (file.Project?.Segments ?? []).Select(segment => segment.Project)];
        return sections.SelectMany(project => new[] { PriceList.OptionsOf(project)?.PriceList, (project as GroundProject)?.Seismic?.Grid, project?.Info?.Logo })
            .Append(file.Segments?.Table).OfType<string>().Distinct().Select(name => Beside(FolderOf(file.Name), name)).Where(File.Exists);
    }

    /// <summary>The text of the project at one path, changed to name the same files from another.</summary>
    public static string Moved(string text, string from, string to)
    {
        if (AreSame(FolderOf(from), FolderOf(to))) return text;

        var editor = new Editor(text);
        IEnumerable<object[]> segments = Enumerable.Range(0, editor.Find([SegmentList.KeyName])?.Children.Count ?? 0).Select(i => new object[] { SegmentList.KeyName, i });
        foreach (object[] place in segments.Prepend([]).SelectMany(above => Keys.Select(key => (object[])[.. above, .. key])))
        {
            if (editor.Find(place)?.Scalar?.Value.Trim() is not { } name || Path.IsPathRooted(name) || !File.Exists(Beside(FolderOf(from), name))) continue;

            editor.Set(place, new(ProjectWriter.Text(Path.GetRelativePath(FolderOf(to), Beside(FolderOf(from), name)).Replace(Path.DirectorySeparatorChar, '/'))));
        }

        return editor.Text;
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : ".";
}
