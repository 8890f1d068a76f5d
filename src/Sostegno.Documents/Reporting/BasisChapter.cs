using Sostegno.Checks.Actions;
using Sostegno.Checks.Concrete;
using Sostegno.Codes;
using Sostegno.Documents.Explaining;
using Sostegno.Foundations;
using Sostegno.Hazard;
using Sostegno.Model.Keys;

namespace Sostegno.Documents.Reporting;

/// <summary>The codes, the conventions, and every assumption in force.</summary>
internal static class BasisChapter
{
    public static void Write(Pad pad)
    {
        Words words = pad.Words;
        pad.Chapter("basis.title");
        pad.Heading(2, words["basis.codes"]);
        pad.Document.Paragraph(Words.Join(" ", words["code", pad.Project.Code], pad.Segment.Analysis.Code.Approach is { } approach && pad.Project is GroundProject ? words["basis.approach", approach] : null));
        if (pad.Project is GroundProject { Seismic: { NamesSite: true } site }) pad.Say("basis.life", site.Life, Key.Word(site.UseClass), ReturnPeriods.UseFactor(site.UseClass));
        else if (pad.Project is GroundProject { Seismic.Ag: not null }) pad.Say("basis.life_typed");

        pad.Heading(2, words["basis.conventions"]);
        pad.Say(pad.Project switch { WallProject => "basis.axes_wall", SlopeProject => "basis.axes_slope", PanelProject => "basis.axes_panel", _ => "basis.axes_section" });
        pad.Say("basis.reading");

        pad.Heading(2, words["basis.assumptions"]);
        pad.Document.Bullets(Assumptions(pad));
    }

    private static IEnumerable<Text> Assumptions(Pad pad)
    {
        Words words = pad.Words;
        if (pad.Model is { } wall && pad.Project is not PanelProject { Ground: null })
        {
            foreach (Text assumption in OfWall(wall, words, stands: pad.Wall is not null)) yield return assumption;
        }

        if (pad.Project is GroundProject project and not PanelProject)
        {
            GlobalStabilityOptions search = project.Analysis.GlobalStability;
            if (pad.Wall is null) yield return words["assume.slope_loads"];
            if (project.Soils.Values.Any(soil => soil.UndrainedStrength is not null)) yield return words["assume.undrained"];
            yield return Words.Join(" ", words[
                search.Circle is not null || search.Surface.Count > 0 ? "assume.given_surface" : search.Grid is not null ? "assume.grid" : pad.Wall is null ? "assume.search_slope" : "assume.search_wall"],
                words["assume.slices", search.Slices], pad.Wall is null && search.MinDepth is { } depth ? words["assume.min_depth", depth] : null);
            if (search.NaturalSlope is { } natural) yield return words["assume.natural_slope", natural.Factor];
        }

        if (pad.Segment.Checks.Any(row => row.Working is SectionWorking)) yield return words["assume.concrete"];
        if (pad.Wall is not null && pad.Segment.Checks.Any(row => row.Id == CheckId.Bending))
        {
            yield return words[pad.Wall.Project.Wall.Counterforts is null ? "assume.members" : "assume.counterforts"];
        }

        yield return words[pad.Project is PanelProject ? "assume.outside_panel" : pad.Project is SectionProject ? "assume.outside_section" : pad.Wall is null ? "assume.outside_slope" : "assume.outside_wall"];
    }

    private static IEnumerable<Text> OfWall(WallModel wall, Words words, bool stands)
    {
        Analysis analysis = wall.Project.Analysis;
        BearingAuthors authors = BearingAuthors.Of(analysis.Bearing);
        double passive = Math.Min(analysis.PassiveShare, wall.Code.Edition.PassiveCap);
        yield return Words.Join(" ", wall.AtRest && analysis.Thrust != ThrustMethod.Typed ? words["assume.at_rest"] : words["assume.thrust", analysis.Thrust],
            words[wall.Wall.Body.Plane.IsVirtual ? "assume.virtual_back" : "assume.real_back"]);
        yield return words["assume.one_action"];
        if (wall.Site.SoilsInUse.Any(soil => wall.Site.Soils[soil] is { Cohesion: > 0 } or { UndrainedStrength: not null }))
        {
            yield return words[wall.AtRest ? "assume.no_cohesion" : !analysis.TensionCrack ? "assume.no_crack" : wall.Project.HasCrackWater ? "assume.wet_crack" : "assume.dry_crack"];
        }

        yield return words["assume.worst_case"];
        foreach (Text assumption in SupportsChapter.Assumptions(wall, words)) yield return assumption;
        if (stands && wall.Piles is null) yield return passive > 0 ? words["assume.passive", 100 * passive] : words["assume.no_passive"];
        yield return words[wall.Project.Ground.Water is null ? "assume.dry" : "assume.water"];
        if (stands && wall.Piles is null) yield return Words.Join(" ", words["assume.bearing", words["author", authors.NGamma], words["author", authors.Inclination]],
            authors.Depth is DepthFactors.None or DepthFactors.Ec7 ? words["assume.no_depth"] : words["assume.depth", words["author", authors.Depth]],
            analysis.Bearing.Length is { } length ? words["assume.length", length] : words["assume.strip"]);
        if (wall.Seismic is { } seismic)
        {
            yield return Words.Join(" ", words[seismic.Wood ? "assume.wood" : "assume.mononobe"], words["assume.inertia"],
                wall.Project.Ground.Water is null ? null : words[wall.IsPervious ? "assume.pervious" : "assume.impervious"]);
        }

        if (wall.Project.Wall.Stem is { Propped: true } && wall.For(Purpose.Structure).MaxBy(wall.Stem.Prop) is { } most)
        {
            yield return words["assume.propped", wall.Stem.Prop(most), words.Name(most)];
        }

        if (stands) yield return words["assume.service"];
    }
}
