using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Sostegno.Documents.Spreadsheets;

/// <summary>Tables one under the other, as the Excel of their language opens them: with semicolons where the decimal mark is a comma.</summary>
internal static partial class Csv
{
    public static byte[] Write(IReadOnlyList<Worksheet> sheets, Locale locale)
    {
        char separator = locale.DecimalComma ? ';' : ',';
        int columns = sheets.Max(sheet => sheet.Widths.Count);
        string Line(Entry?[] cells) => string.Join(separator, Enumerable.Range(0, columns).Select(i => Field(cells.ElementAtOrDefault(i), locale))) + "\r\n";

        // Without the byte-order mark Excel reads UTF-8 as its own code page.
        return Encoding.UTF8.GetBytes("\uFEFF" + string.Join(Line([]), sheets.Select(sheet => sheet.Rows.Each(row => Line(row.Cells)))));
    }

    private static string Field(Entry? entry, Locale locale)
    {
        if (entry?.Number is { } number) return Locale.Round(number, 4).ToString("0.####", CultureInfo.InvariantCulture).Replace('.', locale.DecimalComma ? ',' : '.');
        if (entry?.Text is not [_, ..] typed) return "";

        string text = Text.Clean(typed);
        if (NotTakenAsText().IsMatch(text)) text = "'" + text;
        return text.AsSpan().ContainsAny("\";,\n") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>What a spreadsheet would run as a formula, or turn into a number or a date.</summary>
    [GeneratedRegex(@"^\s*[=+\-@]|^[0-9\s.,:/eE%+-]*[0-9][0-9\s.,:/eE%+-]*$", RegexOptions.NonBacktracking)]
    private static partial Regex NotTakenAsText();
}
