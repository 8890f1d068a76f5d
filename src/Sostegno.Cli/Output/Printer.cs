using Sostegno.Results;

namespace Sostegno.Cli.Output;

/// <summary>One stream of text for people. Colour only repeats what the words say.</summary>
internal sealed class Printer(TextWriter writer, bool colour = false)
{
    /// <summary>The width that prose is wrapped to and tables are designed for.</summary>
    public const int Width = 80;

    /// <summary>For output that programs read, written as it is.</summary>
    public TextWriter Writer => writer;

    /// <summary>Whether a person is watching it.</summary>
    public bool IsTerminal { get; private init; }

    /// <summary>A stream of the console, in colour unless it is redirected or <c>NO_COLOR</c> is set.</summary>
    public static Printer For(TextWriter console, bool redirected) =>
        new(console, !redirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))) { IsTerminal = !redirected };

    public static ConsoleColor Tint(bool passes) => passes ? ConsoleColor.DarkGreen : ConsoleColor.Red;

    public static ConsoleColor Tint(Status? status) => status == Status.Incomplete ? ConsoleColor.DarkYellow : Tint(status == Status.Pass);

    /// <summary>Writes text on the current line. Control characters, which may come from a user's file, become spaces.</summary>
    public Printer Write(string text, ConsoleColor? tint = null)
    {
        char[] letters = text.ToCharArray();
        for (int i = 0; i < letters.Length; i++)
        {
            if (char.IsControl(letters[i])) letters[i] = ' ';
        }

        if (colour && tint is { } chosen) Console.ForegroundColor = chosen;
        writer.Write(letters);
        if (colour && tint is not null) Console.ResetColor();
        return this;
    }

    public void Line(string text = "", ConsoleColor? tint = null) => Write(text, tint).Writer.WriteLine();

    /// <summary>Writes items under a heading, if there are any.</summary>
    public void List(string heading, string[] items)
    {
        if (items.Length == 0) return;

        Line();
        Line(heading, ConsoleColor.DarkYellow);
        foreach (string item in items) Paragraph("  - ", item);
    }

    /// <summary>Writes prose wrapped at spaces. The first line starts with the lead, and the others hang under its end.</summary>
    public void Paragraph(string lead, string text, ConsoleColor? tint = null)
    {
        string line = lead;
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > lead.Length && line.Length + 1 + word.Length > Width)
            {
                Line(line, tint);
                line = new(' ', lead.Length);
            }

            line += line.Length > lead.Length ? " " + word : word;
        }

        Line(line, tint);
    }
}
