using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using Sostegno.Files;
using Sostegno.Files.Validation;
using Sostegno.Model;
using Sostegno.Model.Keys;

namespace Sostegno.Documents.Tests;

/// <summary>The keys of the texts, against the string literals of the compiled code.</summary>
public class CatalogueTests
{
    private static readonly Assembly Documents = typeof(Words).Assembly, Engine = typeof(Checker).Assembly;

    private static IEnumerable<string> Keys => Words.Catalogue.Entries(Language.English).Keys;

    [Fact]
    public void Both_languages_have_the_same_keys_and_arguments()
    {
        static IEnumerable<string> Arguments(Language language, string key) =>
            Regex.Matches(Words.Catalogue.Entries(language)[key], @"(?<![_^])\{\d[^{}]*\}").Select(match => match.Value).Distinct().Order();

        Assert.Empty(Words.Catalogue.Mismatches());
        Assert.DoesNotContain(Keys, key => !Arguments(Language.English, key).SequenceEqual(Arguments(Language.Italian, key)));
    }

    /// <summary>A key is written out whole, or as a prefix that an enum member, another literal or the name of a reference case completes.</summary>
    [Fact]
    public void Every_text_is_used()
    {
        HashSet<string> literals = [.. Literals(Documents)];
        HashSet<string> endings =
        [
            .. literals, .. Literals(Engine), .. Literals(typeof(Wording).Assembly), .. ReferenceCase.All().SelectMany(known => new[] { known.Name, known.Name.Split('/')[0] }),
            .. Documents.GetTypes().Concat(Engine.GetTypes()).Where(type => type.IsEnum).SelectMany(type => Enum.GetValues(type).Cast<Enum>()).Select(Key.Word),
        ];
        bool IsBuilt(string key, HashSet<string> starts) => Enumerable.Range(1, Math.Max(0, key.Length - 2)).Any(i =>
            key[i] is '.' or '_' && (starts.Contains(key[..(i + 1)]) || (key[i] == '.' && starts.Contains(key[..i])))
            && (endings.Contains(key[(i + 1)..]) || IsBuilt(key[(i + 1)..], endings)));

        AssertNone(Keys.Where(key => !literals.Contains(key) && !IsBuilt(key, literals)));
    }

    [Fact]
    public void Every_key_that_is_written_out_has_its_text()
    {
        HashSet<string> topics = [.. Keys.Select(key => key.Split('.')[0])];
        IEnumerable<string> named = Literals(Documents).Where(literal => Regex.IsMatch(literal, @"^[a-z]+(\.\w+)+$") && topics.Contains(literal.Split('.')[0]))
            .Where(literal => !Wording.Catalogue.Has(literal) && Documents.GetManifestResourceInfo(literal) is null)
            .Where(literal => !IsPath(typeof(WallProject), literal.Split('.')) && !IsPath(typeof(SectionProject), literal.Split('.')));

        AssertNone(named.Where(literal => !Keys.Any(key => key == literal || key.StartsWith(literal.EndsWith('_') ? literal : literal + ".", StringComparison.Ordinal))));
    }

    /// <summary>Figures name their parts by the keys of a project, which look like those of texts.</summary>
    private static bool IsPath(Type record, string[] parts) =>
        parts is [] || Key.Of(record).Any(key => key.Name == parts[0] && IsPath(key.Property.PropertyType, parts[1..]));

    private static void AssertNone(IEnumerable<string> keys) => Assert.False(keys.Any(), string.Join(' ', keys));

    private static IEnumerable<string> Literals(Assembly assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly.Location));
        MetadataReader metadata = file.GetMetadataReader();
        for (UserStringHandle handle = MetadataTokens.UserStringHandle(1); !handle.IsNil; handle = metadata.GetNextHandle(handle)) yield return metadata.GetUserString(handle);
    }
}
