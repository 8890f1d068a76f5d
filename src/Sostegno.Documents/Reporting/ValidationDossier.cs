using Sostegno.Documents.Pages;
using Sostegno.Documents.Views;
using Sostegno.Files;
using Sostegno.Files.Validation;
using Sostegno.Model.Keys;

namespace Sostegno.Documents.Reporting;

/// <summary>What § 10.2 of the NTC expects of a program's maker: its field of use, its theory, and reference cases run on the spot.</summary>
internal static class ValidationDossier
{
    public static Document Of(IReadOnlyList<CaseOutcome> outcomes, ReportOptions options)
    {
        var words = Words.In(options.Language);
        int agreeing = outcomes.Count(outcome => outcome.Agrees);
        int Count(Origin origin) => outcomes.Sum(outcome => outcome.Comparisons.Count(comparison => comparison.Expectation.Origin == origin));
        bool valid = agreeing > 0 && agreeing == outcomes.Count;
        var document = new Document(words.Locale, words.Plain("dossier.title"))
        {
            Cover = new()
            {
                Subtitle = Product.Name,
                Status = new(valid ? Tone.Pass : Tone.Fail, words["dossier.agree", agreeing, outcomes.Count], words["dossier.values", Count(Origin.Published), Count(Origin.Recomputed)]),
                Fields = [(words["cover.date"], CalculationReport.Printed(options.Day)), (words["declare.origin"], words["declare.licence"])],
            },
            Footer = Product.Name,
            Date = options.Day,
        };
        document.Contents();
        document.Heading(1, words["dossier.field"]);
        document.Bullets(
            words["dossier.walls"], words["dossier.piles"] + " " + words["assume.pile_limits"], words["dossier.anchors"], words["dossier.panels"] + " " + words["assume.outside_panel"],
            words["dossier.slopes"], words["dossier.sections"], words["dossier.codes"], words["assume.outside_wall"]);
        Theory(document, words);

        CaseOutcome[] ordered = [.. outcomes.OrderBy(outcome => !outcome.Comparisons.Any(comparison => comparison.Expectation.Origin == Origin.Published))];
        document.Heading(1, words["dossier.method"]);
        document.Paragraph(words["dossier.how"]);
        document.Paragraph(words["dossier.differences"]);
        var table = new Table(new(words["column.case"]), new(words["dossier.published"]), new(words["dossier.recomputed"]), new(words["column.greatest"], "%"), new(words["column.outcome"]));
        foreach (CaseOutcome outcome in ordered)
        {
            int published = outcome.Comparisons.Count(comparison => comparison.Expectation.Origin == Origin.Published);
            table.Row(outcome.Case.Name, published, outcome.Comparisons.Count - published, outcome.Comparisons.Max(comparison => 100 * Math.Abs(comparison.Difference ?? 0) as double?), outcome.Agrees);
        }

        document.Table(table, words["dossier.cases"]);
        document.Heading(1, words["dossier.cases"]);
        foreach (CaseOutcome outcome in ordered) Case(document, words, outcome);
        return document;
    }

    private static void Theory(Document document, Words words)
    {
        document.Heading(1, words["dossier.theory"]);
        document.Subheading(words["thrusts.title"]);
        document.Paragraph(Words.Join(" ", words["theory.thrust"], words["assume.thrust.auto"], words["assume.one_action"], words["assume.mononobe"], words["assume.inertia"]));
        foreach (CheckId id in Enum.GetValues<CheckId>().Where(id => Words.Catalogue.Has($"theory.{Key.Word(id)}")))
        {
            document.Subheading(words.Check(id));
            document.Paragraph(words["theory", id]);
            if (id == CheckId.GlobalStability) document.Bullets(Enum.GetValues<SlopeMethod>().Select(method => words["slip", method]));
        }

        document.Subheading(words["supports.both"]);
        document.Paragraph(Words.Join(" ", words["theory.piles"], words["assume.prestress"], words["assume.anchor_springs"], words["assume.anchors_in_slips"]));
        document.Subheading(words["plate.title"]);
        document.Paragraph(Words.Join(" ", words["dossier.plates"], words["plate.bay"]));
    }

    private static void Case(Document document, Words words, CaseOutcome outcome)
    {
        string name = outcome.Case.Name;
        document.Heading(2, name);
        document.Paragraph(words["dossier.source", words.Or($"source.{name}", null) is { IsEmpty: false } own ? own : words.Or($"source.{name.Split('/')[0]}", outcome.Case.Source)]);
        if (outcome.File.Result?.Segments[0] is { } segment) document.Figure(SectionView.Of(segment, words).Fit(130, 62), name);
        document.Subheading(words["annex.input"]);
        InputAnnex.Listing(document, outcome.Case.Project);

        var table = new Table(new(words["column.check"]), new(words["column.quantity"]), new(words["column.origin"]), new(words["column.expected"], Align: Align.Right),
            new(words["column.program"], Align: Align.Right), new(words["column.difference"], "%"), new(words["column.tolerance"], "%", 1), "");
        if (outcome.Case.Ending is not null)
        {
            Text project = Wording.Catalogue.Get(words.Language, "ending.project");
            Text expected = outcome.ExpectedEnding(words.Language), found = outcome.FoundEnding(words.Language);
            table.Row(project, words["value.verdict"], "", expected, found, "", "", outcome.EndsAsExpected);
        }

        foreach (Comparison comparison in outcome.Comparisons)
        {
            Text Word(string key, object? value) => key == "location"
                ? Wording.Location($"{value}", words.Language)
                : Wording.Catalogue.Or(words.Language, $"{(key == "id" ? "check" : key)}.{value}", $"{value}");
            Cell Value(object? value) => value is double number ? new Cell(null, number, Math.Abs(number) switch { >= 1000 => 1, >= 10 => 2, _ => 4 }) : Word("verdict", value ?? "—");
            Text quantity = words.Or($"value.{comparison.Quantity}", comparison.Quantity);
            table.Row(
                Words.Join(", ", comparison.Expectation.Where.Select(pair => Word(pair.Key, comparison.Row?[pair.Key] ?? pair.Value))), comparison.IsFloor ? Words.Join(" ", quantity, "≥") : quantity,
                words["dossier", comparison.Expectation.Origin], Value(comparison.Expected), Value(comparison.Computed), 100 * comparison.Difference, 100 * comparison.Expectation.Tolerance, comparison.Agrees);
        }

        document.Table(table, words["dossier.comparison", name]);
        if (Words.Catalogue.Has($"reason.{name}")) document.Callout(Tone.Note, words["dossier.reason"], words[$"reason.{name}"]);
    }
}
