using Sostegno.Analyses;
using Sostegno.Checks.Actions;
using Sostegno.Checks.Concrete;
using Sostegno.Checks.Global;
using Sostegno.Checks.Stability;
using Sostegno.Codes;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Explaining.Bodies;
using Sostegno.Documents.Explaining.Sections;
using Sostegno.Documents.Pages;
using Sostegno.Geometry;
using Sostegno.Slopes;
using Sostegno.Statics;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Reporting;

/// <summary>
/// A simple calculation from the input and the outline alone, set beside the program's results.
/// It calls none of the engine's mechanics: each of its numbers is the value of the formula printed.
/// </summary>
internal static class HandEstimate
{
    public static void Write(Pad pad)
    {
        Func<(string Key, Symbol Hand, double Program)[]>? estimate = pad.Segment.Analysis switch
        {
            WallAnalysis wall => () => OfWall(pad, wall.Model),
            SlopeAnalysis slope when Worst<SlipWorking>(pad, CheckId.GlobalStability) is { Working: SlipWorking { Outcome.Slip: { } slip } } row => () => OfSlope(pad, slope, row, slip),
            SectionAnalysis section when Worst<SectionWorking>(pad, CheckId.Bending) is { } row => () => OfSection(pad, section, row),
            _ => null,
        };
        if (estimate is null) return;

        pad.Heading(2, Words.Join(" – ", pad.Words["hand.title"], pad.Name));
        var table = new Table(pad.Column("quantity"), pad.Column("unit"), pad.Column("hand"), pad.Column("program"), pad.Column("difference", "%", 1));
        foreach ((string key, Symbol hand, double program) in estimate())
        {
            table.Row(pad.Words[key], hand.Unit, hand.Value, program, 100 * (program - hand.Value) / Math.Abs(hand.Value));
        }

        pad.Document.Table(table, pad.Words["hand.caption"]);
    }

    private static CheckResult? Worst<T>(Pad pad, CheckId id) =>
        pad.Segment.Checks.Where(row => row.Id == id && row.Working is T && row.Situation == Situation.Persistent && !row.Case.Undrained).MaxBy(row => row.Severity);

    private static (string, Symbol, double)[] OfWall(Pad pad, WallModel model)
    {
        (WallProject project, WallShape shape, WallSite site) = (model.Project, model.Shape, model.Site);
        Soil fill = project.Soils[project.Ground.Backfill];
        Point heel = shape.Whole.Heel;
        bool Counts(Load load) => load is UniformLoad { Acts: not LoadAction.Accidental };
        Symbol phi = Deg("φ'_k", fill.FrictionAngle), gamma = Density("γ", fill.UnitWeight), width = Metres("B", heel.X), height = Metres("H", Math.Max(site.Surface.At(heel.X), site.Contact.Y) - heel.Y);
        Symbol q = Kpa("q", project.Loads.Where(Counts).Sum(load => ((UniformLoad)load).Value));
        Symbol behind = Metres("h_1", Math.Max(0, site.WaterBehind - heel.Y)), front = Metres("h_2", Math.Max(0, site.WaterInFront));
        pad.Say("hand.wall", project.Ground.Backfill);

        Symbol k = model.AtRest ? pad.Step(Pure("K_0", 0), 1 - Sin(phi), "eq.k0") : pad.Step(Pure("K_a", 0), Tan(Degrees(45) - phi / 2).Pow(2), "eq.rankine");
        Formula Push(Symbol h) => q.Value == 0 ? k * gamma * h.Pow(2) / 2 : k * (gamma * h.Pow(2) / 2 + q * h);
        Formula Turn(Symbol h) => q.Value == 0 ? k * gamma * h.Pow(3) / 6 : k * (gamma * h.Pow(3) / 6 + q * h.Pow(2) / 2);
        Formula Wet(int power, int divisor) => WaterWeight * ((1 - k) * behind.Pow(power) - front.Pow(power)) / divisor;
        bool wet = behind.Value + front.Value > 0;
        Symbol thrust = pad.Step(PerMetre("S", 0), wet ? Push(height) + Wet(2, 2) : Push(height), "hand.thrust");
        Symbol turning = pad.Step(Moment("M_dst", 0), wet ? Turn(height) + Wet(3, 6) : Turn(height));

        // Each weight is a rectangle or the outline, with its arm about the toe.
        Polygon soil = new Polygon([site.Contact, .. shape.Whole.Back.Where(point => point.Y < site.Contact.Y), new(heel.X, heel.Y + height.Value)]).RightOf(site.Contact.X - 1e-9).LeftOf(heel.X);
        Symbol over = Metres("l", Math.Max(0, heel.X - site.Contact.X));
        List<(Symbol Weight, Symbol Arm)> weights =
        [
            (pad.Step(PerMetre("W_m", 0), Density("γ_m", shape.UnitWeight) * new Symbol("A_m", shape.Outline.Area, "m²"), "hand.weights"), Metres("x_m", shape.Outline.Centroid.X)),
        ];
        if (soil.Area > 1e-3) weights.Add((pad.Step(PerMetre("W_t", 0), gamma * new Symbol("A_t", soil.Area, "m²")), Metres("x_t", soil.Centroid.X)));
        if (q.Value * over.Value > 1e-3) weights.Add((pad.Step(PerMetre("Q", 0), q * over), Metres("x_q", heel.X - over.Value / 2)));
        var unit = new Combination(DesignCase.Service("")[0] with { Supports = model.Code.Cases[0].Supports }) { Order = -1, Loads = [.. project.Loads.Select(load => Counts(load) ? new LoadUse(1, 1) : default)] };
        (Symbol Back, Symbol Down, Point Head)[] anchors = HandSupports.Anchors(pad, model, unit);
        weights.AddRange(anchors.Select(row => (row.Down, Metres("x_a", row.Head.X))));
        Formula total = Sum(weights.Select(part => part.Weight));
        Symbol vertical = pad.Step(PerMetre("V", 0), wet ? total - WaterWeight * width * ((behind + front) / 2) : total);
        Symbol holding = pad.Step(Moment("M_stb", 0), Sum(weights.Select(part => part.Weight * part.Arm).Concat(anchors.Select(row => row.Back * Metres("y_a", row.Head.Y)))));

        var state = new BodyState(model.Wall, unit);
        Force[] free = [.. state.Forces.Select(item => item.Force).Where(force => force.Kind is not (ForceKind.Support or ForceKind.Anchor))];
        List<(string, Symbol, double)> rows = [("hand.horizontal", thrust, free.Sum(force => force.Horizontal)), ("hand.vertical", vertical, state.Contact.Total.Vertical)];
        if (project.Wall.Stem is { Propped: true }) return [.. rows];

        (Symbol overturning, Symbol stabilising) = ForceWorking.Moments(state);
        Formula tipping = wet ? turning + WaterWeight * width.Pow(2) * ((2 * behind + front) / 6) : turning;
        Angle friction = project.Interfaces.BaseFriction ?? site.SoilUnderBase.FrictionAngle;
        Formula shear = thrust.Less(anchors.Select(row => row.Back));
        if (model.Piles is { } piles)
        {
            rows.AddRange(HandSupports.Piles(pad, piles, unit, vertical, shear, holding - tipping));
        }
        else
        {
            rows.Add(("hand.overturning", pad.Step(Pure("F_1", 0, 2), holding / tipping, "hand.factors"), stabilising.Value / overturning.Value));
            rows.Add(("hand.sliding", pad.Step(Pure("F_2", 0, 2), vertical * Tan(Deg("δ_b", friction)) / shear), state.Contact.Normal * friction.Tan / state.Contact.Shear));
        }

        if (project.Wall.Type == WallType.Cantilever)
        {
            double root = shape.Stem!.Toe.Y;
            Formula bending = anchors.Where(row => row.Head.Y > root).Aggregate(Turn(Metres("h", Math.Max(0, site.Contact.Y - root))), (sum, row) => sum - row.Back * Metres("h_a", row.Head.Y - root));
            rows.Add(("hand.stem", pad.Step(Moment("M", 0), bending, "hand.stem"), model.Stem.Forces(0, unit).Moment));
        }

        return [.. rows];
    }

