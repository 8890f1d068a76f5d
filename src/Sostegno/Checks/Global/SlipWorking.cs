using Sostegno.Results;
using Sostegno.Slopes;

namespace Sostegno.Checks.Global;

/// <summary>The least safe slip that one method found in one combination.</summary>
/// <param name="Section">The ground as it was solved, sliding towards −x.</param>
/// <param name="Outcome">The search.</param>
/// <param name="Mirrored">Whether that ground is the project's seen from the other side.</param>
internal sealed record SlipWorking(SlopeSection Section, SearchOutcome Outcome, bool Mirrored) : Working
{
    public override string Unit => "kN/m";

    /// <summary>A point of the solution in the project's own axes.</summary>
    public Point Placed(Point point) => Mirrored ? new(0 - point.X, point.Y) : point;

    public override IEnumerable<(string Name, double Value)> Values()
    {
        yield return ("surfaces", Outcome.Tally.Solved);
        yield return ("rejected", Outcome.Tally.Total - Outcome.Tally.Solved);
        yield return ("kh", Section.Problem.Kh);
        yield return ("kv", Section.Problem.Kv);
        if (Outcome.Slip is not { } slip) yield break;

        yield return ("slices", slip.Mass.Slices.Length);
        yield return ("depth", slip.Mass.Depth);
        if (Section.Problem.Tiebacks.Count > 0) yield return ("anchor_force", ForceOf(slip.Mass.Holds.Take(Section.Problem.Tiebacks.Count)));
        if (Section.Problem.Dowels.Count > 0) yield return ("pile_force", ForceOf(slip.Mass.Holds.Skip(Section.Problem.Tiebacks.Count)));
        if (slip.Lambda is { } lambda) yield return ("lambda", lambda);
        if (slip.Correction != 1) yield return ("correction", slip.Correction);
        if (slip.Mass.Surface.Arc is not { } arc) yield break;

        yield return ("centre_x", Placed(arc.Centre).X);
        yield return ("centre_y", arc.Centre.Y);
        yield return ("radius", arc.Radius);
    }

    private static double ForceOf(IEnumerable<Hold> holds) => -holds.Sum(hold => hold.Force.Horizontal);
}
