using Sostegno.Documents.Figures;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Spreadsheets;
using Sostegno.Files;
using Sostegno.Files.Sweeps;
using Sostegno.Sensitivity;

namespace Sostegno.Documents.Sweeps;

/// <summary>The inputs from the one that matters most, each with its limits.</summary>
internal sealed class RankingPages(Study study, IReadOnlyList<Influence> ranking, Language language) : SweepPages(study, language)
{
    private const int MostBars = 20;

    protected override Text Title => Words["sweep.ranking"];

    private Language Language => Words.Language;

    private bool HasTwoLimits => ranking.Any(influence => influence.StabilityLimit != influence.Limit);

    /// <summary>A bar for each input. One whose step leaves no resistance has the full length.</summary>
    public override Picture Draw(double width, double height)
    {
        var figure = new Figure(Words.Locale);
        (double most, double length) = (ranking.Select(influence => influence.Rise).Where(double.IsFinite).Append(1e-9).Max(), Math.Max(20, width - 105));
        foreach ((int i, Influence influence) in ranking.Take(MostBars).Index())
        {
            (double y, double end) = (-4.8 * i, Math.Max(0.2, length * Math.Min(1, influence.Rise / most)));
            Text name = ((Text)Study.Label(influence.Input, Language)).OnOneLine().Shorten(figure.TextSize, 45);
            figure.Polygon(null, Colour.Blue, new Bounds(0, y - 1.5, end, y + 1.5).Corners)
                .Label(new(-1, y), name + "  " + ((Text)influence.Step(Language)).In(Colour.Muted), Place.Left)
                .Label(new(end + 0.5, y), Rise(influence).Bold() + "  " + Words.Check(influence.Check).In(Colour.Muted), Place.Right);
        }

        return figure.Line(Pen.Thin, new Point(0, 2.4), new Point(0, 2.4 - 4.8 * Math.Clamp(ranking.Count, 1, MostBars))).AtScale(1000).Within(width, height);
    }

    protected override void Fill(Document page, double width)
    {
        page.Figure(Draw(width, 110), Words["sweep.rises"]);
        page.Subheading(Words[Study.Checks.Status == Status.Fail ? "sweep.first_passes" : "sweep.first_fails"]);
        Column[] limits = HasTwoLimits ? [new(Words["sweep.all_checks"]), new(Words["sweep.stability"])] : [new(Words["sweep.limit"])];
        var table = new Table([new(Words["sweep.input"]), new(Words["sweep.now"], Align: Align.Right), .. limits]);
        foreach (Influence influence in ranking)
        {
            Cell Of(Limit limit) => limit.Check is null ? ((Text)limit.Sentence(influence.Input, Language)).In(Colour.Muted) : limit.Sentence(influence.Input, Language);
            table.Row([Study.Label(influence.Input, Language), influence.Input.Amount(influence.Value, Language), .. new[] { influence.Limit, influence.StabilityLimit }.Take(limits.Length).Select(Of)]);
        }

        page.Table(table);
        foreach (Influence influence in ranking.Where(influence => influence.Openings.Count > 0))
        {
            page.Note(Text.Caution + $" {Study.Label(influence.Input, Language)}: {Openings(influence)}.");
        }
    }

    protected override Worksheet Sheet()
    {
        string[] columns = ["input", "key", "unit", "now", "tried", "rise", "check", "limit", "check", "stability", "check", "status", "opens_column"];
        var sheet = new Worksheet("", new double[columns.Length]);
        sheet.Add(RowStyle.Header, [.. columns.Select(column => (Entry)Words[$"sweep.{column}"])]);
        foreach (Influence influence in ranking)
        {
            Entry?[] Of(Limit limit) => limit.Check is { } check ? [Entry.Of(limit.Value), Words.Check(check)] : [null, limit.Sentence(influence.Input, Language)];
            sheet.Add(RowStyle.Plain,
            [
                Study.Label(influence.Input, Language), influence.Key, influence.Input.Unit(Language), Entry.Of(influence.Value), Entry.Of(influence.Tried),
                double.IsFinite(influence.Rise) ? Entry.Of(influence.Rise) : (Entry)"∞", Words.Check(influence.Check), .. Of(influence.Limit), .. Of(influence.StabilityLimit),
                influence.Limit.Status.Name(Language), Openings(influence),
            ]);
        }

        return sheet;
    }

    private string Openings(Influence influence) => string.Join("; ", influence.Openings.Select(opening => opening.Sentence(influence.Input, Language)));

    private Text Rise(Influence influence) => double.IsFinite(influence.Rise) ? "+" + Words.Locale.Number(influence.Rise, 2) : "∞";
}
