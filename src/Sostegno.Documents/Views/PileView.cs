using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.Concrete;
using Sostegno.Documents.Figures;
using Sostegno.Piles;

namespace Sostegno.Documents.Views;

/// <summary>One pile: what happens along it, and its section.</summary>
internal static class PileView
{
    /// <summary>The envelopes of deflection in service, and of the design shear and moment.</summary>
    public static Picture Along(PileChecks piles, PlacedRow row, Words words)
    {
        Picture Plot(string title, Purpose purpose, Func<BeamState, double> value)
        {
            (BeamState Least, BeamState Most)[] envelope = [.. piles.Envelope(row, purpose)];
            Point[] outline = [.. envelope.Select(at => new Point(Math.Max(0, value(at.Most)), at.Most.Depth)), .. envelope.Reverse().Select(at => new Point(Math.Min(0, value(at.Least)), at.Least.Depth))];
            Point peak = outline.MaxBy(point => Math.Abs(point.X));
            return new Chart(words.Locale, words[title], words["axis.depth"]) { YDownwards = true }
                .Area(new(Colour.Blue, 0.3), Colour.Blue.Pale, outline).Dot(peak, Colour.Accent, words.Locale.Number(peak.X, 1)).Fit(53, 80);
        }

        return Picture.Beside(
            3, Plot("axis.deflection", Purpose.Service, at => 1e3 * at.Deflection), Plot("axis.pile_shear", Purpose.Structure, at => at.Shear), Plot("axis.pile_moment", Purpose.Structure, at => at.Moment));
    }

    /// <summary>A tube has no N-M domain to draw, nor has a section checked by allowable stresses.</summary>
    public static bool HasDomain(PileChecks piles) => piles.Cage is { Section.Materials.Code.ByAllowableStress: false };

    /// <summary>The section, beside its domain with the greatest moment of every pile.</summary>
    public static Picture Resistance(PileChecks piles, Words words)
    {
        Picture section = Section(piles, words).Fit(52, 55);
        IEnumerable<SectionForces> forces = piles.States.Where(state => state.Combination.Design.Serves(Purpose.Structure))
            .Select(state => new SectionForces(state.Load.Axial, 0, state.Along.MaxBy(at => Math.Abs(at.Moment)).Moment));
        return HasDomain(piles) ? Picture.Beside(6, section, ResistanceView.Domain(piles.Cage!.Section, forces, perMetre: false, words).Fit(105, 68)) : section;
    }

    private static Figure Section(PileChecks piles, Words words)
    {
        double radius = piles.Foundation.Piles.Diameter / 2;
        Figure figure = new Figure(words.Locale).On("piles", "piles.diameter").Circle(Pen.Outline, Colour.Panel, default, radius)
            .Dimension(new(-radius, -radius), new(radius, -radius), -4, Measure.Horizontal).On("bars", piles.Cage is null ? "piles.tube" : "piles.cage");
        if (piles.Cage is not { Cage: var cage } placed)
        {
            SteelTube tube = piles.Foundation.Tube!;
            return figure.Circle(null, Colour.Red, default, tube.Diameter / 2e3).Circle(null, Colour.Panel, default, tube.Bore / 2e3)
                .Label(new(0, radius), words.Locale.Format("Ø{0} × {1}", tube.Diameter, tube.Thickness).In(Colour.Red), Place.Above);
        }

        double ring = radius - placed.AxisDistance / 1e3;
        figure.Circle(new(Colour.Green, 0.35), null, default, ring + (cage.Diameter + cage.SpiralDiameter) / 2e3);
        for (int i = 0; i < cage.Count; i++) figure.Circle(null, Colour.Red, new(ring * double.SinPi(2.0 * i / cage.Count), -ring * double.CosPi(2.0 * i / cage.Count)), cage.Diameter / 2e3);
        Text bars = words.Locale.Format("{0} Ø{1}", cage.Count, cage.Diameter).In(Colour.Red), spiral = words["legend.spiral", cage.SpiralDiameter, cage.SpiralPitch].In(Colour.Green);
        return figure.Label(new(0, radius), Words.Join(", ", bars, spiral), Place.Above);
    }
}
