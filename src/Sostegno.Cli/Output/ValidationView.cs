using Sostegno.Files;
using Sostegno.Files.Validation;
using Sostegno.Model.Keys;

namespace Sostegno.Cli.Output;

/// <summary>What <c>validate</c> prints: each expected value beside ours, and a tally.</summary>
internal sealed class ValidationView(Terminal terminal)
{
    public void Print(IReadOnlyList<CaseOutcome> outcomes, bool valid)
    {
        var table = new Table(
            new(terminal.Text("validate.quantity")), new(terminal.Text("validate.origin")), new(terminal.Text("validate.expected"), Right: true),
            new(terminal.Text("validate.computed"), Right: true), new(terminal.Text("validate.difference"), Right: true), new("", Gap: 1));
        foreach (CaseOutcome outcome in outcomes)
        {
            if (outcome.File.Result is null) DiagnosticView.Print(terminal, outcome.File.File, outcome.File.Diagnostics);
            table.Heading(outcome.Case.Name);
            if (outcome.Case.Ending is not null) table.Add(Cells(outcome));
            foreach (var check in outcome.Comparisons.GroupBy(comparison => Selection(comparison.Expectation)))
            {
                table.Heading($"  {check.Key}", tint: null);
                foreach (Comparison comparison in check) table.Add(Cells(comparison));
            }
        }

        table.Print(terminal.Out);
        int agreeing = outcomes.Count(outcome => outcome.Agrees);
        int Values(Origin origin) => outcomes.Sum(outcome => outcome.Comparisons.Count(comparison => comparison.Expectation.Origin == origin));
        terminal.Out.Line();
        terminal.Out.Paragraph(
            "", terminal.Text("validate.tally", agreeing, outcomes.Count, Values(Origin.Published), Values(Origin.Recomputed)), Printer.Tint(valid));
    }

    private string Selection(Expectation expectation) =>
        terminal.Text($"validate.{Key.Word(expectation.Pick)}", expectation.Where.Values.OfType<object>());

    private Cell Mark(bool agrees) => new(terminal.Text(agrees ? "row.pass" : "validate.differs"), Printer.Tint(agrees));

    private Cell[] Cells(CaseOutcome outcome) =>
    [
        $"  {Wording.Catalogue.Get(terminal.Language, "ending.project")}", "",
        outcome.ExpectedEnding(terminal.Language), outcome.FoundEnding(terminal.Language), "", Mark(outcome.EndsAsExpected),
    ];

    private Cell[] Cells(Comparison comparison)
    {
        string Show(object? value) => value switch
        {
            null => terminal.Text("validate.none"),
            double number => Wording.Number(number, Math.Abs(number) switch { >= 1e4 => "0", < 0.01 => "0.#####", _ => "G5" }, terminal.Language),
            _ => Wording.Argument(value, terminal.Language),
        };

        return
        [
            $"    {comparison.Quantity}", terminal.Text($"validate.{Key.Word(comparison.Expectation.Origin)}"),
            (comparison.IsFloor ? ">= " : "") + Show(comparison.Expected), Show(comparison.Computed),
            comparison.Difference is { } difference ? Wording.Number(100 * difference, "+0.00;-0.00;0.00", terminal.Language) + " %" : "",
            Mark(comparison.Agrees),
        ];
    }
}
