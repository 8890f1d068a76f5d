using Sostegno.Codes;
using Sostegno.Results;

namespace Sostegno.LimitStates.Common;

/// <summary>A member breaks: bending, shear, punching and ties, or the allowable stresses of the older code.</summary>
internal sealed class MemberStrength : ILimitState<IMemberStudy>
{
    public static bool Holds(CheckResult row) => !MemberDetailing.Holds(row) && !MemberService.Holds(row);

    public Outcome Assess(IMemberStudy study) =>
        Outcome.CheckedOr(study.MemberRows.Where(Holds), Outcome.NotApplicable(Say.NoMembers)).Lacking(study.Unchecked);
}

/// <summary>Stresses, cracks and deflection in service.</summary>
internal sealed class MemberService : ILimitState<IMemberStudy>
{
    public static bool Holds(CheckResult row) => row.Id switch
    {
        CheckId.CrackWidth or CheckId.Deflection => true,
        CheckId.ConcreteStress or CheckId.SteelStress => !row.Case.Design.Serves(Purpose.Structure),
        _ => false,
    };

    public Outcome Assess(IMemberStudy study) => Outcome.CheckedOr(study.MemberRows.Where(Holds), Outcome.NotApplicable(Say.NoServiceLimits));
}

/// <summary>Cover, spacing, anchorage and the least and greatest steel.</summary>
internal sealed class MemberDetailing : ILimitState<IMemberStudy>
{
    public static bool Holds(CheckResult row) => row.Id == CheckId.Detailing;

    public Outcome Assess(IMemberStudy study) => Outcome.CheckedOr(study.MemberRows.Where(Holds), Outcome.NotApplicable(Say.NoBars));
}
