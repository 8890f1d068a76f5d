using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Statics;

namespace Sostegno.Checks.Stability;

/// <summary>The ways in which a wall can slide at its base: on the soil, on and with its blinding, and in the soil past a key or an incline.</summary>
internal sealed class BaseSliding
{
    private readonly WallModel model;
    private readonly Subgrade subgrade;
    private readonly double share;
    private readonly List<(string Method, BodyLoads Loads, int[] Soils)> inSoil = [];
    private readonly Dictionary<(FactorSet, bool, double, double, double), PassiveHelp> passives = [];

    public BaseSliding(WallModel model, Subgrade subgrade)
    {
        (this.model, this.subgrade) = (model, subgrade);
        share = Math.Min(model.Project.Analysis.PassiveShare, model.Code.Edition.PassiveCap);
        if (model.Shape.Key is null && model.Wall.Body.Heel.Y < -1e-3) AddInSoil("heel_level", model.Wall.Body.AtHeelLevel());
        if (model.Shape.Key is not { } key) return;

        AddInSoil("key_tip", model.Wall.Body.AtKeyTip(key));
        if (key.Points[0].X > 0 && -key.Points[2].Y < key.Points[2].X / 2) AddInSoil("key_incline", model.Wall.Body.OnKeyIncline(key));
    }

    /// <summary>A row for each way of sliding, on the worst soil of its plane.</summary>
    public IEnumerable<CheckResult> Rows(BodyState wall)
    {
        Interfaces interfaces = model.Project.Interfaces;
        Blinding? blinding = model.Project.Wall.Blinding;
        yield return Worst(subgrade.AtBase, CheckId.Sliding, model.Shape.Key is null ? null : "base", soil =>
            (blinding is null ? OnSoil(wall, soil, interfaces.BaseFriction, interfaces.BaseAdhesion) : OnBlinding(wall, soil)) with { Key = Grip(wall) });

        if (blinding is not null)
        {
            BodyState both = WithBlinding(wall, blinding);
            yield return Worst(subgrade.AtBase, CheckId.SlidingBlinding, null, soil => OnSoil(both, soil, blinding.Friction, blinding.Adhesion) with { Key = Grip(wall) });
        }

        foreach ((string method, BodyLoads loads, int[] soils) in inSoil)
        {
            var state = new BodyState(loads, wall.Combination);
            yield return Worst(soils, CheckId.Sliding, method, soil =>
            {
                (Angle friction, double cohesion) = wall.Combination.Design.Materials.Strength(soil, wall.Combination.Undrained);
                return new(state, friction, cohesion) { Passive = Passive(wall.Combination, loads.Body.Toe.Y) };
            });
        }
    }

    /// <summary>The force for which a key is designed: the shear on the base, up to the greater of what friction leaves and what the soil can give.</summary>
    public double OnKey(BodyState wall)
    {
        Soil soil = model.Site.Soils[subgrade.AtBase[0]];
        double shear = Math.Max(0, wall.Contact.Shear), friction = OnSoil(wall, soil, model.Project.Interfaces.BaseFriction, 0).BaseResistance;
        KeyGrip grip = Grip(wall)!;
        return Math.Min(shear, Math.Max(shear - friction, (grip with { Distance = double.MaxValue, Pressure = Math.Max(grip.Pressure, subgrade.Overburden(grip.Depth / 2)) }).Force));
    }

    private void AddInSoil(string method, FreeBody body) => inSoil.Add((method, model.LoadsOn(body), subgrade.Along(body.Toe, body.Heel)));

    private CheckResult Worst(IReadOnlyList<int> soils, CheckId id, string? method, Func<Soil, Sliding> slide) =>
        soils.Select(soil => slide(model.Site.Soils[soil]).Row(id, method: method, soil: model.Site.Soils.Name(soil))).MaxBy(row => row.Severity)!;

    private Sliding OnSoil(BodyState state, Soil soil, Angle? typed, double adhesion)
    {
        FactorSet materials = state.Combination.Design.Materials;
        (Angle friction, double cohesion) = materials.Strength(soil, state.Combination.Undrained);
        return state.Combination.Undrained && soil.UndrainedStrength is not null
            ? AtBase(state, Angle.Zero, cohesion)
            : AtBase(state, Angle.Min(typed?.Reduced(materials[Factor.Friction]) ?? friction, friction), adhesion / materials[Factor.Cohesion]);
    }

    private Sliding OnBlinding(BodyState state, Soil soil)
    {
        (FactorSet materials, Interfaces interfaces) = (state.Combination.Design.Materials, model.Project.Interfaces);
        return AtBase(state, (interfaces.BaseFriction ?? soil.FrictionAngle).Reduced(materials[Factor.Friction]), interfaces.BaseAdhesion / materials[Factor.Cohesion]);
    }

    /// <summary>A key adds the soil in front down to its tip only as far as its wedge comes out beyond the toe.</summary>
    private Sliding AtBase(BodyState state, Angle friction, double adhesion) => new(state, friction, adhesion)
    {
        Passive = Passive(state.Combination, Grip(state) is { } key ? (1 - key.Cover) * model.Shape.Key!.Points[1].Y : 0),
    };

    private BodyState WithBlinding(BodyState wall, Blinding blinding)
    {
        Polygon slab = model.Shape.Blinding!;
        return wall.Carrying([Force.Weight(ForceKind.WallWeight, [(slab, blinding.UnitWeight)]) with { Part = new(PartKind.Blinding, slab) }], BodyLoads.Buoyancy(slab, model.Site));
    }

    private KeyGrip? Grip(BodyState wall)
    {
        if (model.Shape.Key is not { Points: [var root, var tip, ..] }) return null;

        double depth = root.Y - tip.Y, pressure = wall.Contact.PressureAt(root.X / wall.Contact.Inclination.Cos);
        return subgrade.Below(root, depth)
            .Select(layer => wall.Combination.Design.Materials.Strength(model.Site.Soils[layer.Soil], wall.Combination.Undrained))
            .Select(soil => new KeyGrip(depth, soil.Friction, soil.Cohesion, pressure, root.X))
            .MinBy(grip => grip.Force);
    }

    private PassiveHelp? Passive(Combination combination, double level)
    {
        if (share == 0 || model.Site.Embedment - level < 1e-6) return null;

        var key = (combination.Design.Materials, combination.Undrained, combination.Kh, combination.Kv, level);
        if (!passives.TryGetValue(key, out PassiveHelp? help)) passives[key] = help = new(ThrustSolver.Passive(model, combination, level), share);
        return help;
    }
}
