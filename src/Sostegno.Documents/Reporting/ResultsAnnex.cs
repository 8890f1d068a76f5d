using Sostegno.Checks.Actions;
using Sostegno.Checks.Stability;
using Sostegno.Codes;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Explaining.Bodies;
using Sostegno.Documents.Pages;
using Sostegno.Foundations;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Reporting;

/// <summary>Every combination: its factors, its resultants and the outcome of each check.</summary>
internal static class ResultsAnnex
{
    private const int LoadsInATable = 6;

    public static void Write(Pad pad)
    {
        pad.Annex("annex.results");
        if (pad.Project is GroundProject) Factors(pad);
        if (pad.Wall is { } wall) Resultants(pad, wall);

        pad.Heading(2, pad.Words["annex.outcomes"]);
        pad.Say("annex.worst_place");
        ILookup<CheckId, CheckResult> checks = pad.Segment.Checks.Where(row => row.Id != CheckId.Detailing).ToLookup(row => row.Id);

        // Checks that the same combinations serve share a table.
        foreach (CheckId[] ids in checks.GroupBy(rows => rows.Min(row => row.Case.Design.Purpose switch { Purpose.GlobalStability => 2, Purpose.Service => 1, _ => 0 }), rows => rows.Key)
            .OrderBy(family => family.Key).SelectMany(family => family.Chunk(5)))
        {
            var table = new Table([pad.Column("combination"), .. ids.Select(id => new Column(pad.Words.Check(id), Align: Align.Right))]);
            foreach (var rows in ids.SelectMany(id => checks[id]).GroupBy(row => row.Case).OrderBy(rows => rows.Key.Order))
            {
                Cell Outcome(CheckId id) => rows.Where(row => row.Id == id).MaxBy(row => row.Severity) is { } worst ? pad.Words.Ratio(worst.Severity) : "";
                table.Row([pad.Words.Name(rows.Key).Unbroken(), .. ids.Select(Outcome)]);
            }

            pad.Document.Table(table, pad.Words["annex.ratios"]);
        }

        CheckResult[] details = [.. pad.Segment.Checks.Where(row => row.Id == CheckId.Detailing)];
        if (pad.Model is not null && details.Length > 0) pad.Document.Table(CheckTables.Of(pad, details, pad.Words.Where), pad.Words.Check(CheckId.Detailing));
        if (pad.Annexed is not [_, ..] tables) return;

        pad.Heading(2, pad.Words["annex.tables"]);
        tables.ForEach(write => write());
    }

    private static void Factors(Pad pad)
    {
        Combination[] all = [.. pad.Segment.Combinations];
        pad.Heading(2, pad.Words["annex.factors"]);
        if (pad.Wall is not null && pad.Loads.Count > 0) pad.Say("annex.split");
        foreach (int[] loads in Enumerable.Range(0, pad.Loads.Count).Chunk(LoadsInATable).DefaultIfEmpty([]))
        {
            (Column Head, Func<Combination, Cell> Value, bool Applies)[] columns =
            [
                (pad.Column("combination"), one => pad.Words.Name(one).Unbroken() + DrainageMark(one), true),
                (pad.Column("weights"), one => one.Weights, true), (pad.Column("thrust"), one => one.Thrust, pad.Model is not null),
                (pad.Column("water"), one => one.Water, pad.Model?.Project.Ground.Water is not null),
                (pad.Column("prestress"), one => one.Prestress, pad.Wall?.Project.Anchors.Any(anchor => !anchor.IsPassive) == true),
                .. loads.Select(i => (new Column(pad.Words.Load(pad.Loads, i), Align: Align.Right), (Func<Combination, Cell>)(one => Use(pad, one.Loads[i], i)), true)),
                (Pure("k_h", 0, 4), one => ForceWorking.Blank(one.Kh), all.Any(one => one.IsShaken)), (Pure("k_v", 0, 4), one => ForceWorking.Blank(one.Kv), all.Any(one => one.Kv != 0)),
            ];
            columns = Array.FindAll(columns, column => column.Applies);
            var table = new Table([.. columns.Select(column => column.Head)]);
            foreach (Combination combination in all) table.Row([.. columns.Select(column => column.Value(combination))]);
            pad.Document.Table(table, pad.Words["annex.products"]);
        }

        if (all.Any(one => one.Undrained)) pad.Note("annex.undrained");
    }

    private static Cell Use(Pad pad, LoadUse use, int load) =>
        pad.Wall?.Wall.Carries(load) == true && use.Carried != use.Factor ? pad.Words.Locale.Format("{0:2} / {1:2}", use.Factor, use.Carried) : use.Factor;

    private static void Resultants(Pad pad, WallModel wall)
    {
        pad.Heading(2, pad.Words["annex.resultants"]);
        Column[] pressures = wall.Piles is null ? [new Symbol("σ_max", 0, "kPa", 1), new Symbol("σ_min", 0, "kPa", 1)] : [];
        var table = new Table([pad.Column("combination"), PerMetre("V_d", 0), PerMetre("H_d", 0), Moment("M_dst", 0), Moment("M_stb", 0), Metres("e", 0, 3), .. pressures]);
        foreach (Combination combination in pad.Segment.Combinations.Where(combination => combination.Design.Purpose != Purpose.GlobalStability))
        {
            var state = new BodyState(wall.Wall, combination);
            (BaseContact contact, (Symbol overturning, Symbol stabilising)) = (state.Contact, ForceWorking.Moments(state));
            Cell[] onSoil = wall.Piles is null ? [contact.MaxPressure, contact.MinPressure] : [];
            table.Row([pad.Words.Name(combination).Unbroken(), contact.Total.Vertical, contact.Total.Horizontal, overturning, stabilising, contact.Eccentricity, .. onSoil]);
        }

        pad.Document.Table(table, pad.Words["annex.resultants"]);
        SupportsChapter.Forces(pad, wall);
    }

    private static string DrainageMark(Combination combination) => combination switch
    {
        { Undrained: false } => "",
        { StillDrained.Count: 0 } => " (u)",
        _ => " (m)",
    };
}
