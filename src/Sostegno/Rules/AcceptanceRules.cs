using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>What the engineer accepts must be a limit state, and must have a reason.</summary>
internal static class AcceptanceRules
{
    private static readonly string[] Names = [.. Enum.GetValues<LimitStateId>().Select(id => Key.Word(id))];

    public static void Apply(Project project, Findings findings)
    {
        foreach ((string name, string reason) in project.Accepted)
        {
            string path = $"accepted.{name}";
            if (!Names.Contains(name)) findings.Refuse(Say.NoSuchLimitState, path, name, string.Join(", ", Names));
            else if (string.IsNullOrWhiteSpace(reason)) findings.Refuse(Say.AcceptanceNeedsReason, path);
        }
    }
}
