using System.CommandLine;
using System.CommandLine.Parsing;
using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Files.Reading;

namespace Sostegno.Cli;

/// <summary>Says why a command line cannot be parsed, in the user's language: the parser has only English.</summary>
internal static class Misuse
{
    public static Exit Explain(ParseResult call, Terminal terminal)
    {
        Command command = call.CommandResult.Command;
        bool isRoot = call.CommandResult.Parent is null;
        string? typed = Stray(call) ?? (call.UnmatchedTokens is [var first, ..] ? first : null);
        if (typed is not null)
        {
            terminal.Refuse(typed.StartsWith('-') ? "error.option" : isRoot ? "error.command" : "error.extra", typed);
            if (Spelling.Nearest(typed, typed.StartsWith('-') ? command.Options.Select(known => known.Name) : command.Subcommands.Select(known => known.Name)) is { } meant)
            {
                terminal.Error.Line(Wording.Catalogue.Get(terminal.Language, "file.suggestion", meant));
            }
        }
        else
        {
            foreach ((string key, string name) in call.Errors.Select(Cause).Distinct()) terminal.Refuse(key, name);
        }

        terminal.Error.Line(terminal.Text("error.see_help", isRoot ? "sostegno" : $"sostegno {command.Name}"));
        return Exit.BadInput;
    }

    /// <summary>A misspelt option, which the parser takes for an argument; null if there is none.</summary>
    public static string? Stray(ParseResult call)
    {
        foreach (SymbolResult result in call.CommandResult.Children)
        {
            foreach (Token token in result is ArgumentResult ? result.Tokens : [])
            {
                if (token.Value.StartsWith('-') && !File.Exists(token.Value)) return token.Value;
            }
        }

        return null;
    }

    private static (string Key, string Name) Cause(ParseError error) => (error.SymbolResult?.Parent as OptionResult ?? error.SymbolResult) switch
    {
        OptionResult { IdentifierToken: null } absent => ("error.missing", $"{absent.Option.Name} {absent.Option.HelpName}"),
        OptionResult { Tokens.Count: 0, Option.HelpName: not null } bare => ("error.no_value", bare.Option.Name),
        OptionResult { Tokens.Count: > 1 } repeated => ("error.repeated", repeated.Option.Name),
        ArgumentResult { Tokens.Count: 0 } absent => ("error.missing", absent.Argument.Name),
        CommandResult { Parent: null } => ("error.no_command", ""),
        _ => ("error.usage", error.Message),
    };
}
