using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Concrete;

/// <summary>The toe and the heel of a wall with no footing, as plain concrete. They can be given no bars.</summary>
internal static class LedgeChecks
{
    public static void Run(WallModel model)
    {
        (Wall wall, WallShape shape) = (model.Project.Wall, model.Shape);
        if (wall.Footing is not null) return;

        foreach ((WallMember kind, Ledge ledge) in shape.Ledges())
        {
            if (wall.Type == WallType.Gabion || wall.Tilt != Angle.Zero)
            {
                if (ledge.Length > ledge.Top.Points.Max(point => point.Y) + 1e-9) model.Findings.Skip(CheckId.Bending, Say.LedgeUnchecked, "wall", ledge.Length);
                continue;
            }

            var member = new FootingMember(model, kind, ledge);
            var materials = new DesignMaterials(model.Code.Concrete, wall.Stem?.Concrete, wall.Stem?.Exposure ?? Exposure.XC2, model.Project.Reinforcement);
            CheckResult[] rows = [.. model.For(Purpose.Structure).Select(combination => PlainBending.Worst(member, materials, combination, position => member.Forces(position, combination)))];
            model.Findings.Checks.AddRange(rows);
            if (rows.Any(row => row.Verdict == Verdict.Fail)) model.Findings.Warn(Say.LedgeNeedsBars, "wall");
        }
    }
}
