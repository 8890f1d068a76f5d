using Sostegno.Checks.Concrete;
using Sostegno.Model;

namespace Sostegno.Sizing;

/// <summary>The diameters and spacings that may be chosen, both rising, mm.</summary>
internal sealed record Stock(double[] Diameters, double[] Spacings)
{
    public static Stock Of(BarChoices choices) => new(
        [.. (choices.Diameters.Count > 0 ? choices.Diameters : choices.Steel == SteelGrade.B450A ? [6, 8, 10] : [10, 12, 14, 16, 20, 24, 26]).Distinct().Order()],
        [.. (choices.Spacings.Count > 0 ? choices.Spacings : [100, 125, 150, 200, 250, 300]).Distinct().Order()]);

    /// <summary>The default diameters with 30 mm, for where those will not do; null if the user or the steel limits them.</summary>
    public static Reinforcement? Heavier(Reinforcement usual) =>
        usual.Diameters.Count > 0 || usual.Steel == SteelGrade.B450A ? null : usual with { Diameters = [.. Of(usual).Diameters, 30] };

    /// <summary>A set of diameters as one bit for each.</summary>
    public int Mask(double diameter) => diameter == 0 ? 0 : 1 << Array.IndexOf(Diameters, diameter);
}

/// <summary>A diameter at a spacing, mm.</summary>
internal readonly record struct Rods(double Diameter, double Spacing)
{
    /// <summary>mm² per metre.</summary>
    public double Area => Spacing == 0 ? 0 : Math.PI / 4 * Diameter * Diameter * 1e3 / Spacing;

    /// <summary>kg for each metre of length, in a metre of wall.</summary>
    public double Mass => Spacing == 0 ? 0 : Bar.UnitMass(Diameter) * 1e3 / Spacing;
}
