using Sostegno.Analyses;
using Sostegno.Checks.Concrete;
using Sostegno.Checks.Panels;
using Sostegno.Codes;
using Sostegno.Concrete;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Explaining.Sections;
using Sostegno.Documents.Figures;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Views;
using Sostegno.Sizing;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Reporting;

/// <summary>The plates of a panel or of a counterfort wall: their model, mesh and loads, and maps of their forces.</summary>
internal static class PlateChapter
{
    public static void Write(Pad pad)
    {
        if (pad.Segment.Analysis.Concrete is not { Convergence.Count: > 0 } concrete) return;

        (Words words, Panel? panel) = (pad.Words, (pad.Project as PanelProject)?.Panel);
        pad.Chapter("plate.title");
        pad.Heading(2, words["plate.model"]);
        pad.Say("plate.element", Mpa("E", concrete.Groups[0].Group.Materials.Steel.Modulus / ElasticStresses.ModularRatio, 0), Pure("ν", panel?.Poisson ?? WallMembers.Poisson, 2));
        if (panel is null) pad.Say("plate.bay");
        else pad.Say("plate.edges", [.. new[] { panel.Edges.Left, panel.Edges.Right, panel.Edges.Bottom, panel.Edges.Top }.Select(edge => words["plate.held", edge])]);
        pad.Say("plate.design");

        var table = new Table(pad.Column("member"), pad.Column("width", "m"), pad.Column("length", "m"), pad.Column("elements") with { Align = Align.Right }, pad.Column("unknowns"), pad.Column("convergence", "%", 1));
        foreach ((PlateMember plate, double change) in concrete.Convergence)
        {
            table.Row(words.Name(plate), plate.Mesh.Width, plate.Length, words.Locale.Format("{0} × {1}", plate.Mesh.Columns, plate.Mesh.Rows), (int)plate.Mesh.Unknowns, 100 * change);
        }

        pad.Document.Table(table, words["plate.meshes"]);
        pad.Note("plate.convergence");
        pad.Figure(() => Picture.Beside(8, [.. concrete.Convergence.Keys.Select(plate => PanelView.Mesh(plate, words).Fit(157.0 / concrete.Convergence.Count, 60))]), "figure.mesh");
        foreach (PlateMember plate in concrete.Convergence.Keys) Maps(pad, plate);
    }

    public static IEnumerable<(Text, Symbol)> Dimensions(Panel panel, Words words)
    {
        yield return (words["size.panel_width"], Metres("b", panel.Width));
        yield return (words[panel.RightHeight is null ? "size.panel_height" : "size.left_height"], Metres("h", panel.Height));
        if (panel.RightHeight is { } right) yield return (words["size.right_height"], Metres("h_2", right));
        yield return (words["size.top_thickness"], Metres("s_1", panel.Thickness.Top));
        yield return (words["size.foot_thickness"], Metres("s_2", panel.Thickness.Bottom));
    }

    /// <summary>The combinations of a plate: those for strength first, and each kind from the greatest moment down.</summary>
    public static IEnumerable<Combination> Combinations(WallConcrete concrete, PlateMember plate) => concrete.Groups.First(group => group.StationsAlong.ContainsKey(plate)).Group.Combinations
        .Distinct().OrderByDescending(combination => (combination.Design.Serves(Purpose.Structure), plate.In(combination).GreatestMoment));

    private static void Maps(Pad pad, PlateMember plate)
    {
        Text name = pad.Words.Name(plate);
        Combination[] all = [.. Combinations(pad.Segment.Analysis.Concrete!, plate)];
        Combination worst = all[0], lasting = all.FirstOrDefault(Deflection.AppliesTo, worst);
        Picture Pair(params PlateField[] fields)
        {
            Figure[] maps = [.. fields.Select(field => ContourView.Of(plate, field == PlateField.Deflection ? lasting : worst, field, pad.Words))];
            double scale = maps.Max(map => map.Fit(80, 68).Scale);
            return Picture.Beside(5, [.. maps.Select(map => map.AtScale(scale, 80))]);
        }

        pad.Heading(2, name);
        CombinationWorking.Write(pad, worst);
        PlateWorking.Loads(pad, plate, worst);
        pad.Figure(() => Pair(PlateField.MomentX, PlateField.MomentY), "figure.plate_moments", name, pad.Words.Name(worst), pad.Words["face", Member.Opposite(plate.Positive)]);
        if (pad.Brief) return;

        pad.Figure(() => Pair(PlateField.ShearX, PlateField.ShearY), "figure.plate_shears", name, pad.Words.Name(worst));
        pad.Figure(() => Pair(PlateField.Twist, PlateField.Deflection), "figure.plate_twist", name, pad.Words.Name(worst), pad.Words.Name(lasting));
    }
}
