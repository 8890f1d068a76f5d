using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>A slope with no wall, checked for global stability. It may face either way.</summary>
[Spelt("slope")]
public sealed record SlopeProject : GroundProject
{
    /// <summary>The profile, layers and water.</summary>
    public required SlopeGround Ground { get; init; }
}

/// <summary>The ground of a slope. It needs a profile and at least one layer.</summary>
public sealed record SlopeGround : Ground;
