namespace Sostegno.Foundations;

/// <summary>The forces within the ground under a footing, other than its weight, which the formula of bearing capacity leaves out.</summary>
/// <param name="Kh">The acceleration of the ground, in g.</param>
/// <param name="Seepage">The mean gradient of the water that flows under the footing and up in front, over the critical gradient.</param>
/// <param name="WetShare">The share of the overburden through which it rises.</param>
internal sealed record GroundForces(double Kh, double Seepage, double WetShare)
{
    /// <summary>Paolucci and Pecker's (1997) factor on the terms of friction. The drag of the water counts as more inertia.</summary>
    public double Sideways(Angle friction) => BearingFactors.IsUndrained(friction) ? 1 : Math.Pow(Math.Max(0, 1 - (Kh + Seepage) / friction.Tan), 0.35);

    /// <summary>zc, zq and zγ. Where it rises, the water also lightens the ground. None flows in undrained soil.</summary>
    public BearingFactors Factors(Angle friction)
    {
        double onCohesion = Math.Max(0, 1 - 0.32 * Kh);
        if (BearingFactors.IsUndrained(friction)) return new(onCohesion, 1, 1);

        double sideways = Sideways(friction);
        return new(onCohesion, sideways * Math.Max(0, 1 - WetShare * Seepage), sideways * Math.Max(0, 1 - Seepage));
    }
}
