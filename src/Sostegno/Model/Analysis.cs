using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>Choices of method, and limits.</summary>
public sealed record Analysis
{
    /// <summary>How the active thrust is found.</summary>
    public ThrustMethod Thrust { get; init; } = ThrustMethod.Auto;

    /// <summary>The state of the soil behind the wall. If null: at rest on piles or with a propped stem, otherwise active.</summary>
    public PressureState? Pressure { get; init; }

    /// <summary>Whether cohesive soil cracks where it would pull on the wall.</summary>
    public bool TensionCrack { get; init; } = true;

    /// <summary>Whether that crack is full of water.</summary>
    public bool CrackWater { get; init; }

    /// <summary>The share of the passive resistance in front that counts against sliding. The code may cap it.</summary>
    [Measure(Quantity.Ratio, 0, 1)]
    public double PassiveShare { get; init; }

    /// <summary>How far the ground in front is lowered where its passive resistance counts, m. If null: a tenth of the retained height, and at most 0.5.</summary>
    [Measure(Quantity.Length, 0, 100, Usual = [0, 2])]
    public double? Overdig { get; init; }

    /// <summary>The bearing capacity formula.</summary>
    public BearingOptions Bearing { get; init; } = new();

    /// <summary>Methods and surfaces for global stability.</summary>
    public GlobalStabilityOptions GlobalStability { get; init; } = new();

    /// <summary>Limits in service.</summary>
    public ServiceOptions Service { get; init; } = new();
}

/// <summary>How the active thrust is found.</summary>
public enum ThrustMethod
{
    /// <summary>Coulomb's closed form where it is exact, otherwise the trial wedge.</summary>
    Auto,

    /// <summary>Coulomb (Müller-Breslau) and Mononobe-Okabe coefficients, layer by layer.</summary>
    Coulomb,

    /// <summary>Rankine's coefficient on a vertical plane, parallel to the slope.</summary>
    Rankine,

    /// <summary>The trial wedge.</summary>
    Wedge,

    /// <summary>No thrust is computed: pressure loads stand for it.</summary>
    Typed,
}

/// <summary>The state of the soil behind the wall.</summary>
public enum PressureState
{
    /// <summary>The wall yields.</summary>
    Active,

    /// <summary>The wall is restrained.</summary>
    AtRest,
}

/// <summary>The bearing capacity formula: a whole set by <see cref="Method"/>, or a mix. The default is Vesić without depth factors.</summary>
public sealed record BearingOptions
{
    /// <summary>One author for Nγ and the inclination and depth factors, where they are not given.</summary>
    public BearingMethod? Method { get; init; }

    /// <summary>The author of Nγ, and of the shape, base and ground factors.</summary>
    public BearingMethod? NGamma { get; init; }

    /// <summary>The author of the load inclination factors.</summary>
    public BearingMethod? Inclination { get; init; }

    /// <summary>The author of the depth factors.</summary>
    public DepthFactors? Depth { get; init; }

    /// <summary>The length of the footing, m, for shape factors; a strip if null.</summary>
    [Measure(Quantity.Length, 0.1, 10_000, Usual = [1, 500])]
    public double? Length { get; init; }

    /// <summary>The fall of the ground in front, for the ground factors; taken from the ground if null.</summary>
    [Measure(Quantity.Angle, 0, 45)]
    public Angle? GroundSlope { get; init; }
}

/// <summary>The author of a set of bearing capacity factors.</summary>
public enum BearingMethod
{
    /// <summary>Vesić (1975).</summary>
    Vesic,

    /// <summary>Brinch Hansen (1970).</summary>
    Hansen,

    /// <summary>Meyerhof (1963).</summary>
    Meyerhof,

    /// <summary>EN 1997-1:2004, Annex D.</summary>
    Ec7,
}

/// <summary>The author of the depth factors.</summary>
public enum DepthFactors
{
    /// <summary>No depth factors.</summary>
    None,

    /// <summary>Vesić (1975).</summary>
    Vesic,

    /// <summary>Brinch Hansen (1970).</summary>
    Hansen,

    /// <summary>Meyerhof (1963).</summary>
    Meyerhof,

    /// <summary>EN 1997-1:2004, Annex D, which has none.</summary>
    Ec7,
}

/// <summary>Limits in service. The codes leave them to the designer.</summary>
public sealed record ServiceOptions
{
    /// <summary>The greatest contact pressure, kPa; not checked if null.</summary>
    [Measure(Quantity.Pressure, 1, 100_000, Usual = [30, 3000])]
    public double? ContactPressure { get; init; }

    /// <summary>The greatest settlement, mm.</summary>
    [Measure(Quantity.SmallLength, 0.001, 10_000, Usual = [5, 200])]
    public double Settlement { get; init; } = 50;

    /// <summary>The depth of soil that settles, m. If null: down to bedrock, or else four times the width of the base.</summary>
    [Measure(Quantity.Length, 0.1, 1000)]
    public double? SettlingDepth { get; init; }

    /// <summary>The greatest rotation of the base.</summary>
    [Measure(Quantity.Angle, 0.0001, 10, Usual = [0.03, 1.2])]
    public Angle Rotation { get; init; } = Angle.FromDegrees(0.3);

    /// <summary>The greatest lasting deflection of the stem, mm. If null: its height over 125, or over 250 if it is propped.</summary>
    [Measure(Quantity.SmallLength, 0.001, 10_000, Usual = [2, 200])]
    public double? Deflection { get; init; }

    /// <summary>The greatest permanent displacement at the damage limit state, mm.</summary>
    [Measure(Quantity.SmallLength, 0.001, 10_000, Usual = [2, 200])]
    public double DisplacementSld { get; init; } = 20;

    /// <summary>The greatest permanent displacement at the life-safety limit state, mm.</summary>
    [Measure(Quantity.SmallLength, 0.001, 10_000, Usual = [5, 500])]
    public double DisplacementSlv { get; init; } = 100;
}
