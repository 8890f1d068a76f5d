using Sostegno.Analyses;
using Sostegno.Checks.Actions;
using Sostegno.Checks.Concrete;
using Sostegno.Checks.Stability;
using Sostegno.Codes;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Explaining.Sections;
using Sostegno.Documents.Pages;
using Sostegno.Model.Keys;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Reporting;

/// <summary>The dimensions of a wall, and the materials of a wall or a section.</summary>
internal static class StructureChapter
{
    public static void Write(Pad pad)
    {
        if (pad.Segment.Analysis is SectionAnalysis section)
        {
            pad.Chapter("structure.materials");
            MaterialWorking.Write(pad, section.Section.Materials);
            Laws(pad, section.Project.Section, section.Code.Concrete);
        }

        if (pad.Model is not { } model) return;

        (Wall wall, Words words) = (model.Project.Wall, pad.Words);
        pad.Chapter("structure.title");
        pad.Heading(2, words["structure.geometry"]);
        pad.Document.Values(pad.Project is PanelProject { Panel: var panel } ? PlateChapter.Dimensions(panel, words) : Dimensions(model, words));
        Parts(pad, wall);

        IReadOnlyList<CheckedGroup> groups = pad.Segment.Analysis.Concrete?.Groups ?? [];
        pad.Heading(2, words["structure.materials"]);
        pad.Say("structure.unit_weight", words.Marked(Density("γ", model.Shape.UnitWeight), wall.UnitWeight is null));
        if (!wall.IsReinforced)
        {
            pad.Say("structure.joints", words.List(Deg("δ_k", wall.Joints.Friction), Kpa("a_k", wall.Joints.Cohesion)),
                words.Marked(Mpa("f_d", JointChecks.Strength(wall)), wall.Joints.CompressiveStrength is null));
        }

        if (groups.Count == 0) return;
        var table = new Table(pad.Column("member"), pad.Column("concrete"), pad.Column("exposure"), pad.Column("steel"), pad.Column("cover"), pad.Column("least_cover"));
        foreach ((ConcreteGroup group, bool plain) in groups.Select(group => (group.Group, group.Layout.IsEmpty)))
        {
            ConcretePart? part = wall.PartOf(group.Kind).Part;
            table.Row(pad.Wall is null ? words["member.panel"] : words["member", group.Kind], words.Marked(group.Materials.Grade.ToString(), part?.Concrete is null), Key.Word(group.Materials.Exposure),
                plain ? words["structure.plain"] : words.Marked(Key.Word(group.Materials.SteelGrade), model.Project.Reinforcement.Steel is null),
                plain ? "" : words.Marked(words.Locale.Format("{0} mm", group.Cover), part?.Cover is null), plain ? "" : words.Locale.Format("{0} mm", group.LeastCover));
        }

        pad.Document.Table(table, words["structure.materials"]);
        foreach (CheckedGroup group in groups) MaterialWorking.Write(pad, group.Group.Materials, steel: !group.Layout.IsEmpty);
        if (groups.All(group => group.Layout.IsEmpty)) return;

        Laws(pad, model.Project.Reinforcement, model.Code.Concrete);
        pad.Say("structure.life", model.Project.DesignLife);
    }

    private static void Laws(Pad pad, MaterialLaws laws, ConcreteCode code)
    {
        if (!code.ByAllowableStress) pad.Say("structure.laws", pad.Words["law", laws.ConcreteLaw], pad.Words[laws.SteelHardening ? "law.hardening" : "law.plastic"]);
    }

    private static IEnumerable<(Text, Symbol)> Dimensions(WallModel model, Words words)
    {
        Wall wall = model.Project.Wall;
        (string Key, string Symbol, double? Value)[] lengths =
        [
            ("height", "h_tot", model.Shape.Height), ("width", "B", model.Shape.Width), ("stem_height", "h", wall.Stem?.Height), ("top_thickness", "s_1", wall.Stem?.TopThickness),
            ("foot_thickness", "s_2", model.Shape.Stem is { } stem ? stem.Heel.X - stem.Toe.X : null), ("front_batter", "r_1", wall.Stem?.FrontBatter), ("back_batter", "r_2", wall.Stem?.BackBatter),
            ("toe", "b_1", wall.Footing?.Toe), ("heel", "b_2", wall.Footing?.Heel), ("footing_thickness", "h_f", wall.Footing?.Thickness),
            ("key_depth", "d", wall.Key?.Depth), ("key_width", "b_k", model.Shape.Key is null ? null : wall.Key!.Width), ("key_x", "x_k", model.Shape.Key?.Points[0].X),
            ("shelf_level", "y_s", wall.Shelf?.Level), ("shelf_length", "b_s", wall.Shelf?.Length), ("shelf_thickness", "h_s", wall.Shelf?.Thickness),
            ("blinding", "h_m", wall.Blinding?.Thickness), ("length", "L", wall.Length),
            ("rib_spacing", "i_c", wall.Counterforts?.Spacing), ("rib_thickness", "s_c", wall.Counterforts?.Thickness),
        ];
        foreach ((string key, string symbol, double? value) in lengths.Where(length => length.Value is not (null or 0))) yield return (words[$"size.{key}"], Metres(symbol, value!.Value));
        if (wall.Tilt != Angle.Zero) yield return (words["size.tilt"], Deg("η", wall.Tilt));
        if (wall.BaseInclination != Angle.Zero) yield return (words["size.base_inclination"], Deg("η", wall.BaseInclination));
    }

    private static void Parts(Pad pad, Wall wall)
    {
        if (wall.Courses.Count > 0)
        {
            var table = new Table(pad.Column("course"), pad.Column("width", "m"), pad.Column("height", "m"), pad.Column("setback", "m"));
            foreach ((int i, Course course) in wall.Courses.Index()) table.Row(i + 1, course.Width, course.Height, course.Setback);
            pad.Document.Table(table, pad.Words["structure.courses"]);
        }

        if (wall.Outline.Count > 0 || wall.Stem?.Lifts.Count > 0) pad.Say("structure.outline", Words.Join(" ", pad.Wall!.Shape.Outline.Points.Distinct().Select(pad.Words.At)));
    }
}
