using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Hydraulic;

/// <summary>The gradient of the flow that comes up in front of a wall, against the critical one of the soil there.</summary>
/// <param name="Behind">The level of the water behind the wall.</param>
/// <param name="Outlet">The level at which it can come out: that of the ground in front, or of the water over it.</param>
/// <param name="Path">The length of the shortest path round the wall, m.</param>
/// <param name="SaturatedWeight">γsat of the lightest soil through which it rises.</param>
internal sealed record Seepage(double Behind, double Outlet, double Path, double SaturatedWeight) : Working
{
    public override string Unit => "";

    /// <summary>For the gradient at the exit: the width of the base and the depth of its toe, m. Null for the mean gradient.</summary>
    public (double Width, double Depth)? Floor { get; init; }

    public double Head => Behind - Outlet;

    public double Critical => (SaturatedWeight - Water.UnitWeight) / Water.UnitWeight;

    /// <summary>Khosla's λ, for a floor with a cut-off at its lower end.</summary>
    public double Lambda => Floor is var (width, depth) ? (1 + double.Hypot(1, width / depth)) / 2 : double.NaN;

    public double Gradient => Floor is var (_, depth) ? Head / (Math.PI * depth * Math.Sqrt(Lambda)) : Head / Path;

    public override IEnumerable<(string Name, double Value)> Values() => [("head", Head), ("path_length", Path), ("critical_gradient", Critical)];
}

/// <summary>Water that flows under a wall and comes up in front of it.</summary>
internal sealed class PipingChecks(WallModel model)
{
    /// <summary>The gradient at a bare toe has no bound, so the toe counts as buried by at least this share of the width.</summary>
    private const double LeastDepthRatio = 0.05;

    /// <summary>Outlets are looked for out to this many widths in front, where the ground may be lower.</summary>
    private const double Reach = 2;

    private WallSite Site => model.Site;

    /// <summary>The mean gradient and that at the exit; none if the water behind is not above the base and above some outlet.</summary>
    public IEnumerable<CheckResult> Rows(Combination combination)
    {
        double width = model.Shape.Width;
        if (Site.WaterBehind <= model.Shape.Whole.Heel.Y) yield break;

        IEnumerable<double> corners = Site.FrontSurface.Points.Select(point => point.X).Where(x => x < 0 && x > -Reach * width);
        Seepage worst = corners.Concat([0, -Reach * width]).Select(ToOutletAt).OrderByDescending(flow => flow.Gradient / flow.Critical).First();
        if (worst.Head <= 0) yield break;

        yield return Row(worst, "mean_gradient", HydraulicFactors.OnMeanGradient(model.Project.Code), combination);

        Seepage atToe = ToOutletAt(0) with { Floor = (width, Math.Max(Site.Embedment, LeastDepthRatio * width)) };
        if (atToe.Head > 0) yield return Row(atToe, "exit_gradient", HydraulicFactors.OnExitGradient(model.Project.Code), combination);
    }

    private static CheckResult Row(Seepage flow, string method, double required, Combination combination) =>
        new(CheckId.Piping, combination, flow.Gradient, flow.Critical, required, flow) { Method = method };

    /// <summary>The path runs down behind the heel, under the wall and round any key, and straight from the toe to the outlet.</summary>
    private Seepage ToOutletAt(double x)
    {
        Block wall = model.Shape.Whole;
        var outlet = new Point(x, Site.FrontSurface.At(x));
        double down = Math.Min(Site.WaterBehind, Site.Surface.At(wall.Heel.X)) - wall.Heel.Y;
        IReadOnlyList<Point> underside = Polyline.LowerHull([wall.Toe, wall.Heel, .. model.Shape.Key?.Points ?? []]).Points;
        double under = underside.Zip(underside.Skip(1), (from, to) => from.DistanceTo(to)).Sum();
        double path = Math.Max(0, down) + under + wall.Toe.DistanceTo(outlet);
        return new(Site.WaterBehind, Math.Max(outlet.Y, Site.WaterInFrontAt(x)), path, LightestSoil(x));
    }

    private double LightestSoil(double x)
    {
        double ground = Site.FrontSurface.At(x);
        IEnumerable<Crossing> column = Site.InFront.Cut(new(1e-7 - x, ground), new(1e-7 - x, Math.Min(ground, 0) - 0.01));
        return column.Select(piece => Site.InFront.Cells[piece.Cell]).Where(cell => cell.IsSoil).Min(cell => Site.Soils.Saturated(cell.Material));
    }
}
