using Sostegno.Files.Optimizing;
using Sostegno.Optimization;
using Sostegno.Results;

namespace Sostegno.Cli.Output;

/// <summary>What <c>optimize</c> prints: one wall in full, or a line for each segment.</summary>
internal sealed class OptimizationView(Terminal terminal, OptimizedFile file)
{
    private readonly OptimizationWording words = new(file, terminal.Language);

    public void Print()
    {
        Proposal? only = file.Result.Proposals is [var one] ? one : null;
        new Summary(terminal, all: false).Head(file.File);
        terminal.Out.Line();
        if (only is null) Segments();

        string[] headings = words.Headings;
        var table = new Table(new(headings[0]), new(headings[1], Right: true), new(headings[2], Right: true), new(headings[3]));
        if (only is not null) Add(table, "dimensions", words.Dimensions(only));
        Add(table, words.IsWhole ? "totals" : "quantities", words.Quantities());
        table.Print(terminal.Out);

        if (only is not null) List("binding", [.. words.Binding(only)]);
        List("remarks", [.. words.Remarks()]);
        terminal.Out.Line();
        terminal.Conclude(file.Result.Status, words.Conclusion);
        foreach (string block in words.Blocks()) terminal.Out.Paragraph("  - ", block);
    }

    private void Segments()
    {
        // The column of standard sections is left out unless there are some.
        bool grouped = file.Result.Proposals.Any(proposal => proposal.Standard > 0);
        IEnumerable<string> Shown(string[] row) => row.Where((_, i) => grouped || i != 1);
        string[] headings = [.. Shown(words.SegmentHeadings)];
        var table = new Table([.. headings.Select((title, i) => new Column(title, Right: i > 0 && i < headings.Length - 1))]);
        foreach ((string[] row, Proposal proposal) in words.Segments().Zip(file.Result.Proposals))
        {
            ConsoleColor? tint = proposal.Status == Status.Pass ? null : Printer.Tint(proposal.Status);
            table.Add([.. Shown(row).Select(text => new Cell(text, tint))]);
        }

        terminal.Out.Line(words.SegmentsCaption, ConsoleColor.DarkCyan);
        table.Print(terminal.Out);
        terminal.Out.Line();
    }

    private void Add(Table table, string heading, IEnumerable<string[]> rows)
    {
        table.Heading(words.Text(heading));
        foreach (string[] row in rows) table.Add("  " + row[0], row[1], row[2], row[3]);
    }

    private void List(string heading, string[] items) => terminal.Out.List(words.Text(heading), items);
}
