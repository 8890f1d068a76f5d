using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Files.Editing;
using Sostegno.Files.Reading;
using Sostegno.Files.Writing;
using Sostegno.Model;
using Sostegno.Model.Keys;

namespace Sostegno.Cli.Commands;

/// <summary>The options of <c>optimize</c> that stand for keys of the <c>optimize:</c> block. They are written into it, and read as the file is.</summary>
internal sealed class OptimizeFlags
{
    private readonly Option<string>[] plain =
    [
        Options.Text("--objective", "cost|concrete|co2"),
        Options.Text("--step", "LENGTH"),
        Options.Text("--max-width", "LENGTH"),
        Options.Text("--max-utilisation", "RATIO"),
        Options.Text("--sections", "N"),
    ];

    private readonly Option<string[]> fix = new("--fix") { HelpName = "NAME=VALUE" };
    private readonly Option<string[]> bound = new("--bound") { HelpName = "NAME=MIN:MAX" };

    public IEnumerable<Option> All => [.. plain, fix, bound];

    private static string[] Dimensions => [.. Key.Of(typeof(OptimizeOptions)).Where(key => key.Type == typeof(LengthRange)).Select(key => key.Name)];

    /// <summary>A file that has no errors, with the options in it; null, with a message, if one of them is wrong.</summary>
    public ProjectFile? Apply(Terminal terminal, ParseResult call, ProjectFile file)
    {
        if (Settings(terminal, call) is not { } settings) return null;

        foreach (Setting setting in settings)
        {
            file = ProjectFile.Parse(ProjectText.Set(file.Text, $"optimize.{setting.Key}", setting.Yaml), file.Name, terminal.Sites);
            if (file.Diagnostics.FirstOrDefault(found => found.IsError) is not { } error) continue;

            terminal.Refuse("optimize.refused", setting.Typed, error.Message(terminal.Language));
            return null;
        }

        return file;
    }

    /// <summary>A number gets a decimal point, since a comma would end it between brackets. Anything else is left for the reader to judge.</summary>
    private static string Yaml(string typed) => TypedNumber.Parse(typed) is { IsGrouped: false } number && number.Unit.All(letter => char.IsLetter(letter) || letter == '%')
        ? $"{ProjectWriter.Number(number.Value)} {number.Unit}".TrimEnd()
        : ProjectWriter.Text(typed);

    private static string? Range(string typed) => typed.Split(':', StringSplitOptions.TrimEntries) switch
    {
        ["", ""] or { Length: not 2 } => null,
        ["", var max] => $"{{max: {Yaml(max)}}}",
        [var min, ""] => $"{{min: {Yaml(min)}}}",
        var ends => $"{{min: {Yaml(ends[0])}, max: {Yaml(ends[1])}}}",
    };

    private List<Setting>? Settings(Terminal terminal, ParseResult call)
    {
        List<Setting>? Refuse(string key, params object[] arguments)
        {
            terminal.Refuse(key, arguments);
            return null;
        }

        List<Setting> settings = [];
        foreach (Option<string> option in plain)
        {
            if (call.GetValue(option) is { } typed) settings.Add(new($"{option.Name} {typed}", option.Name[2..].Replace('-', '_'), Yaml(typed)));
        }

        foreach ((Option<string[]> option, string typed) in new[] { fix, bound }.SelectMany(option => (call.GetValue(option) ?? []).Select(typed => (option, typed))))
        {
            if (typed.Split('=', StringSplitOptions.TrimEntries) is not [var name, { Length: > 0 } value] || (option == fix ? Yaml(value) : Range(value)) is not { } yaml)
            {
                return Refuse(option == fix ? "optimize.bad_fix" : "optimize.bad_bound", typed);
            }

            string key = name.ToLowerInvariant().Replace('-', '_');
            if (!Dimensions.Contains(key)) return Refuse("optimize.unknown", name, Dimensions);
            if (settings.Exists(setting => setting.Key == key)) return Refuse("optimize.twice", key);

            settings.Add(new($"{option.Name} {typed}", key, yaml));
        }

        return settings;
    }

    private sealed record Setting(string Typed, string Key, string Yaml);
}
