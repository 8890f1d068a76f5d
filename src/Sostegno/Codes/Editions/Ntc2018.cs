using Sostegno.Model;
using static Sostegno.Codes.FactorSet;

namespace Sostegno.Codes.Editions;

/// <summary>D.M. 17 January 2018: walls by 6.5.3.1.1, and in an earthquake by 7.11.6.2 and 7.11.4.</summary>
internal static class Ntc2018
{
    private static readonly FactorSet A1 = new("A1", "Tab. 6.2.I", Actions(1.0, 1.3, 0.8, 1.5, 1.5));
    private static readonly FactorSet A2 = new("A2", "Tab. 6.2.I", Actions(1.0, 1.0, 0.8, 1.3, 1.3));
    private static readonly FactorSet M1 = new("M1", "Tab. 6.2.II", Materials(1, 1, 1));
    private static readonly FactorSet M2 = new("M2", "Tab. 6.2.II", Materials(1.25, 1.25, 1.4));
    private static readonly FactorSet R2 = new("R2", "Tab. 6.8.I", (Factor.GlobalStability, 1.1));
    private static readonly FactorSet R3 = new("R3", "Tab. 6.5.I", Resistances(1.15, 1.1, 1.4, 1.4));
    private static readonly FactorSet Quake = new("seismic", "Tab. 7.11.III, § 7.11.4", [.. UnitActions(), .. Resistances(1.0, 1.0, 1.2, 1.2), (Factor.GlobalStability, 1.2)]);
    private static readonly FactorSet Accident = new("accidental", "§ 2.5.3", UnitActions());

    public static Edition Edition { get; } = new()
    {
        Approaches =
        [
            [
                new("ULS", Situation.Persistent, Purpose.Ultimate, A1, M1, R3),
                DesignCase.Seismic(Purpose.Strength, Quake, M1, Quake),
                DesignCase.Seismic(Purpose.Overturning, Quake, M1, Quake),
                DesignCase.Accidental(Purpose.Ultimate, Accident, M1, R3),
                .. DesignCase.Service("§ 2.5.3"),
                new("GEO", Situation.Persistent, Purpose.GlobalStability, A2, M2, R2),
                DesignCase.Seismic(Purpose.GlobalStability, Quake, M1, Quake),
                DesignCase.Accidental(Purpose.GlobalStability, Accident, M2, R2),
            ],
        ],
        PassiveCap = 0.5,
        Response = seismic => new(ItalianSpectrum.SoilFactor(seismic), WallBeta: 0.38, SlopeBeta: 0.38) { NaturalSlopeBeta = Ntc2008.Respond(seismic).SlopeBeta },
        OverturningIncrease = 1.5,
    };
}
