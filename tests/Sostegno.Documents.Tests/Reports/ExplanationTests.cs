using Sostegno.Checks.Concrete;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Views;
using Sostegno.Files;
using Sostegno.Results;

namespace Sostegno.Documents.Tests.Reports;

public class ExplanationTests
{
    public static TheoryData<string> Names => [.. Cases.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_row_is_explained_by_formulas_that_give_their_printed_results(string name)
    {
        foreach (SegmentResult segment in Cases.Result(name).Segments)
        {
            foreach ((int i, CheckResult row) in segment.Checks.Index())
            {
                // The numbers are the same in both languages, so rows take them in turn, and governing rows take both.
                foreach (Language language in Enum.GetValues<Language>().Where(language => row.Governing || (int)language == i % 2))
                {
                    Document working = Explanation.Of(segment, row, language, figures: false);
                    Cases.AssertSound(working);
                    Assert.True(
                        working.Blocks[^1] is EquationBlock { Statement: Inequality } || (working.Blocks[^1] is Callout { Tone: Tone.Fail } && row.Verdict == Verdict.Fail), working.Title);
                }
            }
        }
    }

    [Fact]
    public void Every_kind_of_working_is_among_the_cases()
    {
        IEnumerable<Type> kinds = typeof(Working).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Working)) && !type.IsAbstract);
        IEnumerable<CheckResult> worked = Cases.Names.SelectMany(name => Cases.Result(name).Segments).SelectMany(segment => segment.Checks);
        Assert.Empty(kinds.Except(worked.Select(row => row.Working.GetType())));
        Assert.Empty(Enum.GetValues<DetailRule>().Except(worked.Select(row => row.Working).OfType<DetailWorking>().Select(working => working.Rule)));
    }

    [Fact]
    public void A_working_that_disagrees_with_the_engine_is_caught()
    {
        SegmentResult segment = Cases.Result("cantilever").Segments[0];
        CheckResult row = segment.Checks.First(row => row.Id == CheckId.Eccentricity);
        var wrong = new CheckResult(row.Id, row.Case, row.Effect.Value, 1.02 * row.Resistance, row.Required, row.Working);
        Assert.Contains(Explanation.Of(segment, wrong, Language.English, figures: false).Statements, statement => !statement.Holds);
    }

    [Fact]
    public void An_explanation_stands_alone_from_the_coefficient_to_the_verdict()
    {
        SegmentResult segment = Cases.Result("cantilever").Segments[0];
        string text = Explanation.Of(segment, segment.Checks.Where(row => row.Id == CheckId.Sliding).MaxBy(row => row.Severity), Language.English).ToText(200);

        // tan²(45° − 34°/2) = 0.2827, and ½ · 0.2827 · 19 · 3.95² = 41.9.
        Assert.Contains("0.2827", text);
        Assert.Contains("41.91 kN/m", text);
        Assert.Contains("The check is met", text);
        Assert.DoesNotContain("worked in §", text);
    }

    [Fact]
    public void Dimensions_carry_the_key_that_they_show()
    {
        Figure figure = SectionView.Of(Cases.Result("cantilever").Segments[0], Words.In(Language.Italian));
        Assert.Equal("1,80", figure.Items.OfType<DimensionItem>().Single(item => item.Id == "wall.footing.heel").Text.ToString());
        Assert.Contains("data-id=\"wall.footing.heel\"", Svg.Element(figure.Fit()));
    }
}
