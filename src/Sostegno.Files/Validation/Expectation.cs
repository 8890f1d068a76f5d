using System.IO.Enumeration;
using System.Text.Json;

namespace Sostegno.Files.Validation;

/// <summary>Who found an expected value.</summary>
internal enum Origin
{
    /// <summary>It is printed in the source.</summary>
    Published,

    /// <summary>A separate program found it, under the manual's defaults.</summary>
    Recomputed,
}

/// <summary>Which of the matching rows is compared.</summary>
internal enum Pick
{
    LowestFactor,
    HighestEffect,
    HighestUtilisation,

    /// <summary>The one that comes closest.</summary>
    Any,
}

/// <summary>Values that one row of a result must have.</summary>
/// <param name="Where">The keys that select rows, with their values. In a word, <c>*</c> stands for any letters.</param>
/// <param name="Pick">Which of those rows.</param>
/// <param name="Values">The keys to compare, with their expected values.</param>
/// <param name="AtLeast">The keys that have only a floor, with that floor.</param>
/// <param name="Tolerance">Relative to each expected number.</param>
/// <param name="Origin">Who found the values.</param>
internal sealed record Expectation(
    IReadOnlyDictionary<string, object?> Where,
    Pick Pick,
    IReadOnlyDictionary<string, object?> Values,
    IReadOnlyDictionary<string, object?> AtLeast,
    double Tolerance,
    Origin Origin)
{
    public static Expectation From(JsonElement json) => new(
        Pairs(json, "where"),
        Word<Pick>(json.GetProperty("pick")),
        Pairs(json, "values"),
        Pairs(json, "at_least"),
        json.GetProperty("tolerance").GetDouble(),
        Word<Origin>(json.GetProperty("origin")));

    /// <summary>The enum member that a word such as <c>lowest_factor</c> names.</summary>
    public static T Word<T>(JsonElement word)
        where T : struct => Enum.Parse<T>(word.ToString().Replace("_", ""), ignoreCase: true);

    /// <summary>One comparison for each expected value, and one for each floor.</summary>
    public IEnumerable<Comparison> Compare(IEnumerable<ResultRow> rows) => With(rows.Where(Selects).MinBy(Rank));

    private static OrderedDictionary<string, object?> Pairs(JsonElement json, string name)
    {
        if (!json.TryGetProperty(name, out JsonElement pairs)) return [];

        return new(pairs.EnumerateObject().Select(pair => KeyValuePair.Create(pair.Name, ResultRow.Plain(pair.Value))));
    }

    private static bool Matches(object? wanted, object? found) => (wanted, found) is (string pattern, string word)
        ? FileSystemName.MatchesSimpleExpression(pattern, word, ignoreCase: false)
        : Equals(wanted, found);

    private bool Selects(ResultRow row) => Where.All(pair => Matches(pair.Value, row[pair.Key]));

    /// <summary>The row of the lowest rank is picked.</summary>
    private double Rank(ResultRow row) => Pick switch
    {
        Pick.LowestFactor => row["factor"] as double? ?? double.PositiveInfinity,
        Pick.HighestEffect => -(row["effect"] as double? ?? 0),
        Pick.HighestUtilisation => -row.Utilisation,
        _ => With(row).Max(comparison => comparison.Error),
    };

    private IEnumerable<Comparison> With(ResultRow? row) =>
    [
        .. Values.Select(pair => new Comparison(this, row, pair.Key, pair.Value)),
        .. AtLeast.Select(pair => new Comparison(this, row, pair.Key, pair.Value) { IsFloor = true }),
    ];
}
