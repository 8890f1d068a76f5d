using Sostegno.Codes;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Pages;
using Sostegno.Hazard;
using static Sostegno.Documents.Formulas.Maths;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Reporting;

/// <summary>The loads and the earthquake; for a section, its design forces.</summary>
internal static class ActionsChapter
{
    public static void Write(Pad pad)
    {
        Words words = pad.Words;
        pad.Chapter("actions.title");
        if (pad.Project is SectionProject section)
        {
            var table = new Table(pad.Column("combination"), pad.Column("situation"), new Symbol("N_Ed", 0, "kN"), new Symbol("V_Ed", 0, "kN"), new Symbol("M_Ed", 0, "kNm"));
            Dictionary<int, Text> names = pad.Segment.Combinations.ToDictionary(combination => combination.Order, words.Name);
            foreach ((int i, DesignForces forces) in section.Forces.Index()) table.Row(names.GetValueOrDefault(i, "—"), pad.Situation(forces.Situation), forces.Axial, forces.Shear, forces.Moment);
            pad.Document.Table(table, words["actions.typed"]);
        }

        if (pad.Project is not GroundProject project) return;

        if (project.Seismic is not null) pad.Heading(2, words["actions.loads"]);
        pad.Say(project.Loads.Count == 0 ? "actions.no_loads" : "actions.intro");
        if (project.Loads.Count > 0) Loads(pad);
        if (project.Seismic is not { } seismic)
        {
            pad.Say("actions.no_earthquake");
            return;
        }

        pad.Heading(2, words["actions.earthquake"]);
        if (seismic.Site is { } site) Site(pad, seismic, site);
        SeismicAction action = pad.Segment.Analysis.Seismic!;
        if (action.PeakAcceleration is not null)
        {
            Text Hazard(double? ag, double? f0, double? tc) => words.List(
                new("a_g", ag!.Value, "g", 3), f0 is null ? null : Pure("F_0", f0.Value), tc is null ? null : new("T*_C", tc.Value, "s", 3));
            Text Amplified(string? category, Symbol factor, bool typed) => Words.Join(";  ", category, typed ? words["actions.overridden", factor] : words.List(factor));
            pad.Document.Facts(
                (words["actions.slv"], Hazard(seismic.Ag, seismic.F0, seismic.Tc)), (words["actions.sld"], seismic.Sld is { } sld ? Hazard(sld.Ag, sld.F0, sld.Tc) : ""),
                (words["actions.subsoil"], Amplified(seismic.Subsoil?.ToString(), Pure("S_S", action.SoilFactor!.Value), seismic.SoilFactor is not null)),
                (words["actions.topography"], Amplified(seismic.Topography.ToString(), Pure("S_T", action.TopographyFactor!.Value, 2), seismic.TopographyFactor is not null)));
        }

        SeismicWorking.Write(pad);
        if (action.Wall.Kv != 0) pad.Say("actions.kv_both_ways");
    }

    private static void Loads(Pad pad)
    {
        Words words = pad.Words;
        var table = new Table(pad.Column("load"), pad.Column("description"), pad.Column("action"), Pure("ψ_0", 0, 2), Pure("ψ_1", 0, 2), Pure("ψ_2", 0, 2));
        foreach ((int i, Load load) in pad.Loads.Index())
        {
            double? Psi(int n) => load.Acts == LoadAction.Variable ? CombinationFactors.Of(load)[n] : null;
            Text? category = load is { Acts: LoadAction.Variable, Psi: null, Category: { } chosen and <= LoadCategory.H } ? words["load.category", chosen.ToString()] : null;
            table.Row(words.Load(pad.Loads, i), Describe(load, words), Words.Join(", ", words["action", load.Acts], category), Psi(0), Psi(1), Psi(2));
        }

        pad.Document.Table(table, words["actions.characteristic"]);
    }

    private static Text Describe(Load load, Words words) => load switch
    {
        UniformLoad uniform => words["load.uniform", uniform.Value],
        StripLoad strip => words["load.strip", strip.Value, strip.From, strip.To],
        TrapezoidLoad trapezoid => words["load.trapezoid", trapezoid.FromValue, trapezoid.From, trapezoid.ToValue, trapezoid.To],
        LineLoad line => words["load.line", line.Value, line.X],
        CrestLoad crest => words["load.crest", words.List(PerMetre("H", crest.Horizontal), PerMetre("V", crest.Vertical), Moment("M", crest.Moment))],
        WindLoad wind => words["load.wind", wind.Pressure, wind.Height],
        ParapetLoad parapet => words["load.parapet", parapet.Value, parapet.Height],
        ImpactLoad impact => words[impact.AtEnd ? "load.impact_at_end" : "load.impact", impact.Force, impact.Height, impact.Width, impact.Spread.Degrees],
        PressureLoad { Diagram.Count: 0 } pressure => words["load.pressure", pressure.Top ?? 0, pressure.Bottom ?? 0],
        PressureLoad pressure => words["load.diagram", Words.Join("; ", pressure.Diagram.Select(point => words["load.ordinate", point.Value, point.Level]))],
        _ => throw new NotSupportedException($"{load.GetType().Name} has no description."),
    };

    private static void Site(Pad pad, Seismic seismic, SiteHazard site)
    {
        if (site.Island is { } island) pad.Say("site.island", island.ToString());
        else pad.Say("site.grid", seismic.Latitude, seismic.Longitude, seismic.Datum.ToString().ToUpperInvariant(), site.Nodes.Count);
        pad.Show(new("V_R", site.ReferencePeriod, pad.Words.Plain("site.years"), 0),
            Max(Pure("V_N", seismic.Life, 0) * Pure("C_U", ReturnPeriods.UseFactor(seismic.UseClass), 1), ReturnPeriods.ShortestReference), "eq.reference_period");
        var table = new Table(pad.Column("limit_state"), new Symbol("P_VR", 0, "%", 0), new Symbol("T_R", 0, pad.Words.Plain("site.years"), 0),
            new Symbol("a_g", 0, "g", 3), Pure("F_0", 0), new Symbol("T*_C", 0, "s", 3));
        foreach (LimitStateHazard state in site.States)
        {
            table.Row(state.State.ToString(), 100 * ReturnPeriods.Exceedance(state.State), state.ReturnPeriod, state.Hazard.Ag, state.Hazard.F0, state.Hazard.Tc);
        }

        pad.Document.Table(table, pad.Words["site.caption"]);
    }
}
