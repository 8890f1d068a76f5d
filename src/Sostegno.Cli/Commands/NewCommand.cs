using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Files;

namespace Sostegno.Cli.Commands;

/// <summary><c>new TEMPLATE</c>: writes a commented starter file. It never overwrites.</summary>
internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        var (template, output) = (Options.Optional("TEMPLATE"), Options.Output());
        return new Command("new") { template, output }.Runs(call => Run(terminal, call.GetValue(template), call.GetValue(output)));
    }

    private static Exit Run(Terminal terminal, string? name, string? path)
    {
        if (Templates.All.FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is not { } template)
        {
            Exit refusal = name is null ? terminal.Refuse("new.which") : terminal.Refuse("new.unknown", name);
            int width = Templates.All.Max(known => known.Name.Length);
            foreach (EmbeddedFile known in Templates.All) terminal.Error.Paragraph($"  {known.Name.PadRight(width)}  ", known.Text.Split('\n')[0].TrimStart('#'));
            return refusal;
        }

        if (path is not null) return terminal.SaveProject(path, template.Text, "new.written", overwrite: false);

        terminal.Out.Writer.Write(template.Text);
        return Exit.Done;
    }
}
