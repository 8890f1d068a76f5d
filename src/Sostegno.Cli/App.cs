using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Sostegno.Cli.Commands;
using Sostegno.Cli.Output;
using Sostegno.Files;

namespace Sostegno.Cli;

/// <summary>Parses the command line and runs one command.</summary>
internal static class App
{
    public static Exit Run(string[] arguments, Printer output, Printer error)
    {
        var language = new Option<string>("--lang") { Recursive = true, HelpName = "en|it" };
        var terminal = new Terminal(output, error);
        var root = new Command("sostegno")
        {
            CheckCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            ReportCommand.Create(terminal),
            ExportCommands.Draw(terminal),
            ExportCommands.Quantities(terminal),
            OpenCommand.Create(terminal),
            NewCommand.Create(terminal),
            OptimizeCommand.Create(terminal),
            BarsCommand.Create(terminal),
            SweepCommand.Create(terminal),
            SiteCommand.Create(terminal),
            SchemaCommand.Create(terminal),
            ValidateCommand.Create(terminal),
            language,
            new HelpOption(),
            new VersionOption(),
        };

        try
        {
            // No response files: a name may start with @.
            ParseResult call = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
            string? code = call.GetResult(language)?.Tokens is [.., var last] ? last.Value : null;
            terminal.ChosenLanguage = code?.ToLowerInvariant() switch { "it" => Language.Italian, "en" => Language.English, _ => null };
            if (code is not null && terminal.ChosenLanguage is null) return terminal.Refuse("error.language", code);
            if (call.Action is ParseErrorAction || Misuse.Stray(call) is not null) return Misuse.Explain(call, terminal);
            if (call.Action is not HelpAction) return (Exit)call.Invoke(new() { Output = output.Writer, Error = error.Writer, EnableDefaultExceptionHandler = false });

            new HelpView(terminal).Print(call.CommandResult.Command);
            return Exit.Done;
        }
        catch (Exception fault)
        {
            return terminal.Fault(fault);
        }
    }
}
