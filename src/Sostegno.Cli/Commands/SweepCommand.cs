using System.CommandLine;
using System.Globalization;
using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Files.Sweeps;
using Sostegno.Sensitivity;

namespace Sostegno.Cli.Commands;

/// <summary><c>sweep FILE [KEY]</c>: ranks the inputs and finds their limits, or follows the checks as one input varies.</summary>
internal sealed class SweepCommand(Terminal terminal)
{
    private const int UsualSteps = 10;

    private readonly Argument<string> file = Options.Required("FILE");
    private readonly Argument<string> key = Options.Optional("KEY");
    private readonly Option<string> from = Options.Text("--from", "A");
    private readonly Option<string> to = Options.Text("--to", "B");
    private readonly Option<string> steps = Options.Text("--steps", "N");
    private readonly Option<string> segment = SegmentOption.Create();
    private readonly Option<bool> chooseBars = Options.Flag("--choose-bars");
    private readonly Option<bool> json = Options.Flag("--json");
    private readonly Option<string> output = Options.Output();

    public static Command Create(Terminal terminal)
    {
        var sweep = new SweepCommand(terminal);
        return new Command("sweep") { sweep.file, sweep.key, sweep.from, sweep.to, sweep.steps, sweep.segment, sweep.chooseBars, sweep.json, sweep.output }.RunsWithGrid(terminal, sweep.Run);
    }

    private Exit Run(ParseResult call)
    {
        (string? typed, string? path) = (call.GetValue(key), call.GetValue(output));
        int count = UsualSteps;
        if (typed is null && (call.GetValue(from) ?? call.GetValue(to) ?? call.GetValue(steps)) is not null) return terminal.Refuse("sweep.which");
        if (call.GetValue(steps) is { } text && (!int.TryParse(text, CultureInfo.InvariantCulture, out count) || count is < 1 or > Study.MostSteps)) return terminal.Refuse("sweep.steps", Study.MostSteps);

        SweepFile? saved = path is null ? null : SweepFile.At(terminal, path);
        if (path is not null && saved is null) return Exit.BadInput;
        if (terminal.Check(call.GetRequiredValue(file)) is not { Result: { } result, File: var read }) return Exit.BadInput;
        if (SegmentOption.Choose(terminal, result, call.GetValue(segment)) is not { } segments) return Exit.BadInput;

        terminal.WarnOfReading(read);
        var study = new Study(segments.MaxBy(one => one.Critical?.Severity)!, call.GetValue(chooseBars));
        var view = new SweepView(terminal, study);
        if (typed is null)
        {
            IReadOnlyList<Influence> ranking = terminal.Watch("segments.checking", study.Rank);
            if (call.GetValue(json)) terminal.Out.Writer.WriteLine(SweepJson.Write(study, ranking, terminal.Language));
            else view.Print(read, ranking);
            return saved?.Save(read, study, ranking) ?? Exit.Done;
        }

        if (Vary(call, study, typed, count) is not { } sweep) return Exit.BadInput;

        if (call.GetValue(json)) terminal.Out.Writer.WriteLine(SweepJson.Write(study, sweep, terminal.Language));
        else view.Print(read, sweep);
        return saved?.Save(read, study, sweep) ?? Exit.Done;
    }

    /// <summary>Null, with the reason said, if the key or the range is wrong.</summary>
    private Sweep? Vary(ParseResult call, Study study, string typed, int count)
    {
        Sweep? Refuse(string message, params object[] arguments)
        {
            terminal.Refuse(message, arguments);
            return null;
        }

        if (study.Find(typed) is not { } input)
        {
            string[] meant = [.. study.Suggestions(typed)];
            return meant.Length > 0 ? Refuse("sweep.misspelt", typed, string.Join("\", \"", meant)) : Refuse("sweep.unknown", typed, study.Candidates.Select(usual => usual.Input.Path));
        }

        (double From, double To)? usual = study.RangeOf(input);
        double?[] ends = [usual?.From, usual?.To];
        foreach ((int i, Option<string> option) in ((Option<string>[])[from, to]).Index())
        {
            if (call.GetValue(option) is not { } text) continue;

            (ends[i], Diagnostic? error) = input.Read(text);
            if (error is not null) return Refuse("error.usage", $"{option.Name}: {error.Message(terminal.Language)}");
        }

        if (ends is not [{ } start, { } end] || start == end || !double.IsFinite(end - start)) return Refuse("sweep.range", input.Path);

        Sweep sweep = terminal.Watch("segments.checking", options => study.Vary(input, start, end, count, options));
        return sweep.Trials.Any(trial => trial.Verdict is not null) ? sweep : Refuse("sweep.nowhere", input.Path, sweep.Trials[0].Errors[0]);
    }
}
