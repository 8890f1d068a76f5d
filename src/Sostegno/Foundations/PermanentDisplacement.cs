using Sostegno.Model;

namespace Sostegno.Foundations;

/// <summary>How far a wall slides in an earthquake, in metres. Accelerations are in g, the peak velocity in m/s.</summary>
internal static class PermanentDisplacement
{
    /// <summary>Richards and Elms's upper envelope (1979), fitted for critical / peak ≥ 0.3.</summary>
    public static double RichardsElms(double critical, double peak, double velocity) =>
        critical >= peak ? 0 : 0.087 * velocity * velocity / (peak * Seismic.Gravity) * Math.Pow(peak / critical, 4);

    /// <summary>Whitman and Liao's mean (1985). A wall that slides with no earthquake has no bound.</summary>
    public static double WhitmanLiao(double critical, double peak, double velocity) =>
        critical >= peak ? 0 : critical <= 0 ? double.PositiveInfinity : 37 * velocity * velocity / (peak * Seismic.Gravity) * Math.Exp(-9.4 * critical / peak);
}
