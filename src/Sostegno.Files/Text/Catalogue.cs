using System.Reflection;
using System.Text;

namespace Sostegno.Files.Text;

/// <summary>
/// The sentences of one assembly, merged from its embedded <c>Text/*.en.txt</c> and <c>Text/*.it.txt</c>.
/// Each line is <c>key = text</c> or a <c>#</c> comment; <c>{0}</c> to <c>{9}</c> stand for arguments, and other braces for themselves.
/// </summary>
internal sealed class Catalogue(Assembly assembly)
{
    private readonly Dictionary<string, string>?[] loaded = new Dictionary<string, string>?[2];

    public IReadOnlyDictionary<string, string> Entries(Language language) => loaded[(int)language] ??= Load(language);

    public bool Has(string key) => Entries(Language.English).ContainsKey(key);

    /// <summary>The text of a key, with its arguments written as <see cref="Wording.Argument"/> does.</summary>
    public string Get(Language language, string key, params IReadOnlyList<object> arguments)
    {
        string text = Entries(language)[key];
        var filled = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            if (text.AsSpan(i) is not ['{', >= '0' and <= '9' and var digit, '}', ..])
            {
                filled.Append(text[i]);
                continue;
            }

            // No space goes before a unit that is empty or the degree sign.
            string argument = Wording.Argument(arguments[digit - '0'], language);
            if (argument is "" or "°" && i > 0 && text[i - 1] == ' ') filled.Length--;
            filled.Append(argument);
            i += 2;
        }

        return filled.ToString();
    }

    /// <summary>The text of a key that may not exist; otherwise a literal.</summary>
    public string Or(Language language, string key, string literal, params IReadOnlyList<object> arguments) =>
        Entries(language).ContainsKey(key) ? Get(language, key, arguments) : literal;

    /// <summary>What differs between the two languages: keys that one lacks, and texts that quote other arguments.</summary>
    public IEnumerable<string> Mismatches()
    {
        var (english, italian) = (Entries(Language.English), Entries(Language.Italian));
        return english.Keys.Union(italian.Keys).Where(key =>
            !english.TryGetValue(key, out string? one) || !italian.TryGetValue(key, out string? other)
            || Enumerable.Range(0, 10).Any(n => one.Contains($"{{{n}}}") != other.Contains($"{{{n}}}")));
    }

    private Dictionary<string, string> Load(Language language)
    {
        var entries = new Dictionary<string, string>();
        foreach (EmbeddedFile file in Embedded.Under(assembly, "Text", language == Language.Italian ? ".it.txt" : ".en.txt"))
        {
            foreach (string line in file.Text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            {
                if (line[0] == '#') continue;

                string[] parts = line.Split('=', 2, StringSplitOptions.TrimEntries);
                if (parts.Length < 2 || !entries.TryAdd(parts[0], parts[1]))
                {
                    throw new InvalidDataException($"Text/{file.Name}: a repeated key, or no '=': {line}");
                }
            }
        }

        return entries;
    }
}
