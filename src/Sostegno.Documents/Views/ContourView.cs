using Sostegno.Checks.Panels;
using Sostegno.Codes;
using Sostegno.Documents.Figures;
using Sostegno.Plates;
using static Sostegno.Documents.Symbols;

namespace Sostegno.Documents.Views;

/// <summary>What can be mapped on a plate. The last four are the design moments, averaged over their strips.</summary>
internal enum PlateField { MomentX, MomentY, Twist, ShearX, ShearY, Deflection, HoggingX, SaggingX, HoggingY, SaggingY }

/// <summary>A field of a plate in bands of colour, with its extremes marked.</summary>
internal static class ContourView
{
    public static Figure Of(PlateMember plate, Combination combination, PlateField field, Words words)
    {
        (PlateMesh mesh, (Symbol symbol, Func<int, int, double> at)) = (plate.Mesh, Read(plate.In(combination), field));
        double[,] values = new double[mesh.Columns + 1, mesh.Rows + 1];
        (double Value, Point At) low = (double.MaxValue, default), high = (double.MinValue, default);
        for (int column = 0; column <= mesh.Columns; column++)
        {
            for (int row = 0; row <= mesh.Rows; row++)
            {
                double value = values[column, row] = Math.Round(at(column, row), 6);
                if (value < low.Value) low = (value, mesh.At(column, row));
                if (value > high.Value) high = (value, mesh.At(column, row));
            }
        }

        // Zero has the middle colour, so that a colour tells the sign. A deflection or a design moment is red where it is greatest.
        Ticks levels = Ticks.Covering(low.Value, high.Value, 14);
        double reach = Math.Max(-levels.Low, levels.High);
        Text title = symbol.Label + $" [{symbol.Unit}]";
        ColourScale scale = field < PlateField.Deflection ? new(title, -reach, reach) : new(title, levels.Low, levels.High) { IsReversed = levels.High == reach };
        Figure figure = new Figure(words.Locale) { ColourScale = scale }.On("contours");
        foreach ((Point[] outline, double value) in Contours.Of(values, (column, row) => mesh.At(column, row), levels))
        {
            figure.Polygon(new(scale.At(value).Towards(Colour.Ink, 0.25), 0.1), scale.At(value), outline);
        }

        PanelView.Edges(figure, plate);
        foreach ((double value, Point point) in new[] { low, high }.Where(peak => Math.Abs(peak.Value) > 0.05 * reach).Distinct())
        {
            Place outside = point.X < 1e-9 ? Place.Left : point.X > mesh.Width - 1e-9 ? Place.Right : point.Y < 1e-9 ? Place.Below : Place.Above;
            figure.On("peaks").Dot(point).Note(point, ((Text)words.Locale.Number(value, reach < 10 ? 2 : 1)).Bold(), outside);
        }

        return figure;
    }

    private static (Symbol Symbol, Func<int, int, double> At) Read(DesignField design, PlateField field) => field switch
    {
        PlateField.MomentX => (Moment("m_x", 0), (column, row) => design.Solution.Forces[column, row].Mx),
        PlateField.MomentY => (Moment("m_y", 0), (column, row) => design.Solution.Forces[column, row].My),
        PlateField.Twist => (Moment("m_xy", 0), (column, row) => design.Solution.Forces[column, row].Mxy),
        PlateField.ShearX => (PerMetre("v_x", 0), (column, row) => design.Solution.Forces[column, row].Vx),
        PlateField.ShearY => (PerMetre("v_y", 0), (column, row) => design.Solution.Forces[column, row].Vy),
        PlateField.Deflection => (Mm("w", 0), (column, row) => 1e3 * design.Solution.Deflections[column, row]),
        PlateField.HoggingX => (Moment("M_Ed", 0), (column, row) => design.InX[column, row].Hogging),
        PlateField.SaggingX => (Moment("M_Ed", 0), (column, row) => design.InX[column, row].Sagging),
        PlateField.HoggingY => (Moment("M_Ed", 0), (column, row) => design.InY[column, row].Hogging),
        _ => (Moment("M_Ed", 0), (column, row) => design.InY[column, row].Sagging),
    };
}
