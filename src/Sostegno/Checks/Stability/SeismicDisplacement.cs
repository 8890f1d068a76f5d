using Sostegno.Codes;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Stability;

/// <summary>The permanent sliding of a wall in an earthquake.</summary>
/// <param name="Critical">The kh at which it starts to slide, with characteristic strengths and no kv.</param>
/// <param name="Hazard">The hazard on rock.</param>
/// <param name="Peak">amax, in g.</param>
/// <param name="CornerPeriod">TC, s.</param>
internal sealed record SeismicDisplacement(double Critical, SeismicHazard Hazard, double Peak, double CornerPeriod) : Working
{
    public override string Unit => "mm";

    /// <summary>m/s.</summary>
    public double Velocity => ItalianSpectrum.PeakVelocity(Peak, CornerPeriod);

    public override IEnumerable<(string Name, double Value)> Values() =>
        [("critical_acceleration", Critical), ("peak_acceleration", Peak), ("peak_velocity", Velocity)];
}
