using Sostegno.Documents.Figures;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Spreadsheets;
using Sostegno.Files;
using Sostegno.Files.Sweeps;
using Sostegno.Sensitivity;

namespace Sostegno.Documents.Sweeps;

/// <summary>The utilisation of each check over the range of one input.</summary>
internal sealed class RangePages(Study study, Sweep sweep, Language language) : SweepPages(study, language)
{
    private const int ChecksInTable = 7;

    /// <summary>Lines leave the chart at this utilisation, so that one without bound does not flatten the rest.</summary>
    private const double Ceiling = 2;

    /// <summary>One for each check that is drawn. They differ in dash too, for printing in grey.</summary>
    private static readonly Pen[] Pens =
    [
        new(Colour.Accent, 0.5), new(Colour.Amber, 0.5), new(Colour.Green, 0.5, Dash.Dashed), new(Colour.Violet, 0.5, Dash.Chain),
        new(Colour.Blue, 0.35), new(Colour.Brown, 0.35, Dash.Dashed), new(Colour.Muted, 0.35, Dash.Dotted), new(Colour.Ink, 0.2),
    ];

    private static readonly Colour Shade = Colour.Amber.Towards(Colour.White, 0.8);

    protected override Text Title => Words["sweep.varying", Label];

    private string Label => Study.Label(sweep.Input, Words.Language);

    private string Unit => sweep.Input.Unit(Words.Language);

    private string Heading => Unit.Length == 0 ? Label : $"{Label} [{Unit}]";

    public override Picture Draw(double width, double height)
    {
        (double from, double to) = (sweep.Trials[0].Value, sweep.Trials[^1].Value);
        Chart chart = new Chart(Words.Locale, Heading, Words["column.ratio"]).Include(new(from, 0)).Include(new(to, 1.1)).Line(new(Colour.Red, 0.3), [new(from, 1), new(to, 1)]);
        foreach ((CheckId check, Pen pen) in sweep.Checks.Zip(Pens))
        {
            Point[] points = [.. sweep.Trials.Select(trial => new Point(trial.Value, trial.Utilisations.GetValueOrDefault(check, double.NaN)))];
            chart.Line(pen, [], Words.Check(check));
            foreach (List<Point> stretch in Stretches(points))
            {
                if (stretch.Count > 1) chart.Line(pen, stretch);
                else chart.Dot(stretch[0], pen.Colour);
            }
        }

        ShadeIncomplete(chart);
        if (sweep.Input.Value is { } now && (now - from) * (to - now) >= 0) chart.Line(Pen.Hidden, [new(now, 0), new(now, 1.1)]).Dot(new(now, 0), Colour.Muted, Words["sweep.now"]);
        foreach (Limit limit in sweep.Limits) chart.Dot(new(limit.Value, 1), Colour.Red, sweep.Input.Amount(limit.Value, Words.Language));
        return chart.Fit(width, height);
    }

    protected override void Fill(Document page, double width)
    {
        foreach (string finding in sweep.Findings(Words.Language)) page.Paragraph(finding);
        page.Figure(Draw(width, 0.62 * width), Words[sweep.Checks.Count > Pens.Length ? "sweep.highest" : "sweep.checks", Pens.Length]);
        foreach (CheckId[] checks in sweep.Checks.Chunk(ChecksInTable))
        {
            var table = new Table([new Column(Label, Unit, Align: Align.Right), .. checks.Select(check => new Column(Words.Check(check), Align: Align.Right))]);
            foreach (Trial trial in sweep.Trials)
            {
                Cell Ratio(CheckId check) => trial.Utilisations.TryGetValue(check, out double ratio) ? Words.Ratio(ratio) : "—";
                Text value = Wording.Number(trial.Value, Words.Language);
                table.Row([trial.Status == Status.Incomplete ? Text.Caution + "\u00A0" + value : value, .. checks.Select(Ratio)]);
            }

            page.Table(table);
        }

        if (sweep.Trials.Any(trial => trial.Status == Status.Incomplete)) page.Note(Text.Caution + " " + Status.Incomplete.Name(Words.Language));
    }

    protected override Worksheet Sheet()
    {
        var sheet = new Worksheet("", new double[sweep.Checks.Count + 2]);
        sheet.Add(RowStyle.Header, [Heading, Words["sweep.verdict"], .. sweep.Checks.Select(check => (Entry)Words.Check(check))]);
        foreach (Trial trial in sweep.Trials)
        {
            Entry? Ratio(CheckId check) => !trial.Utilisations.TryGetValue(check, out double ratio) ? null : double.IsFinite(ratio) ? Entry.Of(ratio) : (Entry)"∞";
            sheet.Add(RowStyle.Plain, [Entry.Of(trial.Value), trial.Status?.Name(Words.Language) ?? trial.Errors[0].Sentence(Words.Language), .. sweep.Checks.Select(Ratio)]);
        }

        return sheet;
    }

    /// <summary>Shades the chart around each incomplete trial, as far as the values at which it was found to pass or to fail.</summary>
    private void ShadeIncomplete(Chart chart)
    {
        IReadOnlyList<Trial> trials = sweep.Trials;
        bool IsIncomplete(int index) => index < trials.Count && trials[index].Status == Status.Incomplete;
        Text? legend = Status.Incomplete.Name(Words.Language);
        for (int first = 0; first < trials.Count; first++)
        {
            if (!IsIncomplete(first)) continue;

            int last = first;
            while (IsIncomplete(last + 1)) last++;

            double from = EdgeOf(trials[first], trials.ElementAtOrDefault(first - 1));
            double to = EdgeOf(trials[last], trials.ElementAtOrDefault(last + 1));
            chart.Area(null, Shade, [new(from, 0), new(to, 0), new(to, 1), new(from, 1)], legend);
            legend = null;
            first = last;
        }
    }

    /// <summary>Where the project stops being incomplete, on the way from an incomplete trial to its neighbour.</summary>
    private double EdgeOf(Trial incomplete, Trial? neighbour)
    {
        if (neighbour is null) return incomplete.Value;

        IEnumerable<double> changes = neighbour.Status == Status.Fail
            ? sweep.Limits.Select(limit => limit.Value)
            : sweep.Openings.Select(opening => opening.Value);
        IEnumerable<double> between = changes.Where(value => (value - incomplete.Value) * (neighbour.Value - value) >= 0);
        return between.Append(incomplete.Value).MaxBy(value => Math.Abs(value - incomplete.Value));
    }

    /// <summary>The pieces of a line that are under the ceiling. It breaks where a check has no value.</summary>
    private static IEnumerable<List<Point>> Stretches(Point[] points)
    {
        List<Point> stretch = [];
        foreach ((int i, Point point) in points.Index())
        {
            if (point.Y <= Ceiling)
            {
                IEnumerable<Point> Exit(int other) => other >= 0 && other < points.Length && points[other].Y > Ceiling
                    ? [new(double.Lerp(point.X, points[other].X, (Ceiling - point.Y) / (points[other].Y - point.Y)), Ceiling)]
                    : [];
                stretch.AddRange([.. Exit(i - 1), point, .. Exit(i + 1)]);
            }

            if (stretch.Count == 0 || (point.Y <= Ceiling && i + 1 < points.Length)) continue;

            yield return stretch;
            stretch = [];
        }
    }
}
