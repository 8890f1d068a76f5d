using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Documents;
using Sostegno.Files;
using Sostegno.Results;

namespace Sostegno.Cli.Commands;

/// <summary><c>draw FILE -o OUT</c> and <c>quantities FILE -o OUT</c>. The extension of OUT chooses the format.</summary>
internal static class ExportCommands
{
    public static Command Draw(Terminal terminal)
    {
        var (file, output, paper) = (Options.Required("FILE"), Options.Output("OUT.dxf|svg|pdf", required: true), Options.Text("--paper", "A4|A3|A2|A1"));
        return new Command("draw") { file, output, paper }.RunsWithGrid(terminal, call => Draw(terminal, call.GetRequiredValue(file), call.GetRequiredValue(output), call.GetValue(paper) ?? "A3"));
    }

    public static Command Quantities(Terminal terminal)
    {
        var (file, output) = (Options.Required("FILE"), Options.Output("OUT.xlsx|csv", required: true));
        return new Command("quantities") { file, output }.RunsWithGrid(terminal, call => Quantities(terminal, call.GetRequiredValue(file), call.GetRequiredValue(output)));
    }

    // These two are apart from the set-up above, so that other commands never load the documents' assembly.
    private static Exit Draw(Terminal terminal, string source, string target, string size) => Enum.GetNames<Paper>().Contains(size.ToUpperInvariant())
        ? Write<DrawingFormat>(terminal, source, target, (result, format, language) => Export.Drawings(result, format, new() { Language = language, Paper = Enum.Parse<Paper>(size, ignoreCase: true) }))
        : terminal.Refuse("export.paper", size);

    private static Exit Quantities(Terminal terminal, string source, string target) =>
        Write<TableFormat>(terminal, source, target, (result, format, language) => Export.Quantities(result, format, new() { Language = language }));

    private static Exit Write<TFormat>(Terminal terminal, string source, string target, Func<ProjectResult, TFormat, Language, byte[]> export)
        where TFormat : struct, Enum
    {
        if (terminal.FormatOf<TFormat>(target) is not { } format || terminal.RefusesPath(target)) return Exit.BadInput;
        if (terminal.Check(source) is not { Result: { } result } file) return Exit.BadInput;
        if (!Export.IsWall(result)) return terminal.Refuse("export.not_a_wall", source);

        return DocumentFile.Deliver(terminal, file, target, export(result, format, terminal.DocumentLanguage), "export");
    }
}
