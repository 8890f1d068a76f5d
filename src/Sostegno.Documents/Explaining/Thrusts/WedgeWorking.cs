using Sostegno.EarthPressure;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Thrusts;

/// <summary>A thrust from the equilibrium of its critical wedge.</summary>
internal static class WedgeWorking
{
    public static void Write(Pad pad, Thrust thrust, ThrustParts parts, bool placed)
    {
        if (thrust.Wedge is not { } wedge || thrust.Diagram.IsEmpty)
        {
            pad.Say("thrust.none");
            return;
        }

        ThrustProblem problem = thrust.Problem;
        int sign = problem.Passive ? -1 : 1;
        Symbol rho = Deg("ρ", wedge.Inclination) with { Decimals = 2 }, delta = Deg("δ", sign * wedge.WallFriction), omega = Deg("ω", problem.Plane.Batter);
        pad.Say(problem.Passive ? "wedge.passive" : "wedge.critical", rho, pad.Words.At(wedge.Exit with { X = sign * wedge.Exit.X }), delta);
        if (pad.IsNew(typeof(WedgeWorking))) pad.Note("wedge.symbols");

        List<Formula> forces = [];
        foreach ((int i, WedgeSlice slice) in wedge.Slices.Index())
        {
            ThrustSoil soil = problem.Strengths[slice.Soil];
            Symbol phi = Deg("φ'_d", sign * soil.Friction), push = PerMetre("F", slice.Horizontal);
            Formula balance = PerMetre("W", slice.Vertical) * Sin(rho - phi);
            if (Math.Abs(push.Value) > 1e-9) balance += push * Cos(rho - phi);
            if (soil.Cohesion != 0) balance -= Kpa("c_d", sign * soil.Cohesion) * Metres("L", slice.Length) * Cos(phi);
            if (i == 0 && wedge.Adhesion != 0) balance -= PerMetre("A", sign * wedge.Adhesion) * Sin((rho - phi).Less(omega));
            Symbol force = PerMetre(wedge.Slices.Count == 1 ? "P" : $"P_{i + 1}", slice.Thrust);
            pad.Document.Equation(force.Is(balance / Cos((rho - phi).Less(delta, omega))), pad.Words["wedge.slice", problem.Soils.Name(slice.Soil)]);
            forces.Add(force);
        }

        Formula angle = delta.Plus(omega);
        if (Math.Abs(wedge.Thrust * (sign * wedge.WallFriction + problem.Plane.Batter).Cos - parts.Horizontal.Value) < 5e-3)
        {
            pad.Show(parts.Horizontal, Sum(forces) * Cos(angle), "eq.horizontal");
        }
        else
        {
            pad.Step(PerMetre("P_h", 0), Sum(forces) * Cos(angle), "eq.horizontal");
            pad.Say("wedge.tension", Metres("z_0", thrust.CrackDepth), parts.Horizontal);
        }

        if (!placed) return;
        if (Math.Abs(parts.Vertical.Value) > 1e-9) pad.Show(parts.Vertical, parts.Horizontal * Tan(angle));
        pad.Say("wedge.level", parts.Level);
    }
}
