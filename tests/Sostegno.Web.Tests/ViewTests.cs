using System.Text.Json.Nodes;
using System.Xml.Linq;
using Sostegno.Files;
using Sostegno.Files.Editing;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Web.Tests;

public class ViewTests : Served
{
    public static TheoryData<string> Names => [.. Templates.All.Select(template => template.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_template_has_its_picture_and_every_view_and_working_that_it_offers(string name)
    {
        JsonNode draft = await Ask("new", new { template = name, language = "it" });
        (string id, string text) = ((string)draft["id"], (string)draft["text"]);
        JsonNode result = (await Check(id, text))["result"];

        Assert.Contains(XDocument.Parse(await Client.GetStringAsync(new Uri(Server.Address, $"pictures/{name}.svg"), Cancellation)).Descendants(), node => node.Name.LocalName == "path");
        foreach (string view in result["views"].AsArray().Select(view => (string)view))
        {
            JsonNode shown = (await Check(id, text, view, language: "it"))["view"];
            Assert.Equal(view, (string)shown["id"]);
            Assert.True(AppText.Catalogue.Has($"view.{view}"), view);
            Assert.All(shown["choices"].AsArray(), choice => Assert.True(AppText.Catalogue.Has($"choice.{choice["id"]}")));
        }

        foreach (JsonNode row in Rows(result))
        {
            Assert.Contains("<math", (string)(await Check(id, text, "working", new { check = (string)row["id"] }))["view"]["html"]);
        }
    }

    [Fact]
    public async Task A_buried_ledge_has_its_views_and_workings()
    {
        const string Text = """
            soils: {clay: {unit_weight: 20, friction_angle: 30, undrained_strength: 40}}
            wall: {type: gravity, outline: [[0, 0], [3.2, 0], [3.2, 0.6], [1.9, 0.6], [1.9, 5], [1.5, 5], [1.5, 0.6], [0, 0.6]]}
            ground: {backfill: clay, foundation: clay, embedment: 2}
            loads: [{type: crest, vertical: 110, action: permanent}]
            """;
        string id = await Open(Text);

        foreach (JsonNode view in (await Check(id, Text))["result"]["views"].AsArray()) Assert.Equal((string)view, (string)(await Check(id, Text, (string)view))["view"]["id"]);
        Assert.Contains("plain concrete", (string)(await Check(id, Text, "working", new { check = "bending" }))["view"]["html"]);
        Assert.Contains("soil over the toe", (string)(await Check(id, Text, "working", new { check = "bearing_toe_soil" }))["view"]["html"]);
    }

    [Fact]
    public async Task The_bars_are_the_engines_worst_rows_and_those_that_fail_say_what_helps()
    {
        string text = ProjectText.Set(Template("seismic"), "wall.footing.heel", "0.8");
        IReadOnlyList<CheckResult> rows = Checker.Check(ProjectFile.Parse(text).Project, Cancellation).Segments[0].Checks;
        JsonNode result = (await Check(await Open(text), text))["result"];

        Assert.Equal("fail", (string)result["status"]);
        Assert.Equal(rows.Select(row => Key.Word(row.Id)).Distinct().Order(), Rows(result).Select(row => (string)row["id"]).Order());
        Assert.All(Rows(result), bar =>
        {
            double worst = rows.Where(row => Key.Word(row.Id) == (string)bar["id"]).Max(row => row.Severity);
            Assert.Equal((worst, worst <= 1, worst > 1), ((double?)bar["ratio"] ?? double.PositiveInfinity, (bool)bar["passes"], bar["advice"] is not null));
        });
    }

    [Fact]
    public async Task Every_document_offered_can_be_had_and_tells_of_a_failing_wall()
    {
        string text = ProjectText.Set(Template("gravity"), "loads[0].value", "200"), id = await Open(text);
        JsonArray products = (await Check(id, text))["result"]["exports"].AsArray();

        Assert.Equal(["quantities", "drawings", "report"], products.Select(product => (string)product["id"]));
        foreach ((string product, string format) in products.SelectMany(each => each["formats"].AsArray().Select(format => ((string)each["id"], (string)format))))
        {
            using HttpResponseMessage response = await Post("export", new { id, text, product, format });
            Assert.Equal("fail", response.Headers.GetValues("Sostegno-Status").Single());
            string mark = format.Split('.')[^1] switch { "pdf" => "%PDF", "docx" or "xlsx" => "[Content_Types].xml", "dxf" => "ENTITIES", "csv" => "Quantity", _ => "<svg" };
            Assert.Contains(mark, await response.Content.ReadAsStringAsync(Cancellation));
        }
    }

    [Fact]
    public async Task The_verdict_is_that_of_all_segments_whichever_is_shown()
    {
        string text = ProjectText.Set(Template("cantilever"), "segments", "[{name: low}, {name: high, height: 9}]");
        JsonNode result = (await Check(await Open(text), text))["result"];

        Assert.Equal(["pass", "fail"], result["segments"].AsArray().Select(segment => (string)segment["status"]));
        Assert.Equal("fail", (string)result["status"]);
    }

    [Fact]
    public void Every_check_has_advice() => Assert.All(Enum.GetValues<CheckId>(), id => Assert.True(AppText.Catalogue.Has($"advice.{Key.Word(id)}"), $"{id}"));

    [Fact]
    public async Task A_project_with_errors_has_no_verdict_and_no_documents()
    {
        string text = ProjectText.Set(Template("cantilever"), "wall.stem.height", "-3"), id = await Open(text);
        JsonNode answer = await Check(id, text);

        Assert.Null(answer["result"]);
        Assert.Equal("wall.stem.height", (string)answer["problems"][0]["path"]);
        Assert.Contains("Correct the errors", await Refusal("export", new { id, text, product = "report", format = "pdf" }));
    }

    /// <summary>Each key is moved as a drag of 5 cm would move it, and the handle must then lie under the pointer.</summary>
    [Theory]
    [InlineData("seismic")]
    [InlineData("layered")]
    [InlineData("slope")]
    public async Task A_handle_follows_the_pointer(string name)
    {
        const double Drag = -0.05;
        string text = Template(name), id = await Open(text);
        JsonArray before = (await Check(id, text))["view"]["handles"].AsArray();

        Assert.NotEmpty(before);
        foreach (JsonNode handle in before)
        {
            JsonNode move = handle["moves"][0];
            (string path, string axis, double value, double gain) = ((string)move["path"], (string)move["axis"], (double)move["value"], (double)move["gain"]);
            double step = value + Drag < (double?)move["min"] ? -Drag : Drag;
            double next = (double?)move["run"] is { } run ? Angle.Atan(Angle.FromDegrees(value).Tan + step / run).Degrees : value + step;
            var edits = handle["followers"].AsArray().Select(each => new { path = (string)each["path"], value = (double)each["value"] + step }).Append(new { path, value = next });
            string moved = (string)(await Ask("edit", new { text, edits }))["text"];
            JsonNode after = (await Check(id, moved))["view"]["handles"].AsArray().Single(each => (string)each["moves"][0]["path"] == path);

            double shift = (bool)handle["movesOrigin"] ? -step : 0;
            Assert.Equal((path, gain * step), (path, Math.Round((double)after["at"][axis] + shift - (double)handle["at"][axis], 2)));
        }
    }

    private static IEnumerable<JsonNode> Rows(JsonNode result) => result["groups"].AsArray().SelectMany(group => group["checks"].AsArray());
}
