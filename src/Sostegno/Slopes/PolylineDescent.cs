using Sostegno.Geometry;

namespace Sostegno.Slopes;

/// <summary>
/// Lowers the factor of one polyline by moving a corner at a time, after Hooke and Jeeves (1961). Each way of moving each corner keeps
/// its own step, which grows when it succeeds and shrinks when it fails. After each sweep the whole change is tried once more.
/// </summary>
internal sealed class PolylineDescent
{
    private const double Growth = 1.6, Shrinkage = 0.4;

    /// <summary>A descent ends after this many sweeps in a row that gain less than it was asked for.</summary>
    private const int IdleSweeps = 2;

    private const int MostSweeps = 60;

    private static readonly Move[] OfCorner = [Move.Vertically, Move.AlongLeftSide, Move.AlongRightSide];
    private static readonly Move[] OfEnd = [Move.AlongGround, Move.WithNeighbour];

    private readonly PolylineTrials trials;
    private readonly SearchRegion region;
    private readonly Point[] corners, moved;
    private readonly double[,] steps;
    private SolvedPolyline best;

    /// <param name="trials">What solves the surfaces.</param>
    /// <param name="region">Where they may lie.</param>
    /// <param name="start">A surface that has been solved.</param>
    /// <param name="corners">Points along it, which are what moves.</param>
    /// <param name="firstStep">As a share of the distance between a corner's neighbours.</param>
    public PolylineDescent(PolylineTrials trials, SearchRegion region, SolvedPolyline start, Point[] corners, double firstStep)
    {
        this.trials = trials;
        this.region = region;
        this.corners = corners;
        best = start;
        moved = new Point[corners.Length];
        steps = new double[corners.Length, OfCorner.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            double span = corners[Math.Max(0, i - 1)].DistanceTo(corners[Math.Min(Last, i + 1)]);
            for (int way = 0; way < OfCorner.Length; way++) steps[i, way] = firstStep * span;
        }
    }

    private enum Move
    {
        Vertically,
        AlongLeftSide,
        AlongRightSide,
        AlongGround,

        /// <summary>An end moves along the ground, and the corner next to it moves as far along its other side.</summary>
        WithNeighbour,
    }

    private int Last => corners.Length - 1;

    /// <param name="gain">The share of the factor that a sweep must gain to count.</param>
    public SolvedPolyline Run(double gain)
    {
        for (int sweep = 0, idle = 0; sweep < MostSweeps && idle < IdleSweeps; sweep++)
        {
            double before = best.Factor;
            Point[] start = [.. corners];
            for (int corner = 0; corner <= Last; corner++) Explore(corner);
            Repeat(start);
            idle = best.Factor > before * (1 - gain) ? idle + 1 : 0;
        }

        return best;
    }

    private void Explore(int corner)
    {
        Move[] moves = corner == 0 || corner == Last ? OfEnd : OfCorner;
        for (int way = 0; way < moves.Length; way++)
        {
            ref double step = ref steps[corner, way];
            if (Try(corner, moves[way], step)) step *= Growth;
            else if (Try(corner, moves[way], -step)) step = -step;
            else step *= Shrinkage;
        }
    }

    /// <summary>Makes the change since the start of a sweep again, and then twice as large, while that helps.</summary>
    private void Repeat(Point[] start)
    {
        for (bool helps = !start.AsSpan().SequenceEqual(corners); helps; helps = Accept())
        {
            for (int i = 1; i < Last; i++) moved[i] = start[i].Towards(corners[i], 2);
            moved[0] = region.ExitNear(start[0].Towards(corners[0], 2));
            moved[Last] = region.EntryNear(start[Last].Towards(corners[Last], 2));
        }
    }

    private bool Try(int corner, Move move, double step)
    {
        corners.CopyTo(moved, 0);
        switch (move)
        {
            case Move.Vertically:
                moved[corner] = corners[corner].Moved(0, step / 2);
                break;
            case Move.AlongLeftSide:
                moved[corner] = Along(corner, corner - 1, step);
                break;
            case Move.AlongRightSide:
                moved[corner] = Along(corner, corner + 1, step);
                break;
            default:
                moved[corner] = corner == 0 ? region.ExitNear(corners[0], step) : region.EntryNear(corners[Last], step);
                if (move == Move.WithNeighbour && Last > 1) moved[corner == 0 ? 1 : Last - 1] = corner == 0 ? Along(1, 2, step) : Along(Last - 1, Last - 2, step);
                break;
        }

        return Accept();
    }

    /// <summary>A corner moved along the line to another, towards +x for a positive step.</summary>
    private Point Along(int corner, int other, double step)
    {
        double length = corners[corner].DistanceTo(corners[other]);
        return length < 1e-9 ? corners[corner] : corners[corner].Towards(corners[other], Math.Sign(other - corner) * step / length);
    }

    private bool Accept()
    {
        for (int i = 1; i <= Last; i++)
        {
            if (moved[i].X <= moved[i - 1].X) return false;
        }

        double factor = trials.Concave(moved, best);
        if (!(factor < best.Factor * (1 - 1e-7))) return false;

        best = trials.Last(factor);
        PutOnSurface();
        return true;
    }

    /// <summary>A corner that the surface no longer passes through would have no effect, so it is brought back onto it.</summary>
    private void PutOnSurface()
    {
        Point[] surface = best.Points;
        moved.CopyTo(corners, 0);
        for (int i = 1, side = 1; i < Last; i++)
        {
            while (surface[side].X < corners[i].X) side++;
            corners[i] = corners[i] with { Y = Line.Through(surface[side - 1], surface[side]).At(corners[i].X) };
        }
    }
}
