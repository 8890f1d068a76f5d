using Sostegno.Analyses;
using Sostegno.Checks.Concrete;
using Sostegno.Checks.Panels;
using Sostegno.Concrete;
using Sostegno.Documents.Explaining.Sections;
using Sostegno.Documents.Views;
using Sostegno.Files.Segments;
using Sostegno.Model.Keys;
using Sostegno.Results;
using Sostegno.Sizing;

namespace Sostegno.Web.Views;

/// <summary>Reinforced concrete: forces against resistance along a member or in a section, and the bars.</summary>
internal static class ConcreteTabs
{
    public static bool HasMembers(Scene scene) => Members(scene).Any();

    public static bool HasBars(Scene scene) => scene.Segment.HasBars();

    public static bool IsSection(Scene scene) => scene.Segment.Analysis is SectionAnalysis;

    public static Shown Diagrams(Scene scene)
    {
        var (group, member) = scene.Choose(
            "member", Members(scene).Select(pair => pair.ToTuple()), pair => Key.Word(pair.Item2.Kind), pair => scene.Words.Name(pair.Item2).ToString());
        bool alongWall = member is PlateMember && Either(scene, "direction", "across", "along");
        return scene.Show(ResistanceView.Envelopes(group, member, scene.Words, alongWall));
    }

    public static Shown Domain(Scene scene)
    {
        IEnumerable<SectionForces> forces = scene.Segment.Checks.Where(row => row.Id == CheckId.Bending).Select(row => row.Working).OfType<SectionWorking>().Select(working => working.Forces);
        return scene.Show(ResistanceView.Domain(((SectionAnalysis)scene.Segment.Analysis).Section, forces, perMetre: false, scene.Words).Fit(scene.Width, scene.Height));
    }

    public static Shown Bars(Scene scene)
    {
        WallConcrete concrete = scene.Segment.Analysis.Concrete!;
        return scene.Show(BarView.Of(scene.Model!, concrete, scene.Words, ofRib: concrete.Rib is not null && Either(scene, "member", "wall", "rib")));
    }

    /// <summary>Offers two options, and tells whether the second is chosen.</summary>
    private static bool Either(Scene scene, string choice, string first, string second) =>
        scene.Choose(choice, [first, second], option => option, option => AppText.Get(scene.Language, $"option.{option}")) == second;

    private static IEnumerable<(CheckedGroup Group, Member Member)> Members(Scene scene) =>
        scene.Segment.Analysis.Concrete?.Groups.Where(group => !group.Layout.IsEmpty).SelectMany(group => group.Stations.Where(entry => entry.Value.Length > 1).Select(entry => (group, entry.Key))) ?? [];
}
