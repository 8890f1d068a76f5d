using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>What the user describes. Units are m, kN, kPa and kN/m³, per metre of wall, unless a property says otherwise.</summary>
[ChosenBy("kind", Default = "wall")]
public abstract record Project
{
    private protected Project()
    {
    }

    /// <summary>A name for the project.</summary>
    public string? Title { get; init; }

    /// <summary>What the cover of the report says. It changes no result.</summary>
    public ProjectInfo? Info { get; init; }

    /// <summary>The code that gives factors and combinations.</summary>
    public DesignCode Code { get; init; } = DesignCode.Ntc2018;

    /// <summary>The design approach: 1 or 2 for NTC 2008, 1 to 3 for Eurocode 7. The default is 2.</summary>
    [Measure(Quantity.Count, 1, 3)]
    public int? Approach { get; init; }

    /// <summary>Factors that replace the code's, by the name of their set, such as <c>A1</c> or <c>R3</c>.</summary>
    [Items(0, 20)]
    public IReadOnlyDictionary<string, FactorOverrides> Factors { get; init; } = new Dictionary<string, FactorOverrides>();

    /// <summary>The open limit states that the engineer accepts, by name, each with its reason. This never changes a check that fails.</summary>
    [Items(0, 50)]
    public IReadOnlyDictionary<string, string> Accepted { get; init; } = new Dictionary<string, string>();

    /// <summary>The stretches of the wall, in order. If there are any, they are checked in place of the rest of this project.</summary>
    [NotAKey]
    public IReadOnlyList<Segment> Segments { get; init; } = [];
}

/// <summary>A project that has ground: a wall, a slope or a panel.</summary>
public abstract record GroundProject : Project
{
    private protected GroundProject()
    {
    }

    /// <summary>The soils, by the names that the ground uses.</summary>
    [Items(0, 200)]
    public IReadOnlyDictionary<string, Soil> Soils { get; init; } = new Dictionary<string, Soil>();

    /// <summary>Loads on the ground and on the wall.</summary>
    [Items(0, 100)]
    public IReadOnlyList<Load> Loads { get; init; } = [];

    /// <summary>The earthquake; null for none.</summary>
    public Seismic? Seismic { get; init; }

    /// <summary>Choices of method.</summary>
    public Analysis Analysis { get; init; } = new();
}

/// <summary>A retaining wall in its ground.</summary>
[Spelt("wall")]
public sealed record WallProject : GroundProject
{
    /// <summary>The structure.</summary>
    public required Wall Wall { get; init; }

    /// <summary>The ground behind, below and in front.</summary>
    public required WallGround Ground { get; init; }

    /// <summary>Friction and adhesion between wall and soil.</summary>
    public Interfaces Interfaces { get; init; } = new();

    /// <summary>The steel, and the bars or the limits within which they are chosen.</summary>
    public Reinforcement Reinforcement { get; init; } = new();

    /// <summary>Piles under the footing; null for a footing that bears on the soil.</summary>
    public Piles? Piles { get; init; }

    /// <summary>Rows of anchors.</summary>
    [Items(0, 30)]
    public IReadOnlyList<Anchor> Anchors { get; init; } = [];

    /// <summary>The drain that is drawn and measured. If null: the usual one, or none where water stands behind the wall.</summary>
    public Drainage? Drainage { get; init; }

    /// <summary>How the work is measured and priced.</summary>
    public QuantityOptions Quantities { get; init; } = new();

    /// <summary>The height at which a segment is checked, where its two ends differ.</summary>
    public DesignHeightRule DesignHeight { get; init; }

    /// <summary>What the optimiser seeks, and within what limits.</summary>
    public OptimizeOptions Optimize { get; init; } = new();

    /// <summary>Years, for the cover.</summary>
    internal double DesignLife => Reinforcement.DesignLife ?? (Seismic is { NamesSite: true } site ? site.Life : 50);

    internal bool IsAtRest => Analysis.Pressure is { } state ? state == PressureState.AtRest : Piles is not null || Wall.Stem is { Propped: true };

    /// <summary>Whether water fills the crack that cohesion opens behind it. Water in the crack of the slips is water in that one too.</summary>
    internal bool HasCrackWater => Analysis.CrackWater || Ground.TensionCrack is { WaterDepth: > 0 };

    /// <summary>Whether something other than the soil keeps it from sliding.</summary>
    internal bool IsHeld => Piles is not null || Anchors.Count > 0 || Wall.Stem is { Propped: true };
}

/// <summary>A code edition.</summary>
public enum DesignCode
{
    /// <summary>D.M. 17 January 2018.</summary>
    Ntc2018,

    /// <summary>D.M. 14 January 2008.</summary>
    Ntc2008,

    /// <summary>D.M. 11 March 1988, with the earthquake of D.M. 16 January 1996.</summary>
    Dm1988,

    /// <summary>EN 1997-1:2004 with EN 1998-5:2004, at their recommended values.</summary>
    Ec7,

    /// <summary>No factors: every check needs 1.0.</summary>
    None,
}
