namespace Sostegno.Files;

/// <summary>One choice that is kept between runs, as a line of text in the user's configuration folder.</summary>
/// <param name="folder">That folder; null on a system that has none.</param>
/// <param name="name">The name of the file.</param>
internal sealed class Memo(string? folder, string name)
{
    /// <summary>The environment variable that names another configuration folder.</summary>
    public const string FolderVariable = "SOSTEGNO_CONFIG";

    public static string? UserFolder =>
        Environment.GetEnvironmentVariable(FolderVariable) is { Length: > 0 } chosen ? chosen
        : Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData, Environment.SpecialFolderOption.DoNotVerify) is { Length: > 0 } home ? Path.Join(home, "sostegno")
        : null;

    private string Folder => folder ?? throw new DirectoryNotFoundException();

    /// <summary>The full path of the hazard grid that the user chose last.</summary>
    public static Memo Grid(string? folder) => new(folder, "hazard-grid.txt");

    /// <summary>Null if nothing is remembered, or it cannot be read.</summary>
    public string? Recall() => Disk.Try(() => File.ReadAllText(Path.Join(Folder, name)).Trim()) is [_, ..] line ? line : null;

    /// <summary>False if the folder cannot be written.</summary>
    public bool TryRemember(string line) => Disk.Try(() =>
    {
        Directory.CreateDirectory(Folder);
        AtomicFile.Write(Path.Join(Folder, name), line + Environment.NewLine);
    });
}
