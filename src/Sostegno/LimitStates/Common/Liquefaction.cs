using Sostegno.Codes;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.LimitStates.Common;

/// <summary>
/// Saturated ground loses its strength in an earthquake. It is not calculated, so it is open unless an exemption of NTC 2018, 7.11.3.4.2
/// holds. A soil that is said to be clay, marl or rock is exempt by its grading. Eurocode 8 has no exemption for weak shaking alone.
/// </summary>
internal sealed class Liquefaction : ILimitState<IGroundStudy>
{
    /// <summary>amax, in g.</summary>
    private const double LeastAcceleration = 0.1;

    /// <summary>m.</summary>
    private const double DeepWater = 15;

    private const double DenseBlowCount = 30;
    private const double DenseConeResistance = 180;

    /// <summary>The least β of any edition. A typed kh over it is the greatest amax from which that kh can have come.</summary>
    private const double LeastBeta = 0.18;

    public Outcome Assess(IGroundStudy site)
    {
        if (site.Seismic is not { } seismic) return Outcome.NotApplicable(Say.NoEarthquake);

        double peak = PeakOf(seismic);
        if (peak < LeastAcceleration && site.Project.Code != DesignCode.Ec7) return Outcome.NotApplicable(Say.ShakingTooWeak, Math.Floor(1000 * peak) / 1000);

        int[] saturated = [.. site.SaturatedSoils(DeepWater).Distinct()];
        if (saturated.Length == 0) return Outcome.NotApplicable(Say.NoShallowWater, DeepWater);

        string[] loose = [.. saturated.Where(soil => !IsExempt(site.Soils[soil])).Select(site.Soils.Name)];
        if (loose.Length == 0) return Outcome.NotApplicable(Say.SandsAreDense);

        return Outcome.Open(Say.MayLiquefy, $"soils.{loose[0]}.blow_count", string.Join(", ", loose.Select(name => $"\"{name}\"")));
    }

    private static double PeakOf(SeismicAction seismic) => seismic.PeakAcceleration ?? seismic.Wall.Kh / LeastBeta;

    /// <summary>Where both tests are given, both must show it dense.</summary>
    private static bool IsExempt(Soil soil)
    {
        if (soil.GroundType is GroundType.Clay or GroundType.Marl or GroundType.Rock) return true;

        bool isTested = soil.BlowCount is not null || soil.ConeResistance is not null;
        return isTested && !(soil.BlowCount <= DenseBlowCount) && !(soil.ConeResistance <= DenseConeResistance);
    }
}
