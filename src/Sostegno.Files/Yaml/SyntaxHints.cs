using System.Text.RegularExpressions;
using Sostegno.Files.Reading;

namespace Sostegno.Files.Yaml;

/// <summary>Names the usual causes of text that is not YAML, which the parser describes only in its own terms.</summary>
internal static partial class SyntaxHints
{
    /// <summary>Complains of the first line that is indented with a tab, if there is one.</summary>
    public static bool RefuseTabs(string text, Complaints complaints)
    {
        if (!text.Contains('\t') || TabIndent().Match(text) is not { Success: true } match) return false;

        complaints.Refuse(Fault.Tab, null, Position.In(text, match.Groups[1].Index));
        return true;
    }

    /// <summary>Complains of a syntax error: by its likely cause, or else in the parser's words.</summary>
    public static void Explain(string text, Position position, string detail, Complaints complaints)
    {
        // The parser stops at the mistake or after it, so the cause is sought up to the end of the next line.
        int end = LineEnd(text, LineEnd(text, position.Offset) + 1);
        string read = text[..end];
        if (ForeignLine().Match(read) is { Success: true } foreign)
        {
            complaints.Refuse(Fault.ForeignLine, null, Position.In(text, foreign.Groups[1].Index), foreign.Groups[1].Value);
        }
        else if (Backslash().Match(read) is { Success: true } slash)
        {
            complaints.Refuse(Fault.Backslash, null, Position.In(text, slash.Groups[1].Index));
        }
        else if (TightColon().Match(read) is { Success: true } tight)
        {
            complaints.Refuse(Fault.TightColon, null, Position.In(text, tight.Groups[1].Index), tight.Groups[1].Value);
        }
        else if (SecondColon().Match(read) is { Success: true } second)
        {
            complaints.Refuse(Fault.SecondColon, null, Position.In(text, second.Groups[1].Index));
        }
        else if (Unclosed(text) is { } open && open <= end)
        {
            complaints.Refuse(Fault.Unclosed, null, Position.In(text, open), text[open].ToString());
        }
        else
        {
            complaints.Refuse(Fault.Syntax, null, position, detail.Length == 0 ? "" : $"({detail.TrimEnd('.')})");
        }
    }

    /// <summary>The index of the innermost bracket that is never closed, leaving out comments and quoted text.</summary>
    private static int? Unclosed(string text)
    {
        var open = new Stack<int>();
        foreach (ValueMatch token in Brackets().EnumerateMatches(text))
        {
            char mark = text[token.Index];
            if (mark is '[' or '{') open.Push(token.Index);
            else if (mark is ']' or '}' && open.TryPop(out int start) && text[start] != (mark == ']' ? '[' : '{')) return start;
        }

        return open.Count > 0 ? open.Peek() : null;
    }

    private static int LineEnd(string text, int from) => from < text.Length && text.IndexOf('\n', from) is >= 0 and var end ? end : text.Length;

    [GeneratedRegex(@"^ *(\t)[ \t]*[^\s#]", RegexOptions.Multiline)]
    private static partial Regex TabIndent();

    [GeneratedRegex(@"^ *(```|//|/\*)", RegexOptions.Multiline)]
    private static partial Regex ForeignLine();

    [GeneratedRegex(@"^[ -]*(\w+):[^\s]", RegexOptions.Multiline)]
    private static partial Regex TightColon();

    [GeneratedRegex(@"^[ -]*\w+: +[^\s""'\[{#&][^:#\n]*(:)\s", RegexOptions.Multiline)]
    private static partial Regex SecondColon();

    [GeneratedRegex(@": +""[^""\n]*?(?<!\\)(\\)(?![""\\/bfnrt]|u[0-9a-fA-F]{4})")]
    private static partial Regex Backslash();

    [GeneratedRegex(@"#[^\n]*|""[^""\n]*""|[\[\]{}]")]
    private static partial Regex Brackets();
}
