using Sostegno.Results;

namespace Sostegno.Cli.Commands;

/// <summary>What became of one file of <c>check</c>.</summary>
/// <param name="Exit">Its exit status, which does not tell an incomplete project from one that fails.</param>
/// <param name="Status">Null if it could not be checked in full.</param>
internal sealed record FileOutcome(Exit Exit, Status? Status = null)
{
    public static FileOutcome Of(Status? status) => status switch
    {
        null => new(Exit.BadInput),
        Results.Status.Pass => new(Exit.Done, status),
        _ => new(Exit.Fails, status),
    };
}
