using Sostegno.Cli.Output;
using Sostegno.Files;

namespace Sostegno.Cli.Commands;

/// <summary>How a command gets its project.</summary>
internal static class ProjectInput
{
    /// <summary>Reads and checks a project file, printing its errors if it has any.</summary>
    public static CheckedFile Check(this Terminal terminal, string path) => terminal.Check(ProjectFile.Read(path, terminal.Sites));

    /// <summary>Checks a file that has been read, printing its errors if it has any.</summary>
    public static CheckedFile Check(this Terminal terminal, ProjectFile read)
    {
        CheckedFile file = terminal.Watch(read.Segments is null ? "check.searching" : "segments.checking", options => CheckedFile.Of(read, options));
        if (file.Result is null) DiagnosticView.Print(terminal, file.File, file.Diagnostics);
        return file;
    }

    /// <summary>Prints how values were read, where that is in doubt, for a command whose own output has no warnings.</summary>
    public static void WarnOfReading(this Terminal terminal, ProjectFile file) => DiagnosticView.Print(terminal, file, [.. file.Diagnostics.DistinctBy(warning => warning.ToString())]);
}
