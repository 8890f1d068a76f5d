using System.Text.Json.Nodes;
using Sostegno.Model.Keys;

namespace Sostegno.Files.Tests;

public class SchemaTests
{
    private static readonly JsonNode Definitions = JsonNode.Parse(ProjectSchema.Write())["definitions"];

    [Fact]
    public void Every_record_is_defined_with_all_its_keys_and_no_others() =>
        Assert.All(Sample.Records().Where(shape => !shape.Type.IsAbstract), shape =>
        {
            JsonNode definition = Definitions[shape.Type.Name];
            Assert.False((bool)definition["additionalProperties"]);
            Assert.All(Key.Of(shape.Type), key => Assert.NotEmpty((string)definition["properties"][key.Name]["description"]));
        });

    [Fact]
    public void Only_limit_states_can_be_accepted()
    {
        IEnumerable<string> names = Definitions["WallProject"]["properties"]["accepted"]["propertyNames"]["enum"].AsArray().GetValues<string>();

        Assert.Equal(Enum.GetValues<Results.LimitStateId>().Select(id => Key.Word(id)), names);
        Assert.Null(Definitions["WallProject"]["properties"]["soils"]["propertyNames"]);
    }

    [Fact]
    public void A_key_has_its_unit_range_and_default()
    {
        JsonNode cohesion = Definitions["Soil"]["properties"]["cohesion"];

        Assert.StartsWith("[kPa] ", (string)cohesion["description"]);
        Assert.Equal((0, 100_000, 0), ((int)cohesion["minimum"], (int)cohesion["maximum"], (int)cohesion["default"]));
        Assert.Equal(["unit_weight", "friction_angle"], Definitions["Soil"]["required"].AsArray().GetValues<string>());
        Assert.Equal("strip", (string)Definitions["StripLoad"]["properties"]["type"]["const"]);
    }
}
