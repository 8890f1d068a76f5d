using Sostegno.Geometry;
using Sostegno.Model;
using Sostegno.Numerics;

namespace Sostegno.EarthPressure;

/// <summary>
/// The thrust that holds one trial wedge. The wedge is cut by verticals where its base changes soil, and the forces between
/// the parts are parallel to the thrust, so that each adds
/// [V sin(θ − φ) + H cos(θ − φ) − c L cos φ] / cos(θ − φ − δ − β). For the passive state φ, c, δ and H change sign.
/// </summary>
internal sealed class WedgeEquilibrium
{
    private readonly ThrustProblem problem;
    private readonly GroundMesh mesh;
    private readonly Field[] vertical, horizontal;
    private readonly Terms[] terms;
    private readonly LoadLine loads;
    private readonly double sign, atPlane;

    public WedgeEquilibrium(ThrustProblem problem)
    {
        this.problem = problem;
        mesh = problem.Mesh;
        loads = new([.. problem.Loads.Where(load => !problem.IsAtPlane(load))]);
        atPlane = problem.Loads.Where(problem.IsAtPlane).Sum(load => load.Start);
        sign = problem.Passive ? -1 : 1;

        WallFriction = problem.LeastWallFriction;
        vertical = mesh.Columns(cell => (1 + problem.Kv) * problem.Soils.Effective(cell));
        horizontal = mesh.Columns(cell => sign * problem.Kh * problem.ShakenWeight(cell) + (cell.IsSoil ? Water.UnitWeight * (cell.Head?.Slope ?? 0) : 0));

        Angle batter = problem.Plane.Batter;
        terms = [.. problem.Strengths.Select(soil =>
        {
            Angle friction = sign * soil.Friction, thrust = friction + batter + sign * WallFriction;
            return new Terms(friction.Sin, friction.Cos, sign * soil.Cohesion * friction.Cos, thrust.Sin, thrust.Cos, (friction + batter).Sin, (friction + batter).Cos);
        })];
    }

    public Angle WallFriction { get; }

    /// <summary>The wedges whose base starts at a point of the plane.</summary>
    public Fan From(Point start)
    {
        double down = 0, across = 0, adhesion = 0;
        foreach (Crossing piece in problem.Crossings)
        {
            if (piece.From.Y <= start.Y) break;

            Point end = piece.To.Y < start.Y ? start : piece.To, middle = piece.From.Towards(end, 0.5);
            down += vertical[piece.Cell].At(middle) * (end.X - piece.From.X);
            across += horizontal[piece.Cell].At(middle) * (end.X - piece.From.X);
            adhesion += problem.Strengths[mesh.Cells[piece.Cell].Material].Adhesion * piece.From.DistanceTo(end);
        }

        // A second plane can lean far over, so what stands on it bears on the upper part of the base, and not on the soil at its foot.
        if (problem.Plane.IsSecond) return Within(start) with { OnLastPart = Loaded(down, across, atPlane + loads.UpTo(start.X)) };

        return Within(start) with { Down = down, Across = across, Adhesion = adhesion, LoadBefore = 0, OnLastPart = Loaded(0, 0, atPlane) };
    }

    /// <summary>The wedges behind the vertical through a point of the ground.</summary>
    public Fan Within(Point start)
    {
        // On a boundary the wedge starts in the soil above it.
        int strip = mesh.StripAt(start.X), above = mesh.CellAt(strip, start.X, start.Y + 1e-7);
        int cell = above >= 0 && mesh.Cells[above].IsSoil ? above : mesh.CellAt(strip, start.X, start.Y);
        return new(this, start, strip, cell, 0, 0, 0, loads.UpTo(start.X));
    }

    /// <summary>What the ground over a straight base adds to the thrust, from the start of a fan to a point. NaN if that leaves the ground.</summary>
    public double Leg(in Fan fan, Point to, List<WedgeSlice>? slices = null)
    {
        double thrust = Thrust(fan, Line.Through(fan.Start, to).Slope, out double end, slices, stop: to.X);
        return end < to.X - 1e-9 ? double.NaN : thrust;
    }

