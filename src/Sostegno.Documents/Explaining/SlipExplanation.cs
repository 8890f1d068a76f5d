using Sostegno.Checks.Global;
using Sostegno.Documents.Explaining.Supports;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Views;
using Sostegno.Model.Keys;
using Sostegno.Slopes;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining;

/// <summary>The least safe slip: the search, the slices, one slice worked, and the factor of safety.</summary>
internal static class SlipExplanation
{
    public static void Write(Pad pad, CheckResult row, SlipWorking working)
    {
        Symbol effect = PerMetre("E_d", row.Effect ?? 0), resistance = PerMetre("R", row.Resistance);
        if (working.Outcome.Slip is not { } slip)
        {
            pad.Say("slip.unsolved");
            pad.Verdict(row, effect, resistance);
            return;
        }

        (SlicedMass mass, Words words) = (slip.Mass, pad.Words);
        pad.Say($"slip.{Key.Word(slip.Method)}");
        pad.Document.Facts(
            (words["slip.surfaces"], words["slip.tally", working.Outcome.Tally.Solved, working.Outcome.Tally.Total - working.Outcome.Tally.Solved]),
            (words["slip.surface"], mass.Surface.Arc is { } arc
                ? words["slip.circle", words.At(working.Placed(arc.Centre)), Metres("r", arc.Radius)]
                : Words.Join(" ", mass.Surface.Points.Select(point => words.At(working.Placed(point))))),
            (words["slip.ends"], words["slip.from_to", words.At(working.Placed(mass.Surface.Points[0])), words.At(working.Placed(mass.Surface.Points[^1])), mass.Depth]),
            (words["slip.lambda"], slip.Lambda is { } lambda ? words.List(Pure("λ", lambda)) : Text.Empty));
        pad.Figure(() => SlipView.Of(pad.Segment, working, words).Fit(165, 105), working.Outcome.Map.Count > 1 ? "figure.slip_map" : "figure.slip", pad.Words.Name(row.Case));
        foreach (int soil in mass.Slices.Select(slice => slice.Soil).Distinct()) CombinationWorking.Strength(pad, working.Section.Problem.Soils.Name(soil), row.Case, retained: true);
        if (double.IsFinite(mass.StillWater)) pad.Say("slip.pond", mass.StillWater);

        (double Resisting, double Driving)[] terms = [.. Enumerable.Range(0, mass.Slices.Length).Select(i => Terms(slip, i))];
        Symbol resisting = PerMetre("ΣR_i", terms.Sum(term => term.Resisting)), driving = PerMetre("ΣD_i", terms.Sum(term => term.Driving));
        if (slip.Lambda is null) OneSlice(pad, slip, terms.Index().MaxBy(item => item.Item.Driving).Index);
        if (pad.Annexed is null) Slices(pad, working, slip, terms, row);
        else pad.Annexed.Add(() => Slices(pad, working, slip, terms, row));
        if (pad.Annexed is not null) pad.Say(pad.Brief ? "slip.sums" : "slip.sums_in_annex", mass.Slices.Length, words.List(resisting, driving));


        Symbol ends = PerMetre("D_w", Math.Round(slip.Drive - driving.Value, 6)), correction = Pure("f_0", slip.Correction), gamma = Pure("γ_G", row.Case.Weights, 2);
        AnchorExplanation.OnSlip(pad, working.Section, mass.Surface);
        Piles(pad, working, mass);
        if (ends.Value != 0) pad.Say(mass.Held == default ? "slip.end_water" : "slip.end_anchors", ends);
        pad.Show(Pure("F", slip.Factor), (resisting / driving.Plus(ends)).Times(correction), "eq.factor");
        pad.Show(effect, driving.Plus(ends).Times(gamma), "eq.slip_actions");
        pad.Verdict(row, effect, pad.Show(resistance, resisting.Times(correction)), row.Situation == Situation.Seismic ? Topic.SeismicSlope : null);
    }

    private static void Piles(Pad pad, SlipWorking working, SlicedMass mass)
    {
        Hold[] holds = [.. mass.Holds.Skip(working.Section.Problem.Tiebacks.Count)];
        if (Array.TrueForAll(holds, hold => hold.Force.Horizontal == 0)) return;

        pad.Say("slip.piles", pad.Words.List([.. holds.Select((hold, i) => PerMetre($"V_{i + 1}", -hold.Force.Horizontal))]));
    }

