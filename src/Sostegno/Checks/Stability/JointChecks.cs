using System.Globalization;
using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Stability;

/// <summary>Checks the part of an unreinforced wall above each joint as a wall of its own.</summary>
internal static class JointChecks
{
    /// <summary>The design compressive strength, MPa.</summary>
    public static double Strength(Wall wall) => wall.Joints.CompressiveStrength ?? (wall.Type == WallType.Gabion ? 0.5 : 2);

    public static List<CheckResult> Rows(WallModel model)
    {
        Joints joints = model.Project.Wall.Joints;
        List<CheckResult> rows = [];
        int number = 0;
        foreach (Block block in model.Shape.AboveJoints())
        {
            string location = string.Create(CultureInfo.InvariantCulture, $"joint_{++number}");
            BodyLoads loads = model.LoadsOn(model.BodyOf(block, hasFooting: false));
            foreach (Combination combination in model.For(Purpose.Ultimate | Purpose.Service))
            {
                var state = new BodyState(loads, combination);
                DesignCase design = combination.Design;
                if (design.Serves(Purpose.Overturning)) rows.Add(Overturning.Check(state, CheckId.JointOverturning, location));
                if (design.Serves(Purpose.Service)) rows.Add(new LiftOff(state).Row(CheckId.JointEccentricity, location));
                if (!design.Serves(Purpose.Foundation)) continue;

                var sliding = new Sliding(state, joints.Friction.Reduced(design.Materials[Factor.Friction]), joints.Cohesion / design.Materials[Factor.Cohesion]);
                rows.Add(sliding.Row(CheckId.JointSliding, location));
                rows.Add(new JointCompression(state).Row(Strength(model.Project.Wall), location));
            }
        }

        return rows;
    }
}
