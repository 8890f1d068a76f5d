using Sostegno.EarthPressure;
using Sostegno.Statics;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Thrusts;

/// <summary>A thrust from coefficients: K, the ordinates of the diagram, its area and its centroid.</summary>
internal static class CoefficientWorking
{
    /// <summary>Whether each load simply adds a rectangle to the diagram.</summary>
    public static bool IsLinear(Thrust thrust) => thrust.Strata.Count > 0 && thrust.Problem.Loads.All(load => load.IsUniform)
        && (thrust.Theory == ThrustTheory.AtRest || thrust.Strata.All(stratum => stratum.Strength.Cohesion == 0));

    /// <summary>With <paramref name="loadAlone"/>, only the rectangle of the last load. Without <paramref name="placed"/>, only the horizontal force.</summary>
    public static void Write(Pad pad, Thrust thrust, ThrustParts parts, bool loadAlone, bool placed)
    {
        ThrustProblem problem = thrust.Problem;
        SurfaceLoad[] uniform = [.. (loadAlone ? problem.Loads.TakeLast(1) : problem.Loads).Where(load => load.IsUniform)];
        Symbol stress = Surcharge(pad, problem, uniform.Sum(load => load.Start));
        List<Strip> strips = [];
        foreach ((int i, Stratum stratum) in thrust.Strata.Index())
        {
            if (thrust.Strata.Count > 1) pad.Say("thrust.stratum", i + 1, problem.Soils.Name(stratum.Soil), stratum.Top, stratum.Bottom);
            strips.Add(Ordinates(pad, thrust, stratum, ref stress, loadAlone));
        }

        Diagram local = loadAlone ? Diagram.Empty : ElasticPressure.OfLocalLoads(problem);
        if (strips.Exists(strip => strip.Top.Value < 0 || strip.Bottom.Value < 0))
        {
            strips = [.. thrust.Diagram.Pieces.SkipLast(local.Pieces.Count).Select(piece => Strip.Of(piece, thrust))];
            pad.Say(problem.TensionCrack ? "thrust.crack" : "thrust.no_crack", Metres("z_0", thrust.CrackDepth));
        }

        strips.RemoveAll(strip => strip.Top.Value + strip.Bottom.Value < 1e-9);
        ThrustParts? elastic = local.IsEmpty ? null : Elastic(pad, problem, new(local, "el"));
        Resultant(pad, thrust, strips, elastic, parts, placed);
    }

    private static Symbol Surcharge(Pad pad, ThrustProblem problem, double load)
    {
        Symbol q = Kpa("q", load), omega = Deg("ω", problem.Plane.Batter), beta = Deg("β", problem.Slope);
        return load == 0 || omega.Value == 0 || beta.Value == 0 ? q
            : pad.Show(Kpa("q'", load * ClosedForm.LoadFactor(problem.Plane.Batter, problem.Slope)), q * Cos(omega) * Cos(beta) / Cos(omega - beta));
    }

    private static Strip Ordinates(Pad pad, Thrust thrust, Stratum stratum, ref Symbol stress, bool loadAlone)
    {
        ThrustProblem problem = thrust.Problem;
        Symbol k = Coefficient(pad, thrust, stratum), height = Metres(thrust.Strata.Count > 1 ? "h" : "H", stratum.Top - stratum.Bottom);
        Symbol cohesion = Kpa("c_d", thrust.Theory == ThrustTheory.AtRest ? 0 : stratum.Strength.Cohesion);
        Symbol Pressure(string name, Symbol vertical, string? label)
        {
            if (vertical.Value == 0 && cohesion.Value == 0) return Kpa(name, 0);
            Formula frictional = (problem.Kv == 0 ? k : k * (1 + Pure("k_v", problem.Kv, 4))) * vertical, cohesive = 2 * cohesion * Sqrt(k);
            return pad.Step(Kpa(name, 0), cohesion.Value == 0 ? frictional : problem.Passive ? frictional + cohesive : frictional - cohesive, label);
        }

        Symbol direction = Deg("δ", problem.Passive ? -stratum.Strength.WallFriction : stratum.Strength.WallFriction);
        if (loadAlone)
        {
            Symbol even = Pressure("p", stress, "eq.even_pressure");
            return new(even, even, height, stratum.Bottom, direction);
        }

        Symbol top = Pressure("p_1", stress, "eq.top_pressure");
        Formula weight = Density("γ'", stratum.UnitWeight) * height;
        stress = pad.Show(Kpa("σ'_v", stratum.BottomStress), stress.Value == 0 ? weight : stress + weight, "eq.bottom_pressure");
        return new(top, Pressure("p_2", stress, null), height, stratum.Bottom, direction);
    }

