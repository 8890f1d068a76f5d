using Sostegno.Checks.Actions;
using Sostegno.Codes;
using Sostegno.Results;

namespace Sostegno.Checks.Stability;

/// <summary>Every check of a wall as a rigid body that bears on the soil.</summary>
internal static class StabilityChecks
{
    /// <summary>Overturning, sliding, bearing and contact, as far as a combination serves them.</summary>
    public static List<CheckResult> AtBase(WallModel model, Subgrade subgrade, BaseSliding sliding, BodyState state)
    {
        List<CheckResult> rows = [];
        DesignCase design = state.Combination.Design;
        if (design.Serves(Purpose.Overturning)) rows.Add(Overturning.Check(state, CheckId.Overturning));
        if (design.Serves(Purpose.Foundation)) rows.AddRange(sliding.Rows(state).Concat(Bearing.Rows(model, subgrade, state)));
        if (design.Serves(Purpose.Service)) rows.AddRange(InService(state, model.Project.Analysis.Service.ContactPressure));
        return rows;
    }

    /// <summary>Lift-off, and the contact pressure if it has a limit.</summary>
    public static IEnumerable<CheckResult> InService(BodyState state, double? pressureLimit)
    {
        yield return new LiftOff(state).Row(CheckId.Eccentricity);
        if (pressureLimit is { } limit) yield return new PeakPressure(state).Row(limit);
    }
}
