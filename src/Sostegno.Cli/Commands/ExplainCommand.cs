using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Documents.Explaining;
using Sostegno.Files;
using Sostegno.Files.Reading;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Cli.Commands;

/// <summary><c>explain FILE CHECK</c>: prints the working of the worst row of a check, or of the worst that the options select.</summary>
internal static class ExplainCommand
{
    private static readonly Filter Check = new("CHECK", row => Key.Word(row.Id), (row, language) => row.Id.Name(language));

    private static readonly Filter[] Filters =
    [
        new("--situation", row => Key.Word(row.Situation), (row, language) => row.Situation.Name(language)),
        new("--location", row => row.Location, Wording.LocationName),
        new("--method", row => row.Method, Wording.MethodName),
        new("--combination", row => row.Combination, Wording.CombinationName),
    ];

    public static Command Create(Terminal terminal)
    {
        var (file, check, segment) = (Options.Required("FILE"), Options.Optional("CHECK"), SegmentOption.Create());
        Option<string>[] options = [.. Filters.Select(filter => Options.Text(filter.Name, "NAME"))];
        var command = new Command("explain") { file, check, segment };
        foreach (Option<string> option in options) command.Add(option);
        return command.RunsWithGrid(terminal, call => Run(terminal, call.GetRequiredValue(file), call.GetValue(check), call.GetValue(segment), [.. options.Select(call.GetValue)]));
    }

    private static Exit Run(Terminal terminal, string path, string? check, string? name, string?[] wanted)
    {
        if (terminal.Check(path) is not { Result: { } result, File: var file } || SegmentOption.Choose(terminal, result, name) is not { } segments) return Exit.BadInput;

        List<(SegmentResult Segment, CheckResult Row)> rows = [.. segments.SelectMany(segment => segment.Checks.Select(row => (segment, row)))];
        string[] Choices(Filter filter) => [.. rows.Select(item => filter.Id(item.Row)).OfType<string>().Distinct().DefaultIfEmpty("–")];
        if (check is null) return terminal.Refuse("explain.which", [Choices(Check)]);
        if (!Check.Narrow(rows, check))
        {
            return segments.SelectMany(segment => segment.NotRun).FirstOrDefault(skipped => Same(Key.Word(skipped.Id), check)) is { } skipped
                ? terminal.Refuse("explain.not_run", check, skipped.Reason)
                : terminal.Refuse("explain.unknown", Choices(Check), check);
        }

        foreach ((Filter filter, string? value) in Filters.Zip(wanted))
        {
            if (value is not null && !filter.Narrow(rows, value)) return terminal.Refuse("explain.no_row", filter.Name, value, Choices(filter));
        }

        terminal.WarnOfReading(file);
        (SegmentResult segment, CheckResult worst) = rows.MaxBy(item => item.Row.Severity);
        foreach (string line in Explanation.Of(segment, worst, terminal.Language, figures: false).ToText(Printer.Width).TrimEnd().Split('\n')) terminal.Out.Line(line);
        return Exit.Done;
    }

    private static bool Same(string? known, string typed) => known is not null && Spelling.Plain(known) == Spelling.Plain(typed);

    /// <summary>Selects rows by one of their traits, typed as its id or as it is printed in either language.</summary>
    private sealed record Filter(string Name, Func<CheckResult, string?> Id, Func<CheckResult, Language, string?> Printed)
    {
        /// <summary>Keeps the rows that match, unless there are none. An id comes first: <c>toe</c> is also how <c>toe_links</c> is printed.</summary>
        public bool Narrow(List<(SegmentResult Segment, CheckResult Row)> rows, string typed)
        {
            Func<CheckResult, bool> matches = rows.Exists(item => Same(Id(item.Row), typed))
                ? row => Same(Id(row), typed)
                : row => Enum.GetValues<Language>().Any(language => Same(Printed(row, language), typed));
            if (!rows.Exists(item => matches(item.Row))) return false;

            rows.RemoveAll(item => !matches(item.Row));
            return true;
        }
    }
}
