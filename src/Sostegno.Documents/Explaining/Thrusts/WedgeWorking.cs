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
        if (wedge.Corners.Count > 0) pad.Say("wedge.broken", Words.Join(" ", wedge.Corners.Select(corner => pad.Words.At(corner))), pad.Words.At(wedge.Exit), delta);
        else pad.Say(problem.Passive ? "wedge.passive" : "wedge.critical", rho, pad.Words.At(wedge.Exit with { X = sign * wedge.Exit.X }), delta);
        if (pad.IsNew(typeof(WedgeWorking))) pad.Note("wedge.symbols");

        List<Formula> forces = [];
        foreach ((int i, WedgeSlice slice) in wedge.Slices.Index())
        {
            Weigh(pad, problem, wedge, i);
            rho = rho with { Value = slice.Inclination.Degrees };
            ThrustSoil soil = problem.Strengths[slice.Soil];
            Symbol phi = Deg("φ'_d", sign * soil.Friction), push = PerMetre("F", slice.Horizontal);
            Formula balance = PerMetre("W", slice.Vertical) * Sin(rho - phi);
            if (Math.Abs(push.Value) > 1e-9) balance += push * Cos(rho - phi);
            if (soil.Cohesion != 0) balance -= Kpa("c_d", sign * soil.Cohesion) * Metres("L", slice.Length) * Cos(phi);
            if (i == 0 && wedge.Adhesion != 0) balance -= PerMetre("C_a", sign * wedge.Adhesion) * Sin((rho - phi).Less(omega));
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

    /// <summary>The engine's forces on one part, from the areas of its soils and the loads on it.</summary>
    private static void Weigh(Pad pad, ThrustProblem problem, CriticalWedge wedge, int index)
    {
        static Point After(Point from, WedgeSlice part) => from.Moved(part.Length * part.Inclination.Cos, part.Length * part.Inclination.Sin);
        Point OnBase(int parts) => wedge.Slices.Take(parts).Aggregate(problem.Plane.Foot, After);

        (Point start, Point end, WedgeSlice slice) = (OnBase(index), OnBase(index + 1), wedge.Slices[index]);
        bool bearsOverhang = index == (problem.Plane.IsSecond ? LastOfFirstLeg(wedge) : 0);
        (Geometry.Cell Cell, double Area)[] pieces = [.. bearsOverhang ? Above(problem, problem.Plane.Top, problem.Plane.Foot) : [], .. Above(problem, start, end)];
        SurfaceLoad[] spread = [.. problem.Loads.Where(one => !problem.IsAtPlane(one))];
        double overhanging = bearsOverhang ? spread.Sum(one => one.UpTo(problem.Plane.Foot.X)) : 0;
        double atPlane = index == LastOfFirstLeg(wedge) ? problem.Loads.Where(problem.IsAtPlane).Sum(one => one.Start) : 0;
        Symbol load = PerMetre("Q", atPlane + overhanging + spread.Sum(one => one.UpTo(end.X) - one.UpTo(start.X)));
        Formula Weight(string name, Func<Geometry.Cell, double> unitWeight) => Sum(
            new Symbol($"{name}_i") * new Symbol("A_i"),
            pieces.GroupBy(piece => unitWeight(piece.Cell), (weight, same) => Density(name, weight) * new Symbol("A", same.Sum(piece => piece.Area), "m²", 3))).Plus(load);

        Formula weight = Weight("γ'", problem.Soils.Effective);
        pad.Show(PerMetre("W", slice.Vertical), problem.Kv == 0 ? weight : (1 + Pure("k_v", problem.Kv, 4)) * weight, "eq.wedge_weight");
        if (problem.Kh == 0 || pieces.Any(piece => piece.Cell.Head is { Slope: not 0 })) return;

        Formula inertia = Pure("k_h", problem.Kh, 4) * Weight("γ*", problem.ShakenWeight);
        pad.Show(PerMetre("F", slice.Horizontal), problem.Passive ? -inertia : inertia);
    }

    private static int LastOfFirstLeg(CriticalWedge wedge) => wedge.Slices.TakeWhile(part => part.Inclination == wedge.Slices[0].Inclination).Count() - 1;

    /// <summary>The soil between a line and the surface. Its areas are negative if the line runs to the left, as an overhanging plane does.</summary>
    private static IEnumerable<(Geometry.Cell Cell, double Area)> Above(ThrustProblem problem, Point start, Point end)
    {
        double sky = problem.Surface.Points.Append(start).Append(end).Max(point => point.Y) + 1;
        return problem.Mesh.Within(new([start, end, end with { Y = sky }, start with { Y = sky }]))
            .Where(piece => piece.Cell.IsSoil).Select(piece => (piece.Cell, Math.Sign(end.X - start.X) * piece.Piece.Area));
    }
}
