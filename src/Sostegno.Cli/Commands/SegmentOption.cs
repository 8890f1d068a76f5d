using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Results;

namespace Sostegno.Cli.Commands;

/// <summary><c>--segment NAME</c>, for the commands that can look at one segment.</summary>
internal static class SegmentOption
{
    private const int MostListed = 20;

    public static Option<string> Create() => Options.Text("--segment", "NAME");

    /// <summary>The segment of a name, in any letter case, or all of them if none is named; null, with the reason said, if there is no such segment.</summary>
    public static IReadOnlyList<SegmentResult>? Choose(Terminal terminal, ProjectResult result, string? name)
    {
        if (name is null) return result.Segments;
        if (result.Segments.FirstOrDefault(segment => segment.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)) is { } named) return [named];

        terminal.Refuse("segments.unknown", name, result.Segments.Take(MostListed).Select(segment => segment.Name).Concat(result.Segments.Count > MostListed ? ["…"] : []));
        return null;
    }
}
