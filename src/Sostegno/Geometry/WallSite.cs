using Sostegno.Model;

namespace Sostegno.Geometry;

/// <summary>A wall in its ground: the surfaces, the water, and the soil on each side as a mesh.</summary>
internal sealed class WallSite
{
    private static readonly Polyline Formation = Polyline.Level(0);

    private readonly WallGround ground;
    private readonly Strata strata;
    private readonly int backfill, foundation;
    private readonly int? heelFill;
    private readonly Polyline? waterBehind, waterInFront;

    public WallSite(WallProject project, WallShape shape)
    {
        Shape = shape;
        ground = project.Ground;
        Soils = new(project.Soils);
        strata = new(ground.Layers, Soils);
        (backfill, foundation) = (Soils.IndexOf(ground.Backfill), Soils.IndexOf(ground.Foundation));
        heelFill = ground.HeelFill is { } fill ? Soils.IndexOf(fill) : null;

        Polyline described = ground.Profile.Count > 0 ? new(ground.Profile) : Polyline.Level(ground.Level ?? shape.Height);
        Contact = FirstBelow(shape.Whole.Back, described);
        Surface = ground.Profile.Count > 0 ? described.StartingAt(Contact) : new([Contact, Contact.Moved(Polyline.Far, Polyline.Far * ground.Slope.Tan)]);

        SurveyedFront = FrontGround.Surveyed(ground, Contact);
        FrontSurface = FrontGround.Of(ground, SurveyedFront);

        if (ground.Water is { Line.Count: > 0 } table)
        {
            waterBehind = waterInFront = new(table.Line);
        }
        else if ((ground.Water?.Behind ?? ground.Water?.Front) is { } level)
        {
            waterBehind = Polyline.Level(level);
            waterInFront = ground.Water?.Front is { } front ? Polyline.Level(front) : FrontSurface.CappedAt(Math.Min(level, 0));
        }
    }

    public WallShape Shape { get; }

    public SoilTable Soils { get; }

    /// <summary>Where the backfill meets the back of the wall.</summary>
    public Point Contact { get; }

    /// <summary>The surface behind, from <see cref="Contact"/> on.</summary>
    public Polyline Surface { get; }

    public Polyline FrontSurface { get; }

    /// <summary>The points of the backfill's profile that are the ground in front.</summary>
    public Point[] SurveyedFront { get; }

    public double? Bedrock => ground.Bedrock;

    /// <summary>The level of the ground above the toe.</summary>
    public double Embedment => FrontSurface.At(0);

    /// <summary>The water level at the end of the heel; −∞ if the ground is dry.</summary>
    public double WaterBehind => waterBehind?.At(Shape.Width) ?? double.NegativeInfinity;

    /// <summary>The water level at the toe; −∞ if the ground is dry.</summary>
    public double WaterInFront => WaterInFrontAt(0);

    /// <summary>Whether the water in front is at its default level, and goes down from there with the ground.</summary>
    public bool WaterFollowsGround => ground.Water is { Line.Count: 0 } && waterInFront is { IsLevel: false };

    /// <summary>The greatest depth of free water on the ground within a distance in front.</summary>
    public double PondInFront(double distance) => waterInFront is null ? 0 : FrontSurface.Points.Concat(waterInFront.Points).Select(point => point.X)
        .Where(x => x > -distance && x < 0).Concat([-distance, 0]).Max(x => waterInFront.At(x) - FrontSurface.At(x));

    /// <summary>Whether the water stands higher within two heights behind the heel than it does there, and above the base.</summary>
    public bool WaterRisesBehind()
    {
        double end = Shape.Width + 2 * Shape.Height;
        return waterBehind is not null && waterBehind.Points.Select(point => point.X).Where(x => x > Shape.Width && x < end).Append(end).Max(waterBehind.At) > Math.Max(WaterBehind, 0) + 0.01;
    }

    /// <summary>The soil behind and below, as if the wall were not there.</summary>
    public GroundMesh Behind => field ??= MeshBuilder.Build(
        [Surface, Formation, .. strata.Tops, .. Present(waterBehind)], FillZone(), point => (SoilBehind(point), waterBehind));

    /// <summary>The soil in front, mirrored: x runs away from the wall, as it does behind.</summary>
    public GroundMesh InFront => field ??= BuildFront(FrontSurface);

    /// <summary>The whole section, wall included. Under the base the water table runs straight from one level to the other.</summary>
    public GroundMesh Whole => field ??= BuildWhole();

    /// <summary>Whether the backfill is one plane without end.</summary>
    public bool HasPlaneSurface => ground.Profile.Count == 0;

    public bool HasPlaneFront => ground.FrontProfile.Count == 0 && SurveyedFront.Length == 0;

