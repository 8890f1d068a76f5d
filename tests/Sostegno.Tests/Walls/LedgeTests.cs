using Sostegno.Results;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Walls;

/// <summary>The plain wall with no footing. Its base carries 112 kPa at the toe, and 197 / 9 less for each metre towards the heel.</summary>
public class LedgeTests
{
    private const string Courses = "courses: [{width: 3, height: 0.5}, {width: 0.4, height: 4, setback: 0.6}]";

    [Theory]
    [InlineData("outline: [[0, 0], [3, 0], [3, 0.5], [1, 0.5], [1, 4.5], [0.6, 4.5], [0.6, 0.5], [0, 0.5]]")]
    [InlineData("stem: {height: 4.5, top_thickness: 0.4, lifts: [{height: 4}, {height: 0.5, front_step: 0.6, back_step: 2}]}")]
    [InlineData(Courses)]
    public void What_projects_from_the_foot_bends_as_plain_concrete(string shape)
    {
        const double Fall = 197.0 / 9;

        SegmentResult result = Sketch.Wall.With($"wall: {{type: gravity, unit_weight: 25, {shape}}}").Run();

        (CheckResult toe, CheckResult heel) = (result.Worst(CheckId.Bending, location: "toe"), result.Worst(CheckId.Bending, location: "heel"));
        Near((112 - 12.5) * 0.36 / 2 - Fall * 0.216 / 6, toe.Effect);
        Near((92.5 - (112 - 3 * Fall)) * 4 / 2 - Fall * 8 / 6, heel.Effect);
        Near(0.8 * 0.7 * 300 * Math.Cbrt(25 * 25) * 0.425 * 0.425 / 6, heel.Resistance);
        Assert.Equal((Verdict.Pass, Verdict.Fail), (toe.Verdict, heel.Verdict));
        Assert.Contains(result.Warnings, warning => warning.Code == "ledge_needs_bars");
    }

    [Fact]
    public void A_stocky_step_is_not_a_ledge() =>
        Assert.DoesNotContain(Sketch.Block.With("wall: {type: gravity, courses: [{width: 2.4, height: 1}, {width: 2, height: 2, setback: 0.4}]}").Run().Checks, row => row.Id == CheckId.Bending);

    [Fact]
    public void A_slender_ledge_of_gabions_is_listed_as_not_run() =>
        Assert.Contains(Sketch.Wall.With($"wall: {{type: gabion, {Courses}}}").Run().NotRun, skipped => skipped.Reason.Code == "ledge_unchecked");
}
