using System.Text.RegularExpressions;

namespace Sostegno.Files.Tables;

/// <summary>Tells from the other numbers of a table whether <c>1.200</c> has thousands or decimals.</summary>
internal static partial class DecimalMark
{
    /// <summary>The one mark that is certainly decimal in some numbers; null if none or both are.</summary>
    public static char? Of(IEnumerable<string> numbers) =>
        numbers.Select(cell => Fraction().Match(cell)).Where(match => match.Success).Select(match => match.Value[0]).Distinct().ToArray() is [var only] ? only : null;

    [GeneratedRegex(@"[.,](?:[0-9]{1,2}|[0-9]{4,})(?![0-9.,])|(?<=^0)[.,]")]
    private static partial Regex Fraction();
}