    /// <summary>The soils that the ground is made of.</summary>
    public IEnumerable<int> SoilsInUse =>
        ground.Layers.Select(layer => Soils.IndexOf(layer.Soil)).Concat([backfill, foundation, heelFill ?? backfill]).Distinct();

    /// <summary>The soil just under the middle of the base.</summary>
    public Soil SoilUnderBase => SoilAt(Shape.Whole.Heel.Towards(default, 0.5).Moved(0, -1e-6));

    private Polyline? MirroredWater => field ??= waterInFront?.Mirrored();

    /// <summary>The soil in front, mirrored, up to a surface that is nowhere above its own.</summary>
    public GroundMesh InFrontUnder(Polyline surface) => surface.Points.SequenceEqual(FrontSurface.Points) ? InFront : BuildFront(surface);

    /// <summary>The soils behind the wall that reach above a level.</summary>
    public IEnumerable<int> SoilsAbove(double level)
    {
        for (int strip = Behind.StripAt(Contact.X); strip < Behind.Strips; strip++)
        {
            double left = Math.Max(Contact.X, Behind.Edges[strip]);
            double right = Behind.Edges[strip + 1];
            foreach (Cell cell in Behind.Cells[Behind.First[strip]..Behind.First[strip + 1]])
            {
                if (cell.IsSoil && Math.Max(cell.Top.At(left), cell.Top.At(right)) > level + 1e-6) yield return cell.Material;
            }
        }
    }

    public double WaterInFrontAt(double x) => waterInFront?.At(x) ?? double.NegativeInfinity;

    /// <summary>The soil at a point behind or below the wall, or else the first under that point.</summary>
    public Soil SoilAt(Point point) => Soils[Behind.Cells.Skip(Math.Max(Behind.CellAt(point), Behind.First[Behind.StripAt(point.X)])).First(cell => cell.IsSoil).Material];

    /// <summary>The first point of a path that is not above a surface; its end if there is none.</summary>
    public static Point FirstBelow(IReadOnlyList<Point> path, Polyline surface)
    {
        double Clearance(Point point) => point.Y - surface.At(point.X);
        if (Clearance(path[0]) <= 1e-9) return path[0];

        for (int i = 1; i < path.Count; i++)
        {
            (Point above, Point below) = (path[i - 1], path[i]);
            if (Clearance(below) > 1e-9) continue;

            for (int halving = 0; halving < 50; halving++)
            {
                Point middle = above.Towards(below, 0.5);
                if (Clearance(middle) > 0) above = middle;
                else below = middle;
            }

            return below;
        }

        return path[^1];
    }

    private static Polyline[] Present(Polyline? line) => line is null ? [] : [line];

    private Polygon[] FillZone()
    {
        if (heelFill is null) return [];

        Point heel = Shape.Whole.Heel;
        return [new([heel, heel with { X = 0 }, new(0, Polyline.Far), heel with { Y = Polyline.Far }])];
    }

    private int SoilBehind(Point point)
    {
        if (point.Y > Surface.At(point.X)) return Filling.Air;
        if (heelFill is { } fill && point.X > 0 && point.X < Shape.Width && point.Y > Math.Max(0, Shape.Whole.Heel.Y)) return fill;

        return strata.SoilAt(point) ?? (point.Y > 0 ? backfill : foundation);
    }

    private int SoilInFront(Point point) => point.Y > FrontSurface.At(point.X) ? Filling.Air : strata.SoilAt(point) ?? foundation;

    private GroundMesh BuildFront(Polyline surface) => MeshBuilder.Build(
        [surface.Mirrored(), .. strata.Tops.Select(top => top.Mirrored()), .. Present(MirroredWater)],
        [],
        point => (point.Y > surface.At(-point.X) ? Filling.Air : SoilInFront(point with { X = -point.X }), MirroredWater));

    private GroundMesh BuildWhole()
    {
        Block wall = Shape.Whole;
        Polygon outline = Shape.Outline;
        const double Far = 10 * Polyline.Far;
        var behind = new Polygon([wall.Crest with { Y = Far }, wall.Crest, .. wall.Back, wall.Heel with { Y = -Far }, new(1e7, -Far), new(1e7, Far)]);
        Polyline? waterUnder = waterBehind is null || waterBehind == waterInFront ? waterBehind : new([new(0, WaterInFront), new(Shape.Width, WaterBehind)]);
        return MeshBuilder.Build(
            [Surface, FrontSurface, Formation, .. strata.Tops, .. Present(waterBehind), .. Present(waterInFront), .. Present(waterUnder)],
            [outline, .. FillZone()],
            point => outline.Contains(point) ? (Filling.Wall, null)
                : behind.Contains(point) ? (SoilBehind(point), waterBehind)
                : point.X > 0 && point.Y < Shape.Underside.At(point.X) ? (strata.SoilAt(point) ?? foundation, waterUnder)
                : (SoilInFront(point), waterInFront));
    }
}
