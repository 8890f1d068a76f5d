namespace Sostegno.Slopes;

/// <summary>Why a trial surface has no factor of safety.</summary>
internal enum Rejection
{
    None,

    /// <summary>No surface of this shape fits between its ends, the wall and the bedrock.</summary>
    NoRoom,

    /// <summary>It runs through air or water.</summary>
    LeavesGround,

    CutsWall,

    TooShallow,

    /// <summary>Nothing drives it this way.</summary>
    NoDrivingForce,

    /// <summary>It rises so steeply at its exit that mα falls below 0.2, where the methods of slices break down.</summary>
    SteepExit,

    NotConverged,
}

/// <summary>The factor of safety of a trial surface, or why it has none.</summary>
internal readonly record struct Trial(double Factor, Rejection Rejection = Rejection.None)
{
    public static Trial Rejected(Rejection reason) => new(double.PositiveInfinity, reason);
}

/// <summary>How many trial surfaces were solved, and how many were rejected for each reason.</summary>
internal sealed class Tally
{
    private readonly long[] counts = new long[(int)Rejection.NotConverged + 1];

    public long Solved => counts[0];

    public long Total => counts.Sum();

    public long this[Rejection reason] => counts[(int)reason];

    public double Count(Trial trial)
    {
        counts[(int)trial.Rejection]++;
        return trial.Factor;
    }

    /// <summary>Takes over another's counts. It may be called from any thread.</summary>
    public void Add(Tally other)
    {
        for (int i = 0; i < counts.Length; i++) Interlocked.Add(ref counts[i], other.counts[i]);
    }
}
