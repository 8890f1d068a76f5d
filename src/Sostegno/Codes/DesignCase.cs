using Sostegno.Model;

namespace Sostegno.Codes;

/// <summary>The checks that a design case serves.</summary>
[Flags]
internal enum Purpose
{
    Overturning = 1,

    /// <summary>Sliding and bearing.</summary>
    Foundation = 2,

    /// <summary>The strength of sections.</summary>
    Structure = 4,
    Service = 8,
    GlobalStability = 16,

    /// <summary>Uplift, piping and heave.</summary>
    Hydraulic = 32,
    Strength = Foundation | Structure,
    Ultimate = Overturning | Strength,
}

/// <summary>The share of a variable load that a combination takes.</summary>
internal enum Share
{
    Psi0,
    Psi1,
    Psi2,
    Whole,
}

/// <summary>One way of factoring a project, such as A1+M1+R3. Each gives a series of combinations.</summary>
/// <param name="Series">The short name that numbers its combinations, such as <c>ULS</c>.</param>
/// <param name="Situation">Its design situation.</param>
/// <param name="Purpose">The checks that it serves.</param>
/// <param name="Actions">The factors on the wall's weight and on loads applied to it.</param>
/// <param name="Materials">The factors on the soil's strength.</param>
/// <param name="Resistances">γR.</param>
internal sealed record DesignCase(string Series, Situation Situation, Purpose Purpose, FactorSet Actions, FactorSet Materials, FactorSet Resistances)
{
    /// <summary>The factors on thrust, water and loads on the ground. They differ from the others only in Eurocode 7's approach 3.</summary>
    public FactorSet GroundActions { get; init; } = Actions;

    /// <summary>γR of piles and anchors; null for a wall with neither.</summary>
    public FactorSet? Supports { get; init; }

    public Share Leading { get; init; } = Share.Whole;

    public Share Accompanying { get; init; } = Share.Psi0;

    /// <summary>Whether each combination holds one of the accidental loads.</summary>
    public bool HasAccident { get; init; }

    /// <summary>Whether it checks the slips of a natural slope, and no others.</summary>
    public bool IsForNaturalSlope { get; init; }

    public IEnumerable<FactorSet> Sets => new[] { Actions, GroundActions, Materials, Resistances }.Distinct();

    /// <summary>The names of its sets, such as <c>A1+M1+R3</c>.</summary>
    public string Label => string.Join('+', Sets.Select(set => set.Name));

    public static DesignCase Seismic(Purpose purpose, FactorSet actions, FactorSet materials, FactorSet resistances) =>
        new(purpose == Purpose.GlobalStability ? "GEO-E" : "SEIS", Situation.Seismic, purpose, actions, materials, resistances)
        {
            Leading = Share.Psi2,
            Accompanying = Share.Psi2,
        };

    public static DesignCase Accidental(Purpose purpose, FactorSet actions, FactorSet materials, FactorSet resistances, Share leading = Share.Psi2) =>
        new(purpose == Purpose.GlobalStability ? "GEO-A" : "ACC", Situation.Accidental, purpose, actions, materials, resistances)
        {
            Leading = leading,
            Accompanying = Share.Psi2,
            HasAccident = true,
        };

    /// <summary>The characteristic, frequent and quasi-permanent combinations.</summary>
    public static DesignCase[] Service(string clause)
    {
        var unit = new FactorSet("service", clause, [.. FactorSet.UnitActions(), .. FactorSet.Materials(1, 1, 1)]);
        return
        [
            new("CHAR", Situation.Characteristic, Purpose.Service, unit, unit, unit),
            new("FREQ", Situation.Frequent, Purpose.Service, unit, unit, unit) { Leading = Share.Psi1, Accompanying = Share.Psi2 },
            new("QP", Situation.QuasiPermanent, Purpose.Service, unit, unit, unit) { Leading = Share.Psi2, Accompanying = Share.Psi2 },
        ];
    }

    public bool Serves(Purpose purpose) => (Purpose & purpose) != 0;
}
