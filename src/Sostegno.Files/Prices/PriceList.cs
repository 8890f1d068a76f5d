using Sostegno.Files.Reading;
using Sostegno.Files.Tables;
using Sostegno.Files.Text;
using Sostegno.Model;

namespace Sostegno.Files.Prices;

/// <summary>The file of prices that a project names, read once for all its segments.</summary>
internal sealed class PriceList
{
    private const string KeyPath = "quantities.price_list";

    private readonly List<Phrase> errors = [];
    private readonly IReadOnlyList<UnitPrice> prices = [];
    private readonly List<(Fault Fault, object[] Arguments)> warnings = [];

    public PriceList(string folder, string name)
    {
        try
        {
            var file = TableFile.Read(NamedFiles.Beside(folder, name));
            var table = new PriceTable(file);
            prices = table.Prices;
            errors.AddRange(table.Faults.Select(found => new Phrase("prices.at", name, found.Line, found.Fault)));
            if (file.Garbled is { } word) warnings.Add((Fault.TableGarbled, [name, word]));
            if (table.Sheets is [var read, _, ..] sheets) warnings.Add((Fault.SheetsUnread, [name, read, sheets[1..]]));
        }
        catch (InputException problem)
        {
            errors.Add(new(problem.Fault == Fault.NotFound ? "prices.not_found" : "file.table_unreadable", name, problem.Sentence));
        }
    }

    /// <summary>Null for a kind that has no quantities.</summary>
    public static QuantityOptions? OptionsOf(Project? project) => (project as WallProject)?.Quantities ?? (project as PanelProject)?.Quantities;

    /// <summary>The project with these prices in it. Each fault of the list is reported at the key that names it.</summary>
    public Project Into(Project project, Places places, Complaints complaints)
    {
        foreach (Phrase error in errors) complaints.Add(new(true, "price_list", KeyPath, places.Nearest(KeyPath)?.Position, error));
        foreach ((Fault fault, object[] arguments) in warnings) complaints.Warn(fault, KeyPath, places.Nearest(KeyPath)?.Position, arguments);

        QuantityOptions options = OptionsOf(project)! with { Listed = prices };
        return project is PanelProject panel ? panel with { Quantities = options } : (WallProject)project with { Quantities = options };
    }
}
