using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Hydraulic;

/// <summary>The gradient of the flow that passes under a wall and comes up beyond it, against the critical one of the soil there.</summary>
/// <param name="Source">The level of the higher water.</param>
/// <param name="Outlet">The level at which it can come out: that of the ground on the other side, or of the water over it.</param>
/// <param name="Path">The length of the shortest path round the wall, m.</param>
/// <param name="SaturatedWeight">γsat of the lightest soil through which it rises.</param>
internal sealed record Seepage(double Source, double Outlet, double Path, double SaturatedWeight) : Working
{
    public override string Unit => "";

    /// <summary>For the gradient at the exit: the width of the base and the depth of its toe, m. Null for the mean gradient.</summary>
    public (double Width, double Depth)? Floor { get; init; }

    public double Head => Source - Outlet;

    public double Critical => (SaturatedWeight - Water.UnitWeight) / Water.UnitWeight;

    /// <summary>Khosla's λ, for a floor with a cut-off at its lower end.</summary>
    public double Lambda => Floor is var (width, depth) ? (1 + double.Hypot(1, width / depth)) / 2 : double.NaN;

    public double Gradient => Floor is var (_, depth) ? Head / (Math.PI * depth * Math.Sqrt(Lambda)) : Head / Path;

    public override IEnumerable<(string Name, double Value)> Values() => [("head", Head), ("path_length", Path), ("critical_gradient", Critical)];
}

/// <summary>Water that flows under a wall and comes up on its other side.</summary>
internal sealed class PipingChecks(WallModel model)
{
    /// <summary>The gradient at a bare toe has no bound, so the toe counts as buried by at least this share of the width.</summary>
    private const double LeastDepthRatio = 0.05;

    /// <summary>Outlets are looked for out to this many widths in front, where the ground may be lower.</summary>
    private const double Reach = 2;

    private WallSite Site => model.Site;

    /// <summary>The mean gradient and that at the exit, whichever way the water flows; none if it is not above the base and above some outlet.</summary>
    public IEnumerable<CheckResult> Rows(Combination combination)
    {
        double width = model.Shape.Width;
        bool flowsBack = Site.WaterInFront > Site.WaterBehind;
        if (Math.Max(Site.WaterBehind, Site.WaterInFront) <= model.Shape.Whole.Heel.Y) yield break;

        Func<double, Seepage> toOutlet = flowsBack ? ToOutletBehind : ToOutletInFront;
        IEnumerable<double> corners = flowsBack ? Site.Surface.Points.Select(point => point.X - width) : Site.FrontSurface.Points.Select(point => -point.X);
        IEnumerable<double> distances = corners.Where(distance => distance > 0 && distance < Reach * width).Concat([0, Reach * width]);
        Seepage worst = distances.Select(toOutlet).OrderByDescending(flow => flow.Gradient / flow.Critical).First();
        if (worst.Head <= 0) yield break;

        yield return Row(worst, "mean_gradient", HydraulicFactors.OnMeanGradient(model.Project.Code), combination);

        double buried = flowsBack ? Site.Surface.At(width) - model.Shape.Whole.Heel.Y : Site.Embedment;
        Seepage atWall = toOutlet(0) with { Floor = (width, Math.Max(buried, LeastDepthRatio * width)) };
        if (atWall.Head > 0) yield return Row(atWall, "exit_gradient", HydraulicFactors.OnExitGradient(model.Project.Code), combination);
    }

    private static CheckResult Row(Seepage flow, string method, double required, Combination combination) =>
        new(CheckId.Piping, combination, flow.Gradient, flow.Critical, required, flow) { Method = method };

    /// <summary>The path runs down behind the heel, under the wall, and straight from the toe to the ground at a distance in front.</summary>
    private Seepage ToOutletInFront(double distance)
    {
        Block wall = model.Shape.Whole;
        var outlet = new Point(-distance, Site.FrontSurface.At(-distance));
        double down = Math.Min(Site.WaterBehind, Site.Surface.At(wall.Heel.X)) - wall.Heel.Y;
        double path = Math.Max(0, down) + UnderWall() + wall.Toe.DistanceTo(outlet);
        return new(Site.WaterBehind, Math.Max(outlet.Y, Site.WaterInFrontAt(outlet.X)), path, LightestSoil(Site.InFront, outlet with { X = distance }));
    }

    /// <summary>The same for a wall that holds back the water in front.</summary>
    private Seepage ToOutletBehind(double distance)
    {
        Block wall = model.Shape.Whole;
        var outlet = new Point(wall.Heel.X + distance, Site.Surface.At(wall.Heel.X + distance));
        double down = Math.Min(Site.WaterInFront, Site.Embedment);
        double path = Math.Max(0, down) + UnderWall() + wall.Heel.DistanceTo(outlet);
        return new(Site.WaterInFront, Math.Max(outlet.Y, Site.WaterBehind), path, LightestSoil(Site.Behind, outlet));
    }

    /// <summary>The shortest way from the heel to the toe, round any key.</summary>
    private double UnderWall()
    {
        Block wall = model.Shape.Whole;
        IReadOnlyList<Point> underside = Polyline.LowerHull([wall.Toe, wall.Heel, .. model.Shape.Key?.Points ?? []]).Points;
        return underside.Zip(underside.Skip(1), (from, to) => from.DistanceTo(to)).Sum();
    }

    private double LightestSoil(GroundMesh mesh, Point outlet)
    {
        IEnumerable<Crossing> column = mesh.Cut(outlet.Moved(1e-7, 0), new(outlet.X + 1e-7, Math.Min(outlet.Y, 0) - 0.01));
        return column.Select(piece => mesh.Cells[piece.Cell]).Where(cell => cell.IsSoil).Min(cell => Site.Soils.Saturated(cell.Material));
    }
}
