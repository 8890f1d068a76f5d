using Sostegno.Model;

namespace Sostegno.Codes;

/// <summary>A natural slope is checked with characteristic strengths and actions, against a margin that the designer chooses. NTC 2018, 6.3.4.</summary>
internal static class NaturalSlopes
{
    /// <summary>One design case for each situation in which the edition checks slips.</summary>
    public static IEnumerable<DesignCase> Cases(IEnumerable<DesignCase> edition, NaturalSlope margins)
    {
        var characteristic = new FactorSet("characteristic", "6.3.4", [.. FactorSet.UnitActions(), .. FactorSet.Materials(1, 1, 1)]);
        var still = new FactorSet("natural", "6.3.4", (Factor.GlobalStability, margins.Factor));
        var shaken = new FactorSet("natural_seismic", "7.11.3.5", (Factor.GlobalStability, margins.SeismicFactor ?? margins.Factor));
        foreach (DesignCase design in edition.Where(design => design.Purpose == Purpose.GlobalStability).DistinctBy(design => design.Situation))
        {
            yield return design with
            {
                Series = SeriesOf(design.Situation),
                Actions = characteristic,
                GroundActions = characteristic,
                Materials = characteristic,
                Resistances = design.Situation == Situation.Seismic ? shaken : still,
                IsForNaturalSlope = true,
            };
        }
    }

    private static string SeriesOf(Situation situation) => situation switch
    {
        Situation.Seismic => "NAT-E",
        Situation.Accidental => "NAT-A",
        _ => "NAT",
    };
}
