using System.Text;
using System.Text.Unicode;

namespace Sostegno.Files.Reading;

/// <summary>Text as editors and spreadsheets save it.</summary>
/// <param name="Text">The text, without any byte-order mark.</param>
/// <param name="Garbled">The first word that makes no sense as Windows-1252, if the file was read so; otherwise null.</param>
internal sealed record TextFile(string Text, string? Garbled = null)
{
    /// <summary>What other code pages turn into, and no Western European text holds.</summary>
    private const string Unlikely = "ƒ†‡ˆ‰Š‹Ž˜š›žŸ¤¦¨¬¯¸ÐÞðþ";

    /// <summary>The letters that are words, or symbols, by themselves.</summary>
    private const string Alone = "àèéÈÉØøµºª";

    private const int LongestWord = 20;

    /// <summary>The text of a project file.</summary>
    /// <exception cref="InputException">There is none to read.</exception>
    public static TextFile Read(string path) => Decode(InputFile.Bytes(path, Limits.FileMegabytes)) ?? throw new InputException(Fault.NotText);

    /// <summary>Decodes UTF-16 and UTF-32 by their byte-order mark or their first letter, and all else as UTF-8 mixed with Windows-1252. Null if it is not text.</summary>
    public static TextFile? Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding? encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };

        // Old DOS tools end a file with Ctrl-Z.
        string text = (encoding?.GetString(bytes) ?? Mixed(bytes)).TrimStart('\uFEFF').TrimEnd('\u001A');
        return text.Contains('\0') ? null : new(text, encoding is null ? FirstGarbled(text) : null);
    }

    /// <summary>Takes each byte that is not UTF-8 as Windows-1252. That reads a file in either, and one edited in both.</summary>
    private static string Mixed(ReadOnlySpan<byte> bytes)
    {
        Encoding windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        char[] text = new char[bytes.Length];
        int length = 0;
        while (!bytes.IsEmpty)
        {
            Utf8.ToUtf16(bytes, text.AsSpan(length), out int read, out int written, replaceInvalidSequences: false);
            length += written;
            if (read < bytes.Length) length += windows.GetChars(bytes.Slice(read++, 1), text.AsSpan(length));
            bytes = bytes[read..];
        }

        return new(text, 0, length);
    }

    private static string? FirstGarbled(string text)
    {
        static bool IsAccented(char letter) => letter is >= 'À' and <= 'ÿ' and not ('×' or '÷');
        static bool IsUnlikely(char letter) => letter is >= '\u0080' and <= '\u009F' || Unlikely.Contains(letter);
        static bool InWord(char letter) => char.IsLetter(letter) || (letter > '\u007F' && IsUnlikely(letter));

        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            (int accented, int run, bool odd) = (0, 0, false);
            for (end = start; end < text.Length && InWord(text[end]); end++)
            {
                run = IsAccented(text[end]) ? run + 1 : 0;
                accented += Math.Sign(run);
                odd |= run >= 3 || IsUnlikely(text[end]);
            }

            // A word of another alphabet comes out as accented letters alone.
            bool foreign = accented > 0 && accented == end - start && !(accented == 1 && Alone.Contains(text[start]));
            if (odd || foreign) return text[start..Math.Min(end, start + LongestWord)];
        }

        return null;
    }
}
