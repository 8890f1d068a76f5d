using Sostegno.Checks.Stability;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Bodies;

/// <summary>The checks that read only the contact on a base or a joint.</summary>
internal static class ContactExplanation
{
    public static void Write(Pad pad, CheckResult row, LiftOff working)
    {
        ForceWorking.Write(pad, working.State);
        var contact = new ContactWorking(pad, working.State);
        Symbol eccentricity = contact.Eccentricity;
        if (contact.Stands) _ = (contact.Greatest, contact.Least);
        Symbol limit = pad.Show(Metres("e_lim", row.Resistance, 3), contact.Width / working.Divisor, working.Divisor == 6 ? "eq.no_lift" : "eq.half_lift");
        pad.Verdict(row, eccentricity with { Name = eccentricity.Value < 0 ? "|e|" : "e" }, limit);
    }

    public static void Write(Pad pad, CheckResult row, PeakPressure working)
    {
        if (ContactWorking.Standing(pad, row, working.State) is { } contact) pad.Verdict(row, contact.Greatest, Kpa("σ_lim", 0));
    }

    public static void Write(Pad pad, CheckResult row, JointCompression working)
    {
        if (ContactWorking.Standing(pad, row, working.State) is not { } contact) return;
        pad.Verdict(row, pad.Show(Mpa("σ", row.Effect!.Value, 3), contact.Normal / (1000 * contact.EffectiveWidth), "eq.joint_stress"), Mpa("f_d", 0));
    }
}
