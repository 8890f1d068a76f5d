using Sostegno.Checks.Stability;
using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Explaining.Thrusts;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Reporting;

/// <summary>The thrusts on the whole wall that the worked checks use. The checks refer back to them.</summary>
internal static class ThrustChapter
{
    public static void Write(Pad pad)
    {
        if (pad.Wall is not { } wall) return;

        IEnumerable<Combination> combinations = CheckTables.Worked(pad, pad.Segment.Checks.Where(row => row.Working is PileAxial or PileLateral || (row.Working is BodyWorking body && body.State.Loads == wall.Wall)))
            .Select(row => row.Case).Distinct().OrderBy(combination => (combination.IsShaken, combination.Undrained, -combination.Loads.Count(use => use.Factor != 0), combination.Order));
        foreach (Combination combination in combinations.Where(combination => ThrustWorking.IsWanted(pad, wall.Wall, combination)))
        {
            if (pad.IsNew(typeof(ThrustChapter)))
            {
                pad.Chapter("thrusts.title");
                pad.Say("thrusts.intro");
                pad.Theory("thrust");
            }

            Text title = combination.IsShaken ? pad.Words["thrusts.seismic", pad.Words.List(Pure("k_h", combination.Kh), Pure("k_v", combination.Kv))] : pad.Words["thrusts.static"];
            pad.Heading(2, Words.Join(", ", title, CombinationWorking.Drainage(pad, combination)) + " (" + pad.Words.Name(combination) + ")");
            ThrustWorking.Write(pad, wall.Wall, combination);
        }
    }
}
