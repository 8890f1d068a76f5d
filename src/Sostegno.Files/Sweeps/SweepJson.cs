using System.Text.Json;
using Sostegno.Files.Writing;
using Sostegno.Model.Keys;
using Sostegno.Sensitivity;

namespace Sostegno.Files.Sweeps;

/// <summary>What <c>sostegno sweep --json</c> prints. A utilisation without bound is null.</summary>
internal static class SweepJson
{
    public static string Write(Study study, Sweep sweep, Language language) => Document(study, json =>
    {
        Describe(json, sweep.Input, language);
        json.Objects("points", sweep.Trials, trial =>
        {
            json.Number("value", trial.Value);
            json.Standing(trial.Status);
            json.Strings("open", trial.Open.Select(id => Key.Word(id)));
            json.Object("utilisations", () =>
            {
                foreach (var (check, utilisation) in trial.Utilisations) json.Number(Key.Word(check), utilisation);
            });
            json.Strings("errors", trial.Errors.Select(error => error.Sentence(language)));
        });
        json.Objects("limits", sweep.Limits, limit => Describe(json, limit));
        Describe(json, sweep.Openings);
    });

    public static string Write(Study study, IReadOnlyList<Influence> ranking, Language language) => Document(study, json => json.Objects("ranking", ranking, influence =>
    {
        Describe(json, influence.Input, language);
        json.Number("tried", influence.Tried);
        json.Word("check", influence.Check);
        json.Number("rise", influence.Rise);
        json.Object("limit", () => Describe(json, influence.Limit));
        json.Object("stability_limit", () => Describe(json, influence.StabilityLimit));
        Describe(json, influence.Openings);
    }));

    private static string Document(Study study, Action<Utf8JsonWriter> body) => Json.Text(json =>
    {
        json.WriteStartObject();
        json.WriteNumber("format", ResultWriter.Format);
        json.WriteString("segment", study.Checks.Name);
        json.Standing(study.Checks.Status);
        json.Strings("open", study.Checks.Open.Select(state => Key.Word(state.Id)));
        json.WriteBoolean("bars_held", study.HoldsBars);
        body(json);
        json.WriteEndObject();
    });

    private static void Describe(Utf8JsonWriter json, Input input, Language language)
    {
        json.WriteString("key", input.Path);
        json.WriteString("unit", input.Unit(language));
        json.Number("value", input.Value);
    }

    private static void Describe(Utf8JsonWriter json, IReadOnlyList<Opening> openings) => json.Objects("openings", openings, opening =>
    {
        json.Number("value", opening.Value);
        json.Word("limit_state", opening.LimitState);
    });

    private static void Describe(Utf8JsonWriter json, Limit limit)
    {
        json.Number("value", limit.Value);
        json.Standing(limit.Status);
        json.Word("check", limit.Check);
    }
}
