using System.Collections.Concurrent;
using System.Text.Json;
using Sostegno.Files;

namespace Sostegno.Web.Storage;

/// <summary>Drafts, a file each in the user's configuration folder. Where that cannot be written, they last as long as the server.</summary>
internal sealed class DraftStore(string? configuration)
{
    private readonly ConcurrentDictionary<string, Draft> unwritten = new();

    private string Folder => Path.Join(configuration ?? throw new DirectoryNotFoundException(), "drafts");

    public static string NewId() => Guid.NewGuid().ToString("N");

    /// <summary>Null for anything that is not the id of a draft, so an id never leads to another file.</summary>
    public Draft? Find(string id) => !Guid.TryParseExact(id, "N", out _) ? null
        : unwritten.GetValueOrDefault(id) ?? Disk.Try(() => Parse(File.ReadAllBytes(FileOf(id))));

    /// <summary>The newest first.</summary>
    public List<Draft> All()
    {
        IEnumerable<string> written = Disk.Try(() => Directory.GetFiles(Folder, "*.json"))?.Select(file => Path.GetFileNameWithoutExtension(file)) ?? [];
        return [.. written.Union(unwritten.Keys).Select(Find).OfType<Draft>().OrderByDescending(draft => draft.Time)];
    }

    /// <summary>False if it could be kept only in memory.</summary>
    public bool Put(Draft draft)
    {
        draft = draft with { Time = DateTime.UtcNow };
        unwritten[draft.Id] = draft;
        return Disk.Try(() =>
        {
            if (OperatingSystem.IsWindows()) Directory.CreateDirectory(Folder);
            else Directory.CreateDirectory(Folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

            AtomicFile.Write(FileOf(draft.Id), stream => JsonSerializer.Serialize(stream, draft, JsonSerializerOptions.Web));
            unwritten.TryRemove(KeyValuePair.Create(draft.Id, draft));
        });
    }

    public void Remove(Draft draft)
    {
        unwritten.TryRemove(draft.Id, out _);
        Disk.Try(() => File.Delete(FileOf(draft.Id)));
    }

    private static Draft? Parse(byte[] json)
    {
        try
        {
            return JsonSerializer.Deserialize<Draft>(json, JsonSerializerOptions.Web) is { Id: not null, Text: not null, Saved: not null } draft ? draft : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string FileOf(string id) => Path.Join(Folder, $"{id}.json");
}
