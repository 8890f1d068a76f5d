using Sostegno.Model;

namespace Sostegno.Codes;

/// <summary>
/// Which soils are undrained in each case. A soil that has an undrained strength may have drained while another has not, as a new fill does
/// on soft clay. So the mixtures are tried too, and giving a soil that strength adds cases and takes none away.
/// </summary>
internal sealed class DrainageCases
{
    /// <summary>Every mixture of up to this many soils is tried. Of more, each is tried as the only one drained and as the only one undrained.</summary>
    private const int MostMixed = 4;

    private readonly bool hasUndrained;
    private readonly List<Soil[]> inThrust, inSlips;

    /// <param name="soils">The soils of the ground.</param>
    /// <param name="retained">Those among them that push on a wall.</param>
    public DrainageCases(IEnumerable<Soil> soils, IEnumerable<Soil> retained)
    {
        Soil[] undrained = WithStrength(soils);
        hasUndrained = undrained.Length > 0;
        inThrust = Subsets(WithStrength(retained));
        inSlips = Subsets(undrained).FindAll(drained => drained.Length < undrained.Length);
    }

    /// <summary>First all drained, then all undrained, then the mixtures. Under a wall the ground is undrained in all of those.</summary>
    public IEnumerable<(bool Undrained, IReadOnlyList<Soil> StillDrained)> For(DesignCase design)
    {
        yield return (false, []);
        if (!hasUndrained || design.Purpose == Purpose.Service) yield break;

        foreach (Soil[] drained in design.Purpose == Purpose.GlobalStability ? inSlips : inThrust) yield return (true, drained);
    }

    private static Soil[] WithStrength(IEnumerable<Soil> soils) => [.. soils.Where(soil => soil.UndrainedStrength is not null).Distinct()];

    private static List<Soil[]> Subsets(Soil[] soils)
    {
        if (soils.Length > MostMixed) return [[], .. soils.Select(soil => new[] { soil }), .. soils.Select(soil => soils.Except([soil]).ToArray()), soils];

        List<Soil[]> subsets = [[]];
        foreach (Soil soil in soils) subsets.AddRange(subsets.ConvertAll<Soil[]>(subset => [.. subset, soil]));

        return subsets;
    }
}
