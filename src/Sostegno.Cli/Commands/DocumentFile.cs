using System.Globalization;
using Sostegno.Cli.Output;
using Sostegno.Documents;
using Sostegno.Files;
using Sostegno.Results;

namespace Sostegno.Cli.Commands;

/// <summary>What the commands that write a document share.</summary>
internal static class DocumentFile
{
    /// <summary>The format, language and date of a report or a dossier; null, with the reason said, if the call is wrong.</summary>
    public static (ReportFormat Format, ReportOptions Options)? Read(Terminal terminal, string path, string? date)
    {
        if (terminal.FormatOf<ReportFormat>(path) is not { } format || terminal.RefusesPath(path)) return null;

        bool dated = DateOnly.TryParseExact(date, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day) && day.Year >= 1980 && day.Year <= 2100;
        if (date is null || dated) return (format, new() { Language = terminal.DocumentLanguage, Date = dated ? day : null });

        terminal.Refuse("document.date", date);
        return null;
    }

    /// <summary>Saves the document of a checked project, and then prints its warnings, and says so if it fails or is incomplete.</summary>
    public static Exit Deliver(Terminal terminal, CheckedFile file, string path, byte[] bytes, string topic)
    {
        if (terminal.SaveDocument(path, bytes, file.File) is var status and not Exit.Done) return status;

        DiagnosticView.Print(terminal, file.File, [.. file.Result!.Segments.SelectMany(file.File.Warnings).DistinctBy(warning => warning.ToString())]);
        string open = file.Result.Segments.Ending(Assessment.Open).Names(terminal.Language);
        if (file.Result.Status == Status.Fail) terminal.Warn(terminal.Text($"{topic}.fails", file.File.Name));
        if (file.Result.Status == Status.Incomplete) terminal.Warn(terminal.Text($"{topic}.incomplete", file.File.Name, open));
        return Exit.Done;
    }
}
