using Sostegno.Model;

namespace Sostegno.Optimization;

/// <summary>One dimension that the optimiser varies, and the values that it may take.</summary>
/// <param name="Path">Its key in the project file.</param>
/// <param name="Values">Rising, m.</param>
/// <param name="Get">Reads it.</param>
/// <param name="Set">Writes it.</param>
internal sealed record Dimension(string Path, double[] Values, Func<WallProject, double> Get, Func<WallProject, double, WallProject> Set)
{
    /// <summary>1 if more of it is the usual cure for a wall that is not stable, −1 if less is, and otherwise 0.</summary>
    public int Cure { get; init; }

    /// <summary>The user's own bounds on it.</summary>
    public LengthRange? Bounds { get; init; }

    /// <summary>Its value in a wall of usual proportions.</summary>
    public double Usual { get; init; }

    /// <summary>The index of the value nearest to another.</summary>
    public int Nearest(double value) => Enumerable.Range(0, Values.Length).MinBy(i => Math.Abs(Values[i] - value));

    /// <summary>The end of its range that a value is at; null if it is between them.</summary>
    public Bound? BoundAt(double value) =>
        Values.Length == 1 ? Bound.Fixed : value <= Values[0] + 1e-9 ? Bound.Min : value >= Values[^1] - 1e-9 ? Bound.Max : null;
}

/// <summary>What keeps a dimension from going further.</summary>
internal enum Bound
{
    Min,
    Max,
    Fixed,
}
