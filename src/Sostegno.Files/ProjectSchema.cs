using Sostegno.Files.Writing;

namespace Sostegno.Files;

/// <summary>The project file described for editors, which then complete keys and show their meaning.</summary>
internal static class ProjectSchema
{
    /// <summary>The JSON Schema (draft 7). It knows only the standard spelling of keys and words.</summary>
    public static string Write(Language language = Language.English) => Json.Text(json => new SchemaWriter(json, language).Document());
}