    private static Symbol Coefficient(Pad pad, Thrust thrust, Stratum stratum)
    {
        ThrustProblem problem = thrust.Problem;
        Symbol phi = Deg("φ'_d", stratum.Strength.Friction), delta = Deg("δ", stratum.Strength.WallFriction), beta = Deg("β", problem.Slope);
        Symbol omega = Deg("ω", problem.Plane.Batter), theta = Deg("θ", stratum.Theta) with { Decimals = 2 };
        Symbol k = Pure(thrust.Theory == ThrustTheory.AtRest ? "K_0" : (problem.Passive ? "K_p" : "K_a") + (theta.Value == 0 ? "" : "E"), stratum.Coefficient, 4);
        if (!pad.IsNew((k, pad.Place))) return k;

        if (thrust.Theory == ThrustTheory.AtRest)
        {
            Symbol ocr = Pure("OCR", problem.Soils[stratum.Soil].Ocr, 1);
            Formula level = ocr.Value == 1 ? 1 - Sin(phi) : (1 - Sin(phi)) * Sqrt(ocr);
            return pad.Show(k, beta.Value > 0 ? level * (1 + Sin(beta)) : level, "eq.k0", Topic.AtRest);
        }

        if (theta.Value != 0) SeismicAngle(pad, problem, stratum, theta);
        if (k.Value == 0) return k;
        if (theta.Value == 0 && omega.Value == 0 && delta.Value == 0 && beta.Value == 0)
        {
            return pad.Show(k, Tan(problem.Passive ? Degrees(45) + phi / 2 : Degrees(45) - phi / 2).Pow(2), problem.Passive ? "eq.kp" : "eq.rankine");
        }

        if (thrust.Theory == ThrustTheory.Rankine && theta.Value == 0 && omega.Value == 0 && delta.Value == beta.Value)
        {
            Formula spare = Sqrt((Cos(beta).Pow(2) - Cos(phi).Pow(2)).AtLeast(0));
            return pad.Show(k, Cos(beta) * ((Cos(beta) - spare) / (Cos(beta) + spare)), "eq.rankine");
        }

        // The cosine of an angle that is zero is left out.
        Formula lean = Cos(delta.Plus(omega, theta)).AtLeast(0.01), below = theta.Value == 0 ? lean : Cos(theta) * lean;
        if (omega.Value != 0) below = Cos(omega).Pow(2) * below;
        Formula ground = omega.Value != 0 ? lean * Cos(omega.Less(beta)) : beta.Value != 0 ? lean * Cos(beta) : lean;
        Formula root = Sqrt((Sin(phi + delta) * Sin((problem.Passive ? phi.Plus(beta) : phi.Less(beta)).Less(theta)) / ground).AtLeast(0));
        return pad.Show(k, Cos(phi.Less(omega, theta)).Pow(2) / (below * (problem.Passive ? 1 - root : 1 + root).Pow(2)),
            problem.Passive ? "eq.kp" : theta.Value == 0 ? "eq.coulomb" : "eq.mononobe", theta.Value == 0 ? null : Topic.SeismicThrust);
    }

    private static void SeismicAngle(Pad pad, ThrustProblem problem, Stratum stratum, Symbol theta)
    {
        double shaken = problem.ShakenWeight(problem.Mesh.Cells[problem.Crossings.First(piece => piece.To.Y < stratum.Top - 1e-9).Cell]);
        Formula ratio = Pure("k_h", problem.Kh, 4) / (1 + Pure("k_v", problem.Kv, 4));
        pad.Show(theta, Atan(shaken == stratum.UnitWeight ? ratio : Density("γ*", shaken) / Density("γ'", stratum.UnitWeight) * ratio), "eq.theta", Topic.SeismicThrust);
    }

