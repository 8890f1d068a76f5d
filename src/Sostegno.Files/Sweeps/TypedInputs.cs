using Sostegno.Files.Reading;
using Sostegno.Files.Yaml;
using Sostegno.Model;
using Sostegno.Sensitivity;

namespace Sostegno.Files.Sweeps;

/// <summary>The inputs of a study, and their values, as people type them.</summary>
internal static class TypedInputs
{
    /// <summary>The input that a key path names, in any letter case. A load may go by its name, and a path by an ending that only it has.</summary>
    public static Input? Find(this Study study, string typed) => study.Inputs.FirstOrDefault(input => input.Path == typed) ?? (study.Ending(typed) is [var only] ? only : null);

    /// <summary>The paths that the user may have meant.</summary>
    public static IEnumerable<string> Suggestions(this Study study, string typed)
    {
        string last = typed.Split('.')[^1];
        if (study.Ending(typed) is [_, ..] several) return several.Select(input => input.Path).Take(6);
        if (Spelling.Nearest(typed, study.Keys) is { } path) return [path];

        return Spelling.Nearest(last, study.Inputs.Select(input => input.Key.Name).Distinct()) is { } name ? study.Ending(name).Select(input => input.Path).Take(6) : [];
    }

    /// <summary>A value as it would be read in a file, with a decimal comma or a unit; or else why it cannot be.</summary>
    public static (double? Value, Diagnostic? Error) Read(this Input input, string typed)
    {
        var complaints = new Complaints();
        var (reader, node) = (new ScalarReader(complaints), new ScalarNode(new(0, 1, 1), 0, typed, plain: false));
        double? value = input.Key.Type == typeof(Angle)
            ? ((Angle?)reader.Read(node, Keys.Shape.Of(typeof(Angle)), input.Key, input.Path))?.Degrees
            : reader.Number(node, input.Measure, input.Path);
        return (value, complaints.InOrder().FirstOrDefault(found => found.IsError));
    }

    /// <summary>The name or number of the load that an input is a key of; null if it is not.</summary>
    public static string? LoadOf(this Study study, Input input) => (study.Checks.Project as GroundProject)?.Loads
        .Select((load, i) => input.Path == FormattableString.Invariant($"loads[{i}].{input.Key.Name}") ? load.Name ?? FormattableString.Invariant($"{i + 1}") : null)
        .FirstOrDefault(name => name is not null);

    private static List<Input> Ending(this Study study, string typed)
    {
        bool Ends(string? path) => $".{path}".EndsWith($".{typed.Trim()}", StringComparison.OrdinalIgnoreCase);
        List<Input> found = [.. study.Inputs.Where(input => Ends(input.Path) || (study.LoadOf(input) is { } load && Ends($"loads.{load}.{input.Key.Name}")))];
        return found.FindAll(input => input.Value is not null) is [_, ..] given ? given : found;
    }
}
