using Sostegno.Model;
using Sostegno.Optimization;
using Sostegno.Quantities;
using Sostegno.Results;

namespace Sostegno.Tests.Optimization;

/// <summary>The search against every wall of a grid. The walls are built here, and judged only by the checks and the bill.</summary>
public class BruteForceTests
{
    [Theory]
    [InlineData("objective: cost", "")]
    [InlineData("objective: concrete", "ground.slope: 12")]
    [InlineData("objective: co2", "seismic: {kh: 0.08, kv: 0.04}, accepted.seismic_displacement: Nothing stands near")]
    public void A_gravity_wall_is_within_a_hundredth_of_the_best(string objective, string change)
    {
        WallProject wall = Best.Gravity.With(change)
            .With($"optimize: {{{objective}, step: 0.1, top_thickness: {{min: 0.4, max: 1.1}}, front_batter: {{max: 1.2}}, back_batter: {{max: 0.7}}}}").Project();

        Compare(wall, isSmall: false,
            from top in Tenths(4, 11)
            from front in Tenths(0, 12)
            from back in Tenths(0, 7)
            select wall.Wall with { Stem = wall.Wall.Stem with { TopThickness = top, FrontBatter = front, BackBatter = back } });
    }

    [Fact]
    public void A_cantilever_is_within_a_hundredth_of_the_best()
    {
        WallProject wall = Best.Cantilever.With("""
            code: ntc2018, loads: [{type: uniform, value: 10, action: variable}],
            optimize: {step: 0.1, toe: {max: 1}, heel: {min: 0.8, max: 2.3}, footing_thickness: {min: 0.3, max: 0.4}, top_thickness: {min: 0.3, max: 0.4}, front_batter: 0, back_batter: 0}
            """).Project();

        Compare(wall, isSmall: false,
            from toe in Tenths(0, 10)
            from heel in Tenths(8, 23)
            from thickness in Tenths(3, 4)
            from top in Tenths(3, 4)
            select wall.Wall with
            {
                Footing = wall.Wall.Footing with { Toe = toe, Heel = heel, Thickness = thickness },
                Stem = wall.Wall.Stem with { Height = 4.5 - thickness, TopThickness = top },
            });
    }

    [Fact]
    public void A_small_grid_gives_the_very_best()
    {
        WallProject wall = Best.Base.With("optimize.toe: {max: 0.6}, optimize.heel: {min: 0.7, max: 1.6}").Project();

        Compare(wall, isSmall: true, from toe in Tenths(0, 6) from heel in Tenths(7, 16) select wall.Wall with { Footing = wall.Wall.Footing with { Toe = toe, Heel = heel } });
    }

    private static IEnumerable<double> Tenths(int from, int to) => Enumerable.Range(from, to - from + 1).Select(i => i / 10.0);

    private static void Compare(WallProject project, bool isSmall, IEnumerable<Wall> walls)
    {
        double Value(Totals totals) => project.Optimize.Objective switch { Objective.Concrete => totals.Concrete, Objective.Co2 => totals.Co2, _ => totals.Cost };
        WallProject best = walls.Select(wall => project with { Wall = wall })
            .Where(one => one.Checked(Scope.RigidBody).Verdict == Verdict.Pass)
            .OrderBy(one => Value(one.Totals()))
            .First(one => one.Checked().Verdict == Verdict.Pass);

        OptimizationResult found = Optimizer.Optimize(project, new RunOptions { Threads = 1 });

        Assert.Equal((isSmall, Verdict.Pass), (walls.Count() <= WallSearch.Small, found.Verdict));
        Assert.Equal(walls.Count(), found.Proposals[0].Space.Dimensions.Aggregate(1, (count, dimension) => count * dimension.Values.Length));
        Assert.InRange(Value(found.Project.Totals()) / Value(best.Totals()), 1 - 1e-9, isSmall ? 1 + 1e-9 : 1.01);
    }
}
