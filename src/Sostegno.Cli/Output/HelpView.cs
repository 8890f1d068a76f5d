using System.CommandLine;

namespace Sostegno.Cli.Output;

/// <summary>What <c>--help</c> prints. A symbol is described by <c>help.COMMAND.NAME</c>, or else by <c>help.NAME</c>.</summary>
internal sealed class HelpView(Terminal terminal)
{
    /// <summary>A longer name has its description on the next line.</summary>
    private const int LongestName = 24;

    public void Print(Command command)
    {
        Command? root = command.Parents.OfType<Command>().SingleOrDefault();
        Option[] options = [.. command.Options, .. root?.Options.Where(option => option.Recursive) ?? []];
        string[] usage = root is null
            ? [command.Name, terminal.Text("help.any_command"), terminal.Text("help.any_options")]
            : [root.Name, command.Name, .. command.Arguments.Select(Usage), .. options.Where(option => option.Required).Select(option => $"{Names(option)[0]} {option.HelpName}"), terminal.Text("help.any_options")];

        terminal.Out.Paragraph("", terminal.Text($"help.{command.Name}"));
        terminal.Out.Line();
        terminal.Out.Paragraph(terminal.Text("help.usage") + " ", string.Join(' ', usage));
        List("help.commands", command.Subcommands.Select(inner => (inner.Name, terminal.Text($"help.{inner.Name}"))));
        List("help.arguments", command.Arguments.Select(argument => (argument.Name, Description(command, argument))));
        List("help.options", options.Select(option => ($"{string.Join(", ", Names(option))} {option.HelpName}".TrimEnd(), Description(command, option))));
    }

    private static string Usage(Argument argument) => argument.Arity switch
    {
        { MinimumNumberOfValues: 0 } => $"[{argument.Name}]",
        { MaximumNumberOfValues: > 1 } => $"{argument.Name}...",
        _ => argument.Name,
    };

    /// <summary>The short name first, if there is one.</summary>
    private static string[] Names(Option option) => [.. option.Aliases.Where(alias => alias is ['-', >= 'a' and <= 'z']), option.Name];

    private string Description(Command command, Symbol symbol) =>
        terminal.Text(Terminal.Catalogue.Has($"help.{command.Name}.{symbol.Name}") ? $"help.{command.Name}.{symbol.Name}" : $"help.{symbol.Name}");

    private void List(string heading, IEnumerable<(string Name, string Description)> items)
    {
        if (!items.Any()) return;

        int width = items.Select(item => item.Name.Length).Where(length => length <= LongestName).DefaultIfEmpty().Max();
        terminal.Out.Line();
        terminal.Out.Line(terminal.Text(heading), ConsoleColor.DarkCyan);
        foreach ((string name, string description) in items)
        {
            if (name.Length > width) terminal.Out.Line($"  {name}");
            terminal.Out.Paragraph($"  {(name.Length > width ? "" : name).PadRight(width)}  ", description);
        }
    }
}
