using Sostegno.Cli.Output;
using Sostegno.Documents.Sweeps;
using Sostegno.Files;
using Sostegno.Sensitivity;

namespace Sostegno.Cli.Commands;

/// <summary>The file that <c>sweep -o</c> writes. It is apart from the command, which otherwise never loads the documents' assembly.</summary>
internal sealed class SweepFile(Terminal terminal, string path, string format)
{
    /// <summary>Null, with the reason said, if no such file can be written.</summary>
    public static SweepFile? At(Terminal terminal, string path) =>
        terminal.FormatOf(path, SweepPages.Formats) is { } format && !terminal.RefusesPath(path) ? new(terminal, path, format) : null;

    public Exit Save(ProjectFile source, Study study, IReadOnlyList<Influence> ranking) =>
        terminal.SaveDocument(path, new RankingPages(study, ranking, terminal.DocumentLanguage).Write(format), source);

    public Exit Save(ProjectFile source, Study study, Sweep sweep) => terminal.SaveDocument(path, new RangePages(study, sweep, terminal.DocumentLanguage).Write(format), source);
}
