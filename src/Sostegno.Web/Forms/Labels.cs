using Sostegno.Files;
using Sostegno.Model;

namespace Sostegno.Web.Forms;

/// <summary>Short names for keys and their words, from <c>Text/labels.*.txt</c>. One that has none is shown as its own words.</summary>
internal static class Labels
{
    public static string OfKey(Type record, string key, Language language) => AppText.First(language, $"label.{record.Name}.{key}", $"label.{key}") ?? Spaced(key);

    public static string OfWord(Type family, string word, Language language) =>
        family == typeof(DesignCode) ? Wording.Catalogue.Get(language, $"code.{word}")
        : family == typeof(Situation) ? Wording.Catalogue.Get(language, $"situation.{word}")
        : AppText.First(language, $"word.{family.Name}.{word}", $"word.{word}") ?? Spaced(word);

    public static string Spaced(string words) => char.ToUpperInvariant(words[0]) + words[1..].Replace('_', ' ').Replace('-', ' ');
}
