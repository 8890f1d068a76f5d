using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>Each load must be whole and consistent.</summary>
internal static class LoadRules
{
    /// <summary>The most loads that are not permanent. The work of a thrust grows with about the fourth power of their number.</summary>
    public const int MostVarying = 20;

    public static void Apply(GroundProject project, Findings findings)
    {
        int varying = project.Loads.Count(load => load.Acts != LoadAction.Permanent);
        if (varying > MostVarying) findings.Refuse(Say.TooManyLoads, "loads", varying, MostVarying);

        int variables = project.Loads.Count(load => load.Acts == LoadAction.Variable);
        for (int i = 0; i < project.Loads.Count; i++)
        {
            (Load load, string path) = (project.Loads[i], $"loads[{i}]");
            bool combined = load.Psi is not null || load.Category is not null;
            if (load is { Psi: not null, Category: not null }) findings.Refuse(Say.NotBoth, $"{path}.psi", "psi", "category");
            if (combined && load.Acts != LoadAction.Variable) findings.Warn(Say.PsiIgnored, path);
            if (!combined && load is { Acts: LoadAction.Variable } and not WindLoad && (variables > 1 || project.Seismic is not null)) findings.Warn(Say.PsiAssumed, path);
            if (load.Psi is [var psi0, var psi1, var psi2] && (psi1 > psi0 || psi2 > psi1)) findings.Warn(Say.PsiOutOfOrder, $"{path}.psi");

            switch (load)
            {
                case StripLoad strip when strip.To <= strip.From:
                case TrapezoidLoad trapezoid when trapezoid.To <= trapezoid.From:
                    findings.Refuse(Say.LoadHasNoWidth, $"{path}.to");
                    break;
                case PressureLoad pressure:
                    Pressure(pressure, path, findings);
                    break;
            }
        }
    }

    private static void Pressure(PressureLoad load, string path, Findings findings)
    {
        if (load.Diagram.Count == 0)
        {
            if (load.Top is null) findings.Refuse(Say.Missing, $"{path}.top");
            if (load.Bottom is null) findings.Refuse(Say.Missing, $"{path}.bottom");
        }
        else if ((load.Top ?? load.Bottom) is not null)
        {
            findings.Refuse(Say.NotBoth, $"{path}.diagram", "diagram", "top, bottom");
        }
        else if (load.Diagram.Count < 2 || load.Diagram.Zip(load.Diagram.Skip(1)).Any(pair => pair.Second.Level > pair.First.Level))
        {
            findings.Refuse(Say.DiagramMustDescend, $"{path}.diagram");
        }
    }
}
