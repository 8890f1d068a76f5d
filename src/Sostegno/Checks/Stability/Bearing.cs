using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Foundations;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Stability;

/// <summary>Bearing capacity of one soil, at the base or at a depth to which the load has spread by 1 in 2 on each side.</summary>
/// <param name="State">The wall.</param>
/// <param name="Capacity">The footing on that soil.</param>
/// <param name="Depth">The depth of the soil below the base.</param>
/// <param name="SoilPressure">The effective weight of the soil down to that depth, kPa.</param>
internal sealed record Bearing(BodyState State, BearingCapacity Capacity, double Depth, double SoilPressure) : BodyWorking(State)
{
    private const double NearLimit = 0.8;

    public override string Unit => "kN/m";

    /// <summary>
    /// One row for the worst soil at the base, and one for each deeper layer. They take the soil over the toe as overburden but not as load,
    /// so one more row weighs it, if that is worse than all of them and near the limit.
    /// </summary>
    private static List<CheckResult> OnStillGround(WallModel model, Subgrade subgrade, BodyState state)
    {
        List<CheckResult> rows = OnEach(model, subgrade, state, null);
        if (subgrade.OverToe.Count == 0) return rows;

        CheckResult buried = OnEach(model, subgrade, state.Carrying(subgrade.OverToe), CheckId.BearingToeSoil).MaxBy(row => row.Severity)!;
        if (buried.Severity > NearLimit * model.Project.Optimize.MaxUtilisation && rows.TrueForAll(row => row.Severity < buried.Severity)) rows.Add(buried);
        return rows;
    }

    /// <summary>The worst soil once more, with the inertia of the ground and the flow of water under the base; null if there is neither.</summary>
    private static CheckResult? WithGroundForces(WallModel model, Subgrade subgrade, BodyState state)
    {
        WallSite site = model.Site;
        double wetShare = site.Embedment > 0 ? Math.Clamp(site.WaterInFront / site.Embedment, 0, 1) : 0;
        var forces = new GroundForces(state.Combination.Kh, subgrade.Seepage, wetShare);
        if (forces is { Kh: 0, Seepage: 0 }) return null;

        return OnEach(model, subgrade, state, CheckId.BearingGroundForces, forces).MaxBy(row => row.Severity);
    }

    /// <summary>Every row of bearing capacity in one combination.</summary>
    public static List<CheckResult> Rows(WallModel model, Subgrade subgrade, BodyState state)
    {
        List<CheckResult> rows = OnStillGround(model, subgrade, state);
        if (WithGroundForces(model, subgrade, state) is { } row) rows.Add(row);
        return rows;
    }

    /// <summary>A row for each soil that lies only in front of the toe, as if it lay under the whole base.</summary>
    public static IEnumerable<CheckResult> OnSoilsInFront(WallModel model, Subgrade subgrade, IEnumerable<BodyState> states) =>
        subgrade.OnlyInFront().SelectMany(layer => states.Select(state => On(model, subgrade, state, layer.Soil, layer.Depth, null)));

    /// <summary>A row for every soil at the base or within reach under it.</summary>
    public static IEnumerable<CheckResult> OnEverySoil(WallModel model, Subgrade subgrade, BodyState state) =>
    [
        .. subgrade.Bearing.Select(soil => On(model, subgrade, state, soil, 0, null)),
        .. subgrade.Deeper.Select(layer => On(model, subgrade, state, layer.Soil, layer.Depth, null)),
    ];

    protected override IEnumerable<(string Name, double Value)> Own() =>
    [
        ("limit_pressure", Capacity.LimitPressure), ("effective_width", Capacity.Footing.Width), ("depth", Depth),
        ("friction_angle", Capacity.Footing.Friction.Degrees), ("cohesion", Capacity.Footing.Cohesion),
        ("unit_weight", Capacity.Footing.UnitWeight), ("overburden", Capacity.Footing.Overburden),
        .. Named("n", Capacity.N), .. Named("i", Capacity.Inclination), .. Named("s", Capacity.Shape),
        .. Named("d", Capacity.Depth), .. Named("b", Capacity.Base), .. Named("g", Capacity.Ground), .. Named("z", Capacity.Forces),
    ];

    private static (string, double)[] Named(string letter, BearingFactors factors) =>
        factors == BearingFactors.One ? [] : [(letter + "c", factors.C), (letter + "q", factors.Q), (letter + "_gamma", factors.Gamma)];

    private static List<CheckResult> OnEach(WallModel model, Subgrade subgrade, BodyState state, CheckId? id, GroundForces? forces = null) =>
    [
        subgrade.Bearing.Select(soil => On(model, subgrade, state, soil, 0, id, forces)).MaxBy(row => row.Severity)!,
        .. subgrade.Deeper.Select(layer => On(model, subgrade, state, layer.Soil, layer.Depth, id, forces)),
    ];

    private static CheckResult On(WallModel model, Subgrade subgrade, BodyState state, int soil, double depth, CheckId? id, GroundForces? forces = null)
    {
        BearingOptions options = model.Project.Analysis.Bearing;
        BaseContact contact = state.Contact;
        (Angle friction, double cohesion) = state.Combination.Design.Materials.Strength(model.Site.Soils[soil], state.Combination.Undrained);
        double width = contact.EffectiveWidth > 0 ? contact.EffectiveWidth + depth : 0, overburden = subgrade.Overburden(depth);
        double between = depth > 0 ? overburden - subgrade.Overburden(0) : 0, normal = contact.Normal + between * width;
        var footing = new BearingProblem(width, normal, contact.Shear, friction, cohesion, subgrade.UnitWeight(soil, depth, contact.Length + depth), overburden)
        {
            DepthRatio = (model.Site.Embedment + depth) / (contact.Length + depth),
            Length = options.Length + depth,
            BaseInclination = contact.Inclination,
            GroundSlope = subgrade.GroundSlope,
            Forces = forces,
        };

        var capacity = new BearingCapacity(footing, BearingAuthors.Of(options));
        string name = model.Site.Soils.Name(soil);
        return state.Row(
            id ?? (depth > 0 ? CheckId.BearingLayer : CheckId.Bearing), normal, capacity.Resistance, state.Required(Factor.Bearing),
            new Bearing(state, capacity, depth, between), location: depth > 0 ? name : null, soil: name);
    }
}
