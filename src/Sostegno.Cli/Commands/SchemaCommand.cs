using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Files;

namespace Sostegno.Cli.Commands;

/// <summary><c>schema</c>: prints the JSON Schema of the project file.</summary>
internal static class SchemaCommand
{
    public static Command Create(Terminal terminal) => new Command("schema").Runs(_ =>
    {
        terminal.Out.Writer.WriteLine(ProjectSchema.Write(terminal.Language));
        return Exit.Done;
    });
}
