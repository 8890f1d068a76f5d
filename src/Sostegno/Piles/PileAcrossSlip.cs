using Sostegno.Numerics;

namespace Sostegno.Piles;

/// <summary>
/// The shear that a pile can give to a slip that crosses it. The soil presses on it at its limit, one way above the slip and the other way
/// below, out to where the shear is spent. The moments there, which the pile must bear, add up to the moment of those pressures.
/// This is the mechanism with two hinges of Viggiani (1981), for any ground, with the lower hinge limited by the length that is left.
/// </summary>
internal sealed class PileAcrossSlip
{
    private readonly double[] depths, forces, moments;
    private readonly double yieldMoment;
    private readonly bool fixedHead;

    /// <param name="length">m.</param>
    /// <param name="pressure">The limit load on a metre of the pile at a depth, kN/m.</param>
    /// <param name="yieldMoment">My, kNm.</param>
    /// <param name="fixedHead">Whether the footing keeps its head from turning.</param>
    /// <param name="steps">The number of steps in which the pressure is summed.</param>
    public PileAcrossSlip(double length, Func<double, double> pressure, double yieldMoment, bool fixedHead, int steps = 200)
    {
        this.yieldMoment = yieldMoment;
        this.fixedHead = fixedHead;
        depths = new double[steps + 1];
        forces = new double[steps + 1];
        moments = new double[steps + 1];
        for (int i = 1; i <= steps; i++)
        {
            depths[i] = length * i / steps;
            double middle = (depths[i - 1] + depths[i]) / 2;
            double force = Math.Max(1e-9, pressure(middle)) * length / steps;
            forces[i] = forces[i - 1] + force;
            moments[i] = moments[i - 1] + force * middle;
        }
    }

    /// <summary>kN, for a slip at a depth below the head.</summary>
    public double Shear(double depth)
    {
        double above = Table.Interpolate(depths, forces, depth);
        double below = forces[^1] - above;
        double Spare(double shear) => Capacity(above, shear) - Demand(depth, above, shear);

        if (below < 1e-6 || !(Spare(0) > 0)) return 0;
        return Spare(below) >= 0 ? below : Brent.Root(Spare, 0, below, 1e-6 * below);
    }

    /// <summary>The moment about the slip of the pressures that spend a shear on each side. What is not spent above goes into the footing.</summary>
    private double Demand(double depth, double above, double shear)
    {
        double lower = MomentUpTo(above + shear) - MomentUpTo(above) - shear * depth;
        double upper = shear * depth - (MomentUpTo(above) - MomentUpTo(Math.Max(0, above - shear)));
        return lower + upper;
    }

    /// <summary>The moments that the pile can bear where the shear is spent. At each end of it, that is limited by the couple that the soil beyond can give.</summary>
    private double Capacity(double above, double shear)
    {
        double lower = Math.Min(yieldMoment, CoupleBetween(above + shear, forces[^1]));
        double left = Math.Max(0, above - shear);
        double upper = fixedHead ? yieldMoment : Math.Min(yieldMoment, MomentUpTo(left));
        return lower + upper;
    }

    /// <summary>The couple of a stretch whose pressure is reversed half way through its force.</summary>
    private double CoupleBetween(double from, double to) => MomentUpTo(to) + MomentUpTo(from) - 2 * MomentUpTo((from + to) / 2);

    /// <summary>The moment about the head of the pressure down to where it adds up to a force.</summary>
    private double MomentUpTo(double force) => Table.Interpolate(forces, moments, force);
}
