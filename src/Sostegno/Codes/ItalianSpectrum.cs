using Sostegno.Model;

namespace Sostegno.Codes;

/// <summary>Site amplification in NTC 2018, 3.2.3, which NTC 2008 shares.</summary>
internal static class ItalianSpectrum
{
    /// <summary>Tab. 3.2.IV: Ss = a − b F0 ag/g within its limits, and Cc = c Tc*^−n.</summary>
    public static (double A, double B, double Min, double Max, double C, double N) Row(Subsoil subsoil) => subsoil switch
    {
        Subsoil.A => (1, 0, 1, 1, 1, 0),
        Subsoil.B => (1.40, 0.40, 1.00, 1.20, 1.10, 0.20),
        Subsoil.C => (1.70, 0.60, 1.00, 1.50, 1.05, 0.33),
        Subsoil.D => (2.40, 1.50, 0.90, 1.80, 1.25, 0.50),
        _ => (2.00, 1.10, 1.00, 1.60, 1.15, 0.40),
    };

    public static double SoilFactor(Subsoil subsoil, double ag, double f0)
    {
        var row = Row(subsoil);
        return Math.Clamp(row.A - row.B * f0 * ag, row.Min, row.Max);
    }

    /// <summary>Ss of a project's site, unless the user gives it.</summary>
    public static double SoilFactor(Seismic seismic) => seismic.SoilFactor ?? SoilFactor(seismic.Subsoil!.Value, seismic.Ag!.Value, seismic.F0!.Value);

    /// <summary>ST at the top of the relief, unless the user gives it.</summary>
    public static double TopographyFactor(Seismic seismic) =>
        seismic.TopographyFactor ?? seismic.Topography switch { Topography.T1 => 1.0, Topography.T4 => 1.4, _ => 1.2 };

    /// <summary>TC = Cc Tc*, s.</summary>
    public static double CornerPeriod(Subsoil subsoil, double tc) => Row(subsoil).C * Math.Pow(tc, 1 - Row(subsoil).N);

    /// <summary>vg = 0.16 amax TC, m/s, with amax in g.</summary>
    public static double PeakVelocity(double peakAcceleration, double cornerPeriod) => 0.16 * peakAcceleration * Seismic.Gravity * cornerPeriod;
}
