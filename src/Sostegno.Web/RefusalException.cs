using Sostegno.Files;

namespace Sostegno.Web;

/// <summary>Something that the user asked for and cannot have, with the key of the sentence that says why.</summary>
internal sealed class RefusalException(string key, params object[] arguments) : Exception(key)
{
    public string In(Language language) => AppText.Get(language, Message, arguments);
}
