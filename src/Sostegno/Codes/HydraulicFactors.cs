using Sostegno.Model;

namespace Sostegno.Codes;

/// <summary>The factors against failure by water, of NTC 2018, 6.2.4.2. They serve under every code but <c>none</c>.</summary>
internal static class HydraulicFactors
{
    private static readonly FactorSet Uplift = new("UPL", "Tab. 6.2.III", (Factor.PermanentFavourable, 0.9), (Factor.Permanent, 1.1));

    public static double OnMeanGradient(DesignCode code) => code == DesignCode.None ? 1 : 3;

    public static double OnExitGradient(DesignCode code) => code == DesignCode.None ? 1 : 2;

    public static DesignCase Case(DesignCode code) =>
        new("HYD", Situation.Persistent, Purpose.Hydraulic, code == DesignCode.None ? FactorSet.Unit : Uplift, FactorSet.Unit, FactorSet.Unit);
}
