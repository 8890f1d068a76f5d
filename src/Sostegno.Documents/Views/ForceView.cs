using Sostegno.Checks.Actions;
using Sostegno.Checks.Stability;
using Sostegno.Documents.Figures;
using Sostegno.Foundations;
using Sostegno.Geometry;
using Sostegno.Statics;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Views;

/// <summary>The forces on a body in one combination, marked as in their table, and the pressure under it.</summary>
internal static class ForceView
{
    public static Picture WithPressure(WallModel wall, BodyState state, Words words) => Picture.Beside(
        8, Of(wall, state, words).Fit(95, 78), (wall.Piles is null || state.Loads != wall.Wall ? Pressure(state, words) : SupportView.Heads(wall, state.Combination, words)).Fit(58, 60));

    /// <summary>The direction on paper of a force that is positive towards the toe and downwards, in degrees.</summary>
    public static double Heading(double horizontal, double vertical) => double.RadiansToDegrees(Math.Atan2(-vertical, -horizontal));

    public static Figure Of(WallModel wall, BodyState state, Words words)
    {
        var figure = new Figure(words.Locale);
        (FreeBody body, Point toe) = (state.Body, state.Body.Toe);
        figure.On("soil");
        foreach (Force soil in state.Forces.Select(item => item.Force).Where(force => force.Kind == ForceKind.SoilWeight))
        {
            Colour colour = Fill.Soil(wall.Site.Soils.IndexOf(soil.Soil!)).Colour!.Value;
            foreach ((Polygon area, _) in soil.Areas) figure.Polygon(null, colour, area.Points);
        }

        figure.On("wall").Polygon(Pen.Hidden, null, wall.Shape.Outline.Points);
        foreach (WallPart part in body.Block.Parts) figure.Polygon(Pen.Outline, Fill.Concrete.Colour!.Value, part.Polygon.Points);
        figure.On("thrust").Line(Pen.Hidden, body.Plane.Top, body.Plane.Foot).Dot(toe, diameter: 1.6);

        double greatest = state.Forces.Select(item => item.Factor * double.Hypot(item.Force.Horizontal, item.Force.Vertical)).Append(1e-9).Max();
        foreach ((int i, (Force force, double factor)) in state.Forces.Index())
        {
            double share = factor * double.Hypot(force.Horizontal, force.Vertical) / greatest;
            if (share < 1e-3 || Math.Abs(force.At.Y) > 3 * wall.Shape.Height + 5) continue;

            Symbol mark = ForceMark(force, i);
            Colour colour = mark.Stem switch { "W" => Colour.Ink, "Q" => Colour.Violet, "S" => Colour.Red, "U" => Colour.Blue, "P" => Colour.Green, _ => Colour.Amber };
            figure.On("forces", mark.Name).Force(new(colour, 0.35), force.At, Heading(force.Horizontal, force.Vertical), 5 + 9 * Math.Sqrt(share), mark);
        }

        figure.On("arms");
        Force[] Largest(Func<Force, double> size) => [.. state.Forces.Select(item => item.Force).Where(force => size(force) > 1e-6).OrderByDescending(size).Take(3)];
        foreach ((int i, double x) in Largest(force => force.Vertical).Select(force => Math.Round(force.At.X, 3)).Distinct().Order().Index())
        {
            double floor = Math.Min(toe.Y, body.Heel.Y);
            figure.Dimension(toe with { Y = floor }, new(x, floor), -4.5 * (i + 1), Measure.Horizontal);
        }

        foreach ((int i, double y) in Largest(force => force.Horizontal).Select(force => Math.Round(force.At.Y, 3)).Distinct().Order().Index())
        {
            figure.Dimension(toe, toe with { Y = y }, -4.5 * (i + 1), Measure.Vertical);
        }

        return figure;
    }

    /// <summary>The linear pressure on the base, drawn level, and the resultant.</summary>
    public static Figure Pressure(BodyState state, Words words)
    {
        BaseContact contact = state.Contact;
        double width = contact.Length, slab = 0.08 * width;
        Figure figure = new Figure(words.Locale).On("wall").Polygon(Pen.Outline, Fill.Concrete.Colour!.Value, new Bounds(0, 0, width, slab).Corners);
        if (contact.EffectiveWidth <= 0) return figure.Note(new(width / 2, 0), words["legend.outside"].In(Colour.Red), Place.Below);

        (double peak, int side) = contact.Eccentricity >= 0 ? (0, 1) : (width, -1);
        Point most = new(peak, -0.4 * width), least = new(peak + side * contact.ContactLength, -0.4 * width * contact.MinPressure / contact.MaxPressure);
        Point resultant = new(width / 2 - contact.Eccentricity, slab);
        Text Value(double pressure) => words.Locale.Format("{0:1} kPa", pressure).In(Colour.Accent);
        return figure.On("pressure").Polygon(new(Colour.Accent), Colour.Blue.Pale, new(peak, 0), most, least, least with { Y = 0 })
            .Note(most, Value(contact.MaxPressure), Place.Below).Note(least, Value(contact.MinPressure), Place.Below)
            .On("forces").Force(Pen.Force, resultant, Heading(contact.Shear, contact.Normal), 16, words.List(Metres("e", contact.Eccentricity, 3)))
            .Line(new(Colour.Muted, 0.15, Dash.Chain), new Point(width / 2, -slab), new Point(width / 2, 3 * slab));
    }
}
