using Sostegno.Results;

namespace Sostegno.Sensitivity;

/// <summary>
/// Finds where a verdict changes, by bracketing and then bisection. It tries only round numbers, about a five-hundredth of the range
/// apart, so the limit that it gives has itself been checked, and so has the round number before it.
/// </summary>
/// <param name="at">The checks at a value.</param>
/// <param name="range">The width of the range that matters.</param>
/// <param name="whole">Whether the input takes only whole numbers.</param>
/// <param name="withConcrete">Whether the checks of reinforced concrete count.</param>
internal sealed class LimitSearch(Func<double, Trial> at, double range, bool whole, bool withConcrete)
{
    /// <summary>The ends of the brackets, as fractions of the way. A failure that comes and goes within one is missed.</summary>
    private static readonly double[] Strides = [0.04, 0.1, 0.2, 0.35, 0.55, 0.75, 1];

    private readonly double unit = Math.Max(whole ? 1 : 1e-9, Math.Pow(10, Math.Floor(Math.Log10(range / 150))));

    /// <summary>Goes from a trial towards an end until the verdict changes, or the project becomes impossible.</summary>
    public Limit From(Trial start, double end)
    {
        Trial near = start;
        foreach (double stride in Strides)
        {
            double value = stride == 1 ? end : Round(double.Lerp(start.Value, end, stride));
            if ((value - near.Value) * (end - start.Value) <= 0 || (end - value) * (end - start.Value) < 0) continue;

            Trial far = at(value);
            if (far.Passes(withConcrete) != near.Passes(withConcrete)) return Between(near, far);

            near = far;
        }

        return new(near.Value, VerdictOf(near), null);
    }

    /// <summary>The first value after one trial that has not its verdict, given a later trial that has not.</summary>
    public Limit Between(Trial near, Trial far)
    {
        for (double middle; ((middle = Round((near.Value + far.Value) / 2)) - near.Value) * (far.Value - middle) > 0;)
        {
            Trial trial = at(middle);
            if (trial.Passes(withConcrete) == near.Passes(withConcrete)) near = trial;
            else far = trial;
        }

        return far.Passes(withConcrete) is { } passes ? new(far.Value, VerdictOf(far), (passes ? near : far).Worst(withConcrete)) : new(near.Value, VerdictOf(near), null);
    }

    private Verdict VerdictOf(Trial trial) => trial.Passes(withConcrete) == true ? Verdict.Pass : Verdict.Fail;

    private double Round(double value) => Math.Round(Math.Round(value / unit) * unit, 9);
}
