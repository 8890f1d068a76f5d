using System.Text;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Sostegno.Codes;
using Sostegno.Documents.Reporting;
using Sostegno.Files;
using Sostegno.Files.Validation;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Documents.Tests.Reports;

public class ReportTests
{
    private static readonly ReportOptions Dated = new() { Date = new(2026, 3, 31) };

    public static TheoryData<string> Names => [.. Cases.Names];

    [Fact]
    public void Every_factor_and_method_of_slices_has_its_words() => Assert.DoesNotContain(
        Enum.GetValues<Factor>().Select(factor => $"factor.{Key.Word(factor)}").Concat(Enum.GetValues<SlopeMethod>().Select(method => $"slip.{Key.Word(method)}")),
        key => !Words.Catalogue.Has(key));

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_report_has_sound_formulas_and_figures(string name)
    {
        Document italian = CalculationReport.Of(Cases.Result(name), Dated);
        Cases.AssertSound(italian);

        string text = $"{italian.ToText(1000)}\n{italian.Cover.Status.Body}";
        Assert.DoesNotMatch(@"\b(ULS|SEIS|CHAR|FREQ|QP|ACC|GEO-[EA]) \d", text);
        Cases.AssertSound(CalculationReport.Of(Cases.Result(name), Dated with { Language = Language.English, Brief = name.StartsWith("recomputed", StringComparison.Ordinal) }));
    }

    [Fact]
    public void Combinations_have_their_Italian_names()
    {
        string text = CalculationReport.Of(Cases.Result("seismic"), Dated).ToText(1000);
        Assert.All(["SLU 1", "SLV 1", "SLE rara 1"], name => Assert.Contains(name, text));
    }

    [Theory]
    [InlineData("behind: 1", true)]
    [InlineData("behind: 1, front: 0", false)]
    public void The_report_says_when_the_water_follows_the_ground_in_front(string water, bool follows)
    {
        ProjectResult result = Cases.Check($$"""
            soils: {sand: {unit_weight: 20, friction_angle: 34} }
            wall: {stem: {height: 3, top_thickness: 0.3}, footing: {toe: 0.6, heel: 2, thickness: 0.5} }
            ground: {backfill: sand, foundation: sand, front_profile: [[-10, -3], [0, 0.5]], water: { {{water}} } }
            """);

        Assert.Equal(follows, CalculationReport.Of(result, Dated).ToText(1000).Contains("al piano campagna dove il terreno a valle è più basso"));
    }

    [Fact]
    public void A_panel_lists_no_factor_of_a_check_that_it_lacks()
    {
        Table factors = CalculationReport.Of(Cases.Result("panel"), Dated).Blocks.OfType<TableBlock>().Single(block => block.Caption?.Text.ToString() == "Coefficienti parziali").Table;
        Assert.DoesNotContain(factors.Rows, row => row.Cells[1].Text.ToString() == "γ_R");
        Assert.DoesNotContain(factors.Columns, column => column.Head.ToString() == "R3");
    }

    [Fact]
    public void Every_check_of_piles_and_anchors_is_worked()
    {
        ProjectResult result = Cases.Result("own/piles-and-anchors");
        Document report = CalculationReport.Of(result, Dated with { Language = Language.English });
        Assert.All(["Correlation factor", "Long pile", "Calculated pull-out resistance", "Punching resistance"], step => Assert.Contains(step, report.ToText(1000)));
    }

    [Theory]
    [InlineData("seismic")]
    [InlineData("own/slope")]
    [InlineData("own/section")]
    public void Each_format_is_valid_small_and_repeatable(string name)
    {
        foreach (ReportFormat format in Enum.GetValues<ReportFormat>())
        {
            byte[] bytes = Report.Write(Cases.Result(name), format, Dated);
            Assert.InRange(bytes.Length, 10_000, 2 << 20);
            Assert.Equal(bytes, Report.Write(Cases.Result(name), format, Dated));
            if (format != ReportFormat.Docx) continue;

            using var word = WordprocessingDocument.Open(new MemoryStream(bytes), false);
            Assert.Empty(new OpenXmlValidator(FileFormatVersions.Office2019).Validate(word, TestContext.Current.CancellationToken).Select(error => error.Description));
        }
    }

