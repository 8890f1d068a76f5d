using System.Collections.Concurrent;
using Sostegno.Files.Text;
using Sostegno.Hazard;
using Sostegno.Model;

namespace Sostegno.Files.Hazard;

/// <summary>The hazard of a site, or else null with an error among the notes.</summary>
internal sealed record SiteAnswer(SiteHazard? Hazard, IReadOnlyList<SiteNote> Notes);

/// <summary>Finds the hazard of sites. It reads a grid only when a site needs one, and again only if the file has changed.</summary>
/// <param name="chosenGrid">A grid that comes before the project's own and the remembered one.</param>
internal sealed class SiteFinder(string? chosenGrid = null)
{
    private static readonly Phrase WhereToGetIt = new("site.where_to_get_it");

    private readonly ConcurrentDictionary<(string Path, DateTime Written), Lazy<HazardGrid>> grids = new();
    private volatile string? chosen = chosenGrid;

    /// <exception cref="GridFileException">The file cannot be read, or is not the table.</exception>
    public HazardGrid Grid(string path) => grids.GetOrAdd((path, File.Exists(path) ? File.GetLastWriteTimeUtc(path) : default), _ => new(() => GridFile.Read(path))).Value;

    /// <summary>Puts a grid that the user has just chosen in the place of one chosen before.</summary>
    public void Replace(string path) => chosen = chosen is null ? null : path;

    /// <summary>The hazard at the site of an earthquake whose values are within the ranges of their keys.</summary>
    /// <param name="seismic">The earthquake, as typed.</param>
    /// <param name="folder">The folder that its <see cref="Seismic.Grid"/> is relative to.</param>
    public SiteAnswer Find(Seismic seismic, string folder = "")
    {
        if (TypedValue(seismic) is { } typed) return Refusal(SiteFault.SiteAndTypedValue, typed, typed);

        double reference = ReturnPeriods.Reference(seismic.Life, seismic.UseClass);
        return (seismic.Latitude, seismic.Longitude, seismic.Island) switch
        {
            (null, null, null) => Refusal(SiteFault.SiteMissing, null),
            (null, null, { } island) => Found(SiteHazard.OnIsland(island, reference)),
            ({ } latitude, { } longitude, _) => At(new(latitude, longitude), seismic, reference, folder),
            _ => Refusal(SiteFault.CoordinateMissing, seismic.Latitude is null ? "longitude" : "latitude"),
        };
    }

    private SiteAnswer At(GeoPoint site, Seismic seismic, double reference, string folder)
    {
        if (site.Swapped.IsAroundItaly) return Refusal(SiteFault.CoordinatesSwapped, "latitude", site.Longitude, site.Latitude);
        if (!site.IsAroundItaly) return Refusal(SiteFault.OutsideItaly, "latitude", site.Latitude, site.Longitude);

        // A name left over from another project must not replace the hazard of the coordinates.
        Island? island = Islands.At(site);
        if (seismic.Island is { } named && named != island) return Refusal(SiteFault.NotOnIsland, "island", named);
        if (island is not null) return Found(SiteHazard.OnIsland(island.Value, reference));

        string? given = chosen ?? (seismic.Grid is { } own ? NamedFiles.Beside(folder, own) : null);
        if ((given ?? Memo.Grid(Memo.UserFolder).Recall()) is not { } path) return Refusal(SiteFault.NoGrid, "latitude", WhereToGetIt);
        if (given is null && !File.Exists(path)) return Refusal(SiteFault.GridMoved, "latitude", path);

        try
        {
            HazardGrid grid = Grid(path);
            return SiteHazard.OnGrid(grid, seismic.Datum == Datum.Ed50 ? site : site.ToEd50(), reference) is { } hazard
                ? Found(hazard with { GridName = path })
                : Refusal(SiteFault.OffGrid, "latitude", site.Latitude, site.Longitude, path, grid.Nodes.Count);
        }
        catch (GridFileException fault)
        {
            return new(null, [fault.Note(path)]);
        }
    }

    private static string? TypedValue(Seismic seismic) => seismic switch
    {
        { NamesSite: false } => null,
        { Ag: not null } => "ag",
        { F0: not null } => "f0",
        { Tc: not null } => "tc",
        { Sld: not null } => "sld",
        { Kh: not null } => "kh",
        { Grade: not null } => "grade",
        _ => null,
    };

    private static SiteAnswer Found(SiteHazard hazard)
    {
        List<SiteNote> warnings = [];
        if (hazard.CellIsIncomplete) warnings.Add(SiteNote.Of(SiteFault.IncompleteCell, "latitude"));
        if (hazard[LimitState.SLV] is var slv && slv.WantedPeriod > slv.ReturnPeriod)
        {
            warnings.Add(SiteNote.Of(SiteFault.BeyondLongestPeriod, "life", slv.WantedPeriod, slv.ReturnPeriod));
        }

        return new(hazard, warnings);
    }

    private static SiteAnswer Refusal(SiteFault fault, string? key, params object[] arguments) => new(null, [SiteNote.Of(fault, key, arguments)]);
}