    /// <summary>A slope without end, inclined as the chord of the slip, with the slip's mean depth and the soil at its middle.</summary>
    private static (string, Symbol, double)[] OfSlope(Pad pad, SlopeAnalysis slope, CheckResult row, Slip slip)
    {
        (Point exit, Point entry, Slice middle) = (slip.Mass.Surface.Points[0], slip.Mass.Surface.Points[^1], slip.Mass.Slices[slip.Mass.Slices.Length / 2]);
        Soil soil = slope.Soils[middle.Soil];
        Symbol beta = Deg("β", Angle.FromRadians(Math.Atan2(Math.Abs(entry.Y - exit.Y), entry.X - exit.X))), depth = Metres("z", 2 * slip.Mass.Depth / 3), gamma = Density("γ", soil.UnitWeight);
        pad.Say("hand.slope", pad.Words.Name(row.Case), beta, depth);
        (Symbol phi, Symbol cohesion) = CombinationWorking.Strength(pad, slope.Soils.Name(middle.Soil), row.Case);
        Formula stress = (gamma * depth * Cos(beta).Pow(2)).Less(Kpa("u", 2 * middle.Pore / 3));
        return [("hand.factor", pad.Step(Pure("F", 0, 2), (cohesion + stress * Tan(phi)) / (gamma * depth * Sin(beta) * Cos(beta))), slip.Factor)];
    }

    private static (string, Symbol, double)[] OfSection(Pad pad, SectionAnalysis analysis, CheckResult row)
    {
        var section = new SectionSymbols((SectionWorking)row.Working);
        pad.Say("hand.section", pad.Words.Name(row.Case));
        DesignMaterials materials = analysis.Section.Materials;
        Symbol stress = materials.Code.ByAllowableStress ? Mpa("σ_s,adm", materials.AllowableSteel, 0) : MaterialWorking.Fyd(materials);
        Formula moment = 0.9 * section.Depth * section.Steel * stress / Exact(10).Pow(6);
        return [("hand.moment", pad.Step(section.Bending with { Name = "M_Rd" }, section.Axial.Value == 0 ? moment : moment + 0.4 * section.Height * section.Axial / 1000), row.Resistance)];
    }
}
