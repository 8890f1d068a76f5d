using Sostegno.Files.Keys;
using Sostegno.Files.Reading;
using Sostegno.Files.Yaml;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Results;
using Sostegno.Segments;

namespace Sostegno.Files.Segments;

/// <summary>One segment as it is read: its own keys laid over those above it.</summary>
internal sealed class SegmentDraft
{
    /// <summary>The key that gives both ends one height.</summary>
    public const string HeightKey = "height";

    private static readonly string[] StemHeight = ["wall", "stem", "height"];

    private readonly Draft draft = new();
    private readonly int index;
    private Segment segment;

    /// <param name="row">The segment's own keys.</param>
    /// <param name="index">Its place, from 0.</param>
    /// <param name="above">The keys that it inherits.</param>
    public SegmentDraft(SegmentRow row, int index, MapNode above)
    {
        (Own, this.index) = (row.Keys, index);
        foreach (Diagnostic fault in row.Faults) Complaints.Add(fault);
        segment = ReadOwnKeys();

        MapNode overrides = Overlay.Without(Own, entry => OwnKeys.Concat(WholeProjectKeys).Any(entry.Is));
        foreach (Entry entry in Own.Entries.Where(entry => WholeProjectKeys.Any(entry.Is))) Complaints.Refuse(Fault.NotInSegment, null, entry.Key.Start, entry.Name);
        overrides = WithoutSlips(overrides);

        // The stem needs no height of its own: this one stands in until the design height is known.
        if (HeightEntry is { } height && Overlay.Find(Overlay.Merge(above, overrides), "wall", "stem") is MapNode)
        {
            if (Overlay.Find(overrides, StemHeight) is { } twice) Complaints.Add(new(true, "not_both", null, twice.Start, new Notice(Say.NotBoth, null, height.Name, "wall.stem.height")));
            overrides = Overlay.Merge(overrides, Overlay.At(StemHeight, new ScalarNode(height.Value.Start, 0, "1", plain: true)));
        }

        draft.Bind(Overlay.Merge(above, overrides));
    }

    /// <summary>The keys that a segment has and a project has not.</summary>
    public static string[] OwnKeys { get; } = [.. Key.Of(typeof(Segment)).Select(key => key.Name), HeightKey];

    /// <summary>The keys that give each end its own height.</summary>
    public static string[] EndKeys { get; } = ["start_height", "end_height"];

    /// <summary>The keys of a project that no segment may change.</summary>
    public static string[] WholeProjectKeys { get; } = ["format", "kind", SegmentList.KeyName];

    /// <summary>The segment as it was typed, or as its row reads.</summary>
    public MapNode Own { get; }

    public string Name => Segment.NameOf(segment, index);

    public Complaints Complaints => draft.Complaints;

    public Project? Project => draft.Project;

    /// <summary>Whether the surface behind the wall is inherited, and moves with the crest.</summary>
    public bool SurfaceFollows => HeightEntry is not null && InheritsSurface;

    /// <summary>Whether the loads are inherited, and move with the crest.</summary>
    public bool LoadsFollow => HeightEntry is not null && Own.Find("loads") is null;

    private bool InheritsSurface => Overlay.Find(Own, "ground", "profile") is null && Overlay.Find(Own, "ground", "level") is null;

    private Entry? HeightEntry => EndKeys.Prepend(HeightKey).Select(Own.Find).FirstOrDefault(entry => entry?.Value is not (null or ScalarNode { IsNull: true }));

    private HashSet<Position> OwnPositions => field ??= [.. Overlay.Positions(Own)];

    /// <summary>Brings it to its design height and asks the engine about it.</summary>
    /// <param name="described">The wall that the inherited ground was given for.</param>
    /// <param name="outside">What lies outside the file.</param>
    public void Complete(Wall? described, Surroundings outside)
    {
        draft.Resolve(outside);
        if (draft.Project is not { } project) return;

        var findings = new Findings();
        SegmentRules.Apply(segment = segment with { Project = project }, findings);
        bool wasRead = !Complaints.HasErrors;
        foreach (Notice error in findings.Errors.Where(error => wasRead || error.Kind == Say.OutOfRange)) Complaints.Add(draft.Place(error, isError: true));
        if (!Complaints.HasErrors && project is WallProject wall) draft.Project = Raised(wall, described);
        draft.Review();
    }

