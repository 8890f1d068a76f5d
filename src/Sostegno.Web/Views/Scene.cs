using Sostegno.Analyses;
using Sostegno.Checks.Actions;
using Sostegno.Documents;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Figures;
using Sostegno.Documents.Pages;
using Sostegno.Files;
using Sostegno.Results;

namespace Sostegno.Web.Views;

/// <summary>The view that the page asks for, what the user has chosen in it, and the room for it in millimetres of paper.</summary>
internal sealed record ViewRequest(string? Id, Dictionary<string, string?>? Choices, double Width, double Height);

/// <summary>What a view is made from: a checked segment, a language, a size, and the user's choices.</summary>
internal sealed class Scene(ProjectResult result, int segment, ViewRequest request, Language language)
{
    private readonly List<Choice> choices = [];

    public ProjectResult Result => result;

    public int SegmentIndex { get; } = Math.Clamp(segment, 0, result.Segments.Count - 1);

    public SegmentResult Segment => result.Segments[SegmentIndex];

    /// <summary>Null unless the segment is a wall.</summary>
    public WallAnalysis? Wall => Segment.Analysis as WallAnalysis;

    /// <summary>The wall, or the tallest section of a panel as a stem.</summary>
    public WallModel? Model => NewPage().Model;

    public Language Language => language;

    public Words Words { get; } = Words.In(language);

    /// <summary>Stops a view that runs checks of its own.</summary>
    public CancellationToken Cancellation { get; init; }

    public string? Wanted => request.Id;

    public double Width { get; } = Math.Clamp(request.Width, 60, 1000);

    /// <summary>A page is shown at its own size, a little under that of a drawing, so more of it fits.</summary>
    public double PageWidth => Math.Min(1.15 * Width, 190);

    public double Height { get; } = Math.Clamp(request.Height, 60, 1000);

    public Pad NewPage() => new(new(Words.Locale, ""), Words, Segment);

    public string? Asked(string choice) => request.Choices?.GetValueOrDefault(choice);

    /// <summary>Offers the user a choice above the view, and gives the item chosen: at first the usual one, or else the first.</summary>
    public T Choose<T>(string choice, IEnumerable<T> items, Func<T, string> value, Func<T, string> label, T? usual = default)
    {
        List<T> all = [.. items];
        T chosen = all.Where(item => value(item) == Asked(choice)).DefaultIfEmpty(usual ?? all[0]).First();
        choices.Add(new(choice, value(chosen), [.. all.Select(item => new Choice.Option(value(item), label(item)))]));
        return chosen;
    }

    /// <summary>Offers the rows of a check in its combinations, and gives the worst at first.</summary>
    public CheckResult ChooseCombination(IReadOnlyList<CheckResult> rows) => Choose(
        "combination", rows.GroupBy(row => row.Combination).Select(same => same.MaxBy(row => row.Severity)!),
        row => row.Combination, row => $"{row.CombinationName(language)}  ·  {row.UtilisationText(language)}", rows.MaxBy(row => row.Severity));

    /// <summary>A row's design effect and resistance, in a line.</summary>
    public string Figures(CheckResult row)
    {
        string Amount(double? value) => $"{Wording.Number(value ?? double.NaN, value < 10 ? "0.000" : "0.0", language)} {row.Unit}".TrimEnd();
        return $"Ed = {Amount(row.Effect)}; Rd = {Amount(row.Resistance / row.Required)}";
    }

    public Shown Show(Figure figure) => Show(figure.Fit(Width, Height));

    public Shown Show(Picture picture)
    {
        picture = picture.Within(Width, Height);
        return new(choices) { Svg = Svg.Element(picture), Width = picture.Width, Height = picture.Height, Origin = picture.Origin, Zoom = picture.Zoom };
    }

    public Shown Show(params Document[] pages) => new(choices) { Html = string.Concat(pages.Select(page => page.ToHtmlFragment(PageWidth))) };
}
