using Sostegno.Geometry;
using Sostegno.Model;

namespace Sostegno.Slopes;

/// <summary>One slice and what acts on it, per metre. Under a pond, weight and pore pressure are net of its still water.</summary>
/// <param name="Left">The x of its left side.</param>
/// <param name="Width">b.</param>
/// <param name="Base">The middle of its base.</param>
/// <param name="Sin">sin α, positive where the base rises to the right.</param>
/// <param name="Cos">cos α.</param>
/// <param name="Vertical">V: its weight and load, with kv.</param>
/// <param name="Horizontal">H, towards −x.</param>
/// <param name="HorizontalTimesY">H times its level.</param>
/// <param name="Pore">u at its base.</param>
/// <param name="TanFriction">tan φ.</param>
/// <param name="Cohesion">c.</param>
/// <param name="Soil">The index of the soil at its base.</param>
internal readonly record struct Slice(
    double Left, double Width, Point Base, double Sin, double Cos, double Vertical, double Horizontal, double HorizontalTimesY, double Pore, double TanFriction, double Cohesion, int Soil)
{
    public double Length => Width / Cos;

    public Angle Inclination => Angle.FromRadians(Math.Atan2(Sin, Cos));
}

/// <summary>A sliding mass in slices, with the water that pushes on its two ends.</summary>
/// <param name="Surface">Its base.</param>
/// <param name="Slices">From left to right.</param>
/// <param name="Exit">The force on its left end.</param>
/// <param name="Entry">The force on its right end.</param>
/// <param name="Depth">Its greatest depth below the ground.</param>
internal sealed record SlicedMass(SlipSurface Surface, Slice[] Slices, EndForce Exit, EndForce Entry, double Depth)
{
    /// <summary>The force of each row of anchors, and then of piles. They are counted in the force on its right end.</summary>
    public IReadOnlyList<Hold> Holds { get; init; } = [];

    /// <summary>The level of the still water that is taken out; −∞ if no pond lies over it.</summary>
    public double StillWater { get; init; } = double.NegativeInfinity;

    /// <summary>The part of the force on its right end that anchors and piles give.</summary>
    public EndForce Held => Holds.Aggregate(default(EndForce), (sum, hold) => sum.Plus(hold.Force));
}

/// <summary>Cuts the mass above any surface into slices, which break at every corner, layer and load edge.</summary>
internal static class Slicer
{
    public static SlicedMass? Cut(SlopeSection section, SlipSurface surface, out Rejection reason)
    {
        List<(double Left, double Right, Point Base, Angle Inclination, int Cell)> bases = [];
        reason = surface.Arc is { } arc ? AlongArc(section, arc, bases) : AlongPoints(section, surface.Points, bases);
        if (reason != Rejection.None) return null;

        var slices = new Slice[bases.Count];
        double depth = 0;
        double stillWater = section.StillWaterOver(surface.Points[0].X, surface.Points[^1].X);
        for (int i = 0; i < slices.Length; i++)
        {
            (double left, double right, Point at, Angle inclination, int cell) = bases[i];
            Zone zone = section.Zones[cell];
            double width = right - left, stress = zone.Vertical.At(at), still = Water.UnitWeight * Math.Max(0, stillWater - at.Y);
            slices[i] = new(
                left, width, at, inclination.Sin, inclination.Cos, (stress - still) * width, zone.Horizontal.At(at) * width, zone.HorizontalTimesY(at) * width,
                Math.Min(zone.Pore.At(at), stress) - still, zone.TanFriction, zone.Cohesion, section.Mesh.Cells[cell].Material);
            depth = Math.Max(depth, zone.Surface.At(at.X) - at.Y);
        }

        Hold[] holds = [.. Enumerable.Range(0, section.HoldCount).Select(row => surface.Arc is { } circle ? section.Holding(row, circle) : section.Holding(row, surface.Points))];
        EndForce exit = section.WaterAt(surface.Points[0], bases[0].Cell, stillWater, isEntry: false);
        EndForce entry = section.WaterAt(surface.Points[^1], bases[^1].Cell, stillWater, isEntry: true);
        var mass = new SlicedMass(surface, slices, exit, entry, depth) { Holds = holds, StillWater = stillWater };
        return mass with { Entry = entry.Plus(mass.Held) };
    }

    private static Rejection AlongArc(SlopeSection section, Arc arc, List<(double, double, Point, Angle, int)> bases)
    {
        Stretch[] stretches = ArcWalker.Buffer(section.Mesh);
        if (ArcWalker.Walk(section.Mesh, arc, stretches, out int count) is not Rejection.None and var reason) return reason;

        double perUnit = section.Problem.Slices / (stretches[count - 1].To - stretches[0].From);
        foreach (Stretch stretch in stretches.Take(count))
        {
            int number = stretch.Slices(perUnit);
            Angle Alpha(double slice) => 2 * Angle.Atan(double.Lerp(stretch.From, stretch.To, slice / number));
            Point On(Angle alpha) => arc.Centre.Moved(arc.Radius * alpha.Sin, -arc.Radius * alpha.Cos);
            for (int i = 0; i < number; i++) bases.Add((On(Alpha(i)).X, On(Alpha(i + 1)).X, On(Alpha(i + 0.5)), Alpha(i + 0.5), stretch.Cell));
        }

        return Rejection.None;
    }

    private static Rejection AlongPoints(SlopeSection section, IReadOnlyList<Point> points, List<(double, double, Point, Angle, int)> bases)
    {
        double span = points[^1].X - points[0].X, covered = 0;
        for (int i = 1; i < points.Count; i++)
        {
            if (points[i].X <= points[i - 1].X) return Rejection.NoRoom;

            // A surface that runs along a boundary lies in the weaker of the two soils.
            Angle inclination = Angle.Atan(Line.Through(points[i - 1], points[i]).Slope);
            foreach ((Point from, Point to, int below) in section.Mesh.Cut(points[i - 1], points[i]))
            {
                if (to.X - from.X < 1e-6) continue;

                int above = section.Mesh.CellAt(from.Towards(to, 0.5).Moved(0, 1e-7));
                int cell = above >= 0 && section.Mesh.Cells[above].IsSoil && Weaker(section, above, below, from.Towards(to, 0.5)) ? above : below;
                if (!section.Mesh.Cells[cell].IsSoil) return section.Mesh.Cells[cell].Material == Filling.Wall ? Rejection.CutsWall : Rejection.LeavesGround;

                int number = Math.Max(1, (int)((to.X - from.X) / span * section.Problem.Slices + 0.999));
                for (int j = 0; j < number; j++)
                {
                    bases.Add((double.Lerp(from.X, to.X, (double)j / number), double.Lerp(from.X, to.X, (j + 1.0) / number), from.Towards(to, (j + 0.5) / number), inclination, cell));
                }

                covered += to.X - from.X;
            }
        }

        return covered > span - 1e-4 && bases.Count > 0 ? Rejection.None : Rejection.LeavesGround;
    }

    private static bool Weaker(SlopeSection section, int cell, int other, Point at) => cell != other && section.Zones[cell].Strength(at) < section.Zones[other].Strength(at);
}
