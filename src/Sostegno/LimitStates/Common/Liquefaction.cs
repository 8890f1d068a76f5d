using Sostegno.Codes;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.LimitStates.Common;

/// <summary>
/// Saturated ground loses its strength in an earthquake. It is not calculated, so it is open unless an exemption of NTC 2018, 7.11.3.4.2
/// holds. The fourth exemption, by grading, is the engineer's to state.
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
        if (peak < LeastAcceleration) return Outcome.NotApplicable(Say.ShakingTooWeak, peak);

        int[] saturated = [.. site.SaturatedSoils(DeepWater).Distinct()];
        if (saturated.Length == 0) return Outcome.NotApplicable(Say.NoShallowWater, DeepWater);

        string[] loose = [.. saturated.Where(soil => !IsDense(site.Soils[soil])).Select(site.Soils.Name)];
        if (loose.Length == 0) return Outcome.NotApplicable(Say.SandsAreDense);

        return Outcome.Open(Say.MayLiquefy, $"soils.{loose[0]}.blow_count", string.Join(", ", loose.Select(name => $"\"{name}\"")));
    }

    private static double PeakOf(SeismicAction seismic) => seismic.PeakAcceleration ?? seismic.Wall.Kh / LeastBeta;

    private static bool IsDense(Soil soil) => soil.BlowCount > DenseBlowCount || soil.ConeResistance > DenseConeResistance;
}
