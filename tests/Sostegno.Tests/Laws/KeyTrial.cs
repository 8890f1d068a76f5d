using Sostegno.Analyses;
using Sostegno.Files;
using Sostegno.Files.Writing;
using Sostegno.Model;
using Sostegno.Quantities;
using Sostegno.Results;

namespace Sostegno.Tests.Laws;

/// <summary>What comes of giving a key other values.</summary>
internal enum Effect
{
    /// <summary>Some value changes a result.</summary>
    Counts,

    /// <summary>Every value is refused.</summary>
    Refused,

    /// <summary>No result changes, and a warning names the key.</summary>
    Reported,

    /// <summary>No result changes, and nothing is said.</summary>
    Silent,

    /// <summary>A result changes, though a warning says that the key is not used.</summary>
    Misreported,

    /// <summary><see cref="OtherValues"/> has no value for the key.</summary>
    Untried,
}

/// <summary>Changes the keys of one project, one at a time, and passes each changed project through its file.</summary>
internal sealed class KeyTrial(Project project)
{
    /// <summary>The warnings that say, each in its own way, that a value does not count. That it is unusual, for one, says nothing of its use.</summary>
    private static readonly string[] Explanations =
    [
        "approach_ignored", "psi_ignored", "friction_ignored", "passive_ignored_on_piles", "forces_unchecked", "accepted_but_not_open", "no_site_to_apply_to",
    ];

    private readonly Dictionary<Scope, HashSet<string>> unchanged = [];

    /// <summary>From the cheapest, since the first difference settles a key. Only a wall can be run in parts.</summary>
    private Scope[] Scopes => project is WallProject ? [Scope.RigidBody, Scope.All] : [Scope.All];

    public Effect Of(KeySite site)
    {
        Effect effect = Effect.Untried;
        foreach (object value in OtherValues.For(site))
        {
            Effect one = Of(site.Path, Read(site.With(value)));
            if (one is not (Effect.Refused or Effect.Silent)) return one;
            if (effect != Effect.Silent) effect = one;
        }

        return effect;
    }

    private static ProjectFile Read(Project changed) => ProjectFile.Parse(ProjectWriter.Write(changed));

    private static SegmentResult Run(ProjectFile file, Scope scope) =>
        file.Project is null ? null : Analyser.TryRun(file.Project, new() { Scope = scope, Threads = 1, Advice = false }, out _);

    private static bool IsWithin(string path, string group) =>
        $"{path.Replace('[', '.')}.".StartsWith($"{group?.Replace('[', '.')}.", StringComparison.Ordinal);

    private static bool SaysUnused(string code) => code == "not_for_this_kind" || code.StartsWith("unused", StringComparison.Ordinal);

    /// <summary>Whether a warning says that a key does not count, at that key, at a group that holds it, or at a key within it.</summary>
    private static bool Explains(Diagnostic warning, string path)
    {
        if (!SaysUnused(warning.Code) && !Explanations.Contains(warning.Code)) return false;

        return IsWithin(path, warning.Path) || IsWithin(warning.Path, path);
    }

    /// <summary>The rows with their values, the limit states, and the bill, which holds the bars. A row that is merely repeated adds nothing.</summary>
    private static HashSet<string> Digest(SegmentResult result, Scope scope)
    {
        IEnumerable<BillItem> bill = scope == Scope.All ? TakeOff.Of(result)?.Items : null;
        return
        [
            .. result.Checks.Select(Digest),
            .. result.LimitStates.Select(state => $"{state.Id} {state.State} {string.Join(' ', state.Reasons)} {state.Acceptance}"),
            .. result.NotRun.Select(skipped => $"{skipped.Id} {skipped.Reason}"),
            .. (bill ?? []).Select(item => $"{item.Article} {item.Rate} {item.Quantity:G7}"),
        ];
    }

    private static string Digest(CheckResult row)
    {
        string values = string.Join(' ', row.Values.Values.Select(value => $"{value:G7}"));
        return $"{row.Id} {row.Situation} {row.Location} {row.Method} {row.Effect:G7} {row.Resistance:G7} {row.Required} {values}";
    }

    private Effect Of(string path, ProjectFile changed)
    {
        bool reported = false;
        foreach (Scope scope in Scopes)
        {
            if (Run(changed, scope) is not { } result) return Effect.Refused;

            Diagnostic[] warnings = [.. changed.Warnings(result)];
            bool calledUnused = warnings.Any(warning => SaysUnused(warning.Code) && IsWithin(path, warning.Path));
            if (!Digest(result, scope).SetEquals(Unchanged(scope))) return calledUnused ? Effect.Misreported : Effect.Counts;

            reported = warnings.Any(warning => Explains(warning, path));
        }

        return reported ? Effect.Reported : Effect.Silent;
    }

    private HashSet<string> Unchanged(Scope scope)
    {
        if (!unchanged.ContainsKey(scope)) unchanged[scope] = Digest(Run(Read(project), scope), scope);
        return unchanged[scope];
    }
}