    /// <summary>The segment of the model. One with errors holds a stand-in, and is never checked.</summary>
    public Segment ToSegment(Project standIn) => Complaints.HasErrors ? segment with { Project = standIn, IsUnread = true } : segment with { Project = draft.Project! };

    public bool Owns(Position? position) => position is not null && (position.Origin is not null || OwnPositions.Contains(position));

    public Diagnostic Place(Notice notice, bool isError) => Claim(draft.Place(notice, isError));

    /// <summary>Names the segment in a diagnostic. An error at a key that it only inherits goes to the segment's own line.</summary>
    public Diagnostic Claim(Diagnostic diagnostic) => diagnostic.In(Name, !diagnostic.IsError || Owns(diagnostic.Position) ? diagnostic.Position : Own.Start);

    private Segment ReadOwnKeys()
    {
        List<Entry> entries = [];
        foreach ((int i, Entry entry) in Own.Entries.Index())
        {
            if (OwnKeys.Any(entry.Is) || (i > 0 && entries.Contains(Own.Entries[i - 1]) && SplitNumbers.Continues(Own.Entries[i - 1], entry))) entries.Add(entry);
        }

        Entry? level = entries.Find(entry => entry.Is(HeightKey));
        if (level is not null && (Own.Find("start_height") ?? Own.Find("end_height")) is { } end)
        {
            Complaints.Add(new(true, "not_both", null, end.Key.Start, new Notice(Say.NotBoth, null, HeightKey, "start_height, end_height")));
            entries.RemoveAll(entry => entry.Is(HeightKey));
        }

        Entry AsStart(Entry entry) => entry.Is(HeightKey) ? entry with { Key = new(entry.Key.Start, entry.Key.End, "start_height", plain: true) } : entry;
        var read = (Segment)new Binder(draft.Places, Complaints).Record(new MapNode(Own.Start, [.. entries.Select(AsStart)]), Shape.Of(typeof(Segment)), "")!;
        return level is null ? read : read with { EndHeight = read.StartHeight };
    }

    /// <summary>Takes out what belongs with the segment's own keys: their misspellings, and the decimals of a split number.</summary>
    private MapNode WithoutSlips(MapNode overrides) => Overlay.Without(overrides, entry =>
    {
        if (Own.Entries.Zip(Own.Entries.Skip(1)).Any(pair => pair.Second == entry && OwnKeys.Any(pair.First.Is) && SplitNumbers.Continues(pair.First, entry))) return true;
        if (Key.Of(typeof(WallProject)).Any(key => entry.Is(key.Name)) || Spelling.Nearest(entry.Name, OwnKeys) is not { } meant) return false;

        Complaints.Correct(Fault.UnknownKey, null, entry.Key.Start, meant, ScalarReader.Quoted(entry.Name), "");
        return true;
    });

    private WallProject Raised(WallProject project, Wall? described)
    {
        if (segment.DesignHeight is not { } height)
        {
            // Left where it was under a higher crest, the ground would push less than the user means it to.
            if (InheritsSurface && Crest.HasLevels(project) && Crest.Of(project.Wall)?.Y > Crest.Of(described)?.Y + 1e-9) Complaints.Warn(Fault.GroundStays, null, Own.Start);
            return project;
        }

        project = project with { Wall = project.Wall with { Stem = project.Wall.Stem! with { Height = height } } };
        if (SurfaceFollows && Crest.HasLevels(project) && Crest.Of(described) is null) Complaints.Refuse(Fault.NoCrestToFollow, null, Own.Start);
        return Crest.Follow(project, described, SurfaceFollows, LoadsFollow);
    }
}

/// <summary>The keys of one segment, from the file or from a row of a table, with what was wrong in getting them.</summary>
internal sealed record SegmentRow(MapNode Keys, params IReadOnlyList<Diagnostic> Faults);
