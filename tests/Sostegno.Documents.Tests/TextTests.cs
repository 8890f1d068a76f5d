using CsCheck;
using static Sostegno.Documents.Tests.Specimen;

namespace Sostegno.Documents.Tests;

public class TextTests
{
    [Theory]
    [InlineData(2.675, 2, "2,68")]
    [InlineData(-0.004, 2, "0,00")]
    [InlineData(-1234.5, 0, "−1235")]
    [InlineData(double.PositiveInfinity, 1, "—")]
    public void Numbers_round_as_people_do(double value, int decimals, string printed) => Assert.Equal(printed, Italian.Number(value, decimals));

    [Fact]
    public void Markup_is_read_in_the_template_and_never_in_an_argument() => Assert.Equal(
        [new("**a** {1}", Bold: true), new(" "), new("x", Italic: true), new("1,5", Script: Script.Sub), new(" *")],
        Italian.Format(@"**{0}** *x*_{{1:1}} \*", "**a** {1}", 1.5).Runs);

    [Fact]
    public void A_table_too_wide_for_the_terminal_comes_in_parts()
    {
        var page = new Document(Italian);
        page.Table(new Table("", "Orizzontale", "Verticale", "Ribaltante", "Stabilizzante").Row("W1", "", 26.25, "", 7.5).Row("S", 1.5, "", "", ""));
        string[] lines = page.ToText(36).TrimEnd().Split('\n');

        Assert.Equal(
            ["Orizzontale Verticale", "W1 26,25", "S 1,50", "", "Ribaltante Stabilizzante", "W1 7,50"],
            lines.Where(line => !line.Contains('─')).Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries))));
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 36));
    }

    [Fact]
    public void The_font_covers_what_engineers_write() =>
        Assert.All("αβγδεζηθκλμνξπρστφχψωΔΣ′″≤≥√²³Ø°±−·×‰§€àèéìòùÈ✓✗⚠□", c => Assert.True(Font.Regular.Has(c) && Font.Bold.Has(c), $"{c}"));

    [Fact]
    public void Wrapping_loses_nothing_and_keeps_to_the_width() => Gen.String[Gen.Char["aWi  \nè"], 0, 120].Select(Gen.Double[5, 60]).ForAll((text, width) =>
    {
        List<Text> lines = ((Text)text).Wrap(9, width);
        Assert.All(lines, line => Assert.InRange(line.Width(9), 0, width + 1e-5));
        Assert.Equal(text.Where(char.IsLetter), string.Concat(lines).Where(char.IsLetter));
    });
}
