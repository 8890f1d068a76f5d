using Sostegno.Model;
using Sostegno.Plates;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>A panel must be held, and have something to carry.</summary>
internal static class PanelRules
{
    public static void Apply(PanelProject project, Findings findings)
    {
        if (PlateMesh.IsMechanism(project.Panel.Edges)) findings.Refuse(Say.PanelIsMechanism, "panel.edges");
        if (project.Ground is null && project.Loads.Count == 0) findings.Refuse(Say.PanelHasNoLoad, "loads");
        if (project.Ground is { Profile.Count: > 0 } && project.Panel.RightHeight is not null) findings.Refuse(Say.NotBoth, "ground.profile", "profile", "right_height");
        if (project is { Ground: not null, Analysis.Pressure: null, Panel.Edges: { Top: not EdgeSupport.Free, Bottom: not EdgeSupport.Free } }) findings.Warn(Say.HeldButActive, "panel.edges");
        for (int i = 0; i < project.Loads.Count; i++)
        {
            if (project.Loads[i] is ImpactLoad && project.Panel.Edges.Bottom != EdgeSupport.Fixed) findings.Refuse(Say.NeededWith, $"loads[{i}]", "bottom: fixed", "type: impact");
            if (project.Ground is null && project.Loads[i].OnGround) findings.Refuse(Say.NeededWith, $"loads[{i}]", "ground", "uniform, strip, trapezoid, line");
        }
    }
}