    private static ThrustParts Elastic(Pad pad, ThrustProblem problem, ThrustParts parts)
    {
        Symbol height = Metres("H", problem.Plane.Height);
        SurfaceLoad[] loads = [.. problem.Loads.Where(load => !load.IsUniform)];
        Formula One(SurfaceLoad load)
        {
            Symbol near = Metres("a", load.From - problem.Plane.Top.X), far = Metres("b", load.To - problem.Plane.Top.X), gradient = Pure("g", load.Gradient);
            if (load.IsLine) return 2 / Pi * PerMetre("Q", load.Start) * (height.Pow(2) / (near.Pow(2) + height.Pow(2)));
            Formula even = Kpa("q", load.Start - load.Gradient * near.Value) * height * ((Atan(far / height) - Atan(near / height)) / Degrees(90));
            return gradient.Value == 0 ? even : even + gradient * height.Pow(2) / Pi * Ln((far.Pow(2) + height.Pow(2)) / (near.Pow(2) + height.Pow(2)));
        }

        Formula all = Sum(loads.Select(One));
        if (problem.Kh != 0 || problem.Kv != 0)
        {
            all = (1 + Pure("k_v", problem.Kv, 4)) * all + Pure("k_h", problem.Kh, 4) * PerMetre("Q_H", loads.Sum(load => load.UpTo(problem.Plane.Top.X + height.Value)));
        }

        pad.Show(parts.Horizontal, all, "eq.elastic");
        pad.Say("thrust.elastic", parts.Level);
        return parts;
    }

    private static void Resultant(Pad pad, Thrust thrust, List<Strip> strips, ThrustParts? elastic, ThrustParts parts, bool placed)
    {
        if (parts.Diagram.IsEmpty)
        {
            pad.Say("thrust.none");
            return;
        }

        bool single = strips.Count == 1 && elastic is null, atRest = thrust.Theory == ThrustTheory.AtRest;
        Symbol omega = Deg("ω", thrust.Problem.Plane.Batter);
        List<(Formula Horizontal, Formula Vertical, Formula Level)> terms = [];
        foreach ((int i, Strip strip) in strips.Index())
        {
            Symbol area = pad.Step(single ? parts.Whole : PerMetre($"S_{i + 1}", 0), strip.Area, i == 0 ? "eq.area" : null);
            Formula angle = strip.Direction.Plus(omega), level = single || !placed ? strip.Level : pad.Step(Metres($"y_{i + 1}", 0, 3), strip.Level);
            terms.Add((atRest || strip.Direction.Value + omega.Value == 0 ? area : area * Cos(angle), area * (atRest ? Tan(angle) : Sin(angle)), level));
        }

        IEnumerable<Formula> horizontal = terms.Select(term => term.Horizontal), moments = terms.Select(term => term.Horizontal * term.Level);
        if (elastic is not null) (horizontal, moments) = (horizontal.Append(elastic.Horizontal), moments.Append(elastic.Horizontal * elastic.Level));
        pad.Show(parts.Horizontal, Sum(horizontal), !placed ? "eq.horizontal" : "eq.components");
        if (!placed) return;
        if (Math.Abs(parts.Vertical.Value) > 1e-9) pad.Show(parts.Vertical, Sum(terms.Select(term => term.Vertical)));
        pad.Show(parts.Level, single ? terms[0].Level : Sum(moments) / parts.Horizontal);
    }

    /// <summary>A trapezium of the diagram, with its ordinates on the vertical projection.</summary>
    private sealed record Strip(Symbol Top, Symbol Bottom, Symbol Height, double Foot, Symbol Direction)
    {
        public Formula Area => Top == Bottom ? Top * Height : Top.Value == 0 ? Exact(1) / 2 * Bottom * Height : (Top + Bottom) / 2 * Height;

        public Formula Level => (Top == Bottom ? Height / 2 : Top.Value == 0 ? Height / 3 : Height / 3 * ((2 * Top + Bottom) / (Top + Bottom))).Plus(Metres("y_inf", Foot));

        public static Strip Of(Piece piece, Thrust thrust)
        {
            Angle batter = thrust.Problem.Plane.Batter;
            double Ordinate(double pressure) => Math.Abs(pressure) < 1e-9 ? 0 : pressure / batter.Cos;
            return new(Kpa("p_1", Ordinate(piece.Start)), Kpa("p_2", Ordinate(piece.End)), Metres("h", piece.From.Y - piece.To.Y), piece.To.Y,
                Deg("δ", Angle.FromRadians(Math.Atan2(piece.Vertical, piece.Horizontal)) - batter));
        }
    }
}
