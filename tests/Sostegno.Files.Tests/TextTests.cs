using Sostegno.Files.Keys;
using Sostegno.Files.Reading;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Files.Tests;

public class TextTests
{
    [Fact]
    public void Both_languages_have_the_same_keys_and_arguments() => Assert.Empty(Wording.Catalogue.Mismatches());

    [Fact]
    public void Everything_that_the_reader_says_has_a_sentence() => AllThere(Words<Fault>("file."));

    [Fact]
    public void Everything_that_the_engine_says_has_a_sentence() => AllThere(Words<Say>(""));

    [Fact]
    public void Checks_situations_codes_and_units_have_names() => AllThere(
    [
        .. Words<CheckId>("check."), .. Words<Situation>("situation."), .. Words<Verdict>("verdict."), .. Words<DesignCode>("code."),
        .. Words<Quantity>("unit."), .. Words<Quantity>("units."),
    ]);

    [Fact]
    public void Limit_states_their_endings_and_the_statuses_have_names() =>
        AllThere([.. Words<LimitStateId>("limit_state."), .. Words<Assessment>("assessment."), .. Words<Status>("status.")]);

    [Fact]
    public void Every_key_has_a_description_and_every_description_a_key()
    {
        string[] keys =
        [
            "Project.format", "Project.segments",
            .. Files.Segments.SegmentDraft.OwnKeys.Select(name => $"Segment.{name}"),
            .. Sample.Records().Where(shape => shape.ChosenBy is not null).Select(shape => $"{shape.Type.Name}.{shape.ChosenBy.Key}"),
            .. Sample.Records().SelectMany(shape => Key.Of(shape.Type)).Select(key => key.DescriptionKey()),
        ];

        AllThere(keys);
        Assert.Empty(Wording.Catalogue.Entries(Language.English).Keys.Where(key => char.IsUpper(key[0])).Except(keys));
    }

    [Fact]
    public void A_default_number_or_word_is_the_one_described()
    {
        foreach (Shape shape in Sample.Records().Where(shape => !shape.Type.IsAbstract))
        {
            foreach (Key key in Key.Of(shape.Type).Where(key => !key.Required))
            {
                object value = key.Property.GetValue(Shape.Blank(shape.Type));
                if (value is not (double or int or Angle or Enum or bool)) continue;

                string typed = Writing.ProjectWriter.Inline(value, key);
                Assert.Matches($@"Default: {typed}(\.$|[ ,;])", key.Description(Language.English));
                Assert.Matches($@"Predefinito: {typed.Replace('.', ',')}(\.$|[ ;]|, )", key.Description(Language.Italian));
            }
        }
    }

    [Theory]
    [InlineData(1.23456, "1.2346", "1,2346")]
    [InlineData(0.000123456, "0.0001235", "0,0001235")]
    [InlineData(46000.0, "46000", "46000")]
    [InlineData(-0.0, "0", "0")]
    [InlineData(double.NaN, "–", "–")]
    public void Numbers_are_short_and_follow_the_language(double value, string english, string italian) =>
        Assert.Equal((english, italian), (Wording.Argument(value, Language.English), Wording.Argument(value, Language.Italian)));

    [Theory]
    [InlineData("ntc2018", "SLV 1")]
    [InlineData("ec7", "SLV 1")]
    [InlineData("dm1988", "SISMA 1")]
    public void An_earthquake_is_named_by_its_limit_state_where_the_code_has_them(string code, string name)
    {
        string text = Templates.All.Single(file => file.Name == "cantilever").Text.Replace("code: ntc2018", $"code: {code}") + "\nseismic: {kh: 0.05}";
        CheckResult row = CheckedFile.Of(ProjectFile.Parse(text)).Result.Segments[0].Checks.First(row => row.Combination == "SEIS 1");
        Assert.Equal(name, row.CombinationName(Language.Italian));
    }

    [Theory]
    [InlineData("joint_12", "giunto 12")]
    [InlineData("anchor_2_along", "lungo il muro, ai tiranti dell’ordine 2")]
    [InlineData("SLD", "SLD")]
    public void A_location_keeps_its_number(string id, string italian) => Assert.Equal(italian, Wording.Location(id, Language.Italian));

    [Fact]
    public void Braces_in_a_users_text_stay_text() =>
        Assert.StartsWith("unknown key \"{1}\":", Sample.Error(Sample.With("toe: 0.6", "'{1}': 0.6"), "unknown_key").Message());

    private static IEnumerable<string> Words<T>(string prefix)
        where T : struct, Enum => Enum.GetValues<T>().Select(member => prefix + Key.Word(member));

    private static void AllThere(IEnumerable<string> keys) =>
        Assert.Equal("", string.Join(", ", keys.Distinct().Where(key => !Wording.Catalogue.Has(key))));
}
