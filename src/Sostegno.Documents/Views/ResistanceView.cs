using Sostegno.Checks.Concrete;
using Sostegno.Checks.Panels;
using Sostegno.Concrete;
using Sostegno.Documents.Figures;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Views;

/// <summary>Design forces against what the concrete can carry.</summary>
internal static class ResistanceView
{
    private static readonly Pen Effect = new(Colour.Blue, 0.3), Limit = new(Colour.Red, 0.35, Dash.Dashed);

    /// <summary>The envelopes of M, V and, for a stem, N along a member; for a plate, those of its bars in one direction. Each resistance is that under the forces that give the envelope there.</summary>
    public static Picture Envelopes(CheckedGroup group, Member member, Words words, bool alongWall = false)
    {
        int[] strength = [.. Enumerable.Range(0, group.Group.Limits.Length).Where(i => group.Group.Limits[i].Strength)];
        (Station[] stations, bool upright) = (alongWall ? group.StationsAlong[(PlateMember)member] : group.Stations[member], member.Kind == WallMember.Stem);
        Picture Plot(Symbol symbol, Func<SectionForces, double> value, Func<ReinforcedSection, SectionForces, double>? resistance)
        {
            Text title = symbol.Label + $" [{symbol.Unit}]", along = words["axis.position"];
            Point At(Station station, double amount) => upright ? new(amount, station.Position) : new(station.Position, amount);
            SectionForces Extreme(Station station, int sign) => strength.Select(i => station.Forces[i]).MaxBy(forces => sign * value(forces));
            IEnumerable<Point> Side(int sign) => stations.Select(station => At(station, sign * Math.Max(0, sign * value(Extreme(station, sign)))));
            Chart chart = new Chart(words.Locale, upright ? title : along, upright ? along : title)
                .Area(Effect, Colour.Blue.Pale, [.. Side(1), .. Side(-1).Reverse()], (symbol with { Name = symbol.Name + "_Ed" }).Label);
            double Peak(int sign) => stations.Max(station => sign * value(Extreme(station, sign)));
            foreach ((int i, int sign) in ((int[])[1, -1]).Where(sign => resistance is not null && Peak(sign) > 0.02 * Math.Abs(Peak(-sign))).Index())
            {
                SectionForces Facing(SectionForces forces) => symbol.Name == "M" && sign * forces.Moment <= 0 ? forces with { Moment = sign * 1e-6 } : forces;
                chart.Line(Limit, stations.Select(station => At(station, sign * resistance!(station.Section, Facing(Extreme(station, sign))))),
                    i == 0 ? (symbol with { Name = symbol.Name + "_Rd" }).Label : null);
            }

            return chart.Fit(member is StemMember ? 53 : 80, member is StemMember ? 80 : 58);
        }

        Picture[] plots =
        [
            Plot(Moment("M", 0), forces => forces.Moment, (section, forces) => section.MomentResistance(forces)),
            Plot(PerMetre("V", 0), forces => forces.Shear, (section, forces) => section.ShearResistance(forces)),
        ];
        return Picture.Beside(3, member is StemMember ? [.. plots, Plot(PerMetre("N", 0), forces => forces.Axial, null)] : plots);
    }

    /// <summary>The N-M domain of a section, with the design forces as dots.</summary>
    public static Chart Domain(ReinforcedSection section, IEnumerable<SectionForces> forces, bool perMetre, Words words)
    {
        IEnumerable<Point> Border(int sign) => section.Domain(sign).Border(48).Select(state => new Point(state.Axial, sign * state.Moment));
        string per = perMetre ? "/m" : "";
        Chart chart = new Chart(words.Locale, words.Locale.Format("*N* [kN{0}]", per), words.Locale.Format("*M* [kNm{0}]", per))
            .Area(Limit with { Dash = Dash.Solid }, Colour.Panel, [.. Border(1), .. Border(-1).Reverse()], words["legend.domain"]);
        foreach (SectionForces one in forces.DistinctBy(one => (Math.Round(one.Axial), Math.Round(one.Moment))).OrderByDescending(one => Math.Abs(one.Moment)).Take(200))
        {
            chart.Dot(new(one.Axial, one.Moment), Colour.Blue);
        }

        return chart;
    }
}
