using Sostegno.Files;
using Sostegno.Files.Sweeps;
using Sostegno.Results;
using Sostegno.Sensitivity;

namespace Sostegno.Cli.Output;

/// <summary>What <c>sweep</c> prints: a ranking with its limits, or a table with its plot.</summary>
internal sealed class SweepView(Terminal terminal, Study study)
{
    private const int BarWidth = 8, ChecksInTable = 9, ChecksInPlot = 5;

    private Printer Out => terminal.Out;

    private Language Language => terminal.Language;

    public void Print(ProjectFile file, IReadOnlyList<Influence> ranking)
    {
        Head(file);
        if (ranking.Count == 0)
        {
            Out.Paragraph("", terminal.Text("sweep.no_inputs"));
            return;
        }

        double most = ranking.Select(influence => influence.Rise).Where(double.IsFinite).DefaultIfEmpty().Max();
        var ranks = new Table(new(terminal.Text("sweep.input")), new(terminal.Text("sweep.step"), Right: true), new("Ed/Rd", Right: true), new("", Gap: 1), new(terminal.Text("column.check"), Gap: 1));
        var limits = new Table(new(terminal.Text("sweep.key")), new(terminal.Text("sweep.now"), Right: true), new(terminal.Text("sweep.limit"), Right: true), new(terminal.Text("column.check")));
        List<string> openings = [];
        foreach (Influence influence in ranking)
        {
            Input input = influence.Input;
            int filled = (int)Math.Round(BarWidth * Math.Min(1, influence.Rise / Math.Max(most, 1e-9)));
            ranks.Add(study.Label(input, Language), influence.Step(Language), "+" + Ratio(influence.Rise, verdict: false), new(new string('█', filled).PadRight(BarWidth, '·'), ConsoleColor.DarkCyan), influence.Check.Name(Language));
            limits.Add([input.Path, Number(input.Value), .. Cells(influence.Limit, input)]);
            if (influence.StabilityLimit != influence.Limit) limits.Add(["", "", .. Cells(influence.StabilityLimit, input)]);
            openings.AddRange(influence.Openings.Select(opening => $"{input.Path}: {opening.Sentence(input, Language)}"));
        }

        Out.Line(terminal.Text("sweep.ranking"), ConsoleColor.DarkCyan);
        ranks.Print(Out);
        Out.Line();
        Out.Line(terminal.Text(study.Checks.Status == Status.Fail ? "sweep.first_passes" : "sweep.first_fails"), ConsoleColor.DarkCyan);
        limits.Print(Out);
        Out.List(terminal.Text("sweep.openings"), [.. openings]);
        Out.Line();
        if (ranking.Any(influence => influence.StabilityLimit != influence.Limit)) Out.Paragraph("", terminal.Text("sweep.second_line"));
        Foot();
    }

    public void Print(ProjectFile file, Sweep sweep)
    {
        (Input input, IReadOnlyList<CheckId> checks) = (sweep.Input, sweep.Checks);
        Head(file);
        Out.Paragraph("", terminal.Text("sweep.varying", input.Path, input.Amount(input.Value, Language)), ConsoleColor.DarkCyan);
        foreach ((int Index, CheckId Id)[] shown in checks.Index().Chunk(ChecksInTable))
        {
            var table = new Table([new(input.Unit(Language) is [_, ..] unit ? unit : terminal.Text("sweep.value")), .. shown.Select(check => new Column($"{Letter(check.Index)}", Right: true)), new("")]);
            foreach (Trial trial in sweep.Trials)
            {
                Cell Outcome(CheckId id) => trial.Utilisations.TryGetValue(id, out double ratio) ? new Cell(Ratio(ratio), ratio > 1 ? ConsoleColor.Red : null) : "–";
                Cell mark = shown[0].Index == 0 ? terminal.Mark(trial.Status) : "";
                table.Add([Number(trial.Value), .. shown.Select(check => Outcome(check.Id)), mark]);
            }

            table.Print(Out);
            Out.Paragraph("", string.Join("  ", shown.Select(check => $"{Letter(check.Index)}={check.Id.Name(Language)}".Replace(' ', '\u00A0'))));
            Out.Line();
        }

        Plot.Print(Out, Language, [.. checks.Take(ChecksInPlot).Select((id, i) => (Letter(i), sweep.Trials.Select(trial => new Point(trial.Value, trial.Utilisations.GetValueOrDefault(id, double.NaN))).ToArray()))]);
        Out.Line();
        foreach (string finding in sweep.Findings(Language)) Out.Paragraph("", finding);
        Foot();
    }

    private static char Letter(int index) => (char)(index < 26 ? 'A' + index : 'a' + index - 26);

    private void Head(ProjectFile file)
    {
        new Summary(terminal, all: false).Head(file);
        if (study.Checks.Segment is not null) Out.Line(terminal.Text("check.segment", study.Checks.Name, study.Checks.Status.Name(Language)));
        if (study.Caution(Language) is { } caution) Out.Paragraph("", caution, Printer.Tint(Status.Incomplete));
        Out.Line();
    }

    private void Foot()
    {
        if (study.HoldsBars) Out.Paragraph("", $"{Wording.Catalogue.Get(Language, "sweep.bars_held")} {terminal.Text("sweep.choose_bars")}");
    }

    private Cell[] Cells(Limit limit, Input input) => limit switch
    {
        { Check: { } check, Status: Status.Fail } => [input.Amount(limit.Value, Language), check.Name(Language)],
        { Check: not null, Status: Status.Incomplete } => [input.Amount(limit.Value, Language), terminal.Text("sweep.met_incomplete")],
        { Check: { } check } => [input.Amount(limit.Value, Language), terminal.Text("sweep.met", check.Name(Language))],
        _ => ["–", limit.Sentence(input, Language)],
    };

    private string Number(double? value) => Wording.Number(value ?? double.NaN, Language);

    private string Ratio(double ratio, bool verdict = true) => verdict || ratio > 99 ? Wording.UtilisationText(ratio, Language) : Wording.Number(ratio, "0.00", Language);
}
