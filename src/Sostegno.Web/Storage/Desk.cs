using System.Text;
using Sostegno.Files;
using Sostegno.Files.Editing;
using Sostegno.Files.Reading;
using Sostegno.Files.Yaml;

namespace Sostegno.Web.Storage;

/// <summary>The life of a project in the app: begun or opened, kept as it changes, and saved. The page names a project by its id, never by its path.</summary>
internal sealed class Desk(DraftStore store)
{
    private const int RecentCount = 10;

    private readonly Lock gate = new();

    public Draft Find(string id) => store.Find(id) ?? throw new RefusalException("refused.gone");

    public Draft Create(EmbeddedFile file) => Put(new(DraftStore.NewId(), file.Name, file.Text, file.Text));

    public Draft Copy(string name, byte[] bytes) =>
        bytes.Length <= Limits.FileSize && Folders.IsProject(name) && TextFile.Decode(bytes) is { } file
            ? Put(new(DraftStore.NewId(), Path.GetFileName(name), file.Text, file.Text) { Garbled = file.Garbled })
            : throw new RefusalException("refused.not_project", name);

    /// <summary>A file that has unsaved work opens with that work.</summary>
    public Draft Open(string path)
    {
        lock (gate)
        {
            Draft? known = store.All().Where(draft => draft.IsAt(path)).MaxBy(draft => draft.Unsaved);
            if (known is { Unsaved: true }) return known;

            (string text, string? garbled) = Read(path);
            return Put(new(known?.Id ?? DraftStore.NewId(), Path.GetFileName(path), text, text) { Path = path, Garbled = garbled });
        }
    }

    /// <summary>A draft with nothing unsaved takes up its file as that is now. If the file has gone, the draft is all that is left of it.</summary>
    public Draft Resume(string id)
    {
        Draft draft = Find(id);
        if (draft is not { Unsaved: false, Path: not null }) return draft;

        return OnDisk(draft) is { } text ? draft with { Text = text, Saved = text } : draft with { Saved = "" };
    }

    public bool Keep(string id, string text, string saved)
    {
        lock (gate) return store.Put(Find(id) with { Text = text, Saved = saved });
    }

    /// <summary>What others may have changed: the text of a draft's file, and the draft's own if that is unsaved.</summary>
    public object Watch(string id)
    {
        Draft? draft = store.Find(id);
        return new { OnDisk = OnDisk(draft), Unsaved = draft is { Unsaved: true } ? draft.Text : null };
    }

    /// <summary>
    /// Writes to the draft's own file, or to one that the user chose. Unless told to replace it, it stops at a file
    /// that is no longer <paramref name="saved"/>, the text that the page last saw, and at any other that exists.
    /// </summary>
    public Saving Save(string id, string text, string saved, string? chosen, bool replace)
    {
        lock (gate)
        {
            Draft draft = Find(id);
            string path = chosen is not null ? Folders.NewProject(chosen) : draft.Path ?? throw new RefusalException("refused.no_path");
            var saving = new Saving(Path.GetFileName(path), path);
            if (Encoding.UTF8.GetByteCount(text) > Limits.FileSize) throw new RefusalException("refused.cannot_write", path, new InputException(Fault.TooLarge, Limits.FileMegabytes).Sentence);
            if (!replace && File.Exists(path) && !draft.IsAt(path)) return saving with { Obstacle = "exists" };
            if (!replace && File.Exists(path) && TextAt(path) is var now && now != saved && now != text) return saving with { Obstacle = "changed" };

            if (draft.Path is { } from && Moved(text, from, path) is var moved && moved != text) (text, saving) = (moved, saving with { Text = moved });

            try
            {
                AtomicFile.Write(path, text);
            }
            catch (Exception failure) when (Disk.IsFailure(failure))
            {
                throw new RefusalException("refused.cannot_write", path, Disk.Reason(failure));
            }

            Put(draft with { Name = saving.Name, Path = path, Text = text, Saved = text });
            return saving;
        }
    }

    /// <summary>All unsaved work, and the latest files. Old drafts that hold nothing unsaved are cleared away.</summary>
    public IEnumerable<object> Recent()
    {
        lock (gate)
        {
            List<Draft> all = store.All();
            IEnumerable<Draft> files = all.Where(draft => draft is { Unsaved: false, Path: not null }).DistinctBy(draft => draft.Path).Take(RecentCount);
            List<Draft> listed = [.. all.Where(draft => draft.Unsaved), .. files];
            foreach (Draft old in all.Except(listed).Where(draft => draft.Time < DateTime.UtcNow.AddDays(-30))) store.Remove(old);
            return [.. listed.Select(draft => new { draft.Id, draft.Name, draft.Path, draft.Time, draft.Unsaved, Title = TitleOf(draft.Text) })];
        }
    }

    /// <summary>Forgets a draft. Its file is left alone.</summary>
    public IEnumerable<object> Discard(string id)
    {
        lock (gate) store.Remove(Find(id));
        return Recent();
    }

    /// <summary>A text that is not YAML is saved as it is.</summary>
    private static string Moved(string text, string from, string to)
    {
        try
        {
            return NamedFiles.Moved(text, from, to);
        }
        catch (EditException)
        {
            return text;
        }
    }

    private static string? OnDisk(Draft? draft) => draft?.Path is { } path ? TextAt(path) : null;

    private static string? TextAt(string path)
    {
        try
        {
            return TextFile.Read(path).Text;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static string? TitleOf(string text) => ((NodeParser.Parse(text, new()) as MapNode)?.Find("title")?.Value as ScalarNode)?.Text;

    private static TextFile Read(string path)
    {
        try
        {
            return TextFile.Read(path);
        }
        catch (InputException problem)
        {
            throw new RefusalException("refused.file", path, problem.Sentence);
        }
    }

    private Draft Put(Draft draft)
    {
        store.Put(draft);
        return draft;
    }
}

/// <summary>Where a project was saved, or would have been but for an obstacle: <c>exists</c> or <c>changed</c>.</summary>
internal sealed record Saving(string Name, string Path, string? Obstacle = null)
{
    /// <summary>What was written, if it had to change to name the same tables from another folder.</summary>
    public string? Text { get; init; }
}
