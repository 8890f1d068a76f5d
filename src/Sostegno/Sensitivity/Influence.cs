using Sostegno.Results;

namespace Sostegno.Sensitivity;

/// <summary>How much one input matters, and how far it can go.</summary>
public sealed class Influence
{
    internal Influence(Input input, double tried, CheckId check, double rise) => (Input, Tried, Check, Rise) = (input, tried, check, rise);

    /// <summary>The key path of the input.</summary>
    public string Key => Input.Path;

    /// <summary>Its value in the project; null if it has none, as water in dry ground.</summary>
    public double? Value => Input.Value;

    /// <summary>The value that it was ranked at: one step away, on the worse side.</summary>
    public double Tried { get; }

    /// <summary>The check whose utilisation that step raises most.</summary>
    public CheckId Check { get; }

    /// <summary>How much that utilisation rises; infinite if nothing then resists.</summary>
    public double Rise { get; }

    /// <summary>Where a project that meets its checks first fails one, or a failing one first meets them.</summary>
    public Limit Limit { get; internal init; } = null!;

    /// <summary>The same, leaving out the checks of reinforced concrete, whose bars are often chosen with nothing to spare.</summary>
    public Limit StabilityLimit { get; internal init; } = null!;

    /// <summary>The limit states that were seen to open while the checks were still met, from the nearest.</summary>
    public IReadOnlyList<Opening> Openings { get; internal init; } = [];

    internal Input Input { get; }
}
