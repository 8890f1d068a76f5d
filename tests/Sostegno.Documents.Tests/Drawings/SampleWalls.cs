using System.Collections.Concurrent;
using Sostegno.Files;
using Sostegno.Results;

namespace Sostegno.Documents.Tests.Drawings;

/// <summary>The walls of the folder beside this file, checked without the slow search for slips.</summary>
internal static class SampleWalls
{
    private static readonly ConcurrentDictionary<string, ProjectResult> Known = new();

    public static string Folder { get; } = Path.Join(AppContext.BaseDirectory, "Drawings");

    public static IEnumerable<string> Names => Directory.GetFiles(Path.Join(Folder, "Walls")).Select(Path.GetFileNameWithoutExtension).Order();

    public static string Yaml(string name) => File.ReadAllText(Path.Join(Folder, "Walls", name + ".yaml"));

    public static ProjectResult Named(string name) => Known.GetOrAdd(name, _ => Check(Yaml(name)));

    public static ProjectResult Check(string yaml, Scope scope = Scope.RigidBody | Scope.Concrete)
    {
        ProjectFile file = ProjectFile.Parse(yaml);
        Assert.True(file.Project is not null, string.Join('\n', file.Diagnostics));
        return Checker.Check(file.Project, new RunOptions { Scope = scope });
    }

    public static string Of(FormattableString keys) => "soils: {sand: {unit_weight: 19, friction_angle: 35}}\n" + FormattableString.Invariant(keys);
}
