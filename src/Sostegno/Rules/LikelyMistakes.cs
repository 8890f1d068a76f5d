using Sostegno.Anchors;
using Sostegno.EarthPressure;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>Warns of what is possible, but is more often a slip that flatters the wall: a wrong origin, a wrong unit, a hidden soil.</summary>
internal static class LikelyMistakes
{
    /// <summary>A load that starts more than this many heights behind the heel does next to nothing.</summary>
    private const double Reach = 6;

    public static void Apply(WallProject project, WallSite site, Findings findings)
    {
        (WallGround ground, WallShape shape) = (project.Ground, site.Shape);
        if (site.Contact.Y < shape.Height / 2) findings.Warn(Say.BackfillLow, ground.Profile.Count > 0 ? "ground.profile" : "ground.level", site.Contact.Y, shape.Height);
        if (ground.Water is { Line.Count: > 0 } && site.WaterInFront > site.Embedment + 0.01) findings.Warn(Say.LinePondsInFront, "ground.water.line", site.WaterInFront - site.Embedment);
        if (site.WaterInFront <= site.Embedment + 0.01 && site.PondInFront(Reach * shape.Height) is > 0.1 and var pond) findings.Warn(Say.WaterPondsOnSlope, "ground.water", Math.Round(pond, 1));
        HiddenSoils(ground, site, findings);

        (double adhesion, string path) = project.Wall.Blinding is { } blinding ? (blinding.Adhesion, "wall.blinding.adhesion") : (project.Interfaces.BaseAdhesion, "interfaces.base_adhesion");
        if (adhesion > site.SoilUnderBase.Cohesion) findings.Warn(Say.AdhesionAboveCohesion, path, site.SoilUnderBase.Cohesion);
        if (project is { Wall.Stem.Propped: true, IsAtRest: false }) findings.Warn(Say.ProppedButActive, "analysis.pressure");
        if (project.Seismic is { Restrained: false } && (project.IsHeld || project.IsAtRest)) findings.Warn(Say.HeldButFree, "seismic.restrained");

        foreach ((int i, Load load) in project.Loads.Index())
        {
            if (SurfaceLoad.Of(load, site.Contact.X)?.From - shape.Width is { } distance && distance > Reach * shape.Height) findings.Warn(Say.LoadFarAway, $"loads[{i}]", distance);
            if (load is PressureLoad { Diagram: [var top, ..] } && top.Level > shape.Height + 0.011) findings.Warn(Say.PressureAboveCrest, $"loads[{i}].diagram", shape.Height);
        }

        foreach ((int i, Anchor anchor) in project.Anchors.Index().Where(row => row.Item.Tests is null))
        {
            Point bond = AnchorRow.On(anchor, shape.Whole).At(anchor.FreeLength + anchor.BondLength / 2);
            if (site.SoilAt(bond).UndrainedStrength is { } cu && anchor.BondStress > 3 * cu) findings.Warn(Say.BondAboveStrength, $"anchors[{i}].bond_stress", cu);
        }
    }

    /// <summary>A layer replaces all that lies below its top, the backfill and the foundation too.</summary>
    private static void HiddenSoils(WallGround ground, WallSite site, Findings findings)
    {
        if (ground.Layers.Count == 0) return;

        GroundMesh mesh = site.Behind;
        var middle = new Point(site.Shape.Width / 2, -1e-6);
        int[] below = [.. mesh.Cut(middle, middle.Moved(0, -Polyline.Far)).Select(piece => mesh.Cells[piece.Cell].Material).Where(soil => soil >= 0)];
        if (below.Length > 0 && !below.Contains(site.Soils.IndexOf(ground.Foundation))) findings.Warn(Say.FoundationHidden, "ground.foundation", ground.Foundation, site.Soils.Name(below[0]));
        if (!mesh.Cells.Any(cell => cell.Material == site.Soils.IndexOf(ground.Backfill))) findings.Warn(Say.BackfillHidden, "ground.backfill", ground.Backfill);
    }
}
