using System.Text;
using Sostegno.Cli.Output;
using Sostegno.Files;

namespace Sostegno.Cli.Commands;

/// <summary>The file of <c>-o</c>: its format, whether it may be written, and the writing of it.</summary>
internal static class OutputFile
{
    /// <summary>The ending of a path in lower case, without its dot; null, with the reason said, if it is none of some formats.</summary>
    public static string? FormatOf(this Terminal terminal, string path, IEnumerable<string> formats)
    {
        string format = Path.GetExtension(path).TrimStart('.').ToLowerInvariant() is var ending and not "htm" ? ending : "html";
        if (formats.Contains(format)) return format;

        terminal.Refuse("error.extension", path, formats.Select(known => "." + known));
        return null;
    }

    /// <summary>The member that the ending of a path names; null, with the reason said, if there is none.</summary>
    public static T? FormatOf<T>(this Terminal terminal, string path)
        where T : struct, Enum => terminal.FormatOf(path, Enum.GetNames<T>().Select(name => name.ToLowerInvariant())) is { } format ? Enum.Parse<T>(format, ignoreCase: true) : null;

    /// <summary>Whether no file can be at a path, or it is one that a project names, saying why. A long job asks before it starts.</summary>
    public static bool RefusesPath(this Terminal terminal, string path, ProjectFile? source = null)
    {
        string? fault = Directory.Exists(path) ? "error.folder"
            : string.IsNullOrWhiteSpace(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? "error.no_folder"
            : source is not null && NamedFiles.Of(source).Any(named => NamedFiles.AreSame(named, path)) ? "error.is_input"
            : null;
        if (fault is not null) terminal.Refuse(fault, path);
        return fault is not null;
    }

    /// <summary>The same for a project, which is never written under the ending of a document.</summary>
    public static bool RefusesProjectPath(this Terminal terminal, string path, ProjectFile? source = null) =>
        Path.GetExtension(path).ToLowerInvariant() is ".pdf" or ".docx" or ".html" or ".dxf" or ".svg" or ".xlsx" or ".csv"
            ? terminal.FormatOf(path, ["yaml", "json"]) is null
            : terminal.RefusesPath(path, source);

    /// <summary>Writes a document, which never takes the place of its own project.</summary>
    public static Exit SaveDocument(this Terminal terminal, string path, byte[] bytes, ProjectFile? source = null) =>
        terminal.RefusesPath(path, source) ? Exit.BadInput
        : source is not null && NamedFiles.AreSame(source.Name, path) ? terminal.Refuse("error.is_input", path)
        : Save(terminal, path, bytes, "document.written", overwrite: true);

    /// <summary>Writes a project, and then says the text of a key.</summary>
    public static Exit SaveProject(this Terminal terminal, string path, string text, string done, bool overwrite = true) =>
        terminal.RefusesProjectPath(path) ? Exit.BadInput
        : !overwrite && File.Exists(path) ? terminal.Refuse("error.exists", path)
        : Save(terminal, path, Encoding.UTF8.GetBytes(text), done, overwrite);

    private static Exit Save(Terminal terminal, string path, byte[] bytes, string done, bool overwrite)
    {
        try
        {
            // Ctrl-C waits for the write, which takes a moment, so that no temporary file is left behind.
            using var interruption = new Interruption();
            AtomicFile.Write(path, stream => stream.Write(bytes), overwrite);
        }
        catch (Exception failure) when (Disk.IsFailure(failure))
        {
            return terminal.Refuse("error.cannot_write", path, Disk.Reason(failure));
        }

        terminal.Error.Line(terminal.Text(done, path));
        return Exit.Done;
    }
}
