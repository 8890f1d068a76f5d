using Sostegno.Results;

namespace Sostegno.Sensitivity;

/// <summary>
/// Finds where a check fails or a limit state opens, by bracketing and then bisection. It tries only round numbers, about a five-hundredth
/// of the range apart, so the limit that it gives has itself been checked, and so has the round number before it.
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

    /// <summary>Goes from a trial towards an end until the checks end otherwise, or the project becomes impossible.</summary>
    public Limit From(Trial start, double end)
    {
        Trial near = start;
        foreach (double stride in Strides)
        {
            double value = stride == 1 ? end : Round(double.Lerp(start.Value, end, stride));
            if ((value - near.Value) * (end - start.Value) <= 0 || (end - value) * (end - start.Value) < 0) continue;

            Trial far = at(value);
            if (far.MeetsChecks(withConcrete) != near.MeetsChecks(withConcrete)) return Between(near, far);

            near = far;
        }

        return new(near.Value, StatusOf(near), null);
    }

    /// <summary>The first value after one trial at which the checks end otherwise, given a later trial at which they do.</summary>
    public Limit Between(Trial near, Trial far)
    {
        bool? atFirst = near.MeetsChecks(withConcrete);
        (near, far) = Bisect(near, far, trial => trial.MeetsChecks(withConcrete) == atFirst);
        if (far.MeetsChecks(withConcrete) is not { } isMet) return new(near.Value, StatusOf(near), null);

        Trial failing = isMet ? near : far;
        return new(far.Value, StatusOf(far), failing.Worst(withConcrete));
    }

    /// <summary>Where each limit state opens that is open in the far trial and not in the near one.</summary>
    public IEnumerable<Opening> Openings(Trial near, Trial far)
    {
        if (near.Status is null) yield break;

        foreach (LimitStateId id in far.Open.Except(near.Open))
        {
            Trial firstOpen = Bisect(near, far, trial => !trial.Open.Contains(id)).Far;
            yield return new(firstOpen.Value, id);
        }
    }

    /// <summary>Brings two trials together until no round number lies between them.</summary>
    private (Trial Near, Trial Far) Bisect(Trial near, Trial far, Func<Trial, bool> isLikeNear)
    {
        while (true)
        {
            double middle = Round((near.Value + far.Value) / 2);
            if ((middle - near.Value) * (far.Value - middle) <= 0) return (near, far);

            Trial trial = at(middle);
            if (isLikeNear(trial)) near = trial;
            else far = trial;
        }
    }

    private Status StatusOf(Trial trial)
    {
        if (trial.MeetsChecks(withConcrete) != true) return Status.Fail;

        return trial.Status == Status.Incomplete || trial.Open.Count > 0 ? Status.Incomplete : Status.Pass;
    }

    private double Round(double value) => Math.Round(Math.Round(value / unit) * unit, 9);
}
