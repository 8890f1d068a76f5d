namespace Sostegno.Documents.Figures;

/// <summary>Round values, evenly spaced, that cover a range.</summary>
internal sealed record Ticks(double Low, double High, double Step)
{
    private static readonly double[] RoundNumbers = [1, 2, 2.5, 5, 10];

    public int Decimals => Enumerable.Range(0, 12).FirstOrDefault(d => Math.Abs(Locale.Round(Step, d) - Step) < 1e-6 * Step, 12);

    public IEnumerable<double> Values => Enumerable.Range(0, (int)Math.Round((High - Low) / Step) + 1).Select(i => Low + i * Step);

    /// <summary>With about as many intervals as asked for, or fewer.</summary>
    public static Ticks Covering(double a, double b, int intervals)
    {
        (double low, double high) = (Math.Min(a, b), Math.Max(a, b));
        if (high - low < 1e-9 * Math.Max(1, Math.Abs(high))) high = low + Math.Max(1, Math.Abs(low) / 10);
        double step = RoundUp((high - low) / Math.Max(2, intervals));
        return new(Math.Floor(low / step + 1e-9) * step, Math.Ceiling(high / step - 1e-9) * step, step);
    }

    /// <summary>The next of 1, 2, 2.5 and 5 times a power of ten.</summary>
    public static double RoundUp(double value)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return decade * RoundNumbers.First(n => n * decade >= value * (1 - 1e-9));
    }

    /// <summary>0 at the low end, 1 at the high end.</summary>
    public double Fraction(double value) => (value - Low) / (High - Low);
}
