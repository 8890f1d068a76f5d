using Sostegno.Checks.Concrete;
using Sostegno.Codes;
using Sostegno.Concrete;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Panels;

/// <summary>What a plate needs beyond the checks of a beam: its bars along the wall, which lie inside the others, and its deflection.</summary>
internal static class PlateChecks
{
    /// <summary>The sections across the bars that run along the wall, by row, with the forces on them.</summary>
    public static Station[] StationsAlong(ConcreteGroup group, PlateMember plate, Layout layout) =>
    [
        .. group.Stations(plate, layout).Select(position =>
        {
            double thickness = group.Thickness(plate, position);
            BarLayer[] layers =
            [
                .. from face in @group.Faces
                   from bars in layout.DistributionOn(face)
                   let axis = @group.Cover + layout.LinkDiameter + layout.Largest(face) + bars.Diameter / 2
                   select new BarLayer(face == plate.Positive ? thickness - axis : axis, bars.Diameter, 1e3 / bars.Spacing),
            ];
            return new Station(position, new(CrossSection.Rectangle(1e3, thickness, layers), group.Materials, layout.LinkArea(plate, position)), group.ForcesAlong(plate, position));
        }),
    ];

    public static IEnumerable<CheckResult> Rows(ConcreteGroup group, PlateMember plate, Station[] across, Station[] along, double? deflectionLimit)
    {
        List<CheckResult> rows = [];
        MemberChecks.Run(group, null, plate.Along, along, rows);
        foreach (Face face in group.Faces)
        {
            int sign = face == plate.Positive ? 1 : -1;
            Station[] stretched = Array.FindAll(along, station => group.IsStretched(station.Section.Shape.Height, station.Forces, sign));
            if (stretched.MaxBy(station => station.Section.Shape.Height) is not { } thickest) continue;

            string location = $"{plate.Along}_{Model.Keys.Key.Word(face)}";
            double thinnest = stretched.Min(station => station.Section.Shape.Height);
            rows.AddRange(Detailing.OfSteelArea(group.Materials, group.Combinations[0], location, thickest.Section.Shape.Facing(sign), thickest.Position));
            rows.Add(new DetailWorking(DetailRule.Spacing, group.Materials, ("position", thickest.Position), ("thickness", thinnest), ("at_peak", 1))
                .Row(group.Combinations[0], location, thickest.Section.Shape.Facing(sign).Tension.Spacing, Detailing.WidestSpacing(thinnest, atPeak: true)));
        }

        foreach (var same in group.Combinations.Index().Where(item => plate.Kind == WallMember.Stem && Deflection.AppliesTo(item.Item)).GroupBy(item => item.Item, item => item.Index))
        {
            double softening = across.Concat(along).Max(station => same.Max(c => Deflection.Softening(station, station.Forces[c])));
            var working = new PlateDeflection(plate, 1e3 * plate.In(same.Key).Deflection * Math.Pow(plate.Thickness(0) / (plate.Thickness(0) + group.Extra), 3), softening);
            rows.Add(new(CheckId.Deflection, same.Key, working.Elastic * softening, deflectionLimit ?? 1e3 * working.Span / 250, 1, working) { Location = plate.IsPanel ? "panel" : plate.Span });
        }

        return rows;
    }

    /// <summary>Whether some bars along the wall on one face pass, by themselves, wherever that face is stretched.</summary>
    /// <param name="group">The group.</param>
    /// <param name="face">The face.</param>
    /// <param name="diameter">Of those bars.</param>
    /// <param name="spacing">Of those bars.</param>
    /// <param name="outside">What lies between them and the cover, mm.</param>
    /// <param name="withLinks">Whether shear is left to links.</param>
    /// <param name="margin">What moments and shears are multiplied by.</param>
    public static bool Suffice(ConcreteGroup group, Face face, double diameter, double spacing, double outside, bool withLinks, double margin)
    {
        Span<Measure> measures = stackalloc Measure[ReinforcedSection.MostMeasures];
        foreach (PlateMember plate in group.Members.OfType<PlateMember>())
        {
            int sign = face == plate.Positive ? 1 : -1;
            foreach (double position in plate.Stations)
            {
                double thickness = group.Thickness(plate, position);
                SectionForces[] forces = group.ForcesAlong(plate, position);
                var section = new ReinforcedSection(CrossSection.Rectangle(1e3, thickness, new BarLayer(thickness - group.Cover - outside - diameter / 2, diameter, 1e3 / spacing)), group.Materials);
                TensionSteel steel = section.Shape.Tension;
                if (group.IsStretched(thickness, forces, sign) && (steel.Area < group.Materials.LeastSteelRatio * 1e3 * (thickness - group.Cover) || spacing > Detailing.WidestSpacing(thickness, atPeak: true))) return false;

                foreach (var kind in forces.Zip(group.Limits).Where((_, c) => group.Sign(c) == sign).GroupBy(pair => pair.Second, pair => pair.First))
                {
                    var worst = new SectionForces(0, margin * kind.Max(one => one.Shear), margin * kind.Max(one => sign * one.Moment));
                    foreach (Measure measure in measures[..section.Measure(worst, kind.Key, measures)])
                    {
                        if (measure.Severity > group.Cap && !(withLinks && measure.Id == CheckId.Shear)) return false;
                    }
                }
            }
        }

        return true;
    }

    /// <summary>Adds the plate's convergence to the findings where it is poor, and returns it. It is measured in the combination with the greatest moment.</summary>
    public static double Convergence(PlateMember plate, IEnumerable<Combination> combinations, string path, Findings findings)
    {
        double change = plate.Convergence(combinations.MaxBy(combination => plate.In(combination).GreatestMoment)!);
        if (change > 0.1) findings.Warn(Say.MeshTooCoarse, path, Math.Round(100 * change));
        return change;
    }
}
