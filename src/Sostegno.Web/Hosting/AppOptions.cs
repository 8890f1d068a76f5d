using Sostegno.Files;
using Sostegno.Files.Hazard;

namespace Sostegno.Web.Hosting;

/// <summary>How the app is started.</summary>
internal sealed record AppOptions
{
    /// <summary>Zero for any that is free.</summary>
    public int Port { get; init; } = Server.UsualPort;

    /// <summary>Null for the one that the user chose last, or else the browser's.</summary>
    public Language? Language { get; init; }

    /// <summary>Where unsaved work and preferences are kept; null on a system that has no such folder.</summary>
    public string? Configuration { get; init; } = Memo.UserFolder;

    /// <summary>Where the dialog for files opens at first.</summary>
    public string Folder { get; init; } = Environment.CurrentDirectory;

    public SiteFinder Sites { get; init; } = new();

    /// <summary>Told of each exception that is our fault.</summary>
    public Action<Exception>? Fault { get; init; }
}
