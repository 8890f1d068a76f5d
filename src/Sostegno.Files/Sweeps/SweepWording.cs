using Sostegno.Results;
using Sostegno.Sensitivity;

namespace Sostegno.Files.Sweeps;

/// <summary>The inputs of a study and its findings, in words.</summary>
internal static class SweepWording
{
    /// <summary>What an engineer calls an input, such as "Friction angle, fill"; its path if it has no usual name.</summary>
    public static string Label(this Study study, Input input, Language language)
    {
        string path = input.Path, name = input.Key.Name;
        string Text(string key) => Wording.Catalogue.Get(language, $"input.{key}");
        if (Wording.Catalogue.Has($"input.{path}")) return Text(path);
        if (path.StartsWith("soils.", StringComparison.Ordinal) && Wording.Catalogue.Has($"input.soils.{name}")) return $"{Text($"soils.{name}")}, {path[6..^(name.Length + 1)]}";

        return study.LoadOf(input) is { } load ? $"{Text("load")} {load}{(name == "value" ? "" : $", {Wording.Catalogue.Or(language, $"input.load.{name}", name)}")}" : path;
    }

    public static string Unit(this Input input, Language language) => input.Measure.Quantity.Unit(language);

    /// <summary>A value with its unit.</summary>
    public static string Amount(this Input input, double? value, Language language) => value is { } number
        ? Wording.Catalogue.Get(language, "sweep.amount", number, input.Measure.Quantity)
        : Wording.Catalogue.Get(language, "sweep.absent");

    /// <summary>The change by which an input was ranked, with its sign; or the value that it was given, if it had none.</summary>
    public static string Step(this Influence influence, Language language) =>
        (influence.Tried > influence.Value ? "+" : "") + influence.Input.Amount(influence.Tried - (influence.Value ?? 0), language);

    /// <summary>Such as "fails at 31.2°: Sliding", or "passes as far as 0 kPa".</summary>
    public static string Sentence(this Limit limit, Input input, Language language)
    {
        string key = (limit.Status, limit.Check) switch
        {
            (Status.Fail, not null) => "sweep.fails_at",
            (Status.Fail, null) => "sweep.never",
            (Status.Incomplete, not null) => "sweep.met_at",
            (Status.Incomplete, null) => "sweep.met_as_far",
            (_, not null) => "sweep.passes_at",
            _ => "sweep.holds",
        };
        return Wording.Catalogue.Get(language, key, input.Amount(limit.Value, language), limit.Check?.Name(language) ?? "");
    }

    /// <summary>Such as "incomplete at 0.1 m: Liquefaction".</summary>
    public static string Sentence(this Opening opening, Input input, Language language) =>
        Wording.Catalogue.Get(language, "sweep.opens_at", input.Amount(opening.Value, language), opening.LimitState.Name(language));

    /// <summary>What to say before the findings of a project that has limit states open as it is; null for any other.</summary>
    public static string? Caution(this Study study, Language language)
    {
        LimitStateId[] open = [.. study.Checks.Open.Select(state => state.Id)];
        return open.Length == 0 ? null : Wording.Catalogue.Get(language, "sweep.open_now", open.Names(language));
    }

    /// <summary>What a sweep shows, as sentences: where it fails, where it is incomplete, and the first value of each kind at which the project is impossible.</summary>
    public static IEnumerable<string> Findings(this Sweep sweep, Language language)
    {
        string Say(string key, params object[] arguments) => Wording.Catalogue.Get(language, key, arguments);
        string Amount(double value) => sweep.Input.Amount(value, language);
        foreach (Limit limit in sweep.Limits) yield return Say("sweep.found", Amount(limit.Value), limit.Check!.Value.Name(language));
        foreach (Opening opening in sweep.Openings) yield return Say("sweep.opens", Amount(opening.Value), opening.LimitState.Name(language));

        Status[] statuses = [.. sweep.Trials.Select(trial => trial.Status).OfType<Status>()];
        if (statuses.Distinct().ToList() is [var only and not Status.Incomplete]) yield return Say(only == Status.Pass ? "sweep.all_pass" : "sweep.all_fail");

        Trial[] incomplete = [.. sweep.Trials.Where(trial => trial.Status == Status.Incomplete)];
        if (incomplete.Length > 0) yield return Say("sweep.some_open", incomplete.Length, statuses.Length, incomplete.SelectMany(trial => trial.Open).Names(language));

        foreach (Trial trial in sweep.Trials.Where(trial => trial.Status is null).DistinctBy(trial => trial.Errors[0].Code))
        {
            yield return Say("sweep.impossible", Amount(trial.Value), trial.Errors[0]);
        }
    }
}
