using System.Globalization;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Optimization;
using Sostegno.Quantities;
using Sostegno.Results;

namespace Sostegno.Files.Optimizing;

/// <summary>What the command and the app say of an optimised file.</summary>
internal sealed class OptimizationWording(OptimizedFile file, Language language)
{
    private readonly OptimizationResult result = file.Result;

    /// <summary>Whether it has segments, so that its quantities are totals and not for a metre.</summary>
    public bool IsWhole => result.Project.Segments.Count > 0;

    /// <summary>The headings of the rows of <see cref="Dimensions"/> and <see cref="Quantities"/>.</summary>
    public string[] Headings => ["", Text("before"), Text(MeetsChecks ? "after" : "nearest"), ""];

    public string[] SegmentHeadings => [Text("segment"), Text("section"), Text("base"), Text("before"), Text(MeetsChecks ? "after" : "nearest"), "Ed/Rd", Text("governs")];

    /// <summary>What the rows of <see cref="Segments"/> compare.</summary>
    public string SegmentsCaption => Text("each", Text($"quantity.{Key.Word(result.Objective)}", Currency, "/m"));

    public string Conclusion => result.Status switch
    {
        Status.Pass => Outcome(""),
        Status.Incomplete => $"{Outcome("_checks")} {Text("incomplete")}",
        _ when IsWhole => Text("some_fail", result.Proposals.Count(proposal => !proposal.MeetsChecks), result.Proposals.Count),
        _ => Text("fails"),
    };

    private bool MeetsChecks => result.Status != Status.Fail;

    private string Currency => result.Project.Quantities.Currency;

    public IEnumerable<string[]> Dimensions(Proposal proposal)
    {
        foreach (Change change in proposal.Changes)
        {
            yield return [Name(change.Path), Metres(change.Before), Metres(change.After), change.Bound is { } limit ? Text($"limit.{Key.Word(limit)}") : ""];
        }

        if (proposal.Before.Wall.Stem is { } stem) yield return [Name("wall.stem.height"), Metres(stem.Height), Metres(proposal.After.Wall.Stem!.Height), ""];
        yield return [Text("width"), Metres(proposal.WidthBefore), Metres(proposal.WidthAfter), Math.Abs(proposal.WidthAfter - proposal.After.Optimize.MaxWidth ?? 1) < 1e-9 ? Text("limit.max") : ""];
    }

    public IEnumerable<string[]> Quantities()
    {
        (Totals before, Totals after) = (result.Before, result.After);
        string[] Row(string key, double old, double now, string format) =>
        [
            Text($"quantity.{key}", Currency, IsWhole ? "" : "/m"), Wording.Number(old, format, language), Wording.Number(now, format, language),
            old > 0 ? Wording.Number(100 * (now / old - 1), "+0.0;-0.0;0.0", language) + " %" : "",
        ];
        string Worst(Func<Proposal, SegmentResult> of) => result.Proposals.Select(proposal => of(proposal).Critical).MaxBy(row => row?.Severity)?.UtilisationText(language) ?? "";

        if (before.Concrete + after.Concrete > 0) yield return Row("concrete", before.Concrete, after.Concrete, "0.00");
        if (before.Steel + after.Steel > 0) yield return Row("steel", before.Steel, after.Steel, "0");
        yield return Row("co2", before.Co2, after.Co2, "0");
        yield return Row("cost", before.Cost, after.Cost, "0");
        yield return [Text("utilisation"), Worst(proposal => proposal.ResultBefore), Worst(proposal => proposal.ResultAfter), ""];
    }

    public IEnumerable<string[]> Segments() => result.Proposals.Select((proposal, i) =>
    {
        string Value(Totals totals) => Wording.Number(Candidate.Objective(totals, result.Objective), result.Objective == Objective.Concrete ? "0.00" : "0", language);
        CheckResult? worst = proposal.ResultAfter.Critical;
        return new[]
        {
            file.NameOf(i), proposal.Standard > 0 ? Wording.Argument(proposal.Standard, language) : "", Metres(proposal.WidthAfter), Value(proposal.TotalsBefore), Value(proposal.TotalsAfter),
            worst?.UtilisationText(language) ?? "", worst?.Id.Name(language) ?? "",
        };
    });

    /// <summary>The checks that are near their limit, or past it, each with its utilisation.</summary>
    public IEnumerable<string> Binding(Proposal proposal) => proposal.Binding.Select(row =>
        $"{string.Join(", ", new[] { row.Id.Name(language), row.LocationName(language), row.CombinationName(language) }.Where(part => !string.IsNullOrEmpty(part)))}: {row.UtilisationText(language)}");

