using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Documents;
using Sostegno.Documents.Reporting;
using Sostegno.Files.Validation;

namespace Sostegno.Cli.Commands;

/// <summary><c>validate</c>: runs the built-in reference cases, and prints each expected value beside ours.</summary>
internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var (output, date) = (Options.Output("OUT.pdf|docx|html"), Options.Text("--date", "YYYY-MM-DD"));
        return new Command("validate") { output, date }.Runs(
            call => call.GetValue(output) is { } path ? Dossier(terminal, path, call.GetValue(date)) : Run(terminal, ReferenceCase.All()));
    }

    public static Exit Run(Terminal terminal, IEnumerable<ReferenceCase> cases)
    {
        List<CaseOutcome> outcomes = [.. cases.Select(known => known.Run())];
        bool valid = outcomes.Count > 0 && outcomes.TrueForAll(outcome => outcome.Agrees);
        new ValidationView(terminal).Print(outcomes, valid);
        return valid ? Exit.Done : Exit.Fails;
    }

    private static Exit Dossier(Terminal terminal, string path, string? date)
    {
        if (DocumentFile.Read(terminal, path, date) is not var (format, options)) return Exit.BadInput;

        List<CaseOutcome> outcomes = [.. ReferenceCase.All().Select(known => known.Run())];
        Exit status = terminal.SaveDocument(path, Report.Render(ValidationDossier.Of(outcomes, options), format));
        if (status != Exit.Done || outcomes.TrueForAll(outcome => outcome.Agrees)) return status;

        terminal.Error.Line(terminal.Text("dossier.differs"), ConsoleColor.Red);
        return Exit.Fails;
    }
}
