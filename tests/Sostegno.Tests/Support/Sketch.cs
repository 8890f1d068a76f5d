using Sostegno.Analyses;
using Sostegno.Files;
using Sostegno.Model;
using Sostegno.Results;
using YamlDotNet.RepresentationModel;

namespace Sostegno.Tests;

/// <summary>A project stated as changes to a plain one, such as <c>ground.slope: 10, wall.footing: ~</c>, where ~ removes a key.</summary>
internal sealed class Sketch(params string[] changes)
{
    /// <summary>
    /// A cantilever 4.5 m high on a base of 3 m, in dry sand with Ka = ⅓, under no code.
    /// Stem 40 kN at x = 0.8, footing 37.5 at 1.5 and soil 160 at 2 give V = 237.5 and 408.25 kNm; the thrust is 67.5 at y = 1.5.
    /// </summary>
    public static Sketch Wall { get; } = new("""
        format: 1, code: none, soils.sand: {unit_weight: 20, friction_angle: 30}, ground: {backfill: sand, foundation: sand},
        wall: {stem: {height: 4, top_thickness: 0.4}, footing: {toe: 0.6, heel: 2, thickness: 0.5}}
        """);

    /// <summary>A rectangle 2 m wide and 3 m high, of 144 kN, in the same sand.</summary>
    public static Sketch Block { get; } = Wall.With("wall: {type: gravity, stem: {height: 3, top_thickness: 2}}");

    /// <summary>A slope 10 m high at 1 in 2, from x = 0 to 20.</summary>
    public static Sketch Slope { get; } = new("""
        format: 1, kind: slope, code: none, soils.silt: {unit_weight: 20, friction_angle: 25, cohesion: 10},
        ground: {profile: [[0, 0], [20, 10]], layers: [{soil: silt}]}
        """);

    public Sketch With(string change) => new([.. changes, change]);

    public ProjectFile Read() => ProjectFile.Parse(ToString());

    public SegmentResult Run(Scope scope = Scope.RigidBody, int threads = 1)
    {
        ProjectFile file = Read();
        Assert.True(file.Project is not null, string.Join('\n', file.Diagnostics));
        return Analyser.Run(file.Project, new() { Scope = scope, Threads = threads });
    }

    /// <summary>The codes of the errors that stop it from being checked.</summary>
    public IEnumerable<string> Refusals() => Read() is { Project: { } project } ? Checker.Validate(project).Select(error => error.Code) : Read().Diagnostics.Select(error => error.Code);

    /// <summary>The worst row of a check of the wall as a rigid body.</summary>
    public CheckResult Worst(CheckId id, Situation? situation = null) => Run().Worst(id, situation);

    /// <summary>The worst row of global stability by one method.</summary>
    public CheckResult Slip(string method = "bishop") =>
        With($"analysis.global_stability.methods: [{method}]").Run(Scope.GlobalStability).Worst(CheckId.GlobalStability, method: method);

    public override string ToString()
    {
        var root = new YamlMappingNode();
        foreach (string change in changes)
        {
            var stream = new YamlStream();
            stream.Load(new StringReader($"{{{change}}}"));
            foreach ((YamlNode path, YamlNode value) in (YamlMappingNode)stream.Documents[0].RootNode) Set(root, path.ToString().Split('.'), value);
        }

        return Flow(root);
    }

    private static void Set(YamlMappingNode map, string[] path, YamlNode value)
    {
        if (path.Length > 1)
        {
            map.Children.TryAdd(path[0], new YamlMappingNode());
            Set((YamlMappingNode)map[path[0]], path[1..], value);
        }
        else if (value is YamlScalarNode { Value: "~" })
        {
            map.Children.Remove(path[0]);
        }
        else
        {
            map.Children[path[0]] = value;
        }
    }

    private static string Flow(YamlNode node) => node switch
    {
        YamlMappingNode map => $"{{{string.Join(", ", map.Select(pair => $"{pair.Key}: {Flow(pair.Value)}"))}}}",
        YamlSequenceNode list => $"[{string.Join(", ", list.Select(Flow))}]",
        _ => node.ToString(),
    };
}
