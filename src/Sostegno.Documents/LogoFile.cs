using Sostegno.Documents.Pages;
using Sostegno.Files;

namespace Sostegno.Documents;

/// <summary>The image that a project names for its cover.</summary>
internal static class LogoFile
{
    private const int Largest = 10 << 20;

    /// <summary>Its bytes, found from the path of the project: empty if the project names none, and null if it cannot be read as an image.</summary>
    public static byte[]? Of(Project project, string? path)
    {
        if (project.Info?.Logo is not { } name) return [];

        try
        {
            var file = new FileInfo(NamedFiles.Beside(Path.GetDirectoryName(path) ?? "", name));
            return file.Length is 0 or > Largest ? null : Logo.Read(File.ReadAllBytes(file.FullName)).Bytes;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InvalidDataException or ArgumentException)
        {
            return null;
        }
    }
}
