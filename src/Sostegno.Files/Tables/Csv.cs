using System.Buffers;
using System.Text;
using Sostegno.Files.Reading;

namespace Sostegno.Files.Tables;

/// <summary>Splits text into rows and cells. A quoted cell may hold separators, doubled quotes and line breaks.</summary>
internal static class Csv
{
    private static readonly SearchValues<char> Filling = SearchValues.Create(";\t|, \r\n");

    /// <summary>The rows that hold more than separators.</summary>
    /// <param name="text">The text, with any line endings.</param>
    /// <param name="separator">A space stands for any run of spaces and tabs.</param>
    public static IEnumerable<TableRow> Rows(string text, char separator)
    {
        for (var reader = new Reader(text, separator); reader.SkipEmptyRows();) yield return reader.Row();
    }

    private sealed class Reader(string text, char separator)
    {
        private readonly List<string> cells = [];
        private int at, line = 1;
        private bool unclosed;

        private bool AtEnd => at >= text.Length;

        /// <summary>Goes to the start of the next row, if there is one. A spreadsheet may have saved a million empty ones.</summary>
        public bool SkipEmptyRows()
        {
            int filled = text.AsSpan(at).IndexOfAnyExcept(Filling);
            if (filled >= 0) Pass(text.AsSpan(at, filled).LastIndexOfAny('\r', '\n') + 1);
            return filled >= 0;
        }

        public TableRow Row()
        {
            int start = line;
            cells.Clear();
            for (bool more = true; more && cells.Count < Limits.TableColumns;)
            {
                if (Cell() is var cell && (cell.Length > 0 || separator != ' ')) cells.Add(cell);
                more = !AtEnd && text[at] is not ('\r' or '\n');
                if (more) at++;
            }

            // Whatever lies beyond the limit makes one cell, which is enough to refuse the row.
            ReadOnlySpan<char> rest = text.AsSpan(at);
            rest = rest.IndexOfAny('\r', '\n') is >= 0 and var end ? rest[..end] : rest;
            if (rest.ContainsAnyExcept(Filling)) cells.Add("…");
            at += rest.Length;
            return new(start, [.. cells]) { Unclosed = unclosed, HasCommas = separator == ',' };
        }

        private void Pass(int length)
        {
            ReadOnlySpan<char> passed = text.AsSpan(at, length);
            line += passed.Count('\n') + passed.Count('\r') - passed.Count("\r\n");
            at += length;
        }

        private string Cell()
        {
            ReadOnlySpan<char> plain = UpToSeparator();
            if (plain.TrimStart() is not ['"', ..]) return plain.Trim().ToString();

            var cell = new StringBuilder();
            for (at = text.IndexOf('"', at - plain.Length) + 1; ; at++)
            {
                int close = text.IndexOf('"', at);
                unclosed = close < 0;
                ReadOnlySpan<char> inside = text.AsSpan(at..(unclosed ? text.Length : close));
                cell.Append(inside);
                Pass(inside.Length + (unclosed ? 0 : 1));
                if (AtEnd || text[at] != '"') return cell.Append(UpToSeparator()).ToString().ReplaceLineEndings("\n").Trim();

                cell.Append('"');
            }
        }

        private ReadOnlySpan<char> UpToSeparator()
        {
            ReadOnlySpan<char> rest = text.AsSpan(at);
            int length = separator == ' ' ? rest.IndexOfAny(" \t\u00A0\r\n") : rest.IndexOfAny(separator, '\r', '\n');
            rest = length < 0 ? rest : rest[..length];
            at += rest.Length;
            return rest;
        }
    }
}
