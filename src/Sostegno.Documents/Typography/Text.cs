using System.Text;

namespace Sostegno.Documents.Typography;

/// <summary>
/// Styled text. A string converts to it literally, so users' text is safe anywhere; only <see cref="Locale.Format"/> reads markup.
/// </summary>
internal sealed class Text
{
    public Text(IEnumerable<Run> runs)
    {
        List<Run> merged = [];
        foreach (Run run in runs.Where(r => r.Value.Length > 0))
        {
            if (merged.Count > 0 && merged[^1] with { Value = run.Value } == run) merged[^1] = run with { Value = merged[^1].Value + run.Value };
            else merged.Add(run);
        }

        Runs = merged;
    }

    public static Text Empty { get; } = new([]);

    /// <summary>The mark of what has not failed, but is in doubt.</summary>
    public static Text Caution { get; } = new([new Run("⚠", Bold: true, Colour: Colour.Amber)]);

    public IReadOnlyList<Run> Runs { get; }

    public bool IsEmpty => Runs.Count == 0;

    public static implicit operator Text(string? literal) => new([new Run(Clean(literal ?? ""))]);

    public static Text operator +(Text left, Text right) => new([.. left.Runs, .. right.Runs]);

    /// <summary>A tick or a cross: a verdict that reads without colour.</summary>
    public static Text Mark(bool passed) => new([new Run(passed ? "✓" : "✗", Bold: true, Colour: passed ? Colour.Green : Colour.Red)]);

    /// <summary>Keeps line feeds, turns tabs into spaces, and shows as U+FFFD whatever could break a file or steer a terminal.</summary>
    public static string Clean(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~')) return text;

        StringBuilder clean = new(text.Length);
        foreach (Rune rune in text.ReplaceLineEndings("\n").EnumerateRunes())
        {
            clean.Append(rune.Value switch
            {
                '\n' => "\n",
                '\t' => " ",
                < 0x20 or (>= 0x7F and < 0xA0) or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF => "\uFFFD",
                _ => rune.ToString(),
            });
        }

        return clean.ToString();
    }

    public Text Bold() => new(Runs.Select(r => r with { Bold = true }));

    public Text Italic() => new(Runs.Select(r => r with { Italic = true }));

    /// <summary>Colours the runs that have no colour yet.</summary>
    public Text In(Colour colour) => new(Runs.Select(r => r with { Colour = r.Colour ?? colour }));

    public Text OnOneLine() => new(Runs.Select(r => r with { Value = r.Value.Replace('\n', ' ') }));

    /// <summary>With spaces at which no line breaks.</summary>
    public Text Unbroken() => new(Runs.Select(r => r with { Value = r.Value.Replace(' ', '\u00A0') }));

    /// <summary>Millimetres on one line, at a type size in points.</summary>
    public double Width(double size) => Runs.Sum(r => r.Width(size));

    /// <summary>Plain Unicode, with subscripts after _ and powers raised.</summary>
    public override string ToString() => string.Concat(Runs.Select(r => r.Script switch
    {
        Script.Sub => "_" + r.Value,
        Script.Super => Raised(r.Value) ?? "^" + r.Value,
        _ => r.Value,
    }));

    /// <summary>A whole number in superscript characters, or null for anything else.</summary>
    public static string? Raised(string digits) =>
        digits.All(c => char.IsAsciiDigit(c) || c == '−') ? string.Concat(digits.Select(c => c == '−' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0'])) : null;
}
