using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Analyses;

/// <summary>Turns the bars that were chosen for a wall into bars that are given.</summary>
internal static class ChosenBars
{
    /// <summary>The project of a result with its bars written in, those of ribs and piles too; the very project if none were chosen.</summary>
    public static Project Into(SegmentResult result)
    {
        if (result is { Project: PanelProject panel, Analysis.Concrete: { Chosen.Count: > 0 } plate }) return panel with { Reinforcement = plate.Reinforcement };
        if (result is not { Project: WallProject project, Analysis: WallAnalysis wall }) return result.Project;

        if (wall.Concrete is { Chosen.Count: > 0 } concrete) project = project with { Reinforcement = concrete.Reinforcement };
        if (project.Wall.Counterforts is { Bars: null } ribs && wall.Concrete?.Rib is { } rib) project = project with { Wall = project.Wall with { Counterforts = ribs with { Bars = rib.Bars } } };
        return project.Piles is { Cage: null } piles && wall.Piles?.Cage is { } chosen ? project with { Piles = piles with { Cage = chosen.Cage } } : project;
    }
}
