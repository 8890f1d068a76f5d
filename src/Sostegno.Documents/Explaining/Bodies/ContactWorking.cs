using Sostegno.Checks.Stability;
using Sostegno.Foundations;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Bodies;

/// <summary>How a body bears on its base. Each line is printed once under a heading, however many checks ask for it.</summary>
internal sealed class ContactWorking(Pad pad, BodyState state)
{
    private readonly BaseContact contact = state.Contact;
    private readonly (Symbol Overturning, Symbol Stabilising) moments = ForceWorking.Moments(state);

    public Symbol Width => Metres("B", contact.Length);

    /// <summary>Whether the resultant presses on the base and falls within it.</summary>
    public bool Stands => contact.EffectiveWidth > 0;

    public Symbol Normal => field ??= IsLevel ? Vertical : pad.Show(PerMetre("N_d", contact.Normal), Vertical * Cos(Eta) + Horizontal * Sin(Eta), "eq.normal");

    public Symbol Shear => field ??= IsLevel ? Horizontal : pad.Show(PerMetre("T_d", contact.Shear), Horizontal * Cos(Eta) - Vertical * Sin(Eta), "eq.shear");

    public Symbol Eccentricity => field ??= pad.Show(Metres("e", contact.Eccentricity, 3), Width / 2 - (moments.Stabilising - moments.Overturning) / Normal, "eq.eccentricity");

    public Symbol EffectiveWidth => field ??= pad.Show(Metres("B'", contact.EffectiveWidth, 3), Width - 2 * Abs(Eccentricity), "eq.effective_width");

    public Symbol Length => field ??= IsWhole ? Width : pad.Show(Metres("B_c", contact.ContactLength, 3), 3 * (Width / 2 - Abs(Eccentricity)), "eq.contact_length");

    public Symbol Greatest => field ??= pad.Show(
        Kpa("σ_max", contact.MaxPressure), IsWhole ? Normal / Width * (1 + 6 * Abs(Eccentricity) / Width) : 2 * Normal / Length, "eq.pressures");

    public Symbol Least => field ??= IsWhole ? pad.Show(Kpa("σ_min", contact.MinPressure), Normal / Width * (1 - 6 * Abs(Eccentricity) / Width)) : Kpa("σ_min", 0);

    private bool IsLevel => Math.Abs(contact.Inclination.Radians) < 1e-9;

    private bool IsWhole => contact.ContactLength == contact.Length;

    private Symbol Eta => Deg("η", contact.Inclination);

    private Symbol Vertical => PerMetre("V_d", contact.Total.Vertical);

    private Symbol Horizontal => PerMetre("H_d", contact.Total.Horizontal);

    /// <summary>Prints the forces, and gives the contact; null, with the verdict printed, if the body does not stand on its base.</summary>
    public static ContactWorking? Standing(Pad pad, CheckResult row, BodyState state)
    {
        ForceWorking.Write(pad, state, figure: row.Id is not (CheckId.Settlement or CheckId.Rotation));
        var working = new ContactWorking(pad, state);
        if (working.Stands) return working;

        pad.Say("contact.outside", working.Eccentricity, working.Width);
        pad.Verdict(row, new("E_d", 0, row.Unit), new("R", 0, row.Unit));
        return null;
    }
}
