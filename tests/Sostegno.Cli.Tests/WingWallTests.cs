using Sostegno.Files;
using Sostegno.Files.Tests;
using Sostegno.Model;

namespace Sostegno.Cli.Tests;

public class WingWallTests
{
    [Fact]
    public void A_table_of_segments_becomes_optimised_sections_a_report_drawings_and_quantities()
    {
        using var scratch = new Scratch();
        foreach (EmbeddedFile file in Embedded.Under(typeof(Templates).Assembly, "examples", "").Where(file => file.Name.StartsWith("wing-walls", StringComparison.Ordinal)))
        {
            File.WriteAllText(scratch[file.Name], file.Text);
        }

        Run run = Run.Of("optimize", scratch["wing-walls.yaml"], "-o", scratch["best.yaml"], "--step", "0.1", "--fix", "top_thickness=0.3", "--fix", "front_batter=0");

        Assert.Contains("PASS  It saves", run.Out);
        Assert.Contains("segments: wing-walls.csv", File.ReadAllText(scratch["wing-walls.yaml"]));

        // The table's stems stand on footings of 90, 70 and 50 cm, and the crest must stay where it was.
        (double, double)[] crests = [.. ProjectFile.Read(scratch["best.yaml"]).Project.Segments.Select(segment =>
        {
            double footing = ((WallProject)segment.Project).Wall.Footing.Thickness;
            return (Math.Round(segment.StartHeight.Value + footing, 6), Math.Round(segment.EndHeight.Value + footing, 6));
        })];
        Assert.Equal([(7.9, 6.7), (6.5, 4.7), (4.5, 3)], crests);

        // Each of these commands would warn of a wall that fails.
        foreach ((string command, string name) in new[] { ("report", "report.html"), ("draw", "drawings.dxf"), ("quantities", "bill.csv") })
        {
            Run written = Run.Of(command, scratch["best.yaml"], "-o", scratch[name], "--lang", "en");

            Assert.Equal(0, written.Status);
            Assert.DoesNotContain(written.Error.Split('\n'), line => line.Contains("warning") && !line.Contains("seismic.sliding_first"));
            Assert.All("ABC", segment => Assert.Matches($@"(<td>|[Ss]egment |\n){segment}\b", File.ReadAllText(scratch[name])));
        }
    }
}
