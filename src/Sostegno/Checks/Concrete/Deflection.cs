using Sostegno.Codes;
using Sostegno.Concrete;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Concrete;

/// <summary>One station of a deflected stem.</summary>
/// <param name="Position">m from the root.</param>
/// <param name="Moment">kNm/m.</param>
/// <param name="Cracked">ζ, the share of the cracked curvature.</param>
/// <param name="Curvature">1/m.</param>
/// <param name="Displacement">mm, towards the toe.</param>
internal readonly record struct Bent(double Position, double Moment, double Cracked, double Curvature, double Displacement);

/// <summary>
/// The lasting deflection of the stem on a fixed root. The curvature lies between the uncracked and the cracked one
/// (EN 1992-1-1, 7.4.3, with β = 0.5), and creep is taken in by the modulus Es / 15. A propped stem is measured from its chord.
/// </summary>
internal sealed record Deflection(IReadOnlyList<Bent> Line, bool Propped) : Working
{
    public override string Unit => "mm";

    /// <summary>What the height is divided by to give the limit, unless the user gives one.</summary>
    public int Divisor => Propped ? 250 : 125;

    public Bent Greatest => Line.MaxBy(point => Math.Abs(point.Displacement));

    public static bool AppliesTo(Combination combination) => combination.Design.Serves(Purpose.Service) && combination.Situation is Situation.QuasiPermanent or Situation.Persistent;

    /// <summary>The curvature of a section over what it would be uncracked.</summary>
    public static double Softening(Station station, SectionForces forces) =>
        Curved(station, forces) is { Cracked: > 0 } bent ? bent.Curvature / (1e6 * Curved(station, forces with { Moment = 1e-6 * forces.Moment }).Curvature) : 1;

    public static IEnumerable<CheckResult> Rows(ConcreteGroup group, StemMember stem, IReadOnlyList<Station> stations, double? limit) => group.Combinations.Index()
        .Where(item => AppliesTo(item.Item))
        .Select(item =>
        {
            Deflection working = Of(stations, item.Index, stem.IsPropped);
            double effect = working.Line.Any(point => double.IsNaN(point.Displacement)) ? double.NaN : working.Greatest.Displacement;
            return new CheckResult(CheckId.Deflection, item.Item, effect, limit ?? 1e3 * stem.Length / working.Divisor, 1, working) { Location = stem.IsPropped ? stem.Span : "stem_top" };
        });

    public override IEnumerable<(string Name, double Value)> Values() => [("position", Greatest.Position), ("root_curvature", Line[0].Curvature)];

    private static Deflection Of(IReadOnlyList<Station> stations, int combination, bool propped)
    {
        var line = new Bent[stations.Count];
        double slope = 0;
        for (int i = 0; i < line.Length; i++)
        {
            line[i] = Curved(stations[i], stations[i].Forces[combination]);
            if (i == 0) continue;

            double step = line[i].Position - line[i - 1].Position;
            line[i] = line[i] with { Displacement = line[i - 1].Displacement + 1e3 * step * (slope + step * (2 * line[i - 1].Curvature + line[i].Curvature) / 6) };
            slope += step * (line[i - 1].Curvature + line[i].Curvature) / 2;
        }

        double drift = propped ? line[^1].Displacement / line[^1].Position : 0;
        return new(Array.ConvertAll(line, point => point with { Displacement = point.Displacement - drift * point.Position }), propped);
    }

    private static Bent Curved(Station station, SectionForces forces)
    {
        (CrossSection shape, DesignMaterials materials) = (station.Section.Shape, station.Section.Materials);
        (double area, double first, double second) = new ElasticStresses(shape, 1, 0).Transformed();
        double modulus = materials.Steel.Modulus / ElasticStresses.ModularRatio, moment = Math.Abs(forces.Moment);
        double cracking = (materials.Fctm + 1e3 * forces.Axial / shape.Area) * shape.Area * shape.Height / 6e6;
        double share = moment > cracking ? 1 - 0.5 * Math.Pow(Math.Max(0, cracking) / moment, 2) : 0;
        double gradient = (1 - share) * 1e6 * moment / (second - first * first / area) + (share > 0 ? share * station.Section.Stresses(forces).Gradient : 0);
        return new(station.Position, forces.Moment, share, (forces.Moment < 0 ? -1e3 : 1e3) * gradient / modulus, 0);
    }
}
