using Sostegno.Checks.Stability;

namespace Sostegno.Documents.Explaining.Bodies;

internal static class OverturningExplanation
{
    public static void Write(Pad pad, CheckResult row, Overturning working)
    {
        ForceWorking.Write(pad, working.State);
        (Symbol overturning, Symbol stabilising) = ForceWorking.Moments(working.State);
        pad.Say("overturning.totals", overturning, stabilising);
        pad.Verdict(row, overturning, stabilising, Clauses.OfWall(row));
    }
}
