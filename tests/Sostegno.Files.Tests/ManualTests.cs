using System.Text.RegularExpressions;

namespace Sostegno.Files.Tests;

public partial class ManualTests
{
    private const string Marker = "<!-- Generated from the model. To renew: dotnet test tests/Sostegno.Files.Tests -e UPDATE_DOCS=1 --filter ManualTests -->\n";

    private static readonly string Page = Repository.PathOf("docs/project-file.md");

    [Fact]
    public void The_limit_states_are_listed_in_the_same_order_with_the_same_clauses()
    {
        string[] lines = File.ReadAllLines(Repository.PathOf("docs/limit-states.md"));
        IEnumerable<string> rows = lines.SkipWhile(line => !line.StartsWith("| `id`", StringComparison.Ordinal)).Skip(2).TakeWhile(line => line.Length > 0);

        Assert.Equal(Sostegno.LimitStates.Walls.WallList.All.Select(entry => $"`{Sostegno.Model.Keys.Key.Word(entry.Id)}` | {entry.Clause}"), rows.Select(row => string.Join('|', row.Split('|')[1..3]).Trim()));
    }

    [Fact]
    public void The_reference_page_lists_the_keys_of_the_model()
    {
        string page = File.ReadAllText(Page);
        string wanted = page[..(page.IndexOf(Marker, StringComparison.Ordinal) + Marker.Length)] + KeyTables.Markdown();
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1") AtomicFile.Write(Page, page = wanted);

        Assert.True(page == wanted, $"docs/project-file.md is out of date. {Marker}");
    }

    [Fact]
    public void The_project_on_the_reference_page_is_valid() =>
        Sample.Valid(ProjectFile.Parse(File.ReadAllText(Page).Split("```yaml\n")[1].Split("```")[0]));

    [Fact]
    public void Every_link_of_the_manual_leads_to_a_file()
    {
        string[] pages = [Repository.PathOf("README.md"), Repository.PathOf("validation/README.md"), .. Directory.GetFiles(Repository.PathOf("docs"), "*.md")];

        Assert.Empty(
            from page in pages
            from link in Link().Matches(File.ReadAllText(page))
            where !Path.Exists(Path.Join(Path.GetDirectoryName(page), link.Groups[1].Value))
            select $"{Path.GetFileName(page)}: {link.Value}");
    }

    [GeneratedRegex(@"\]\(([\w./-]+)[#)]")]
    private static partial Regex Link();
}
