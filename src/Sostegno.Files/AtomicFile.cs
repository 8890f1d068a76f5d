using System.Text;

namespace Sostegno.Files;

/// <summary>
/// Writes a file whole or not at all: into a temporary file beside it, which then takes its name.
/// A full disk or an interruption leaves the old file as it was.
/// </summary>
internal static class AtomicFile
{
    private const int Attempts = 5;

    /// <summary>Writes UTF-8 with no byte-order mark.</summary>
    public static void Write(string path, string text, bool overwrite = true) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)), overwrite);

    /// <exception cref="IOException">The file cannot be written, or exists and may not be overwritten.</exception>
    /// <exception cref="UnauthorizedAccessException">The file or its folder is read-only.</exception>
    public static void Write(string path, Action<Stream> write, bool overwrite = true)
    {
        // A link goes on pointing at the file, and the file keeps its permissions.
        var target = new FileInfo(path);
        if (overwrite && target.LinkTarget is not null) target = new(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        if (overwrite && target.Exists && target.IsReadOnly) throw new UnauthorizedAccessException($"'{path}' is read-only.");

        string temporary = Path.Join(target.DirectoryName, $".sostegno-{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                if (target.Exists && !OperatingSystem.IsWindows()) File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            Rename(temporary, target.FullName, overwrite);
        }
        finally
        {
            Disk.Try(() => File.Delete(temporary));
        }
    }

    /// <summary>On Windows, a virus scanner or a program that synchronises folders may hold a file for a moment.</summary>
    private static void Rename(string from, string to, bool overwrite)
    {
        for (int attempt = 1; OperatingSystem.IsWindows() && attempt < Attempts; attempt++)
        {
            if (Disk.Try(() => File.Move(from, to, overwrite))) return;

            Thread.Sleep(50 * attempt);
        }

        File.Move(from, to, overwrite);
    }
}
