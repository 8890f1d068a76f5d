using Sostegno.LimitStates.Common;
using Sostegno.Results;

namespace Sostegno.LimitStates;

/// <summary>A slope, whose only calculation is its slips.</summary>
internal interface ISlopeStudy : IGroundStudy
{
    Outcome Slips();
}

/// <summary>A panel, which has ground behind it and is one member.</summary>
internal interface IPanelStudy : IGroundStudy, IMemberStudy;

/// <summary>The limit states of the projects that are not walls, with the clauses of NTC 2018 that ask for them.</summary>
internal static class OtherLists
{
    public static IReadOnlyList<Listed<ISlopeStudy>> Slope { get; } =
    [
        new(LimitStateId.Liquefaction, "7.11.3.4.2", Scope.RigidBody, new Liquefaction()),
        new(LimitStateId.GlobalStability, "6.8.2", Scope.GlobalStability, new AnySlip()),
    ];

    public static IReadOnlyList<Listed<IPanelStudy>> Panel { get; } =
    [
        new(LimitStateId.Liquefaction, "7.11.3.4.2", Scope.RigidBody, new Liquefaction()),
        new(LimitStateId.EarthPressure, "6.5.2", Scope.RigidBody, new PanelThrust()),
        new(LimitStateId.Structure, "4.1.2.3", Scope.Concrete, new MemberStrength()),
        new(LimitStateId.Detailing, "4.1.6.1", Scope.Concrete, new MemberDetailing()),
        new(LimitStateId.ConcreteService, "4.1.2.2", Scope.Concrete, new MemberService()),
    ];

    public static IReadOnlyList<Listed<IMemberStudy>> Section { get; } =
    [
        new(LimitStateId.Structure, "4.1.2.3", Scope.Concrete, new MemberStrength()),
        new(LimitStateId.Detailing, "4.1.6.1", Scope.Concrete, new MemberDetailing()),
        new(LimitStateId.ConcreteService, "4.1.2.2", Scope.Concrete, new MemberService()),
    ];

    private sealed class AnySlip : ILimitState<ISlopeStudy>
    {
        public Outcome Assess(ISlopeStudy slope) => slope.Slips();
    }

    private sealed class PanelThrust : ILimitState<IPanelStudy>
    {
        public Outcome Assess(IPanelStudy panel) =>
            panel.Project is Model.PanelProject { Ground: null } ? Outcome.NotApplicable(Say.NoGround) : Walls.WallThrust.Of(panel.Project);
    }
}
