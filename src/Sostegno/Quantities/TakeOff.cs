using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Quantities;

/// <summary>The bill of quantities of one segment.</summary>
internal sealed class TakeOff
{
    /// <summary>Each group of items is measured by one class.</summary>
    private static readonly Func<Works, IEnumerable<Measurement>>[] Groups =
    [
        EarthItems.Measure,
        SupportItems.Measure,
        BodyItems.Measure,
        FormworkItems.Measure,
        PlateItems.OfRibs,
        SteelItems.Measure,
        DrainItems.Measure,
    ];

    private static readonly Func<Works, IEnumerable<Measurement>>[] PanelGroups = [PlateItems.OfPanel, SteelItems.Measure];

    public TakeOff(Works works)
    {
        Works = works;
        Items =
        [
            .. (works.Panel is null ? Groups : PanelGroups).SelectMany(measure => measure(works)).Where(line => Math.Abs(line.Quantity) > 1e-9).GroupBy(line => line.Article)
                .OrderBy(lines => (lines.Key.Item, lines.Key.Class?.Rck, lines.Key.Diameter))
                .Select(lines => new BillItem(lines.Key, PriceBook.RateOf(lines.Key, works.Project.Quantities), [.. lines])),
        ];
    }

    public Works Works { get; }

    /// <summary>For the whole segment, in the order of the work.</summary>
    public IReadOnlyList<BillItem> Items { get; }

    public Totals PerMetre => new(
        Total(WorkItem.Concrete) / Works.Length, Total(WorkItem.Steel) / Works.Length, Items.Sum(item => item.Cost) / Works.Length, Items.Sum(item => item.Co2) / Works.Length);

    /// <summary>Null if the segment is neither a wall nor a panel.</summary>
    public static TakeOff? Of(SegmentResult segment) => Works.Of(segment) is { } works ? new(works) : null;

    /// <summary>In the whole segment.</summary>
    public double Total(WorkItem item) => Items.Where(billed => billed.Article.Item == item).Sum(billed => billed.Quantity);
}
