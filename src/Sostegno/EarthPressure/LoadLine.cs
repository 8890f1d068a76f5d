namespace Sostegno.EarthPressure;

/// <summary>The sum of some loads from the left, as one parabola between each two edges, so that reading it does not visit every load.</summary>
internal sealed class LoadLine
{
    private readonly Stretch[] stretches;

    public LoadLine(IReadOnlyList<SurfaceLoad> loads)
    {
        Stretch From(double edge)
        {
            (double force, double pressure, double gradient) = (0, 0, 0);
            foreach (SurfaceLoad load in loads)
            {
                force += load.IsLine && load.From == edge ? load.Start : load.UpTo(edge);
                if (load.From <= edge && edge < load.To) (pressure, gradient) = (pressure + load.Start + load.Gradient * (edge - load.From), gradient + load.Gradient);
            }

            return new(edge, force, pressure, gradient);
        }

        stretches = [.. loads.SelectMany(load => new[] { load.From, load.To }).Distinct().Order().Select(From)];
    }

    /// <summary>The force to the left of an abscissa, kN/m.</summary>
    public double UpTo(double x)
    {
        int low = 0, high = stretches.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (stretches[middle].Edge < x) low = middle + 1;
            else high = middle;
        }

        if (low == 0) return 0;

        (double edge, double force, double pressure, double gradient) = stretches[low - 1];
        return force + (x - edge) * (pressure + gradient * (x - edge) / 2);
    }

    /// <summary>The force up to an edge and on it, and the pressure and its gradient just beyond.</summary>
    private readonly record struct Stretch(double Edge, double Force, double Pressure, double Gradient);
}
