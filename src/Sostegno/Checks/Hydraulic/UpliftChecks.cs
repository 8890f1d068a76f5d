using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Statics;

namespace Sostegno.Checks.Hydraulic;

/// <summary>A weight against the water that would lift it, each with its factor.</summary>
/// <param name="Weight">The characteristic weight.</param>
/// <param name="Lift">The characteristic force or pressure of the water.</param>
/// <param name="Factors">The factors on the two.</param>
internal sealed record Flotation(double Weight, double Lift, FactorSet Factors) : Working
{
    /// <summary>For the ground in front, the level of the underside of the layer that is lifted; null for the wall.</summary>
    public double? Level { get; init; }

    /// <summary>The level of the water that lifts that layer.</summary>
    public double Source { get; init; }

    public override string Unit => Level is null ? "kN/m" : "kPa";

    public CheckResult Row(CheckId id, Combination combination, string? soil = null) =>
        new(id, combination, Factors[Factor.Permanent] * Lift, Factors[Factor.PermanentFavourable] * Weight, 1, this) { Location = soil, Soil = soil };

    public override IEnumerable<(string Name, double Value)> Values()
    {
        yield return ("weight", Weight);
        yield return ("lift", Lift);
        if (Level is { } level) yield return ("level", level);
    }
}

/// <summary>Water that lifts a wall, or the ground in front of it. Friction, adhesion, anchors and loads that hold them down are not counted.</summary>
internal sealed class UpliftChecks(WallModel model, Combination combination)
{
    /// <summary>Layers are checked down to this many widths under the toe.</summary>
    private const double Reach = 2;

    /// <summary>A soil is taken as fine below these angles of friction, with and without cohesion.</summary>
    private const double CohesiveFriction = 30, LooseFriction = 26;

    private WallSite Site => model.Site;

    /// <summary>Null if no water lifts it.</summary>
    public CheckResult? OfWall()
    {
        IReadOnlyList<Force> forces = model.Wall.WeightsAndWater;
        double lift = -forces.Where(force => force.Vertical < 0 && force.Kind != ForceKind.SoilWeight).Sum(force => force.Vertical);
        double weight = forces.Sum(force => force.Vertical) + lift;
        return lift > 1e-9 ? new Flotation(weight, lift, combination.Design.Actions).Row(CheckId.Uplift, combination) : null;
    }

    /// <summary>A row for each fine soil beside the wall that lies on a coarse one, which can carry the head of the other side to its underside.</summary>
    public IEnumerable<CheckResult> OfGround()
    {
        if (Site.WaterBehind == Site.WaterInFront) yield break;

        bool isInFront = Site.WaterBehind > Site.WaterInFront;
        double source = Math.Max(Site.WaterBehind, Site.WaterInFront);
        GroundMesh mesh = isInFront ? Site.InFront : Site.Behind;
        Point top = isInFront ? new(1e-7, Site.Embedment) : new(model.Shape.Width, Site.Surface.At(model.Shape.Width));
        Field[] stresses = mesh.Columns(Site.Soils.Total);
        double bottom = Math.Max(-Reach * model.Shape.Width, model.Project.Ground.Bedrock ?? double.NegativeInfinity);
        List<Crossing> column = mesh.Cut(top, top with { Y = bottom });
        foreach ((Crossing upper, Crossing lower) in column.Zip(column.Skip(1)))
        {
            (Cell cover, Cell under) = (mesh.Cells[upper.Cell], mesh.Cells[lower.Cell]);
            double pressure = Water.UnitWeight * (source - lower.From.Y);
            if (!IsFine(cover) || IsFine(under) || pressure <= 0) continue;

            var flotation = new Flotation(stresses[lower.Cell].At(lower.From), pressure, combination.Design.Actions) { Level = lower.From.Y, Source = source };
            yield return flotation.Row(CheckId.Heave, combination, Site.Soils.Name(cover.Material));
        }
    }

    private bool IsFine(Cell cell) => cell.IsSoil && IsFine(Site.Soils[cell.Material]);

    /// <summary>A soil holds water back if it is said to be silt, clay or marl. If nothing is said, its strength tells.</summary>
    private static bool IsFine(Soil soil)
    {
        if (soil.UndrainedStrength is not null) return true;
        if (soil.GroundType is { } type) return type is GroundType.Silt or GroundType.Clay or GroundType.Marl;

        return soil.FrictionAngle.Degrees < (soil.Cohesion > 0 ? CohesiveFriction : LooseFriction);
    }
}