    /// <summary>Follows a base of the given slope through the cells to the surface, or to an abscissa. NaN if it never gets there, or cannot slide.</summary>
    public double Thrust(in Fan fan, double slope, out double exit, List<WedgeSlice>? slices = null, double stop = double.PositiveInfinity)
    {
        (double[] edges, int[] first, Cell[] cells) = (mesh.Edges, mesh.First, mesh.Cells);
        (int strip, int index) = (fan.Strip, fan.Cell);
        (double x, double y) = fan.Start;
        double down = fan.Down, across = fan.Across, adhesion = sign * fan.Adhesion, sliceStart = x, loadBefore = fan.LoadBefore, total = 0;
        exit = x;
        while (index >= 0 && cells[index].IsSoil)
        {
            ref readonly Cell cell = ref cells[index];
            double run = edges[strip + 1] - x, gap;
            int next;
            if ((gap = cell.Top.At(x) - y) < (slope - cell.Top.Slope) * run && slope > cell.Top.Slope)
            {
                run = Math.Max(0, gap) / (slope - cell.Top.Slope);
                next = index > first[strip] ? index - 1 : -1;
            }
            else if (index + 1 < first[strip + 1] && cells[index + 1].Top is var floor && slope < floor.Slope && (gap = y - floor.At(x)) < (floor.Slope - slope) * run)
            {
                run = Math.Max(0, gap) / (floor.Slope - slope);
                next = index + 1;
            }
            else
            {
                if (++strip == mesh.Strips && x + run < stop) return double.NaN;

                next = strip < mesh.Strips ? mesh.CellAt(strip, x + run, y + slope * run) : -1;
            }

            if (x + run >= stop) (run, next) = (stop - x, -1);

            double midX = x + run / 2, midY = y + slope * run / 2;
            down += vertical[index].At(midX, midY) * run;
            across += horizontal[index].At(midX, midY) * run;
            (x, y) = (x + run, y + slope * run);

            if (next < 0 || cells[next].Material != cell.Material)
            {
                double load = loads.UpTo(x) - loadBefore;
                down += (1 + problem.Kv) * load;
                across += sign * problem.Kh * load;
                if (next < 0 || !cells[next].IsSoil) (down, across) = (down + fan.OnLastPart.Down, across + fan.OnLastPart.Across);

                // Every term is divided by cos θ, so that no trigonometry is left.
                ref readonly Terms soil = ref terms[cell.Material];
                double divisor = soil.ThrustCos + slope * soil.ThrustSin;
                if (divisor < 0.01) return double.NaN;

                double thrust = (down * (slope * soil.Cos - soil.Sin) + across * (soil.Cos + slope * soil.Sin)
                    - soil.Cohesion * (x - sliceStart) * (1 + slope * slope) - adhesion * (slope * soil.PlaneCos - soil.PlaneSin)) / divisor;
                slices?.Add(new(cell.Material, (x - sliceStart) * Math.Sqrt(1 + slope * slope), down, across, thrust) { Inclination = Angle.Atan(slope) });
                total += thrust;
                (down, across, adhesion, sliceStart, loadBefore) = (0, 0, 0, x, loadBefore + load);
            }

            index = next;
        }

        exit = x;
        return total;
    }

    private (double Down, double Across) Loaded(double down, double across, double load) => (down + (1 + problem.Kv) * load, across + sign * problem.Kh * load);

    /// <summary>The wedges from one point, as a function of θ in radians whose maximum is the critical wedge.</summary>
    /// <param name="Owner">The problem.</param>
    /// <param name="Start">The point.</param>
    /// <param name="Strip">Its strip.</param>
    /// <param name="Cell">Its cell.</param>
    /// <param name="Down">The weight between the plane and the vertical through the point; negative under an overhang.</param>
    /// <param name="Across">The horizontal force on that soil.</param>
    /// <param name="Adhesion">The adhesion on the plane above the point.</param>
    /// <param name="LoadBefore">The load on the ground that is in front of the wedge, and no part of it.</param>
    internal readonly record struct Fan(WedgeEquilibrium Owner, Point Start, int Strip, int Cell, double Down, double Across, double Adhesion, double LoadBefore) : IFunction
    {
        /// <summary>The forces on what lies over a second plane, and on line loads right at the plane.</summary>
        public (double Down, double Across) OnLastPart { get; init; }

        public double At(double x) => Owner.sign * Owner.Thrust(this, Math.Tan(x), out _) is var value && double.IsNaN(value) ? double.NegativeInfinity : value;
    }

    private readonly record struct Terms(double Sin, double Cos, double Cohesion, double ThrustSin, double ThrustCos, double PlaneSin, double PlaneCos);
}