    [Theory]
    [InlineData("cantilever", true)]
    [InlineData("own/overturns", false)]
    public void The_cover_and_every_footer_tell_of_a_failure(string name, bool passes)
    {
        Document report = CalculationReport.Of(Cases.Result(name), Dated);
        Assert.Equal(passes ? Tone.Pass : Tone.Fail, report.Cover.Status.Tone);
        Assert.Equal(!passes, report.Footer.ToString().Contains("NON SODDISFATTE"));
    }

    [Fact]
    public void A_brief_report_has_no_theory_or_annex_but_keeps_its_declarations()
    {
        string Text(bool brief) => CalculationReport.Of(Cases.Result("cantilever"), Dated with { Brief = brief, Language = Language.English }).ToText(1000);
        (string full, string brief) = (Text(false), Text(true));
        Assert.All(["Annex A", "Plane sections stay plane"], part => Assert.True(full.Contains(part) && !brief.Contains(part), part));
        Assert.Contains("To be completed by the designer", brief);
    }

    [Fact]
    public void The_fingerprint_follows_the_data_and_not_the_cover_or_the_units()
    {
        string text = Templates.All.Single(file => file.Name == "cantilever").Text;
        static string Of(string text) => InputAnnex.Fingerprint(ProjectFile.Parse(text).Project);
        Assert.Equal(Of(text), Of(text.Replace("toe: 0.6", "toe: 60 cm") + "info: {revision: B}\n"));
        Assert.NotEqual(Of(text), Of(text.Replace("toe: 0.6", "toe: 0.61")));
    }

    [Fact]
    public void The_hand_estimate_meets_the_program_on_Rankines_own_wall()
    {
        Table table = CalculationReport.Of(Cases.Result("cantilever"), Dated).Blocks.OfType<TableBlock>()
            .Single(block => block.Caption?.Text.ToString().StartsWith("Calcolo semplificato", StringComparison.Ordinal) == true).Table;

        // 0.28271 · (19 · 3.95² / 2 + 10 · 3.95). The stem alone differs, by its wall friction.
        Assert.Equal(53.07, table.Rows[0].Cells[2].Number.Value, 2);
        Assert.All(table.Rows.SkipLast(1), row => Assert.Equal(0, row.Cells[4].Number.Value, 6));
    }

    [Fact]
    public void Users_text_stays_text()
    {
        const string Typed = "<b>**x**_{1} {0} &amp;";
        ProjectResult result = Cases.Check(Templates.All.Single(file => file.Name == "gravity").Text.Replace("name: garden", $"name: '{Typed}'") + $"info: {{client: '{Typed}'}}\n");
        string html = Encoding.UTF8.GetString(Report.Write(result, ReportFormat.Html, Dated));
        Assert.Contains($"Spinta dovuta a «{Typed}»", XDocument.Parse(html).Root.Value);
        Assert.DoesNotContain("<b>**", html);
    }

    [Fact]
    public void The_dossier_shows_every_case_and_owns_up_to_one_that_differs()
    {
        ReferenceCase[] all = [.. ReferenceCase.All()];
        Assert.All(
            Words.Catalogue.Entries(Language.English).Keys.Where(key => key.StartsWith("reason.", StringComparison.Ordinal)),
            key => Assert.Contains(all, known => key == $"reason.{known.Name}"));

        ReferenceCase exercise = all.Single(known => known.Name == "walls/exercise-4m");
        Document sound = ValidationDossier.Of([exercise.Run()], Dated);
        Cases.AssertSound(sound);
        Assert.Equal(Tone.Pass, sound.Cover.Status.Tone);
        Assert.All(["Differenze rispetto alla fonte", "su file di pali", "Tiranti attivi e passivi", "Pannelli verticali"], part => Assert.Contains(part, sound.ToText(1000)));
        Assert.Equal(Tone.Fail, ValidationDossier.Of([(exercise with { Project = all[0].Project }).Run()], Dated).Cover.Status.Tone);
    }
}
