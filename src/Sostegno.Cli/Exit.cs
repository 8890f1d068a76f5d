namespace Sostegno.Cli;

/// <summary>The exit status. Where several apply, the greatest is given.</summary>
internal enum Exit
{
    /// <summary>Done, and everything passes.</summary>
    Done,

    /// <summary>It ran, and something fails or is incomplete.</summary>
    Fails,

    /// <summary>The input or the call is wrong.</summary>
    BadInput,

    /// <summary>A fault of ours.</summary>
    Fault,

    /// <summary>Stopped by Ctrl-C; the status that shells give to that.</summary>
    Cancelled = 130,
}
