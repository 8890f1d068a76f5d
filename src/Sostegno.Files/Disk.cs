using Sostegno.Files.Text;

namespace Sostegno.Files;

/// <summary>What a disk may refuse, and what to do about it.</summary>
internal static class Disk
{
    public static bool IsFailure(Exception exception) => exception is IOException or UnauthorizedAccessException;

    /// <summary>By the Win32 error on Windows, and by errno elsewhere.</summary>
    public static bool IsFull(Exception exception) => exception is IOException { HResult: unchecked((int)0x80070027) or unchecked((int)0x80070070) or 28 };

    /// <summary>Why a file could not be written, with the cure where it can be told.</summary>
    public static Phrase Reason(Exception failure) => failure switch
    {
        UnauthorizedAccessException => new("disk.denied"),
        { HResult: unchecked((int)0x80070020) or unchecked((int)0x80070021) } => new("disk.locked"),
        _ when IsFull(failure) => new("disk.full"),
        _ => new("disk.other", failure.Message),
    };

    /// <summary>For our own small files, which we can do without.</summary>
    public static T? Try<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (IsFailure(failure))
        {
            return default;
        }
    }

    public static bool Try(Action write) => Try(() =>
    {
        write();
        return true;
    });
}
