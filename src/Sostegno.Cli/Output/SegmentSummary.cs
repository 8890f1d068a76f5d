using Sostegno.Files;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Cli.Output;

/// <summary>What <c>check</c> prints for a wall in segments: a line for each, and each remark once. It keeps no segment's analysis.</summary>
internal sealed class SegmentSummary(Terminal terminal, ProjectFile file)
{
    private const int MostNamed = 8;

    private readonly Table table = new(
        new(terminal.Text("segments.name")), new("L (m)", Right: true), new("H (m)", Right: true), new("Ed/Rd", Right: true), new("", Gap: 1), new(terminal.Text("segments.governs")));

    private readonly OrderedDictionary<string, List<string>> warnings = [], notRun = [];
    private readonly Remarks said = new(terminal, file);
    private readonly List<Verdict?> verdicts = [];
    private (double Severity, string Text)? worst;
    private DesignHeightRule? rule;

    private Language Language => terminal.Language;

    public void Add(SegmentOutcome outcome)
    {
        verdicts.Add(outcome.Verdict);
        if (outcome.Result is not { } segment)
        {
            table.Add(outcome.Name, Metres(outcome.Refusal!.Length), "", "", new("?", ConsoleColor.Red), new(terminal.Text("segments.refused"), ConsoleColor.Red));
            return;
        }

        bool passes = segment.Verdict == Verdict.Pass, varies = segment.Segment!.Varies;
        var wall = segment.Project as WallProject;
        if (varies) rule = wall!.DesignHeight;
        (string ratio, string check) = segment.Critical is { } row ? (row.UtilisationText(Language), row.Title(Language)) : ("", terminal.Text("check.nothing"));
        table.Add(
            segment.Name, Metres(segment.Length), (varies ? "*" : "") + Metres(wall?.Wall.Stem?.Height), ratio, new(terminal.Text(passes ? "row.pass" : "row.fail"), Printer.Tint(passes)), check);
        if (segment.Critical is { } critical && !(critical.Severity <= worst?.Severity)) worst = (critical.Severity, terminal.Text("segments.worst", ratio, segment.Name, check));

        Note(warnings, said.Warnings(segment), segment.Name);
        Note(notRun, said.NotRun(segment), segment.Name);
    }

    /// <param name="remarks">Whether to list the warnings, and what was not run.</param>
    public void Print(bool remarks)
    {
        terminal.Out.Line();
        table.Print(terminal.Out);
        if (rule is { } used) terminal.Out.Paragraph("* ", terminal.Text(used == DesignHeightRule.Greatest ? "segments.greatest" : "segments.two_thirds"));
        if (remarks) said.Print([.. warnings.Select(Remark)], [.. notRun.Select(Remark)]);

        int Having(Verdict? verdict) => verdicts.Count(found => found == verdict);
        bool passes = Having(Verdict.Pass) == verdicts.Count;
        string refused = Having(null) > 0 ? terminal.Text("segments.unchecked", Having(null)) : "";
        terminal.Out.Line();
        terminal.Out.Paragraph(
            (passes ? Verdict.Pass : Verdict.Fail).Name(Language).ToUpperInvariant() + "  ",
            $"{terminal.Text("segments.verdict", Having(Verdict.Pass), verdicts.Count)} {refused} {worst?.Text}", Printer.Tint(passes));
    }

    private static void Note(OrderedDictionary<string, List<string>> remarks, IEnumerable<string> texts, string segment)
    {
        foreach (string text in texts.Distinct())
        {
            if (!remarks.TryAdd(text, [segment])) remarks[text].Add(segment);
        }
    }

    private string Remark(KeyValuePair<string, List<string>> remark)
    {
        List<string> names = remark.Value;
        if (names.Count == verdicts.Count(verdict => verdict is not null)) return remark.Key;

        return $"[{(names.Count > MostNamed ? terminal.Text("segments.more", names.Take(MostNamed), names.Count - MostNamed) : string.Join(", ", names))}] {remark.Key}";
    }

    private string Metres(double? length) => Wording.Number(length ?? double.NaN, "0.00", Language);
}
