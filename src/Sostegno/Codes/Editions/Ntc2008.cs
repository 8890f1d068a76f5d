using Sostegno.Model;
using static Sostegno.Codes.FactorSet;

namespace Sostegno.Codes.Editions;

/// <summary>D.M. 14 January 2008. Overturning is EQU + M2; an earthquake has unit actions and the M and R of the approach.</summary>
internal static class Ntc2008
{
    private static readonly FactorSet Equ = new("EQU", "Tab. 6.2.I", [.. Actions(0.9, 1.1, 0, 1.5, 1.5), (Factor.Overturning, 1.0)]);
    private static readonly FactorSet A1 = new("A1", "Tab. 6.2.I", Actions(1.0, 1.3, 0, 1.5, 1.5));
    private static readonly FactorSet A2 = new("A2", "Tab. 6.2.I", Actions(1.0, 1.0, 0, 1.3, 1.3));
    private static readonly FactorSet M1 = new("M1", "Tab. 6.2.II", Materials(1, 1, 1));
    private static readonly FactorSet M2 = new("M2", "Tab. 6.2.II", Materials(1.25, 1.25, 1.4));
    private static readonly FactorSet R1 = new("R1", "Tab. 6.5.I", Resistances(1, 1, 1, 1)[1..]);
    private static readonly FactorSet R2 = new("R2", "Tab. 6.5.I, Tab. 6.8.I", [.. Resistances(1, 1, 1, 1)[1..], (Factor.GlobalStability, 1.1)]);
    private static readonly FactorSet R3 = new("R3", "Tab. 6.5.I", Resistances(1, 1.1, 1.4, 1.4)[1..]);
    private static readonly FactorSet Quake = new("seismic", "§ 2.5.3", [.. UnitActions(), (Factor.Overturning, 1.0)]);
    private static readonly FactorSet Accident = new("accidental", "§ 2.5.3", [.. UnitActions(), (Factor.Overturning, 1.0)]);

    public static Edition Edition { get; } = new()
    {
        Approaches = [Cases((A1, M1, R1), (A2, M2, R2)), Cases((A1, M1, R3))],
        PassiveCap = 0.5,
        Response = Respond,
    };

    private static DesignCase[] Cases(params (FactorSet A, FactorSet M, FactorSet R)[] sets) =>
    [
        .. sets.Select(set => new DesignCase("ULS", Situation.Persistent, Purpose.Strength, set.A, set.M, set.R)),
        new("EQU", Situation.Persistent, Purpose.Overturning, Equ, M2, Equ),
        .. sets.Select(set => DesignCase.Seismic(Purpose.Strength, Quake, set.M, set.R)),
        DesignCase.Seismic(Purpose.Overturning, Quake, M2, Quake),
        .. sets.Select(set => DesignCase.Accidental(Purpose.Strength, Accident, set.M, set.R)),
        DesignCase.Accidental(Purpose.Overturning, Accident, M2, Accident),
        .. DesignCase.Service("§ 2.5.3"),
        new("GEO", Situation.Persistent, Purpose.GlobalStability, A2, M2, R2),
        DesignCase.Seismic(Purpose.GlobalStability, Quake, M2, R2),
        DesignCase.Accidental(Purpose.GlobalStability, Accident, M2, R2),
    ];

    /// <summary>βm of Tab. 7.11.II and βs of Tab. 7.11.I. The tables stop at 0.4 g; their last row serves above it.</summary>
    public static SiteResponse Respond(Seismic seismic)
    {
        bool rock = seismic.Subsoil == Subsoil.A;
        (double wall, double slope) = seismic.Ag switch
        {
            <= 0.1 => (rock ? 0.20 : 0.18, 0.20),
            <= 0.2 => rock ? (0.29, 0.27) : (0.24, 0.24),
            _ => (0.31, rock ? 0.30 : 0.28),
        };
        return new(ItalianSpectrum.SoilFactor(seismic), wall, slope);
    }
}
