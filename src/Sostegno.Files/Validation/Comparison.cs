namespace Sostegno.Files.Validation;

/// <summary>One expected value beside ours.</summary>
/// <param name="Expectation">The expectation that it is part of.</param>
/// <param name="Row">The row picked; null if the result has no such check.</param>
/// <param name="Quantity">The key compared, such as <c>factor</c>.</param>
/// <param name="Expected">A number, a word or null.</param>
internal sealed record Comparison(Expectation Expectation, ResultRow? Row, string Quantity, object? Expected)
{
    /// <summary>The least tolerance, for expected values near zero.</summary>
    private const double AbsoluteTolerance = 0.002;

    /// <summary>Whether the expected number is only the least that ours may be.</summary>
    public bool IsFloor { get; init; }

    public object? Computed => Row?[Quantity];

    /// <summary>Ours less the expected, as a fraction of it; null unless both are numbers and the expected is not zero, and null above a floor.</summary>
    public double? Difference
    {
        get
        {
            if ((Expected, Computed) is not (double expected and not 0, double computed)) return null;

            return IsFloor && computed > expected ? null : (computed - expected) / Math.Abs(expected);
        }
    }

    /// <summary>The difference in units of the tolerance.</summary>
    public double Error
    {
        get
        {
            if (Row is null) return double.PositiveInfinity;

            object? found = Quantity == "utilisation" && Expected is double ? Row.Utilisation : Computed;
            if ((Expected, found) is not (double expected, double computed)) return Equals(Expected, found) ? 0 : double.PositiveInfinity;

            double miss = IsFloor ? Math.Max(0, expected - computed) : Math.Abs(computed - expected);
            return miss / Math.Max(Math.Abs(expected) * Expectation.Tolerance, AbsoluteTolerance);
        }
    }

    public bool Agrees => Error <= 1;
}
