using Sostegno.Files;
using Sostegno.Files.Hazard;
using Sostegno.Files.Text;

namespace Sostegno.Cli.Output;

/// <summary>What every command is given: the two streams, the language, and the ways to refuse.</summary>
internal sealed class Terminal(Printer output, Printer error)
{
    public static Catalogue Catalogue { get; } = new(typeof(Terminal).Assembly);

    /// <summary>For results.</summary>
    public Printer Out => output;

    /// <summary>For messages.</summary>
    public Printer Error => error;

    /// <summary>The language of <c>--lang</c>; null if it was not given.</summary>
    public Language? ChosenLanguage { get; set; }

    public Language Language => ChosenLanguage ?? Language.English;

    public Language DocumentLanguage => ChosenLanguage ?? Language.Italian;

    /// <summary>Finds the hazard of sites, on the grid of <c>--grid</c> if it was given.</summary>
    public SiteFinder Sites { get; set; } = new();

    public string Text(string key, params object[] arguments) => Catalogue.Get(Language, key, arguments);

    /// <summary>Says what is wrong with the call or its input.</summary>
    public Exit Refuse(string key, params object[] arguments)
    {
        error.Write(Text("label.error") + ": ", ConsoleColor.Red).Line(Text(key, arguments));
        return Exit.BadInput;
    }

    public Exit Refuse(Phrase sentence) => Refuse("error.usage", sentence);

    public void Warn(string sentence) => error.Write(Text("label.warning") + ": ", ConsoleColor.DarkYellow).Line(sentence);

    /// <summary>Reports an exception that no command expects. Unless the results have filled a disk, it is our fault, and has the trace that a bug report needs.</summary>
    public Exit Fault(Exception fault, string? file = null)
    {
        if (Disk.IsFull(fault)) return Refuse("error.output", Disk.Reason(fault));

        error.Line((file is null ? "" : $"{file}: ") + Text("error.fault"), ConsoleColor.Red);
        error.Writer.WriteLine(fault);
        return Exit.Fault;
    }

    /// <summary>Runs a job under a progress bar, labelled by the text of a key, if a person is watching.</summary>
    public T Watch<T>(string key, Func<RunOptions, T> job)
    {
        using var bar = new ProgressBar(error.Writer, Text(key));
        return job(new() { Progress = error.IsTerminal ? bar.Report : null });
    }
}
