using Sostegno.Files;
using Sostegno.Files.Optimizing;
using Sostegno.Files.Writing;
using Sostegno.Model;
using Sostegno.Optimization;
using Sostegno.Results;
using Sostegno.Segments;

namespace Sostegno.Tests.Optimization;

public class OptimizedSegmentTests
{
    private static readonly Sketch Four = Best.Gravity.With("""
        segments: [{name: a, length: 5, height: 3.2}, {name: b, length: 5, height: 3}, {name: c, length: 20, height: 1.6}, {name: d, length: 5, height: 1.2}]
        """);

    [Fact]
    public void Each_segment_gets_the_wall_that_it_would_alone()
    {
        Stem alone = Best.Gravity.With("wall.length: 5").Passing().Wall.Stem;

        Assert.Equal(Shape(alone), Shape(((WallProject)Four.Passing().Segments[1].Section).Wall.Stem));
    }

    [Fact]
    public void Fewer_standard_sections_cost_more_and_still_pass()
    {
        OptimizationResult own = Four.Optimized(), two = Four.With("optimize.sections: 2").Optimized(threads: 2), one = Four.With("optimize.sections: 1").Optimized();

        Assert.Equal([1, 1, 2, 2], two.Proposals.Select(proposal => proposal.Standard));
        Assert.Equal([2, 1], new[] { two, one }.Select(result => result.Proposals.Select(proposal => Shape(proposal.After.Wall.Stem)).Distinct().Count()));
        Assert.True(own.After.Cost <= two.After.Cost && two.After.Cost < one.After.Cost);
        Assert.All([two, one], result => Assert.Equal(Verdict.Pass, Checker.Check(result.Project, new RunOptions()).Verdict));
    }

    [Fact]
    public void A_segment_that_cannot_pass_does_not_stop_the_others()
    {
        OptimizationResult result = Best.Gravity.With("optimize.sections: 1, segments: [{height: 2}, {height: 3, optimize: {max_width: 0.5}}]").Optimized();

        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.Equal([true, false], result.Proposals.Select(proposal => proposal.MeetsChecks));
    }

    [Fact]
    public void The_written_ends_lose_what_the_footing_gains_and_the_ground_follows()
    {
        ProjectFile file = Best.Base.With("""
            ground.profile: [[1, 4.5], [3, 4.5], [6, 5.5]], optimize.toe: 0.3, optimize.footing_thickness: 0.7,
            segments: [{start_height: 4, end_height: 2.5}, {height: 3}, {name: plain}]
            """).Read();

        OptimizedFile best = OptimizedFile.Of(file, file.Name, new(), new() { Threads = 1 });

        IReadOnlyList<Segment> written = ProjectFile.Parse(best.Text).Project.Segments;
        Assert.Equal([(3.8, 2.3), (2.8, 2.8), (null, null)], written.Select(segment => (segment.StartHeight, segment.EndHeight)));
        Assert.Equal(best.Result.Proposals.Select(proposal => ProjectWriter.Write(proposal.After)), written.Select(segment => ProjectWriter.Write(segment.Section)));
    }

    [Fact]
    public void The_footing_never_takes_all_the_stem_of_a_low_end()
    {
        Sketch wall = Best.Base.With("optimize.toe: 0.6, optimize.heel: 2, accepted.design_height: A ramp, segments: [{start_height: 4, end_height: 0.3}]");

        Assert.Equal(0.1, wall.With("optimize.footing_thickness: {min: 0.7, max: 1}").Passing().Segments[0].EndHeight);
        Assert.Equal(Verdict.Fail, wall.With("optimize.footing_thickness: 0.8").Optimized().Verdict);
    }

    private static (double, double, double) Shape(Stem stem) => (stem.TopThickness, stem.FrontBatter, stem.BackBatter);
}
