using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Foundations;
using Sostegno.Results;
using Sostegno.Statics;

namespace Sostegno.Checks.Stability;

/// <summary>A body in one combination: its forces, and how it bears on its base.</summary>
internal sealed record BodyState(BodyLoads Loads, Combination Combination, IReadOnlyList<FactoredForce> Forces)
{
    public BodyState(BodyLoads loads, Combination combination)
        : this(loads, combination, loads.In(combination))
    {
    }

    public BaseContact Contact { get; } = BaseContact.Of(Forces, Loads.Body.Toe, Loads.Body.Heel);

    public FreeBody Body => Loads.Body;

    /// <summary>The same body with more weights, each with its inertia, and any uplift on them.</summary>
    public BodyState Carrying(IEnumerable<Force> weights, params IEnumerable<Force> uplift)
    {
        List<FactoredForce> added = [.. weights.Select(weight => new FactoredForce(weight, Combination.Weights))];
        if (Combination.IsShaken) BodyLoads.AddInertia(added, Combination);
        return new(Loads, Combination, [.. Forces, .. added, .. uplift.Select(force => new FactoredForce(force, Combination.Water))]);
    }

    public double Required(Factor factor) => Combination.Design.Resistances[factor];

    public CheckResult Row(CheckId id, double effect, double resistance, double required, Working working, string? location = null, string? method = null, string? soil = null) =>
        new(id, Combination, effect, resistance, required, working) { Location = location, Method = method, Soil = soil };
}

/// <summary>What every check of a rigid body reports.</summary>
internal abstract record BodyWorking(BodyState State) : Working
{
    public sealed override IEnumerable<(string Name, double Value)> Values()
    {
        BaseContact contact = State.Contact;
        return
        [
            ("vertical_force", contact.Total.Vertical), ("horizontal_force", contact.Total.Horizontal),
            ("normal_force", contact.Normal), ("shear_force", contact.Shear),
            ("base_level", State.Body.Toe.Y), ("base_width", contact.Length), ("eccentricity", contact.Eccentricity), ("contact_length", contact.ContactLength),
            ("max_pressure", contact.MaxPressure), ("min_pressure", contact.MinPressure),
            ("kh", State.Combination.Kh), ("kv", State.Combination.Kv), .. Own(),
        ];
    }

    protected virtual IEnumerable<(string Name, double Value)> Own() => [];
}
