using Sostegno.Files;

namespace Sostegno.Web.Storage;

/// <summary>The language that the user chose last.</summary>
internal sealed class Preferences(string? configuration, Language? given)
{
    private readonly Memo memo = new(configuration, "language.txt");

    /// <summary>The one chosen now, which is remembered; or that of the command line; or the one remembered; or the browser's.</summary>
    public Language Language(Language? chosen, string? browser)
    {
        if (chosen is { } language)
        {
            given = language;
            memo.TryRemember(AppText.Code(language));
        }

        return given ?? AppText.LanguageOf(memo.Recall()) ?? AppText.LanguageOf(browser) ?? Files.Language.English;
    }
}
