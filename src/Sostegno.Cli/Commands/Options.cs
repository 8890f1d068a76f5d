using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Files.Hazard;

namespace Sostegno.Cli.Commands;

/// <summary>The arguments and options of commands, made in one way. Their descriptions are in <c>Text/help.*.txt</c>.</summary>
internal static class Options
{
    public const string GridName = "--grid";

    public static Argument<string> Required(string name) => new(name);

    public static Argument<string> Optional(string name) => new(name) { Arity = ArgumentArity.ZeroOrOne };

    public static Option<bool> Flag(string name) => new(name) { Arity = ArgumentArity.Zero };

    /// <summary>Numbers are taken as text too, since the parser would read them in the machine's culture.</summary>
    public static Option<string> Text(string name, string value) => new(name) { HelpName = value };

    public static Option<string> Output(string value = "OUT", bool required = false) => new("--output", "-o") { HelpName = value, Required = required };

    /// <summary>Gives a command its action.</summary>
    public static Command Runs(this Command command, Func<ParseResult, Exit> run)
    {
        command.SetAction(call => (int)run(call));
        return command;
    }

    /// <summary>Gives a command that may meet a site <c>--grid FILE</c>, and an action that runs once any grid has been read and remembered.</summary>
    public static Command RunsWithGrid(this Command command, Terminal terminal, Func<ParseResult, Exit> run)
    {
        Option<string> grid = Text(GridName, "FILE");
        command.Add(grid);
        return command.Runs(call => call.GetValue(grid) is { } path && !Choose(terminal, path) ? Exit.BadInput : run(call));
    }

    /// <summary>A file that is not the table is refused, and never replaces the one remembered.</summary>
    private static bool Choose(Terminal terminal, string path)
    {
        int nodes;
        try
        {
            terminal.Sites = new(path);
            nodes = terminal.Sites.Grid(path).Nodes.Count;
        }
        catch (GridFileException fault)
        {
            terminal.Refuse(fault.Note(path).Sentence);
            return false;
        }

        string full = Path.GetFullPath(path);
        var memo = Memo.Grid(Memo.UserFolder);
        if (memo.Recall() != full)
        {
            terminal.Error.Line(memo.TryRemember(full) ? terminal.Text("grid.remembered", full, nodes) : terminal.Text("grid.not_remembered", Memo.FolderVariable));
        }

        return true;
    }
}