    /// <summary>What blocks each section that fails, and then what keeps the others incomplete.</summary>
    public IEnumerable<string> Blocks()
    {
        foreach ((int index, Proposal proposal) in result.Proposals.Index())
        {
            if (!proposal.MeetsChecks) yield return Lead([index]) + Block(proposal);
        }

        var open = from one in result.Proposals.Index()
                   where one.Item.MeetsChecks
                   from state in one.Item.ResultAfter.Open
                   group one.Index by Text("open", state.Id.Name(language), state.Grounds(language));
        foreach (var sentence in open) yield return Lead(sentence) + sentence.Key;
    }

    /// <summary>What the user should know before relying on the result.</summary>
    public IEnumerable<string> Remarks()
    {
        IReadOnlyList<Proposal> proposals = result.Proposals;
        if (MeetsChecks && proposals.Any(proposal => proposal.DropsBars)) yield return Text("bars_dropped");

        LimitStateId[] sizedFor = [.. proposals.SelectMany(proposal => proposal.SizedFor)];
        if (sizedFor.Length > 0) yield return Text("sized_for", sizedFor.Names(language));

        LimitStateId[] accepted = proposals.Select(proposal => proposal.ResultAfter).Ending(Assessment.Accepted);
        if (MeetsChecks && !result.IsUnchanged && accepted.Length > 0) yield return Text("accepted", accepted.Names(language));

        foreach (Key key in Key.Of(typeof(OptimizeOptions)))
        {
            LengthRange? Given(Proposal proposal) => key.Property.GetValue(proposal.Before.Optimize) as LengthRange;
            bool Used(Proposal proposal) => Given(proposal) is { } bounds && proposal.Space.Dimensions.Any(dimension => ReferenceEquals(dimension.Bounds, bounds));
            if (proposals.Any(proposal => Given(proposal) is not null) && !proposals.Any(Used)) yield return Text("idle_bounds", key.Name);
        }

        string[] alone = [.. proposals.Index().Where(one => one.Item is { Standard: 0, MeetsChecks: true }).Select(one => file.NameOf(one.Index))];
        if (result.Project.Optimize.Sections < proposals.Count && alone.Length > 0) yield return Text("ungrouped", [alone]);

        IEnumerable<Notice> fresh = proposals.SelectMany(proposal => proposal.ResultAfter.OtherWarnings().Where(warning => proposal.ResultBefore.Warnings.All(old => old.Kind != warning.Kind)));
        foreach (Notice warning in MeetsChecks ? fresh.DistinctBy(warning => warning.Kind) : []) yield return Text("new_warning", warning.Path is null ? "" : $"{warning.Path}: ", warning);

        string[] skipped = [.. proposals.SelectMany(proposal => proposal.ResultAfter.OtherNotRun()).Select(check => check.Id.Name(language)).Distinct()];
        if (skipped.Length > 0) yield return Text("not_run", [skipped]);
    }

    public string Text(string key, params object[] arguments) => Wording.Catalogue.Get(language, $"optimize.{key}", arguments);

    /// <summary>What has become of the objective. The ending of the key chooses between a wall that passes and one that only meets its checks.</summary>
    private string Outcome(string ending)
    {
        if (result.IsUnchanged) return Text("unchanged" + ending);

        string objective = Text($"objective.{Key.Word(result.Objective)}");
        string share = Wording.Number(100 * Math.Abs(result.Saving), "0.0", language);
        return Text((result.Saving >= 0 ? "saves" : "adds") + ending, share, objective);
    }

    /// <summary>The names of the segments that a sentence is about; nothing for a wall with none.</summary>
    private string Lead(IEnumerable<int> segments) => IsWhole ? $"[{string.Join(", ", segments.Select(file.NameOf))}] " : "";

    private string Block(Proposal proposal) =>
        proposal.IsTooWide ? Text("blocked.width", proposal.After.Optimize.MaxWidth!)
        : !proposal.Space.Allows(proposal.After) ? Text("blocked.bounds")
        : Text("blocked.check", Binding(proposal).First(), Wording.Number(proposal.After.Optimize.MaxUtilisation, "0.00#", language));

    private string Name(string path) => path.Split('[', ']') is [var list, var index, var key]
        ? Text(list + key, int.Parse(index, CultureInfo.InvariantCulture) + 1)
        : Text(path);

    private string Metres(double length) => Wording.Number(length, "0.00#", language);
}
