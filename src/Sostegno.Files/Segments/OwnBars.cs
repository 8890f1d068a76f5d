using Sostegno.Analyses;
using Sostegno.Files.Keys;
using Sostegno.Files.Writing;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Files.Segments;

/// <summary>Turns the bars that the program chose into keys of the project file, for the user to edit.</summary>
internal static class OwnBars
{
    public static bool HasBars(this SegmentResult segment) => segment.Analysis.Concrete?.Bars.Count > 0;

    /// <summary>Whether the program chose any of the bars of a wall or a panel.</summary>
    public static bool HasChosenBars(this SegmentResult segment) => segment.HasBars() && segment.Analysis.Concrete!.Chosen.Count > 0;

    public static bool BarsFail(this SegmentResult segment) => segment.Analysis.Concrete?.Passes == false || segment.Analysis is WallAnalysis { Piles.CagePasses: false };

    /// <summary>The text of a file with the bars of each segment in it.</summary>
    /// <exception cref="Editing.EditException">The text is too unusual to be edited.</exception>
    public static string Written(ProjectFile file, ProjectResult result) =>
        SegmentText.Apply(file, [.. result.Segments.Where(HasBars).Select(segment => (segment.Index, ChosenBars.Into(segment)))]);

    /// <summary>Only the keys that hold bars, as lines of YAML.</summary>
    public static IEnumerable<string> Lines(ProjectFile file, ProjectResult result)
    {
        static Item Named(SegmentResult segment) => new(null, new Group(false, [new("name", new(ProjectWriter.Text(segment.Name))), .. Blocks(segment)]));
        IEnumerable<Item> blocks = file.Segments is null ? Blocks(result.Segments[0]) : [new(SegmentList.KeyName, new Group(true, [.. result.Segments.Select(Named)]))];
        return blocks.SelectMany(block => block.Lines(0, 2));
    }

    private static IEnumerable<Item> Blocks(SegmentResult segment)
    {
        if (!segment.HasBars()) yield break;

        static Item Block(string name, object record) => new(name, ProjectWriter.Record(record, Shape.Of(record.GetType())));
        yield return Block("reinforcement", segment.Analysis.Concrete!.Reinforcement);
        if (ChosenBars.Into(segment) is not WallProject chosen) yield break;

        if (chosen.Wall.Counterforts is { } ribs) yield return new("wall", new Group(false, [Block("counterforts", ribs)]));
        if (chosen.Piles is { Cage: not null } piles) yield return Block("piles", piles);
    }
}
