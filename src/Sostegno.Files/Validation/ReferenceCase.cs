using System.Text.Json;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Files.Validation;

/// <summary>How a project must end as a whole.</summary>
internal enum Ending
{
    Passes,

    /// <summary>Some check fails.</summary>
    Fails,

    /// <summary>It fails, is incomplete, or is refused.</summary>
    NotPassed,
}

/// <summary>A project with values that it must give: <c>NAME.yaml</c> and <c>NAME.expected.json</c> in the validation folder.</summary>
/// <param name="Name">Its path in that folder, such as <c>walls/gravity-5m</c>.</param>
/// <param name="Project">The text of the project file.</param>
/// <param name="Source">Where the case comes from.</param>
/// <param name="Expectations">What it must give.</param>
internal sealed record ReferenceCase(string Name, string Project, string Source, IReadOnlyList<Expectation> Expectations)
{
    /// <summary>Null where the case is only about values.</summary>
    public Ending? Ending { get; init; }

    /// <summary>The cases built into this assembly.</summary>
    public static IReadOnlyList<ReferenceCase> All()
    {
        var assembly = typeof(ReferenceCase).Assembly;
        var projects = Embedded.Under(assembly, "validation", ".yaml").ToDictionary(file => file.Name, file => file.Text);
        return [.. Embedded.Under(assembly, "validation", ".expected.json").Select(file => Parse(file.Name, projects[file.Name], file.Text))];
    }

    public static ReferenceCase Parse(string name, string project, string expected)
    {
        JsonElement root = JsonElement.Parse(expected);
        Expectation[] expectations = [.. root.GetProperty("expect").EnumerateArray().Select(Expectation.From)];
        return new(name, project, root.GetProperty("source").ToString(), expectations)
        {
            Ending = root.TryGetProperty("outcome", out JsonElement word) ? Expectation.Word<Ending>(word) : null,
        };
    }

    /// <summary>Checks the project and compares its JSON result, so that the reader and the result's keys are validated too.</summary>
    public CaseOutcome Run()
    {
        CheckedFile file = CheckedFile.Of(ProjectFile.Parse(Project, Name));
        List<ResultRow> rows = file.Result is null ? [] :
        [
            .. JsonElement.Parse(ResultJson.Write(file.Result)).GetProperty("segments").EnumerateArray().SelectMany(
                segment => segment.GetProperty("checks").EnumerateArray().Select(row => new ResultRow(segment.GetProperty("name").GetString()!, row))),
        ];
        return new(this, file, [.. Expectations.SelectMany(expectation => expectation.Compare(rows))]);
    }
}

/// <summary>A case that has been run. If its project is refused, no value is found.</summary>
internal sealed record CaseOutcome(ReferenceCase Case, CheckedFile File, IReadOnlyList<Comparison> Comparisons)
{
    /// <summary>Null if the project is refused.</summary>
    public Status? Found => File.Result?.Status;

    public bool EndsAsExpected => Case.Ending switch
    {
        Ending.Passes => Found == Status.Pass,
        Ending.Fails => Found == Status.Fail,
        Ending.NotPassed => Found != Status.Pass,
        _ => true,
    };

    /// <summary>A case that expects nothing proves nothing, and does not agree.</summary>
    public bool Agrees => ExpectsSomething && EndsAsExpected && Comparisons.All(comparison => comparison.Agrees);

    private bool ExpectsSomething => Case.Ending is not null || Comparisons.Count > 0;

    /// <summary>The ending that is expected, in words; empty if there is none.</summary>
    public string ExpectedEnding(Language language) =>
        Case.Ending is { } ending ? Wording.Catalogue.Get(language, $"ending.{Key.Word(ending)}") : "";

    /// <summary>The ending that is found, in words.</summary>
    public string FoundEnding(Language language) => Wording.Catalogue.Get(language, Found switch
    {
        Status.Pass => "ending.passes",
        Status.Fail => "ending.fails",
        Status.Incomplete => "ending.incomplete",
        _ => "ending.refused",
    });
}
