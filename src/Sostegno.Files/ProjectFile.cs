using Sostegno.Files.Hazard;
using Sostegno.Files.Reading;
using Sostegno.Files.Segments;
using Sostegno.Files.Yaml;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Rules;

namespace Sostegno.Files;

/// <summary>A project file, in YAML or JSON, and all that is wrong with it. Bad input gives diagnostics, never an exception.</summary>
public sealed class ProjectFile
{
    /// <summary>The version of the file format that this release reads and writes.</summary>
    internal const int Format = 1;

    private readonly Draft draft = new();

    private ProjectFile(string name, Func<TextFile> load, Surroundings outside)
    {
        Name = name;
        TextFile? file = Load(load);
        Text = file?.Text.TrimStart('\uFEFF') ?? "";
        Node? root = file is null ? null : NodeParser.Parse(Text, draft.Complaints);
        if (file?.Garbled is { } word && Text.IndexOf(word, StringComparison.Ordinal) is >= 0 and var at) draft.Complaints.Warn(Fault.Garbled, null, Position.In(Text, at), word);

        if (root is MapNode map && SegmentList.IsIn(map))
        {
            Segments = new(map, outside, draft.Complaints);
            Project = Segments.Project;
            Diagnostics = [.. Segments.Shared, .. Segments.Own.SelectMany(found => found)];
            return;
        }

        if (root is not null) draft.Bind(root);
        draft.Resolve(outside);
        draft.Review();
        Diagnostics = draft.Complaints.InOrder();
        Project = draft.Complaints.HasErrors ? null : draft.Project;
    }

    /// <summary>The path or name that messages call it by.</summary>
    public string Name { get; }

    /// <summary>The project; null if an error stops all of it. A segment that has errors stays in it, and is refused by the checks.</summary>
    public Project? Project { get; }

    /// <summary>The errors, and the warnings about how values are written, in the order of the file.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal string Text { get; }

    /// <summary>Null if the file has none.</summary>
    internal SegmentList? Segments { get; }

    private HashSet<string> SoilsOfSegments => field ??= [.. (Project?.Segments ?? []).SelectMany(segment => IdleGroundKeys.Placed(segment.Project))];

    /// <summary>Reads a file in UTF-8, UTF-16 or Windows-1252.</summary>
    public static ProjectFile Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Read(path, new SiteFinder());
    }

    /// <summary>Reads the text of a file.</summary>
    public static ProjectFile Parse(string text, string name = "project")
    {
        ArgumentNullException.ThrowIfNull(text);
        return new(name, () => new(text), new("", new()));
    }

    /// <summary>Reads a text that stands for the file at a path, beside which the files that it names are found.</summary>
    internal static ProjectFile Parse(string text, string path, SiteFinder sites, string? garbled = null) => At(path, () => new(text, garbled), sites);

    internal static ProjectFile Read(string path, SiteFinder sites) => At(path, () => TextFile.Read(path), sites);

    /// <summary>A notice of the engine about the project, or about one of its segments, placed at its key or else at the nearest key above it.</summary>
    internal Diagnostic Place(Notice notice, bool isError, int segment = 0) => Segments is null ? draft.Place(notice, isError) : Segments.Drafts[segment].Place(notice, isError);

    /// <summary>The warnings of the reader, then those of the engine that add something to them.</summary>
    internal IEnumerable<Diagnostic> Warnings(SegmentResult segment)
    {
        IReadOnlyList<Diagnostic> read = Segments is null ? Diagnostics : [.. Segments.Shared, .. Segments.Own[segment.Index]];
        return read.Concat(segment.Warnings.Where(notice => !(notice.Kind == Say.Unusual && read.Any(known => known.Path == notice.Path)))
            .Where(notice => !IsOfSoilUsedElsewhere(notice))
            .Select(notice => Place(notice, isError: false, segment.Index)));
    }

    /// <summary>Segments share one list of soils, and each need not use them all.</summary>
    private bool IsOfSoilUsedElsewhere(Notice notice) => notice is { Kind: Say.UnusedSoil, Arguments: [string soil] } && SoilsOfSegments.Contains(soil);

    /// <summary>Why a segment was not checked: what the reader found, or else what the engine did.</summary>
    internal IEnumerable<Diagnostic> Errors(RefusedSegment segment) => Segments?.Own[segment.Index].Where(found => found.IsError).ToList() is [_, ..] read
        ? read
        : segment.Errors.Select(error => Place(error, isError: true, segment.Index));

    private static ProjectFile At(string path, Func<TextFile> load, SiteFinder sites) => new(path, load, new(Path.GetDirectoryName(path) ?? "", sites));

    private TextFile? Load(Func<TextFile> load)
    {
        try
        {
            return load();
        }
        catch (InputException problem)
        {
            draft.Complaints.Refuse(problem.Fault, null, null, problem.Arguments);
            return null;
        }
    }
}
