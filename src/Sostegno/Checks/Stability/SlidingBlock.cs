using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Foundations;
using Sostegno.Model;
using Sostegno.Numerics;
using Sostegno.Results;

namespace Sostegno.Checks.Stability;

/// <summary>A wall as a rigid block that slides whenever the ground's acceleration exceeds a critical one.</summary>
internal sealed class SlidingBlock
{
    /// <summary>Richards and Elms fitted their formula down to this ratio of the critical acceleration to the peak.</summary>
    private const double LeastRatio = 0.3;

    private const double MillimetresPerMetre = 1000;

    public SlidingBlock(WallModel model, BaseSliding sliding)
    {
        Combination[] shaken = [.. model.For(Purpose.Foundation).Where(combination => combination.Situation == Situation.Seismic)];
        IEnumerable<Combination> once = shaken.Where(combination => ReferenceEquals(combination.Design, shaken[0].Design) && combination.Kv >= 0);
        Critical = [.. once.Select(combination => (combination, CriticalAcceleration(model, sliding, combination)))];
    }

    /// <summary>The kh at which the wall starts to slide in each seismic combination, with characteristic strengths and no kv.</summary>
    public IReadOnlyList<(Combination Combination, double Kh)> Critical { get; }

    /// <summary>The way of sliding that has the least margin at some kh, with characteristic strengths and no kv.</summary>
    public static CheckResult SlidingAt(WallModel model, BaseSliding sliding, Combination combination, double kh)
    {
        DesignCase characteristic = combination.Design with { Materials = FactorSet.Unit, Resistances = FactorSet.Unit };
        var state = new BodyState(model.Wall, combination with { Design = characteristic, Kh = kh, Kv = 0 });
        return sliding.Rows(state).OrderBy(MarginOf).First();
    }

    /// <summary>A notice for each row that lies outside the range of its formula.</summary>
    public static IEnumerable<Notice> OutOfRange(IEnumerable<CheckResult> rows) => rows
        .Select(row => row.Working).OfType<SeismicDisplacement>()
        .Where(working => working.Critical < LeastRatio * working.Peak)
        .Select(working => new Notice(Say.DisplacementOutOfRange, "seismic", working.Critical / working.Peak));

    /// <summary>Each combination at the lesser of its critical acceleration and the peak, where that is more than its own.</summary>
    public IEnumerable<Combination> AtOnset(double? peak)
    {
        int number = 0;
        DesignCase design = Critical[0].Combination.Design with { Series = "SLIDE" };
        foreach ((Combination combination, double critical) in Critical)
        {
            double kh = Math.Min(critical, peak ?? critical);
            if (kh > combination.Kh) yield return combination with { Design = design, Number = ++number, Order = Combiner.Limit + number, Kh = kh, Kv = 0 };
        }
    }

    /// <summary>The displacement by each formula in one earthquake, against its limit in mm.</summary>
    public IEnumerable<CheckResult> Rows(Seismic seismic, string state, SeismicHazard hazard, double limit)
    {
        Subsoil subsoil = seismic.Subsoil.GetValueOrDefault();
        double soilFactor = seismic.SoilFactor ?? ItalianSpectrum.SoilFactor(subsoil, hazard.Ag, hazard.F0);
        double peak = hazard.Ag * soilFactor * ItalianSpectrum.TopographyFactor(seismic);
        foreach ((Combination combination, double critical) in Critical)
        {
            var working = new SeismicDisplacement(critical, hazard, peak, ItalianSpectrum.CornerPeriod(subsoil, hazard.Tc));
            yield return Row("whitman_liao", PermanentDisplacement.WhitmanLiao(critical, peak, working.Velocity));
            yield return Row("richards_elms", PermanentDisplacement.RichardsElms(critical, peak, working.Velocity));

            CheckResult Row(string method, double metres) =>
                new(CheckId.SeismicDisplacement, combination, MillimetresPerMetre * metres, limit, 1, working) { Location = state, Method = method };
        }
    }

    private static double MarginOf(CheckResult row) => row.Resistance - ((Sliding)row.Working).State.Contact.Shear;

    private static double CriticalAcceleration(WallModel model, BaseSliding sliding, Combination combination)
    {
        double Margin(double kh) => MarginOf(SlidingAt(model, sliding, combination, kh));

        double Search()
        {
            if (!(Margin(0) > 0)) return 0;

            return Margin(1) > 0 ? 1 : Brent.Root(Margin, 0, 1, 1e-6);
        }

        // The trials go far beyond the design earthquake; what they would warn of is not the project's.
        return model.Findings.Quietly(Search);
    }
}
