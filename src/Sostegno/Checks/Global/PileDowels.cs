using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.EarthPressure;
using Sostegno.Model;
using Sostegno.Piles;
using Sostegno.Slopes;

namespace Sostegno.Checks.Global;

/// <summary>What the piles of a wall give to a slip that crosses them.</summary>
internal static class PileDowels
{
    /// <summary>The slip is tried at this many depths along a pile, and the shear is interpolated between them.</summary>
    private const int Depths = 60;

    /// <summary>Broms's limit pressures: 9 cu in clay, below this many diameters, and 3 Kp σ′v in soil with friction.</summary>
    private const double ClayFactor = 9, IdleDiameters = 1.5, FrictionFactor = 3;

    /// <summary>Combinations that have the same strengths share their rows.</summary>
    public static Dictionary<Combination, Dowel[]> InEach(PileChecks piles, IEnumerable<Combination> combinations)
    {
        (double Moment, double Shear)[] strengths = [.. piles.Foundation.Rows.Select(piles.LeastStrength)];
        Dictionary<Combination, Dowel[]> dowels = [];
        foreach (var alike in combinations.GroupBy(combination => (combination.Design, combination.Undrained, combination.StillDrained)))
        {
            Dowel[] rows = [.. In(piles, strengths, alike.First())];
            foreach (Combination combination in alike) dowels[combination] = rows;
        }

        return dowels;
    }

    /// <summary>
    /// The piles are a resistance, but a slip takes them off its drive. So they are divided by the factor that it must have,
    /// and the check is met exactly when it would be with them on the resisting side.
    /// </summary>
    private static IEnumerable<Dowel> In(PileChecks piles, (double Moment, double Shear)[] strengths, Combination combination)
    {
        Model.Piles given = piles.Foundation.Piles;
        foreach (PlacedRow row in piles.Foundation.Rows)
        {
            double share = piles.LateralEfficiency(row);
            double Pressure(double depth) => share * LimitPressure(row, given.Diameter, depth, combination);

            (double moment, double shear) = strengths[row.Number - 1];
            var pile = new PileAcrossSlip(given.Length, Pressure, moment, given.Head == PileHead.Fixed);
            double perMetre = 1 / (row.Springs.Spacing * combination.Design.Resistances[Factor.GlobalStability]);
            double[] resistances = [.. Enumerable.Range(0, Depths + 1).Select(i => perMetre * Math.Min(shear, pile.Shear(given.Length * i / Depths)))];
            yield return new(row.Springs.Head, row.Tip, resistances);
        }
    }

    private static double LimitPressure(PlacedRow row, double diameter, double depth, Combination combination)
    {
        PileStratum stratum = row.Strata.FirstOrDefault(one => depth < one.Bottom, row.Strata[^1]);
        (Angle friction, double cohesion) = combination.RetainedStrength(stratum.Soil);
        if (friction == Angle.Zero) return depth < IdleDiameters * diameter ? 0 : ClayFactor * cohesion * diameter;

        double stress = double.Lerp(stratum.TopStress, stratum.BottomStress, (depth - stratum.Top) / (stratum.Bottom - stratum.Top));
        return FrictionFactor * Coefficients.Passive(friction) * stress * diameter;
    }
}
