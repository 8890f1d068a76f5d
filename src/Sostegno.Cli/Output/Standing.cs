using Sostegno.Files;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Cli.Output;

/// <summary>How the terminal shows a status.</summary>
internal static class Standing
{
    /// <summary>The short word for a row of a table; a question mark for what could not be checked.</summary>
    public static Cell Mark(this Terminal terminal, Status? status) =>
        new(status is { } known ? terminal.Text($"row.{Key.Word(known)}") : "?", Printer.Tint(status));

    /// <summary>The last paragraph of a result: the status in capitals, and what goes with it.</summary>
    public static void Conclude(this Terminal terminal, Status status, string text) =>
        terminal.Out.Paragraph(status.Name(terminal.Language).ToUpperInvariant() + "  ", text, Printer.Tint(status));
}
