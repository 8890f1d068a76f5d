using Sostegno.Model;

namespace Sostegno.Foundations;

/// <summary>One factor for each term of the bearing capacity formula: cohesion, overburden and weight.</summary>
internal readonly record struct BearingFactors(double C, double Q, double Gamma)
{
    public static BearingFactors One => new(1, 1, 1);

    /// <summary>Prandtl's Nc and Reissner's Nq, with the author's Nγ. At φ = 0, Nc takes its limit, 2 + π.</summary>
    public static BearingFactors Capacity(BearingMethod author, Angle friction)
    {
        if (IsUndrained(friction)) return new(2 + Math.PI, 1, 0);

        double tan = friction.Tan, nq = Math.Exp(Math.PI * tan) * Kp(friction);
        return new((nq - 1) / tan, nq, author switch
        {
            BearingMethod.Hansen => 1.5 * (nq - 1) * tan,
            BearingMethod.Meyerhof => (nq - 1) * (1.4 * friction).Tan,
            BearingMethod.Ec7 => 2 * (nq - 1) * tan,
            _ => 2 * (nq + 1) * tan,
        });
    }

    /// <summary>For an inclined load across the width. The exponent m of Vesić and Annex D is 2 for a strip.</summary>
    public static BearingFactors Inclination(BearingMethod author, BearingProblem footing, BearingFactors n)
    {
        (Angle friction, double shear, double cohesive) = (footing.Friction, Math.Abs(footing.Shear), footing.Width * footing.Cohesion);
        if (shear == 0) return One;

        if (author == BearingMethod.Meyerhof)
        {
            double lean = Math.Atan2(shear, footing.Normal), iq = Math.Pow(1 - lean / (Math.PI / 2), 2);
            return new(iq, iq, lean < friction.Radians ? Math.Pow(1 - lean / friction.Radians, 2) : 0);
        }

        double m = footing.Exponent;
        if (IsUndrained(friction))
        {
            // Past H = B′ cu the footing has already slid, and no capacity is left.
            double used = shear / cohesive;
            return author == BearingMethod.Vesic ? new(Math.Max(0, 1 - m * used / n.C), 1, 1)
                : used <= 1 ? new(0.5 * (1 + Math.Sqrt(1 - used)), 1, 1)
                : default;
        }

        double ratio = shear / (footing.Normal + cohesive / friction.Tan);
        return author == BearingMethod.Hansen
            ? WithCohesion(Power(1 - 0.5 * ratio, 5), Power(1 - 0.7 * ratio, 5), n)
            : WithCohesion(Power(1 - ratio, m), Power(1 - ratio, m + 1), n);
    }

    /// <summary>For a footing of finite length, from B′/L.</summary>
    public static BearingFactors Shape(BearingMethod author, Angle friction, double ratio, BearingFactors n)
    {
        if (ratio == 0) return One;

        double sq = 1 + ratio * friction.Sin, gain = 0.1 * Kp(friction) * ratio, frictional = friction.Degrees > 10 ? 1 + gain : 1;
        return author switch
        {
            BearingMethod.Meyerhof => new(1 + 2 * gain, frictional, frictional),
            BearingMethod.Ec7 => new(IsUndrained(friction) ? 1 + 0.2 * ratio : (sq * n.Q - 1) / (n.Q - 1), sq, 1 - 0.3 * ratio),
            BearingMethod.Hansen => new(1 + ratio * n.Q / n.C, sq, 1 - 0.4 * ratio),
            _ => new(1 + ratio * n.Q / n.C, 1 + ratio * friction.Tan, 1 - 0.4 * ratio),
        };
    }

    /// <summary>For the strength of the soil above the base, from D/B.</summary>
    public static BearingFactors Depth(DepthFactors author, Angle friction, double ratio, BearingFactors n)
    {
        if (author is DepthFactors.None or DepthFactors.Ec7) return One;

        if (author == DepthFactors.Meyerhof)
        {
            double gain = 0.1 * Math.Sqrt(Kp(friction)) * ratio, frictional = friction.Degrees > 10 ? 1 + gain : 1;
            return new(1 + 2 * gain, frictional, frictional);
        }

        double k = ratio <= 1 ? ratio : Math.Atan(ratio), dq = 1 + 2 * friction.Tan * Math.Pow(1 - friction.Sin, 2) * k;
        return author == DepthFactors.Hansen || IsUndrained(friction) ? new(1 + 0.4 * k, dq, 1) : WithCohesion(dq, 1, n);
    }

    /// <summary>For an inclined base. Meyerhof gives none, and takes Vesić's, which are those of Annex D.</summary>
    public static BearingFactors Base(BearingMethod author, Angle friction, Angle inclination, BearingFactors n)
    {
        double eta = Math.Abs(inclination.Radians), undrained = 1 - 2 * eta / (2 + Math.PI);
        if (eta == 0) return One;
        if (IsUndrained(friction)) return new(undrained, 1, 1);
        if (author == BearingMethod.Hansen) return new(undrained, Math.Exp(-2 * eta * friction.Tan), Math.Exp(-2.7 * eta * friction.Tan));

        double bq = Power(1 - eta * friction.Tan, 2);
        return WithCohesion(bq, bq, n);
    }

    /// <summary>For ground that falls away in front. Meyerhof and Annex D give none, and take Vesić's.</summary>
    public static BearingFactors Ground(BearingMethod author, Angle friction, Angle fall, BearingFactors n)
    {
        if (fall <= Angle.Zero) return One;

        double undrained = 1 - 2 * fall.Radians / (2 + Math.PI), gq = author == BearingMethod.Hansen ? Power(1 - 0.5 * fall.Tan, 5) : Power(1 - fall.Tan, 2);
        if (author == BearingMethod.Hansen || IsUndrained(friction)) return new(undrained, gq, gq);

        BearingFactors factors = WithCohesion(gq, gq, n);
        return factors with { C = Math.Max(factors.C, OnVerticalFace(friction, n)) };
    }

    /// <summary>gc at the edge of a vertical face, where cohesive ground still bears its unconfined strength, 2 c tan(45° + φ/2).</summary>
    public static double OnVerticalFace(Angle friction, BearingFactors n) => 2 * (0.5 * (Angle.Right + friction)).Tan / n.C;

    public static bool IsUndrained(Angle friction) => friction.Radians < 1e-6;

    private static double Kp(Angle friction) => (1 + friction.Sin) / (1 - friction.Sin);

    private static double Power(double value, double exponent) => value <= 0 ? 0 : exponent == 2 ? value * value : Math.Pow(value, exponent);

    /// <summary>The factor on cohesion that corresponds to one on the overburden.</summary>
    private static BearingFactors WithCohesion(double q, double gamma, BearingFactors n) => new(Math.Max(0, q - (1 - q) / (n.Q - 1)), q, gamma);
}
