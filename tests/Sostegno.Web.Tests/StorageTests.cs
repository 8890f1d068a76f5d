using System.Text;
using System.Text.Json.Nodes;

namespace Sostegno.Web.Tests;

public class StorageTests : Served
{
    private const string Old = "title: old\n", New = "title: new\n";

    private string OnDisk => File.ReadAllText(Scratch["wall.yaml"]);

    [Fact]
    public async Task Unsaved_work_outlives_the_server_and_comes_back_with_its_file()
    {
        string id = await Open(Old);
        Assert.True((bool)(await Ask("keep", new { id, text = New, saved = Old }))["kept"]);
        await Restart();

        JsonNode listed = Assert.Single((await Ask("drafts", new { })).AsArray());
        Assert.Equal((id, true, "new"), ((string)listed["id"], (bool)listed["unsaved"], (string)listed["title"]));
        Assert.Equal(New, (string)(await Ask("open", new { path = Scratch["wall.yaml"] }))["text"]);
        Assert.Equal(Old, OnDisk);
    }

    [Fact]
    public async Task Saving_stops_at_a_file_that_has_changed_on_disk()
    {
        string id = await Open(Old);
        File.WriteAllText(Scratch["wall.yaml"], "title: theirs");

        Assert.Equal("changed", (string)(await Ask("save", new { id, text = New, saved = Old }))["obstacle"]);
        Assert.Equal("title: theirs", OnDisk);
        Assert.Null((await Ask("save", new { id, text = New, saved = Old, replace = true }))["obstacle"]);
        Assert.Equal(New, OnDisk);
    }

    [Fact]
    public async Task Saving_under_a_name_stops_at_another_file()
    {
        File.WriteAllText(Scratch["wall.yaml"], Old);
        string id = (string)(await Ask("new", new { template = "gravity" }))["id"];

        Assert.Equal("exists", (string)(await Ask("save", new { id, text = New, saved = Old, path = Scratch["wall"] }))["obstacle"]);
        Assert.Equal(Old, OnDisk);
    }

    [Theory]
    [InlineData("segments: t.csv\n", "segments: \"../t.csv\"\n")]
    [InlineData("segments: [t.csv\n", "segments: [t.csv\n")]
    public async Task A_project_saved_in_another_folder_names_the_same_table(string text, string written)
    {
        File.WriteAllText(Scratch["t.csv"], "name;height");
        Directory.CreateDirectory(Scratch["other"]);

        JsonNode saved = await Ask("save", new { id = await Open(text), text, saved = text, path = Scratch["other/wall.yaml"] });

        Assert.Equal((written, written), (File.ReadAllText(Scratch["other/wall.yaml"]), (string)saved["text"] ?? text));
    }

    [Fact]
    public async Task A_save_that_fails_says_why_and_loses_nothing()
    {
        string id = await Open(Old);
        await Ask("keep", new { id, text = New, saved = Old });
        Directory.CreateDirectory(Scratch["folder.yaml"]);

        Assert.Contains("was not saved", await Refusal("save", new { id, text = New, saved = Old, path = Scratch["folder.yaml"] }));
        Assert.Contains("non esiste", await Refusal("save", new { id, text = New, saved = Old, path = Scratch["nowhere/wall.yaml"], language = "it" }));
        Assert.Equal(New, (string)(await Ask("resume", new { id }))["text"]);
    }

    [Fact]
    public async Task A_read_only_file_is_left_as_it_is()
    {
        string id = await Open(Old);
        var file = new FileInfo(Scratch["wall.yaml"]) { IsReadOnly = true };

        Assert.Contains("read-only", await Refusal("save", new { id, text = New, saved = Old }));
        file.IsReadOnly = false;
        Assert.Equal(Old, OnDisk);
    }

