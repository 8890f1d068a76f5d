using Sostegno.Anchors;
using Sostegno.Checks.Actions;
using Sostegno.Checks.Supports;
using Sostegno.Codes;
using Sostegno.Documents.Figures;
using Sostegno.Piles;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Views;

/// <summary>Piles, anchors and a prop in a section, and the forces on the piles' heads.</summary>
internal static class SupportView
{
    private static readonly Pen Tendon = new(Colour.Green, 0.4);

    /// <summary>The tips of the piles and the ends of the anchors, which a section must reach. Piles are broken off at the floor.</summary>
    public static IEnumerable<Point> Ends(WallModel wall, double floor = double.NegativeInfinity) =>
        wall.Supports.Anchors.Select(row => row.End).Concat(wall.Piles?.Rows.Select(row => End(row, floor)) ?? []);

    public static void Draw(Figure figure, WallModel wall, double floor = double.NegativeInfinity)
    {
        foreach (PlacedRow row in wall.Piles?.Rows ?? []) Pile(figure.On("piles", $"piles.rows[{row.Number - 1}]"), row, End(row, floor), wall.Piles!.Piles.Diameter);
        foreach ((int i, AnchorRow row) in wall.Supports.Anchors.Index())
        {
            double plate = row.Anchor.Plate / 2;
            figure.On("anchors", $"anchors[{i}]").Polygon(Tendon with { Width = 0.2 }, Colour.Green.Towards(Colour.White, 0.6), Strip(row.BondStart, row.End, Math.Max(row.Anchor.Diameter, row.Anchor.BondLength / 30)))
                .Line(Tendon, row.Head, row.BondStart).Line(Tendon with { Width = 0.9 }, row.Head.Moved(0, plate), row.Head.Moved(0, -plate));
        }

        if (wall.Project.Wall.Stem is not { Propped: true }) return;

        (Point crest, double size) = (wall.Shape.Whole.Front[0], 0.07 * wall.Shape.Height);
        figure.On("wall", "wall.stem.propped").Polygon(Pen.Outline, Colour.White, [crest, crest.Moved(-size, 0.6 * size), crest.Moved(-size, -0.6 * size)])
            .Line(Pen.Outline, crest.Moved(-1.25 * size, size), crest.Moved(-1.25 * size, -size));
    }

    public static void Dimensions(Figure figure, WallModel wall, double floor, Words words)
    {
        if (wall.Piles is { Piles: var piles, Rows: var rows } && rows.MinBy(row => row.Tip.X) is { } first)
        {
            Point side = End(first, floor).Towards(first.Springs.Head, 0.08).Moved(-piles.Diameter / 2, 0);
            figure.On("dimensions", "piles").Note(side, Words.Join("\n", words["legend.pile_size", 1e3 * piles.Diameter, piles.Length], words["legend.piles", first.Springs.Spacing]), Place.Left);
        }

        foreach ((int i, AnchorRow row) in wall.Supports.Anchors.Index())
        {
            figure.On("dimensions", $"anchors[{i}]").Note(
                row.BondStart.Moved(0, -row.Anchor.Diameter), words["legend.anchor", i + 1, row.Anchor.FreeLength, row.Anchor.BondLength, row.Anchor.Spacing].In(Colour.Green), Place.BelowRight);
        }
    }

    /// <summary>The footing with the top of each pile, and the forces on one head of each row.</summary>
    public static Figure Heads(WallModel wall, Combination combination, Words words)
    {
        var figure = new Figure(words.Locale);
        PileFoundation piles = wall.Piles!;
        foreach ((PlacedRow row, PileLoad load) in piles.Rows.Zip(piles.In(combination).Loads))
        {
            (Point head, Angle rake) = (row.Springs.Head, row.Springs.Rake);
            Point end = head.Towards(row.Tip, Math.Min(1, 0.45 * wall.Shape.Width / piles.Piles.Length));
            Pile(figure.On("piles"), row, end, piles.Piles.Diameter);
            figure.On("forces").Force(Pen.Force, head, (load.Axial < 0 ? 90 : -90) - rake.Degrees, 9);
            if (piles.Rows.Count > 4) continue;

            Text Value(Symbol symbol) => words.List(symbol with { Decimals = 0 });
            figure.Note(end, Words.Join("\n", Value(Kn("N", load.Axial)), Value(Kn("T", load.Shear)), row.Springs.Pinned ? null : Value(Knm("M", load.Moment))), Place.Below);
        }

        return figure.On("wall").Polygon(Pen.Hidden, null, wall.Shape.Outline.Below(wall.Project.Wall.Footing!.Thickness).Points);
    }

    private static Point End(PlacedRow row, double floor) => row.Tip.Y >= floor ? row.Tip : row.Springs.Head.Towards(row.Tip, (row.Springs.Head.Y - floor) / (row.Springs.Head.Y - row.Tip.Y));

    /// <summary>A pile that is broken off is left open.</summary>
    private static void Pile(Figure figure, PlacedRow row, Point end, double diameter)
    {
        Point[] sides = Strip(row.Springs.Head, end, diameter);
        Point Level(Point corner) => new(corner.X + (row.Springs.Head.Y - corner.Y) * row.Springs.Rake.Tan, row.Springs.Head.Y);
        Point[] outline = [sides[2], Level(sides[3]), Level(sides[0]), sides[1]];
        Pen pen = Pen.Outline with { Width = 0.25 };
        figure.Polygon(end == row.Tip ? pen : null, Fill.Concrete.Colour!.Value, outline);
        if (end != row.Tip) figure.Line(pen, outline);
    }

    private static Point[] Strip(Point from, Point to, double width)
    {
        double scale = width / 2 / from.DistanceTo(to), dx = (from.Y - to.Y) * scale, dy = (to.X - from.X) * scale;
        return [from.Moved(dx, dy), to.Moved(dx, dy), to.Moved(-dx, -dy), from.Moved(-dx, -dy)];
    }
}
