using System.Text.Json.Nodes;
using Sostegno.Files;

namespace Sostegno.Web.Tests;

public class SegmentViewTests : Served
{
    [Fact]
    public async Task A_bad_segment_stands_at_its_field_and_hides_no_other()
    {
        string text = Template("cantilever") + "segments: [{name: A}, {name: B, height: tall}, {name: C, height: 2}]\n";

        JsonNode answer = await Check(await Open(text), text);

        Assert.Equal("segments[1].height", (string)answer["problems"][0]["path"]);
        Assert.Equal("fail", (string)answer["result"]["status"]);
        Assert.Equal([("A", true), ("C", true)], answer["result"]["segments"].AsArray().Select(segment => ((string)segment["name"], (string)segment["status"] == "pass")));
    }

    [Fact]
    public async Task A_table_can_be_brought_into_the_project()
    {
        File.WriteAllText(Scratch["t.csv"], "nome;altezza\nA;3\nB;2,5\n");
        string text = Template("cantilever") + "segments: t.csv\n";

        JsonNode answer = await Ask("segments", new { id = await Open(text), text });

        Assert.Equal([3, 2.5], ProjectFile.Parse((string)answer["text"]).Project.Segments.Select(segment => segment.EndHeight.Value));
    }
}
