using Sostegno.Anchors;
using Sostegno.Checks.Actions;
using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.EarthPressure;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Slopes;

namespace Sostegno.Checks.Global;

/// <summary>Global stability of a wall: its own ground and weight, on surfaces that pass under all of it.</summary>
internal static class WallStability
{
    public static Outcome Assess(WallModel model, RunOptions run)
    {
        Combination[] combinations = [.. model.For(Purpose.GlobalStability)];
        return new GlobalStability(model.Project.Analysis.GlobalStability, [Side(model)], model.Findings).Assess(combinations, run);
    }

    public static SlidingSide Side(WallModel model, bool underPiles = true)
    {
        (WallSite site, WallProject project, Polygon outline) = (model.Site, model.Project, model.Shape.Outline);
        SurfaceLoad?[] loads = [.. project.Loads.Select(load => SurfaceLoad.Of(load, site.Contact.X))];
        Point[] obstacles = [.. outline.Points.Concat(model.Piles?.Rows.Where(_ => underPiles).Select(row => row.Tip) ?? []).Distinct()];
        double[] carried = [.. model.Supports.Anchors.Select((row, i) => row.Anchor.IsPassive ? model.For(Purpose.Structure).Max(combination => model.Supports.Pulls(combination)[i]) : 0)];
        IEnumerable<double> edges = GlobalStability.Edges(loads.OfType<SurfaceLoad>()).Concat(model.Supports.Anchors.SelectMany(row => new[] { row.End.X, 1.3 * row.End.X }));
        SearchRegion region = SearchRegion.AroundWall(site.Whole.Surface(), obstacles, edges) with
        {
            Floors = [.. project.Ground.Layers.Where(layer => layer.Top.Any(point => point.Y < 0)).Select(layer => new Polyline(layer.Top))],
            Bedrock = project.Ground.Bedrock,
            CrackDepth = project.Ground.TensionCrack?.Depth ?? 0,
        };
        var problem = new SlopeProblem(site.Whole, site.Soils, [])
        {
            WallWeight = model.Shape.UnitWeight,
            Crack = project.Ground.TensionCrack,
            Slices = project.Analysis.GlobalStability.Slices,
        };

        return new(region, problem, combination => Loads(model, loads, combination))
        {
            Tiebacks = combination => model.Supports.Anchors.Select((row, i) => Tieback(model.Supports, row, carried[i], combination)),
            TwoArc = section => TwoArc.Solve(section, region, outline.Centroid.X, section.Problem.Strengths[site.Soils.IndexOf(project.Ground.Backfill)].Friction),
        };
    }

    /// <summary>A prestressed anchor pulls with its prestress, and a passive one with the greatest force for which the wall is checked under its head.</summary>
    private static Tieback Tieback(WallSupports supports, AnchorRow row, double carried, Combination combination)
    {
        Anchor anchor = row.Anchor;
        double force = Math.Min(anchor.IsPassive ? carried : combination.Prestress * anchor.Prestress, supports.DesignResistance(row, combination));
        return new(row.Head, anchor.Inclination, anchor.FreeLength, anchor.BondLength, force / anchor.Spacing, supports.PullOut(row) / WallSupports.PullOutFactor(row, combination) / anchor.Spacing);
    }

    /// <summary>Vertical loads keep their place. The wall spreads a horizontal force or a couple over the slices under its base.</summary>
    private static IEnumerable<SlopeLoad> Loads(WallModel model, SurfaceLoad?[] loads, Combination combination)
    {
        double plane = model.Wall.Body.Plane.Top.X, width = model.Shape.Width;
        if (model.Project.Wall.Counterforts is { } ribs && model.Shape.Rib is { Points: [var top, var tip, var foot] } rib)
        {
            // What the ribs weigh more than the soil in their place, as a triangle that peaks at the stem.
            double soil = ribs.Side == Face.Back ? model.Project.Soils[model.Project.Ground.HeelFill ?? model.Project.Ground.Backfill].UnitWeight : 0;
            double peak = combination.Weights * ribs.Share * (model.Shape.UnitWeight - soil) * 2 * rib.Area / Math.Abs(tip.X - top.X);
            yield return new(tip.X > foot.X ? new(top.X, tip.X, peak, 0) : new SurfaceLoad(tip.X, top.X, 0, peak));
        }

        for (int i = 0; i < loads.Length; i++)
        {
            (double factor, double carried) = combination.Loads[i];
            if (loads[i]?.Within(double.NegativeInfinity, plane) is { } over && carried != 0) yield return new(GlobalStability.Spread(over.Times(carried)));
            if (loads[i]?.RightOf(plane) is { } behind && factor != 0) yield return new(GlobalStability.Spread(behind.Times(factor)));
            if (model.Wall.Applied(i) is not { } force || factor == 0) continue;

            (double left, double right) = (model.Shape.Whole.Front[0].X, Math.Max(model.Shape.Whole.Back[0].X, model.Shape.Whole.Front[0].X + 0.05));
            double pressure = factor * force.Vertical / (right - left);
            if (pressure != 0) yield return new(new(left, right, pressure, pressure));
            yield return new(new(0, width, 0, 0), factor * force.Horizontal, factor * (force.Horizontal * force.At.Y + force.Couple));
        }
    }
}
