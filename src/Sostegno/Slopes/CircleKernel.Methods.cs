using System.Numerics;
using Floats = System.Numerics.Vector<float>;

namespace Sostegno.Slopes;

// The iterations of the kernel, on the rows that slicing has filled.
internal sealed partial class CircleKernel
{
    /// <summary>
    /// Bishop and Janbu: S(F) = Σ strength / (F cos α + sin α tan φ) must equal the drive. Newton's method runs on 1/S, which is
    /// almost linear in F, so a step under 0.3 % leaves an error under 1e-5.
    /// </summary>
    private Trial Simplified(double guess, double drive)
    {
        double factor = guess;
        for (int iteration = 0; iteration < SliceMethods.Iterations; iteration++)
        {
            Floats f = All(factor), sum = default, slope = default;
            for (int i = 0; i < slices; i += Floats.Count)
            {
                Floats c = new(cos, i), limit = Vector.MinNative(c, All(SliceMethods.LeastMAlpha));
                Floats free = Fma(f, c, new Floats(sin, i) * new Floats(tan, i)), least = f * limit;
                Floats inverse = Floats.One / Vector.MaxNative(free, least), term = new Floats(strength, i) * inverse;
                sum += term;
                slope = Fma(term * inverse, Vector.ConditionalSelect(Vector.LessThan(free, least), limit, c), slope);
            }

            double total = Vector.Sum(sum);
            if (total <= 0 || factor < SliceMethods.LeastFactor) return new(SliceMethods.LeastFactor);

            double step = (total - drive) * total / (drive * Vector.Sum(slope));
            if (Math.Abs(step) < 0.003 * factor) return new(factor + step);

            // Where slices meet their limit the steps can swing to and fro, so later ones are halved.
            factor = Math.Max(factor + (iteration < 6 ? step : step / 2), factor / 4);
        }

        return Trial.Rejected(Rejection.NotConverged);
    }

    /// <summary>Bishop's factor from Spencer's rows: c b + (V − u b) tan φ = R cos α + T sin α tan φ.</summary>
    private Trial BishopInstead(double guess, double drive)
    {
        for (int i = 0; i < slices; i++) strength[i] = strength[i] * cos[i] + driving[i] * sin[i] * tan[i];

        return Simplified(1.1 * guess, drive);
    }

    /// <summary>
    /// Spencer: the net force on a slice from its neighbours is q (1, λ), with q = (F T − R) / (F a + s tan φ), a = cos α + λ sin α and
    /// s = sin α − λ cos α. Forces need Σ q = 0, and moments Σ q a = Σ T − turning. Newton's method runs on F and λ together.
    /// </summary>
    private Trial Spencer(in Arc arc, double guess, double turning)
    {
        foreach ((double x, (double push, _)) in holds)
        {
            if (push == 0) continue;

            int i = 0;
            while (i < slices - 1 && arc.Centre.X + arc.Radius * (sin[i] + sin[i + 1]) / 2 < x) i++;

            driving[i] += (float)push * cos[i];
            strength[i] -= (float)push * sin[i] * tan[i];
        }

        Floats shears = default;
        for (int i = 0; i < slices; i += Floats.Count) shears += new Floats(driving, i);

        double target = Vector.Sum(shears) - turning;
        var newton = new RigorousIteration(guess, arc.Exit, arc.Entry);
        while (true)
        {
            Floats f = All(newton.Factor), lambda = All(newton.Lambda), least = new(float.MaxValue);
            Floats force = default, forceByF = default, forceByL = default, moment = default, momentByF = default, momentByL = default;
            for (int i = 0; i < slices; i += Floats.Count)
            {
                Floats s = new(sin, i), c = new(cos, i), friction = new(tan, i), shear = new(driving, i);
                Floats along = Fma(lambda, s, c), divisor = Fma(f, along, friction * (s - lambda * c)), inverse = Floats.One / divisor;
                Floats q = (f * shear - new Floats(strength, i)) * inverse, byF = (shear - q * along) * inverse, byL = q * (friction * c - f * s) * inverse;
                least = Vector.MinNative(least, Vector.ConditionalSelect(Vector.LessThan(s * friction, Floats.Zero), divisor, divisor + f * All(SliceMethods.LeastMAlpha)));
                (force, forceByF, forceByL) = (force + q, forceByF + byF, forceByL + byL);
                (moment, momentByF, momentByL) = (Fma(q, along, moment), Fma(byF, along, momentByF), momentByL + Fma(byL, along, q * s));
            }

            float lowest = float.MaxValue;
            for (int i = 0; i < Floats.Count; i++) lowest = Math.Min(lowest, least[i]);

            var residual = new Residual(
                Vector.Sum(force), Vector.Sum(forceByF), Vector.Sum(forceByL), Vector.Sum(moment) - target, Vector.Sum(momentByF), Vector.Sum(momentByL), lowest / newton.Factor);
            if (newton.Step(residual, tolerance: 1e-3) is { } trial) return trial;
        }
    }
}
