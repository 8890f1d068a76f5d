using System.Numerics;
using System.Runtime.CompilerServices;
using Sostegno.Model;
using Floats = System.Numerics.Vector<float>;

namespace Sostegno.Slopes;

/// <summary>
/// The hot path: the factor of safety of one circle, vectorised across its slices in single precision, with no trigonometry and
/// no allocation. It only ranks circles; the one reported is solved again by <see cref="SliceMethods"/>, to which tests hold it.
/// One kernel serves one thread.
/// </summary>
internal sealed partial class CircleKernel
{
    private readonly SlopeSection section;
    private readonly SlopeMethod method;
    private readonly double minDepth;
    private readonly Stretch[] stretches;

    // The water at the two ends, and then the anchors and the piles.
    private readonly Hold[] holds;

    // By slice. For Bishop and Janbu, "strength" is c·b + (V − u·b)·tan φ, over cos α for Janbu, and "driving" is not used.
    // For Spencer they are the strength and the shear on a base with no forces between slices.
    private readonly float[] sin, cos, tan, strength, driving;
    private int slices;

    public CircleKernel(SlopeSection section, SlopeMethod method, double minDepth)
    {
        (this.section, this.method, this.minDepth) = (section, method, minDepth);
        stretches = ArcWalker.Buffer(section.Mesh);
        holds = new Hold[2 + section.HoldCount];
        float[] Row() => new float[section.Problem.Slices + stretches.Length + 2 * Floats.Count];
        (sin, cos, tan, strength, driving) = (Row(), Row(), Row(), Row(), Row());
    }

    private bool IsJanbu => method is SlopeMethod.Janbu or SlopeMethod.JanbuCorrected;

    /// <summary>Morgenstern-Price is ranked by Spencer, from which it differs little on a circle.</summary>
    private bool IsSpencer => method is SlopeMethod.Spencer or SlopeMethod.MorgensternPrice;

