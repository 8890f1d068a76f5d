using Sostegno.Checks.Concrete;
using Sostegno.Documents.Pages;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Explaining.Sections;

internal static class DeflectionExplanation
{
    public static void Write(Pad pad, CheckResult row, Deflection working)
    {
        var table = new Table(Metres("z", 0), Moment("M", 0), Pure("ζ", 0, 2), new Symbol("χ", 0, "1/km", 4), Mm("f", 0, 2));
        foreach (Bent point in working.Line) table.Row(point.Position, point.Moment, point.Cracked, 1e3 * point.Curvature, point.Displacement);
        pad.Document.Table(table, pad.Words["deflection.caption", pad.Words.Name(row.Case)]);
        Symbol limit = Mm("f_lim", row.Resistance, 1);
        if (pad.Wall!.Project.Analysis.Service.Deflection is null) pad.Show(limit, 1000 * Metres("h", pad.Wall.Stem.Length) / working.Divisor, "eq.deflection_limit");
        pad.Verdict(row, Mm("f", 0, 2), limit);
    }
}
