using Sostegno.Files.Text;
using Sostegno.Model.Keys;

namespace Sostegno.Files.Reading;

/// <summary>The one way in which a user's file is opened.</summary>
internal static class InputFile
{
    /// <exception cref="InputException">It is missing, cannot be read, or is over the limit.</exception>
    public static byte[] Bytes(string path, int mostMegabytes)
    {
        try
        {
            // Excel keeps a file open for writing while it shows it.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

            // A pipe has no length, so the limit is on what is read.
            int most = mostMegabytes << 20;
            byte[] bytes = GC.AllocateUninitializedArray<byte>(most + 1);
            int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return length > most ? throw new InputException(Fault.TooLarge, mostMegabytes) : bytes[..length];
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException(Fault.NotFound);
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            throw new InputException(Directory.Exists(path) ? Fault.Folder : Fault.Unreadable, error.Message);
        }
    }
}

/// <summary>Why a file as a whole cannot be read.</summary>
internal sealed class InputException(Fault fault, params object[] arguments) : Exception(fault.ToString())
{
    public Fault Fault => fault;

    public object[] Arguments => arguments;

    public Phrase Sentence => new($"file.{Key.Word(fault)}", arguments);
}
