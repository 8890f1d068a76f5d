namespace Sostegno.Web.Storage;

/// <summary>A project as it was last seen in the app.</summary>
/// <param name="Id">Its name in the address.</param>
/// <param name="Name">The name of its file, or the one to suggest.</param>
/// <param name="Text">Its text, saved or not.</param>
/// <param name="Saved">The text when it was last read or written, against which both unsaved work and changes on disk are told.</param>
internal sealed record Draft(string Id, string Name, string Text, string Saved)
{
    /// <summary>Its file; null until it is first saved.</summary>
    public string? Path { get; init; }

    /// <inheritdoc cref="Files.Reading.TextFile.Garbled"/>
    public string? Garbled { get; init; }

    public DateTime Time { get; init; }

    public bool Unsaved => Text != Saved;

    public bool IsAt(string path) => Path is not null && Files.NamedFiles.AreSame(Path, path);
}
