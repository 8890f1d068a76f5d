using Sostegno.Files.Reading;
using Sostegno.Files.Yaml;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Results;
using Sostegno.Rules;

namespace Sostegno.Files.Segments;

/// <summary>
/// Reads a file that has segments. The keys above them need not make a whole project, since the segments may supply the rest.
/// An error in a segment stops that segment alone; one in the keys above, or in the table as a whole, stops them all.
/// </summary>
internal sealed class SegmentList
{
    public const string KeyName = "segments";

    private readonly Complaints common;
    private readonly List<SegmentDraft> drafts = [];

    /// <param name="root">The keys of the file.</param>
    /// <param name="outside">What lies outside it.</param>
    /// <param name="common">Takes what concerns every segment.</param>
    public SegmentList(MapNode root, Surroundings outside, Complaints common)
    {
        this.common = common;
        Entry entry = root.Find(KeyName)!;
        MapNode above = Overlay.Without(root, other => ReferenceEquals(other, entry));
        var top = new Draft();
        top.Bind(above);
        top.Price(outside);
        bool isWhole = !top.Complaints.HasErrors;
        foreach (Diagnostic found in top.Complaints.InOrder().Where(found => found.Code != Key.Word(Fault.MissingKey))) common.Add(found);
        foreach (Notice excess in Excesses(top.Project)) common.Add(top.Place(excess, isError: true));

        IReadOnlyList<SegmentRow> rows = Rows(entry, top.Project, outside.Folder);
        if (rows.Count > Segment.Most) common.Add(new(true, "wrong_count", KeyName, entry.Key.Start, new Notice(Say.WrongCount, KeyName, rows.Count, 0, Segment.Most)));
        if (!common.HasErrors) Read(rows, above, (top.Project as WallProject)?.Wall, outside);

        List<Diagnostic> shared = [.. common.InOrder()];
        if (drafts.Find(draft => !draft.Complaints.HasErrors)?.Project is { } first)
        {
            // The first sound segment stands for the keys above, where those are no project by themselves.
            if (isWhole) top.Resolve(outside);
            if (isWhole) top.Review();
            Project head = top.Complaints.HasErrors ? first : top.Project!;
            Project = head with { Segments = [.. drafts.Select(draft => draft.ToSegment(head))] };
        }
        else if (drafts.Count > 0)
        {
            shared.AddRange(drafts[0].Complaints.InOrder().Where(error => error.IsError && drafts.TrueForAll(draft => Inherits(draft, error))));
        }

        Own = [.. drafts.Select(draft => (IReadOnlyList<Diagnostic>)[.. draft.Complaints.InOrder().Where(found => !shared.Exists(found.Repeats)).Select(draft.Claim)])];
        Shared = shared;
    }

    /// <summary>Null if no segment can be checked.</summary>
    public Project? Project { get; }

    public IReadOnlyList<SegmentDraft> Drafts => drafts;

    /// <summary>The errors and warnings that concern every segment.</summary>
    public IReadOnlyList<Diagnostic> Shared { get; }

    /// <summary>The errors and warnings of each segment.</summary>
    public IReadOnlyList<IReadOnlyList<Diagnostic>> Own { get; }

    /// <summary>The table, as the file names it; null if the segments are written in the file.</summary>
    public string? Table { get; private set; }

    /// <summary>Whether a file lists segments, or names a table of them.</summary>
    public static bool IsIn(MapNode root) => root.Find(KeyName)?.Value is not (null or ScalarNode { IsBlank: true } or ScalarNode { IsNull: true } or ListNode { Items: [] });

    /// <summary>The lists above the segments that are too long. They are refused at once, and not again in each segment.</summary>
    private static IEnumerable<Notice> Excesses(Project? top)
    {
        var findings = new Findings();
        if (top is not null) RangeRules.Apply(top, "", findings);
        return findings.Errors.Where(error => error is { Kind: Say.WrongCount, Arguments: [int count, _, int most] } && count > most);
    }

    private static bool Inherits(SegmentDraft draft, Diagnostic error) => !draft.Owns(error.Position) && draft.Complaints.InOrder().Any(error.Repeats);

    private IReadOnlyList<SegmentRow> Rows(Entry entry, Project? top, string folder)
    {
        switch (entry.Value)
        {
            case ScalarNode name:
                Table = name.Text.Trim();
                return top is null ? [] : new SegmentTable(Table, name.Start, top.GetType(), common).Read(folder);
            case ListNode list:
                return [.. list.Items.Select(Row)];
            default:
                new ScalarReader(common).Expected(new("expected.segments"), entry.Value, KeyName);
                return [];
        }
    }

    private static SegmentRow Row(Node item)
    {
        if (item is MapNode map) return new(map);

        var faults = new Complaints();
        new ScalarReader(faults).Expected(new("expected.map"), item, "");
        return new(new(item.Start, []), faults.InOrder());
    }

    private void Read(IReadOnlyList<SegmentRow> rows, MapNode above, Wall? described, Surroundings outside)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach ((int index, SegmentRow row) in rows.Index())
        {
            var draft = new SegmentDraft(row, index, above);
            draft.Complete(described, outside);
            if (!names.Add(draft.Name)) draft.Complaints.Add(draft.Place(new(Say.SegmentNameTaken, "name", draft.Name), isError: true));
            drafts.Add(draft);
        }
    }
}