    private static bool IsJanbu(Slip slip) => slip.Method is SlopeMethod.Janbu or SlopeMethod.JanbuCorrected;

    private static (double Resisting, double Driving) Terms(Slip slip, int i)
    {
        Slice slice = slip.Mass.Slices[i];
        if (IsJanbu(slip)) return (slip.Strength(i) / slice.Cos, slice.Vertical * slice.Sin / slice.Cos + slice.Horizontal);
        return (slip.Strength(i), slip.Lambda is null && slip.Mass.Surface.Arc is { } arc
            ? slice.Vertical * slice.Sin + (slice.Horizontal * arc.Centre.Y - slice.HorizontalTimesY) / arc.Radius
            : slip.Strength(i) / slip.Factor);
    }

    private static void OneSlice(Pad pad, Slip slip, int i)
    {
        (Slice slice, (double resisting, double driving)) = (slip.Mass.Slices[i], Terms(slip, i));
        Symbol alpha = Deg("α", slice.Inclination), b = Metres("b", slice.Width, 3), v = PerMetre("V", slice.Vertical), h = PerMetre("H", slice.Horizontal);
        Symbol u = Kpa("u", slice.Pore), c = Kpa("c_d", slice.Cohesion), phi = Deg("φ_d", Angle.Atan(slice.TanFriction)), strength = PerMetre($"R_{i + 1}", resisting);
        pad.Say("slip.slice", i + 1, pad.Words.List(b, alpha, v, h.Value == 0 ? null : h, u.Value == 0 ? null : u));
        if (slip.Method is SlopeMethod.Fellenius or SlopeMethod.TwoArc || slip.Factor == 0)
        {
            pad.Show(strength, c * b / Cos(alpha) + (v * Cos(alpha) - h * Sin(alpha) - u * b / Cos(alpha)).AtLeast(0) * Tan(phi));
        }
        else
        {
            double factor = slip.Factor / slip.Correction;
            Formula free = Cos(alpha) + Sin(alpha) * Tan(phi) / Pure("F", factor);
            Symbol m = pad.Step(Pure("m_α", 0), free.AtLeast(SliceMethods.IsLimited(slice, factor) ? SliceMethods.MAlpha(slice, factor) : 0));
            Formula friction = (u.Value == 0 ? v : v - u * b) * Tan(phi);
            pad.Show(strength, (c.Value == 0 ? friction : c * b + friction) / (IsJanbu(slip) ? m * Cos(alpha) : m));
        }

        Formula drive = IsJanbu(slip) ? (v * Tan(alpha)).Plus(h) : v * Sin(alpha);
        if (!IsJanbu(slip) && slip.Mass.Surface.Arc is { } arc && (slice.Horizontal != 0 || slice.HorizontalTimesY != 0))
        {
            drive += Moment("M_H", slice.Horizontal * arc.Centre.Y - slice.HorizontalTimesY) / Metres("r", arc.Radius);
        }

        pad.Show(PerMetre($"D_{i + 1}", driving), drive);
    }

    private static void Slices(Pad pad, SlipWorking working, Slip slip, (double Resisting, double Driving)[] terms, CheckResult row)
    {
        var table = new Table(new Column("i"), Metres("x", 0), Metres("b", 0, 3), Deg("α", default), PerMetre("V", 0), PerMetre("H", 0),
            new Symbol("u", 0, "kPa", 1), new Symbol("c_d", 0, "kPa", 1), Deg("φ_d", default), PerMetre("R_i", 0), PerMetre("D_i", 0));
        foreach ((int i, Slice slice) in slip.Mass.Slices.Index())
        {
            table.Row(i + 1, working.Placed(slice.Base).X, slice.Width, slice.Inclination.Degrees, slice.Vertical, slice.Horizontal,
                slice.Pore, slice.Cohesion, Angle.Atan(slice.TanFriction).Degrees, terms[i].Resisting, terms[i].Driving);
        }

        table.BoldRow("Σ", "", "", "", slip.Mass.Slices.Sum(slice => slice.Vertical), slip.Mass.Slices.Sum(slice => slice.Horizontal), "", "", "",
            terms.Sum(term => term.Resisting), terms.Sum(term => term.Driving));
        pad.Document.Table(table, pad.Words["slip.slices", pad.Words.Name(row.Case), pad.Words.Where(row)]);
        pad.Note("slip.symbols");
    }
}
