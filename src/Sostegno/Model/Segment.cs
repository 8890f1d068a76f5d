using System.Globalization;
using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>A stretch of a wall that is checked as one cross-section.</summary>
public sealed record Segment
{
    /// <summary>The most segments that a project may have.</summary>
    internal const int Most = 5000;

    /// <summary>The most whose results are held all at once, as documents and the app need them.</summary>
    internal const int MostHeld = 200;

    /// <summary>What results call it, unlike any other in its project. If null: its number, from 1.</summary>
    public string? Name { get; init; }

    /// <summary>m along the wall. It is also the length between joints, unless <see cref="Wall.Length"/> gives that.</summary>
    [Measure(Quantity.Length, 0.1, 10_000, Usual = [1, 500])]
    public double? Length { get; init; }

    /// <summary>The height of the stem at its start, m. With <see cref="EndHeight"/>, it replaces the height in <see cref="Project"/>.</summary>
    [Measure(Quantity.Length, 0.1, 100, Usual = [0.3, 15])]
    public double? StartHeight { get; init; }

    /// <summary>The height of the stem at its end, m.</summary>
    [Measure(Quantity.Length, 0.1, 100, Usual = [0.3, 15])]
    public double? EndHeight { get; init; }

    /// <summary>The whole description of its cross-section. It has no segments of its own.</summary>
    [NotAKey]
    public required Project Project { get; init; }

    /// <summary>Whether its file had errors in it. <see cref="Project"/> is then a stand-in, which is never checked.</summary>
    internal bool IsUnread { get; init; }

    /// <summary>Whether its two ends differ in height.</summary>
    internal bool Varies => StartHeight != EndHeight;

    /// <summary>The height of stem that is checked, m; null if the ends have no heights of their own.</summary>
    internal double? DesignHeight
    {
        get
        {
            if (StartHeight is not { } start || EndHeight is not { } end || Project is not WallProject wall) return null;

            (double low, double high) = (Math.Min(start, end), Math.Max(start, end));

            // Rounded up to the millimetre, so that a drawing and a report can state the very height that was checked.
            return wall.DesignHeight == DesignHeightRule.Greatest ? high : Math.Min(high, Math.Ceiling(1000 * (low + 2 * (high - low) / 3) - 1e-6) / 1000);
        }
    }

    /// <summary>The segment with each end higher by so many metres, if its ends have heights.</summary>
    internal Segment Taller(double change)
    {
        double? Shifted(double? end) => end is { } height ? Math.Round(height + change, 9) : null;
        return this with { StartHeight = Shifted(StartHeight), EndHeight = Shifted(EndHeight) };
    }

    /// <summary>The name of a segment, or else its number.</summary>
    internal static string NameOf(Segment? segment, int index) =>
        string.IsNullOrWhiteSpace(segment?.Name) ? (index + 1).ToString(CultureInfo.InvariantCulture) : segment.Name;
}

/// <summary>The height at which a segment is checked, where its two ends differ.</summary>
public enum DesignHeightRule
{
    /// <summary>Two thirds of the way from the lower end to the higher.</summary>
    TwoThirds,

    /// <summary>That of the higher end.</summary>
    Greatest,
}
