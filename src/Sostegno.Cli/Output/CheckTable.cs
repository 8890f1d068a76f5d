using Sostegno.Files;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Cli.Output;

/// <summary>The governing rows of a segment, under a heading for each situation.</summary>
internal sealed class CheckTable(Terminal terminal)
{
    /// <summary>With more governing rows than this, only the worst of each check and situation is shown.</summary>
    private const int Compact = 20;

    private const int BarWidth = 8;

    private Language Language => terminal.Language;

    public void Print(SegmentResult segment, bool all)
    {
        List<CheckResult> governing = [.. segment.Checks.Where(row => row.Governing)];
        List<CheckResult> shown = all || governing.Count <= Compact
            ? governing
            : [.. governing.GroupBy(row => $"{row.Id} {row.Situation}").Select(rows => rows.MaxBy(row => row.Severity)!)];

        var table = new Table(
            new(terminal.Text("column.check")), new(terminal.Text("column.combination")), new("Ed", Right: true), new("Rd", Right: true),
            new("", Gap: 1), new("Ed/Rd", Right: true), new("", Gap: 1), new("", Gap: 1));
        foreach (Situation situation in Enum.GetValues<Situation>())
        {
            List<CheckResult> rows = shown.FindAll(row => row.Situation == situation);
            if (rows.Count > 0) table.Heading(situation.Name(Language));
            foreach (CheckResult row in rows) table.Add(Cells(row));
        }

        table.Print(terminal.Out);
        if (shown.Count < governing.Count)
        {
            int failing = governing.Except(shown).Count(row => row.Verdict == Verdict.Fail);
            terminal.Out.Paragraph("", terminal.Text(failing == 0 ? "check.hidden" : "check.hidden_failing", governing.Count - shown.Count, failing));
        }
    }

    private Cell[] Cells(CheckResult row)
    {
        bool passes = row.Verdict == Verdict.Pass;
        ConsoleColor tint = Printer.Tint(passes);
        int filled = passes ? (int)Math.Round(row.Severity * BarWidth) : BarWidth;
        return
        [
            "  " + row.Title(Language), row.CombinationName(Language), Figure(row.Effect), Figure(row.Resistance / row.Required), row.Unit,
            row.UtilisationText(Language), new(new string('█', filled).PadRight(BarWidth, '·'), tint),
            new(terminal.Text(passes ? "row.pass" : "row.fail"), tint),
        ];
    }

    /// <summary>About four significant figures.</summary>
    private string Figure(double? value) => Wording.Number(
        value ?? double.NaN, value switch { < 9.9995 => "0.000", < 99.995 => "0.00", < 999.95 => "0.0", < 1e7 => "0", _ => "0.0e0" }, Language);
}
