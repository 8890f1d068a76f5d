using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Documents;

namespace Sostegno.Cli.Commands;

/// <summary><c>report FILE -o OUT</c>: writes the calculation report, for a project that fails or is incomplete too.</summary>
internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var (file, output) = (Options.Required("FILE"), Options.Output("OUT.pdf|docx|html", required: true));
        var (brief, date) = (Options.Flag("--brief"), Options.Text("--date", "YYYY-MM-DD"));
        return new Command("report") { file, output, brief, date }.RunsWithGrid(
            terminal, call => Run(terminal, call.GetRequiredValue(file), call.GetRequiredValue(output), call.GetValue(brief), call.GetValue(date)));
    }

    private static Exit Run(Terminal terminal, string input, string output, bool brief, string? date)
    {
        if (DocumentFile.Read(terminal, output, date) is not var (format, options)) return Exit.BadInput;
        if (terminal.Check(input) is not { Result: { } result, File: var file } whole) return Exit.BadInput;
        if (LogoFile.Of(file.Project!, input) is not { } logo) return terminal.Refuse("report.logo", file.Project!.Info!.Logo!);

        return DocumentFile.Deliver(terminal, whole, output, Report.Write(result, format, options with { Brief = brief, Logo = logo, File = file }), "report");
    }
}
