using Sostegno.Files.Hazard;
using Sostegno.Files.Prices;

namespace Sostegno.Files.Reading;

/// <summary>What lies outside a project file while it is read: its folder, the hazard grids and the price lists.</summary>
internal sealed class Surroundings(string folder, SiteFinder sites)
{
    private readonly Dictionary<string, PriceList> lists = [];

    public string Folder => folder;

    public SiteFinder Sites => sites;

    public PriceList Prices(string name) => lists.TryGetValue(name, out PriceList? known) ? known : lists[name] = new(folder, name);
}