    public Trial Solve(in Arc arc)
    {
        if (ArcWalker.Walk(section.Mesh, arc, stretches, out int count) is not Rejection.None and var reason) return Trial.Rejected(reason);

        double stillWater = section.StillWaterOver(arc.Exit.X, arc.Entry.X);
        Sums sums = Slice(arc, count, stillWater);
        if (sums.Depth < minDepth) return Trial.Rejected(Rejection.TooShallow);

        holds[0] = new(arc.Exit.X, section.WaterAt(arc.Exit, stretches[0].Cell, stillWater, isEntry: false));
        holds[1] = new(arc.Entry.X, section.WaterAt(arc.Entry, stretches[count - 1].Cell, stillWater, isEntry: true));
        for (int row = 2; row < holds.Length; row++) holds[row] = section.Holding(row - 2, arc);

        EndForce outside = default;
        foreach (Hold hold in holds) outside = outside.Plus(hold.Force);

        double pushed = outside.Horizontal;
        double turning = sums.Turning + (pushed * arc.Centre.Y - outside.HorizontalTimesY) / arc.Radius;
        double drive = IsJanbu ? sums.Pushing + pushed : turning;
        if (drive <= SliceMethods.LeastDrive * sums.Weight) return Trial.Rejected(Rejection.NoDrivingForce);
        if (method == SlopeMethod.Fellenius) return new(sums.Ordinary / drive);

        double guess = Math.Max(sums.Ordinary / drive, 0.1);
        if (IsSpencer) return Spencer(arc, guess, turning) is { Rejection: Rejection.None } balanced ? balanced : BishopInstead(guess, drive);

        Trial trial = Simplified(1.1 * guess, drive);
        if (method != SlopeMethod.JanbuCorrected) return trial;

        (bool friction, bool cohesion) = (false, false);
        foreach (Stretch stretch in stretches.AsSpan(0, count))
        {
            friction |= section.Zones[stretch.Cell].TanFriction > 0;
            cohesion |= section.Zones[stretch.Cell].Cohesion > 0;
        }

        return trial with { Factor = trial.Factor * SliceMethods.JanbuCorrection(arc.DepthRatio, friction, cohesion) };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats All(double value) => new((float)value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Fma(Floats a, Floats b, Floats c) => Vector.MultiplyAddEstimate(a, b, c);

    /// <summary>Fills the rows. Each stretch writes whole vectors, whose spare lanes have no length and are overwritten by the next.</summary>
    private Sums Slice(in Arc arc, int count, double stillWater)
    {
        (double centreX, double centreY, double radius) = (arc.Centre.X, arc.Centre.Y, arc.Radius);
        double perUnit = section.Problem.Slices / (stretches[count - 1].To - stretches[0].From);
        (bool sideways, bool flooded, bool janbu, bool spencer) = (section.HasHorizontal, double.IsFinite(stillWater), IsJanbu, IsSpencer);
        Floats weight = default, turning = default, pushing = default, ordinary = default, depth = default;
        int filled = 0;
        foreach (ref readonly Stretch stretch in stretches.AsSpan(0, count))
        {
            ref readonly Zone zone = ref section.Zones[stretch.Cell];
            int number = stretch.Slices(perUnit);
            double step = (stretch.To - stretch.From) / number, start = stretch.From + step / 2;
            Floats friction = All(zone.TanFriction);
            for (int done = 0; done < number; done += Floats.Count)
            {
                Floats lane = Floats.Indices + new Floats(done), t = Fma(Vector.MinNative(lane, new(number - 1)), All(step), All(start));
                Floats twice = new Floats(2) / Fma(t, t, Floats.One), s = t * twice, c = twice - Floats.One;
                Floats length = Vector.ConditionalSelect(Vector.LessThan(lane, new(number)), twice * All(radius * step), Floats.Zero), width = length * c;

                // A point of the arc is the centre plus R (sin α, −cos α).
                Floats dx = s * All(radius), drop = c * All(radius);
                Floats stress = Fma(dx, All(zone.Vertical.PerX), Fma(drop, All(-zone.Vertical.PerY), All(zone.Vertical.At(centreX, centreY))));
                Floats pore = Fma(dx, All(zone.Pore.PerX), Fma(drop, All(-zone.Pore.PerY), All(zone.Pore.At(centreX, centreY))));
                pore = Vector.MinNative(pore, stress);
                depth = Vector.MaxNative(depth, Fma(dx, All(zone.Surface.Slope), drop + All(zone.Surface.At(centreX) - centreY)));
                if (flooded)
                {
                    Floats still = Vector.MaxNative(Floats.Zero, drop + All(stillWater - centreY)) * All(Water.UnitWeight);
                    (stress, pore) = (stress - still, pore - still);
                }

                Floats vertical = stress * width, shear = vertical * s, normal = vertical * c - pore * length, cohesive = length * All(zone.Cohesion);
                weight += Vector.Abs(shear);
                turning += shear;
                if (janbu) pushing += shear / c;
                if (sideways)
                {
                    var (h, m) = (zone.Horizontal, zone.Moment);
                    Floats horizontal = width * Fma(dx, All(h.PerX), Fma(drop, All(-h.PerY), All(h.At(centreX, centreY))));
                    Floats about = Fma(dx, Fma(dx, All(-m.PerX2), All(h.PerX * centreY - m.PerX - 2 * m.PerX2 * centreX)), Fma(drop * drop, All(-h.PerY / 2),
                        All(h.At(centreX, centreY) * centreY - zone.HorizontalTimesY(arc.Centre))));
                    turning = Fma(about * width, All(1 / radius), turning);
                    pushing += horizontal;
                    (shear, normal) = (Fma(horizontal, c, shear), normal - horizontal * s);
                }

                ordinary += Fma(Vector.MaxNative(normal, Floats.Zero), friction, cohesive);
                Floats resisting = spencer ? Fma(normal, friction, cohesive) : Fma((stress - pore) * length, friction, cohesive);
                int at = filled + done;
                s.CopyTo(sin, at);
                c.CopyTo(cos, at);
                friction.CopyTo(tan, at);
                (spencer || janbu ? resisting : resisting * c).CopyTo(strength, at);
                if (spencer) shear.CopyTo(driving, at);
            }

            filled += number;
        }

        slices = filled;
        Floats.One.CopyTo(cos, filled);
        foreach (float[] row in (ReadOnlySpan<float[]>)[sin, tan, strength, driving]) Floats.Zero.CopyTo(row, filled);

        float deepest = 0;
        for (int i = 0; i < Floats.Count && minDepth > 0; i++) deepest = Math.Max(deepest, depth[i]);
        return new(Vector.Sum(weight), Vector.Sum(turning), janbu ? Vector.Sum(pushing) : 0, Vector.Sum(ordinary), deepest);
    }

    /// <summary>Σ|V sin α|, the driving moment over R, the driving horizontal force, Fellenius's resistance, and the depth.</summary>
    private readonly record struct Sums(double Weight, double Turning, double Pushing, double Ordinary, double Depth);
}
