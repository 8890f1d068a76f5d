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
    public static string Sentence(this Limit limit, Input input, Language language) => Wording.Catalogue.Get(
        language,
        (limit.Verdict, limit.Check) switch { (Verdict.Fail, not null) => "sweep.fails_at", (Verdict.Pass, not null) => "sweep.passes_at", (Verdict.Pass, _) => "sweep.holds", _ => "sweep.never" },
        input.Amount(limit.Value, language),
        limit.Check?.Name(language) ?? "");

    /// <summary>What a sweep shows, as sentences: where it fails, and the first value of each kind at which the project is impossible.</summary>
    public static IEnumerable<string> Findings(this Sweep sweep, Language language)
    {
        string Say(string key, params object[] arguments) => Wording.Catalogue.Get(language, key, arguments);
        foreach (Limit limit in sweep.Limits) yield return Say("sweep.found", sweep.Input.Amount(limit.Value, language), limit.Check!.Value.Name(language));
        if (sweep.Trials.Select(trial => trial.Verdict).OfType<Verdict>().Distinct().ToList() is [var only]) yield return Say(only == Verdict.Pass ? "sweep.all_pass" : "sweep.all_fail");
        foreach (Trial trial in sweep.Trials.Where(trial => trial.Verdict is null).DistinctBy(trial => trial.Errors[0].Code))
        {
            yield return Say("sweep.impossible", sweep.Input.Amount(trial.Value, language), trial.Errors[0]);
        }
    }
}
