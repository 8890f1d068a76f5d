using Sostegno.Files;
using Sostegno.Files.Hazard;
using Sostegno.Web.Storage;

namespace Sostegno.Web.Results;

/// <summary>
/// Checks texts, and keeps the last run, so that a change of view, size or language does not repeat it.
/// A run is repeated if a file that the project names has been written since, or if it could not be read, which a new file may mend.
/// </summary>
internal sealed class Runs(SiteFinder sites)
{
    private volatile Run? last;

    public CheckedFile Of(string text, Draft draft, CancellationToken cancellation)
    {
        if (last is { } known && known.Text == text && known.Id == draft.Id && known.Path == draft.Path && IsCurrent(known)) return known.File;

        ProjectFile read = ProjectFile.Parse(text, draft.Path ?? draft.Name, sites, draft.Garbled);
        DateTime[] stamps = Stamps(read);
        CheckedFile file = CheckedFile.Of(read, new() { Cancellation = cancellation });
        last = new(text, draft.Id, draft.Path, file, stamps);
        return file;
    }

    public void Forget() => last = null;

    private static DateTime[] Stamps(ProjectFile file) => [.. NamedFiles.Of(file).Select(File.GetLastWriteTimeUtc)];

    private static bool IsCurrent(Run run) => run.File.File.Project is not null && run.Stamps.SequenceEqual(Stamps(run.File.File));

    private sealed record Run(string Text, string Id, string? Path, CheckedFile File, DateTime[] Stamps);
}
