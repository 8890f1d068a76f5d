using Sostegno.Checks.Actions;
using Sostegno.Foundations;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Stability;

/// <summary>One layer's part in an elastic settlement.</summary>
/// <param name="Soil">Its name.</param>
/// <param name="Bottom">The depth of its bottom below the base.</param>
/// <param name="Mu1">μ1 at that depth, less μ1 at its top.</param>
/// <param name="Modulus">E, kPa.</param>
internal readonly record struct SettlingLayer(string Soil, double Bottom, double Mu1, double Modulus);

/// <summary>Christian and Carrier's settlement of the effective width: s = μ0 q B′ Σ Δμ1 / E, where q B′ = N.</summary>
internal sealed record ElasticSettlement(BodyState State, double Mu0, IReadOnlyList<SettlingLayer> Layers) : BodyWorking(State)
{
    public override string Unit => "mm";

    public double Millimetres => State.Contact.EffectiveWidth > 0 ? 1000 * Mu0 * State.Contact.Normal * Layers.Sum(layer => layer.Mu1 / layer.Modulus) : double.PositiveInfinity;

    protected override IEnumerable<(string Name, double Value)> Own() =>
        [("mu0", Mu0), ("mu1", Layers.Sum(layer => layer.Mu1)), ("effective_width", State.Contact.EffectiveWidth)];
}

/// <summary>A rigid base on springs that take no tension: its greatest settlement, or its rotation.</summary>
internal sealed record WinklerMovement(BodyState State, double Modulus, bool IsRotation) : BodyWorking(State)
{
    public override string Unit => IsRotation ? "°" : "mm";

    public double Millimetres => 1000 * State.Contact.MaxPressure / Modulus;

    public double Degrees => double.RadiansToDegrees((State.Contact.MaxPressure - State.Contact.MinPressure) / (Modulus * State.Contact.ContactLength));

    protected override IEnumerable<(string Name, double Value)> Own() => [("subgrade_modulus", Modulus)];
}

/// <summary>Settlement and rotation in service, by whichever methods the soils have data for.</summary>
internal sealed class Settlement
{
    /// <summary>Without bedrock or a typed depth, the soil settles down to this many widths of the base.</summary>
    private const double Widths = 4;

    private readonly WallModel model;
    private readonly Subgrade subgrade;
    private readonly List<(int Soil, double Top, double Bottom)> layers;
    private readonly string? withoutModulus;
    private readonly string? withoutSprings;

    public Settlement(WallModel model, Subgrade subgrade)
    {
        this.model = model;
        this.subgrade = subgrade;

        Point middle = model.Shape.Whole.Toe.Towards(model.Shape.Whole.Heel, 0.5);
        double depth = Limits.SettlingDepth ?? middle.Y - model.Project.Ground.Bedrock ?? Widths * model.Shape.Width;
        layers = subgrade.Below(middle, Math.Max(1e-3, depth));
        withoutModulus = layers.Where(layer => Soils[layer.Soil].Modulus is null).Select(layer => Soils.Name(layer.Soil)).FirstOrDefault();
        withoutSprings = subgrade.AtBase.Where(soil => Soils[soil].SubgradeModulus is null).Select(Soils.Name).FirstOrDefault();
    }

    /// <summary>Whether at least one method can be used.</summary>
    public bool HasData => withoutModulus is null || withoutSprings is null;

    private ServiceOptions Limits => model.Project.Analysis.Service;

    private SoilTable Soils => model.Site.Soils;

    public IEnumerable<SkippedCheck> NotRun()
    {
        if (withoutSprings is null) yield break;
        if (withoutModulus is not null) yield return new(CheckId.Settlement, new(Say.NoModulus, $"soils.{withoutModulus}", withoutModulus));

        yield return new(CheckId.Rotation, new(Say.NoSubgradeModulus, $"soils.{withoutSprings}", withoutSprings));
    }

    public IEnumerable<CheckResult> Rows(BodyState state)
    {
        if (withoutModulus is null)
        {
            ElasticSettlement elastic = Elastic(state);
            yield return state.Row(CheckId.Settlement, elastic.Millimetres, Limits.Settlement, 1, elastic, method: "christian_carrier");
        }

        if (subgrade.AtBase.Min(soil => Soils[soil].SubgradeModulus) is not { } modulus || withoutSprings is not null) yield break;

        var springs = new WinklerMovement(state, modulus, IsRotation: false);
        yield return state.Row(CheckId.Settlement, springs.Millimetres, Limits.Settlement, 1, springs, method: "winkler");
        yield return state.Row(CheckId.Rotation, springs.Degrees, Limits.Rotation.Degrees, 1, springs with { IsRotation = true }, method: "winkler");
    }

    private ElasticSettlement Elastic(BodyState state)
    {
        double width = Math.Max(state.Contact.EffectiveWidth, 1e-9);
        double shape = width / model.Project.Analysis.Bearing.Length ?? 0;
        List<SettlingLayer> settling = [];
        foreach ((int soil, double top, double bottom) in layers)
        {
            double mu1 = ChristianCarrier.Mu1(bottom / width, shape) - ChristianCarrier.Mu1(top / width, shape);
            settling.Add(new(Soils.Name(soil), bottom, mu1, Soils[soil].Modulus.GetValueOrDefault()));
        }

        return new(state, ChristianCarrier.Mu0(model.Site.Embedment / width), settling);
    }
}
