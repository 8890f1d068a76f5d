using Sostegno.Model;
using static Sostegno.Codes.FactorSet;

namespace Sostegno.Codes.Editions;

/// <summary>EN 1997-1:2004 at the recommended values of its Annex A, with the earthquake of EN 1998-5:2004.</summary>
internal static class Eurocode7
{
    private const string AnnexA = "EN 1997-1, Annex A";

    private static readonly FactorSet Equ = new("EQU", AnnexA, [.. Actions(0.9, 1.1, 0.9, 1.1, 1.5), (Factor.Overturning, 1.0)]);
    private static readonly FactorSet A1 = new("A1", AnnexA, Actions(1.0, 1.35, 1.0, 1.35, 1.5));
    private static readonly FactorSet A2 = new("A2", AnnexA, Actions(1.0, 1.0, 1.0, 1.0, 1.3));
    private static readonly FactorSet M1 = new("M1", AnnexA, Materials(1, 1, 1));
    private static readonly FactorSet M2 = new("M2", AnnexA, Materials(1.25, 1.25, 1.4));
    private static readonly FactorSet R1 = new("R1", AnnexA, [.. Resistances(1, 1, 1, 1)[1..], (Factor.GlobalStability, 1.0)]);
    private static readonly FactorSet R2 = new("R2", AnnexA, [.. Resistances(1, 1.1, 1.4, 1.4)[1..], (Factor.GlobalStability, 1.1)]);
    private static readonly FactorSet R3 = new("R3", AnnexA, R1.All);
    private static readonly FactorSet Quake =
        new("seismic", "EN 1998-5, § 3.1", [.. UnitActions(), .. M2.All, .. Resistances(1, 1, 1, 1), (Factor.GlobalStability, 1.0)]) { Follows = M2.Name };

    private static readonly FactorSet Accident =
        new("accidental", "EN 1997-1", [.. UnitActions(), .. M1.All, .. Resistances(1, 1, 1, 1), (Factor.GlobalStability, 1.0)]);

    public static Edition Edition { get; } = new()
    {
        Approaches = [Cases((A1, A1, M1, R1), (A2, A2, M2, R1)), Cases((A1, A1, M1, R2)), Cases((A1, A2, M2, R3))],
        PassiveCap = 1,
        Concrete = ConcreteCode.Eurocode2,
        Response = Respond,
        Increment = IncrementShape.Even,
    };

    /// <summary>In global stability every action counts as geotechnical.</summary>
    private static DesignCase[] Cases(params (FactorSet Structural, FactorSet Ground, FactorSet M, FactorSet R)[] sets) =>
    [
        .. sets.Select(set => new DesignCase("ULS", Situation.Persistent, Purpose.Strength, set.Structural, set.M, set.R) { GroundActions = set.Ground }),
        new("EQU", Situation.Persistent, Purpose.Overturning, Equ, M2, Equ),
        DesignCase.Seismic(Purpose.Strength, Quake, Quake, Quake),
        DesignCase.Seismic(Purpose.Overturning, Quake, Quake, Quake),
        DesignCase.Accidental(Purpose.Ultimate, Accident, Accident, Accident, Share.Psi1),
        .. DesignCase.Service("EN 1990"),
        .. sets.Select(set => new DesignCase("GEO", Situation.Persistent, Purpose.GlobalStability, set.Ground, set.M, set.R)),
        DesignCase.Seismic(Purpose.GlobalStability, Quake, Quake, Quake),
        DesignCase.Accidental(Purpose.GlobalStability, Accident, Accident, Accident, Share.Psi1),
    ];

    /// <summary>
    /// kh = α S / r with r = 1 for walls (7.3.2.2), and 0.5 α S for slopes (4.1.3.3).
    /// S is that of the type 1 spectrum of EN 1998-1, or the Italian Ss where F0 is given.
    /// </summary>
    private static SiteResponse Respond(Seismic seismic) => new(
        seismic.F0 is not null || seismic.SoilFactor is not null
            ? ItalianSpectrum.SoilFactor(seismic)
            : seismic.Subsoil switch { Subsoil.A => 1.0, Subsoil.B => 1.2, Subsoil.C => 1.15, Subsoil.D => 1.35, _ => 1.4 },
        WallBeta: 1,
        SlopeBeta: 0.5);
}
