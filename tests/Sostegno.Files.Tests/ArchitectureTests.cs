using System.Text.RegularExpressions;

namespace Sostegno.Files.Tests;

/// <summary>The folders of the engine use one another in one direction, as the table in docs/architecture.md orders them.</summary>
public class ArchitectureTests
{
    private static readonly string[][] Layers =
    [
        .. File.ReadLines(Repository.PathOf("docs/architecture.md")).SkipWhile(line => line != "## The engine").SkipWhile(line => !line.StartsWith("| `", StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|')).Select(line => Regex.Matches(line.Split('|')[1], @"\w+").Select(word => word.Value).ToArray()),
    ];

    private static readonly string[] Folders = [.. typeof(Checker).Assembly.GetTypes().Select(type => type.Namespace?.Split('.')).Where(parts => parts is ["Sostegno", _, ..]).Select(parts => parts[1]).Distinct()];

    [Fact]
    public void The_table_lists_every_folder_once() => Assert.Equal(Folders.Order(), Layers.SelectMany(layer => layer).Order());

    [Fact]
    public void No_folder_uses_one_further_down_or_the_way_in() => Assert.Empty(
        from folder in Folders
        from use in Uses(folder)
        where use.Folder is null || Rank(use.Folder) > Rank(folder)
        select $"{use.File} uses {use.Folder ?? "Checker or Optimizer"}");

    [Fact]
    public void Codes_and_mechanics_do_not_know_each_other()
    {
        string[] mechanics = Layers[Rank("EarthPressure")];

        Assert.DoesNotContain(Uses("Codes"), use => mechanics.Contains(use.Folder));
        Assert.DoesNotContain(mechanics.SelectMany(Uses), use => use.Folder == "Codes");
        Assert.Contains(Uses("Checks"), use => use.Folder == "Codes");
    }

    private static int Rank(string folder) => Array.FindIndex(Layers, layer => layer.Contains(folder));

    /// <summary>By a using directive, or by a qualified name such as <c>Geometry.Polygon</c>.</summary>
    private static IEnumerable<(string File, string Folder)> Uses(string folder) =>
        from path in Directory.EnumerateFiles(Repository.PathOf($"src/Sostegno/{folder}"), "*.cs", SearchOption.AllDirectories)
        from match in Regex.Matches(Regex.Replace(File.ReadAllText(path), "///.*", ""), @"(?<![\w.])(?:Sostegno\.(?<folder>\w+)|(?<folder>\w+)\.(?<type>\w+))")
        let used = match.Groups["folder"].Value
        let isWayIn = used is nameof(Checker) or nameof(Optimizer)
        where isWayIn || !match.Groups["type"].Success || typeof(Checker).Assembly.GetType($"Sostegno.{match.Value}") is not null
        select (Path.GetFileName(path), isWayIn ? null : used);
}
