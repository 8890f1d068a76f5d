using Sostegno.Foundations;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Bodies;

/// <summary>The factors of the bearing capacity formula, each by its author. Those of a term that is zero are left out.</summary>
internal sealed class BearingFactorWorking(Pad pad, BearingCapacity capacity, Symbol phi, Symbol cohesion, Symbol width, Symbol normal, Symbol shear)
{
    private readonly BearingProblem footing = capacity.Footing;
    private readonly BearingMethod author = capacity.Authors.NGamma;
    private readonly bool undrained = BearingFactors.IsUndrained(capacity.Footing.Friction);
    private readonly Symbol nq = Pure("N_q", capacity.N.Q, 2), nc = Pure("N_c", capacity.N.C, 2);

    private Formula Kp => Tan(Degrees(45) + phi / 2).Pow(2);

    public void Write()
    {
        Print("N", capacity.N, author, undrained ? (2 + Pi, null, null) : ((nq - 1) * Cot(phi), Exp(Pi * Tan(phi)) * Kp, author switch
        {
            BearingMethod.Hansen => 1.5 * (nq - 1) * Tan(phi),
            BearingMethod.Meyerhof => (nq - 1) * Tan(1.4 * phi),
            BearingMethod.Ec7 => 2 * (nq - 1) * Tan(phi),
            _ => 2 * (nq + 1) * Tan(phi),
        }));
        if (capacity.Inclination == default) pad.Say("bearing.has_slid");
        else if (capacity.Inclination != BearingFactors.One) Print("i", capacity.Inclination, capacity.Authors.Inclination, Inclination());
        if (capacity.Shape != BearingFactors.One) Print("s", capacity.Shape, author, Shape());
        if (capacity.Depth != BearingFactors.One) Print("d", capacity.Depth, capacity.Authors.Depth, Depth());
        if (capacity.Base != BearingFactors.One) Print("b", capacity.Base, author == BearingMethod.Hansen ? author : BearingMethod.Vesic, Base());
        if (capacity.Ground != BearingFactors.One) Print("g", capacity.Ground, author == BearingMethod.Hansen ? author : BearingMethod.Vesic, Ground());
    }

    private static Formula Radians(Symbol angle) => angle * Pi / Degrees(180);

    private static Formula Undrained(Symbol angle) => 1 - 2 * Radians(angle) / (2 + Pi);

    private void Print(string letter, BearingFactors values, Enum by, (Formula? C, Formula? Q, Formula? Gamma) formulas)
    {
        Text label = pad.Words[$"bearing.factors_{letter.ToLowerInvariant()}"], source = pad.Words["author", by];
        foreach ((string index, double value, Formula? formula) in new[] { ("q", values.Q, formulas.Q), ("c", values.C, formulas.C), ("γ", values.Gamma, formulas.Gamma) })
        {
            if (formula is null || (index == "c" && cohesion.Value == 0 && letter != "N")) continue;
            pad.Document.Equation(Pure($"{letter}_{index}", value, letter == "N" ? 2 : 3).Is(formula), label, source);
            label = source = Text.Empty;
        }
    }

    private Formula FromQ(string letter, BearingFactors values) => Pure($"{letter}_q", values.Q) is var q ? (q - (1 - q) / (nq - 1)).AtLeast(0) : q;

