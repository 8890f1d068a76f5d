using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Foundations;
using Sostegno.Model;
using Sostegno.Numerics;
using Sostegno.Results;

namespace Sostegno.Checks.Stability;

/// <summary>The permanent sliding of a wall in an earthquake.</summary>
/// <param name="Critical">The kh at which it starts to slide, with characteristic strengths and no kv.</param>
/// <param name="Hazard">The hazard on rock.</param>
/// <param name="Peak">amax, in g.</param>
/// <param name="CornerPeriod">TC, s.</param>
internal sealed record SeismicDisplacement(double Critical, SeismicHazard Hazard, double Peak, double CornerPeriod) : Working
{
    public override string Unit => "mm";

    /// <summary>m/s.</summary>
    public double Velocity => ItalianSpectrum.PeakVelocity(Peak, CornerPeriod);

    public static void Run(WallModel model, BaseSliding sliding)
    {
        if (model.Seismic is not { Restrained: false } || model.Project.Seismic is not { } seismic) return;

        Findings findings = model.Findings;
        if (model.Supports.Anchors.Count > 0)
        {
            findings.Skip(CheckId.SeismicDisplacement, Say.DisplacementWithAnchors, "anchors");
            return;
        }

        if (seismic is not { Ag: { } ag, F0: { } f0, Tc: { } tc, Subsoil: { } subsoil })
        {
            findings.Skip(CheckId.SeismicDisplacement, Say.NoSpectrum, "seismic");
            return;
        }

        ServiceOptions limits = model.Project.Analysis.Service;
        List<(string State, SeismicHazard Hazard, double Limit)> states = [("SLV", new() { Ag = ag, F0 = f0, Tc = tc }, limits.DisplacementSlv)];
        if (seismic.Sld is { } damage) states.Insert(0, ("SLD", damage, limits.DisplacementSld));
        else findings.Skip(CheckId.SeismicDisplacement, Say.NoDamageHazard, "seismic");

        DesignCase design = model.For(Purpose.Foundation).First(combination => combination.Situation == Situation.Seismic).Design;
        foreach (Combination combination in model.For(Purpose.Foundation).Where(combination => ReferenceEquals(combination.Design, design) && combination.Kv >= 0))
        {
            double critical = CriticalAcceleration(model, sliding, combination);
            foreach ((string state, SeismicHazard hazard, double limit) in states)
            {
                double peak = hazard.Ag * (seismic.SoilFactor ?? ItalianSpectrum.SoilFactor(subsoil, hazard.Ag, hazard.F0)) * ItalianSpectrum.TopographyFactor(seismic);
                var working = new SeismicDisplacement(critical, hazard, peak, ItalianSpectrum.CornerPeriod(subsoil, hazard.Tc));
                if (critical < 0.3 * peak) findings.Warn(Say.DisplacementOutOfRange, "seismic", critical / peak);

                Add("whitman_liao", PermanentDisplacement.WhitmanLiao(critical, peak, working.Velocity));
                Add("richards_elms", PermanentDisplacement.RichardsElms(critical, peak, working.Velocity));

                void Add(string method, double metres) =>
                    findings.Checks.Add(new(CheckId.SeismicDisplacement, combination, 1000 * metres, limit, 1, working) { Location = state, Method = method });
            }
        }
    }

    public override IEnumerable<(string Name, double Value)> Values() =>
        [("critical_acceleration", Critical), ("peak_acceleration", Peak), ("peak_velocity", Velocity)];

    /// <summary>The way of sliding that has the least margin at some kh, with characteristic strengths and no kv.</summary>
    public static CheckResult SlidingAt(WallModel model, BaseSliding sliding, Combination combination, double kh) => sliding
        .Rows(new(model.Wall, combination with { Design = combination.Design with { Materials = FactorSet.Unit, Resistances = FactorSet.Unit }, Kh = kh, Kv = 0 }))
        .MinBy(MarginOf)!;

    private static double MarginOf(CheckResult row) => row.Resistance - ((Sliding)row.Working).State.Contact.Shear;

    private static double CriticalAcceleration(WallModel model, BaseSliding sliding, Combination combination)
    {
        double Margin(double kh) => MarginOf(SlidingAt(model, sliding, combination, kh));

        // The trials go far beyond the design earthquake; what they would warn of is not the project's.
        int warnings = model.Findings.Warnings.Count;
        double critical = !(Margin(0) > 0) ? 0 : Margin(1) > 0 ? 1 : Brent.Root(Margin, 0, 1, 1e-6);
        model.Findings.Warnings.RemoveRange(warnings, model.Findings.Warnings.Count - warnings);
        return critical;
    }
}