    [Fact]
    public async Task A_text_that_could_not_be_opened_again_is_not_saved()
    {
        string id = await Open(Old), text = new('#', (2 << 20) + 1);

        Assert.Equal("too_large", (string)(await Check(id, text))["problems"][0]["code"]);
        Assert.Contains("limit of 2 MB", await Refusal("save", new { id, text, saved = Old }));
        Assert.Equal(Old, OnDisk);
    }

    [Fact]
    public async Task A_table_that_changes_on_disk_is_read_again()
    {
        string text = Template("gravity") + "segments: t.csv\n", id = await Open(text);
        async Task<string> First(string name, int day)
        {
            File.WriteAllText(Scratch["t.csv"], $"name;height\n{name};3");
            File.SetLastWriteTimeUtc(Scratch["t.csv"], DateTime.UnixEpoch.AddDays(day));
            return (string)(await Check(id, text))["result"]["segments"][0]["name"];
        }

        Assert.Equal("table_not_found", (string)(await Check(id, text))["problems"][0]["code"]);
        Assert.Equal(("A", "B"), (await First("A", 1), await First("B", 2)));
    }

    [Fact]
    public async Task A_file_in_another_code_page_opens_with_a_warning()
    {
        File.WriteAllBytes(Scratch["wall.yaml"], CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes(Template("gravity").Replace("Gravity wall", "Стена")));
        JsonNode draft = await Ask("open", new { path = Scratch["wall.yaml"] });

        Assert.Equal("garbled", (string)(await Check((string)draft["id"], (string)draft["text"]))["problems"][0]["code"]);
    }

    [Fact]
    public async Task A_recent_file_opens_as_it_is_now_or_as_unsaved_if_it_has_gone()
    {
        string id = await Open(Old);
        File.WriteAllText(Scratch["wall.yaml"], New);
        Assert.Equal(New, (string)(await Ask("resume", new { id }))["text"]);

        File.Delete(Scratch["wall.yaml"]);
        Assert.True((bool)(await Ask("resume", new { id }))["unsaved"]);
    }

    [Fact]
    public async Task Discarding_a_draft_leaves_its_file()
    {
        string id = await Open(Old);
        await Ask("keep", new { id, text = New, saved = Old });

        Assert.Empty((await Ask("discard", new { id })).AsArray());
        Assert.Equal(Old, OnDisk);
    }

    [Fact]
    public async Task With_nowhere_to_keep_drafts_the_app_works_and_says_that_they_are_not_kept()
    {
        File.WriteAllText(Scratch["blocked"], "");
        await Restart(Options with { Configuration = Scratch["blocked"] });
        string id = await Open(Old);

        Assert.False((bool)(await Ask("keep", new { id, text = New, saved = Old }))["kept"]);
        Assert.Equal(New, (string)(await Ask("resume", new { id }))["text"]);
    }

    [Fact]
    public async Task A_damaged_draft_does_not_hide_the_others()
    {
        await Open(Old);
        File.WriteAllText(Scratch[$"config/drafts/{new string('a', 32)}.json"], "{\"id\":");

        Assert.Single((await Ask("drafts", new { })).AsArray());
    }

    [Fact]
    public async Task A_dropped_file_is_decoded_as_one_on_disk_is()
    {
        Assert.Equal("title: più", (string)(await Ask("copy", new { name = "a.yaml", bytes = Encoding.Latin1.GetBytes("title: più") }))["text"]);
        Assert.Contains("is not a project", await Refusal("copy", new { name = "a.pdf", bytes = new byte[9] }));
    }

    [Fact]
    public async Task The_language_is_the_one_given_or_else_chosen_before_or_else_the_browsers()
    {
        async Task<string> Language(object body) => (string)(await Ask("setup", body))["language"];

        Assert.Equal("it", await Language(new { browser = "it-CH" }));
        Assert.Equal("en", await Language(new { browser = "de" }));
        await Language(new { language = "it", chosen = true });
        await Restart();
        Assert.Equal("it", await Language(new { browser = "en-GB" }));
        await Restart(Options with { Language = Files.Language.English });
        Assert.Equal("en", await Language(new { browser = "it" }));
    }
}