    private (Formula?, Formula?, Formula?) Inclination()
    {
        (BearingMethod by, Symbol push) = (capacity.Authors.Inclination, shear with { Value = Math.Abs(shear.Value) });
        if (by == BearingMethod.Meyerhof)
        {
            Formula lean = Atan(push / normal), iq = (1 - lean / Degrees(90)).Pow(2);
            return (iq, iq, undrained ? null : (1 - lean / phi).AtLeast(0).Pow(2));
        }

        Symbol ratio = Pure("B′/L", footing.WidthOverLength), m = Pure("m", footing.Exponent, 0);
        if (ratio.Value != 0 && by != BearingMethod.Hansen) m = pad.Show(m with { Decimals = 3 }, (2 + ratio) / (1 + ratio));
        if (undrained) return (by == BearingMethod.Vesic ? (1 - m * push / (width * cohesion * nc)).AtLeast(0) : 0.5 * (1 + Sqrt(1 - push / (width * cohesion))), null, null);

        Formula used = push / (cohesion.Value == 0 ? normal : normal + width * cohesion * Cot(phi)), ic = FromQ("i", capacity.Inclination);
        return by == BearingMethod.Hansen
            ? (ic, (1 - 0.5 * used).AtLeast(0).Pow(5), (1 - 0.7 * used).AtLeast(0).Pow(5))
            : (ic, (1 - used).AtLeast(0).Pow(m), (1 - used).AtLeast(0).Pow(m + 1));
    }

    private (Formula?, Formula?, Formula?) Shape()
    {
        Symbol ratio = Pure(footing.ShortSide < footing.Width ? "L/B′" : "B′/L", footing.ShapeRatio);
        return author switch
        {
            BearingMethod.Meyerhof => Meyerhof(Kp * ratio),
            BearingMethod.Ec7 => (undrained ? 1 + 0.2 * ratio : (Pure("s_q", capacity.Shape.Q) * nq - 1) / (nq - 1), 1 + ratio * Sin(phi), 1 - 0.3 * ratio),
            _ => (1 + ratio * (nq / nc), 1 + ratio * (author == BearingMethod.Hansen ? Sin(phi) : Tan(phi)), 1 - 0.4 * ratio),
        };
    }

    private (Formula?, Formula?, Formula?) Depth()
    {
        Symbol ratio = Pure("D/B", footing.DepthRatio);
        if (capacity.Authors.Depth == DepthFactors.Meyerhof) return Meyerhof(Sqrt(Kp) * ratio);

        Formula k = ratio.Value <= 1 ? ratio : Atan(ratio) * Pi / Degrees(180);
        return (capacity.Authors.Depth == DepthFactors.Hansen || undrained ? 1 + 0.4 * k : FromQ("d", capacity.Depth), 1 + 2 * Tan(phi) * (1 - Sin(phi)).Pow(2) * k, null);
    }

    private (Formula?, Formula?, Formula?) Meyerhof(Formula gain) => phi.Value > 10 ? (1 + 0.2 * gain, 1 + 0.1 * gain, 1 + 0.1 * gain) : (1 + 0.2 * gain, null, null);

    private (Formula?, Formula?, Formula?) Base()
    {
        Symbol eta = new("η", Math.Abs(footing.BaseInclination.Degrees), "°", 1);
        if (undrained) return (Undrained(eta), null, null);
        return author == BearingMethod.Hansen
            ? (Undrained(eta), Exp(-2 * Radians(eta) * Tan(phi)), Exp(-2.7 * Radians(eta) * Tan(phi)))
            : (FromQ("b", capacity.Base), (1 - Radians(eta) * Tan(phi)).AtLeast(0).Pow(2), Pure("b_q", capacity.Base.Q));
    }

    private (Formula?, Formula?, Formula?) Ground()
    {
        Symbol fall = Deg("β_v", footing.GroundSlope);
        return (
            author == BearingMethod.Hansen || undrained ? Undrained(fall) : OfCohesion(),
            author == BearingMethod.Hansen ? (1 - 0.5 * Tan(fall)).AtLeast(0).Pow(5) : (1 - Tan(fall)).AtLeast(0).Pow(2),
            Pure("g_q", capacity.Ground.Q));
    }

    /// <summary>On the steepest face, cohesive ground still bears its unconfined strength.</summary>
    private Formula OfCohesion()
    {
        Formula usual = FromQ("g", capacity.Ground);
        bool isAtFloor = capacity.Ground.C == BearingFactors.OnVerticalFace(footing.Friction, capacity.N);
        return isAtFloor ? Max(usual, 2 * Tan(Degrees(45) + phi / 2) / nc) : usual;
    }
}
