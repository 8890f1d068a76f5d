using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>Characteristic friction and adhesion between wall and soil.</summary>
public sealed record Interfaces
{
    /// <summary>On the back of the wall; ⅔ φ′ if null.</summary>
    [Measure(Quantity.Angle, 0, 60, Usual = [0, 45])]
    public Angle? WallFriction { get; init; }

    /// <summary>On the back of the wall, kPa; never more than the soil's cohesion.</summary>
    [Measure(Quantity.Pressure, 0, 100_000, Usual = [0, 100])]
    public double WallAdhesion { get; init; }

    /// <summary>On the plane through the end of the heel; the slope of the backfill if null.</summary>
    [Measure(Quantity.Angle, 0, 60, Usual = [0, 45])]
    public Angle? VirtualBackFriction { get; init; }

    /// <summary>Under the base; φ′ if null.</summary>
    [Measure(Quantity.Angle, 0, 60, Usual = [0, 45])]
    public Angle? BaseFriction { get; init; }

    /// <summary>Under the base, kPa.</summary>
    [Measure(Quantity.Pressure, 0, 100_000, Usual = [0, 100])]
    public double BaseAdhesion { get; init; }

    /// <summary>Whether neither water nor air can reach the base. Eurocode 7 then puts no cap on undrained sliding.</summary>
    public bool SealedBase { get; init; }

    /// <summary>For the passive resistance in front.</summary>
    [Measure(Quantity.Angle, 0, 30, Usual = [0, 20])]
    public Angle FrontFriction { get; init; }
}
