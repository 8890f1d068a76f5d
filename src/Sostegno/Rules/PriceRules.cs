using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>Refuses a price that could never apply, or that is given twice.</summary>
internal static class PriceRules
{
    public static void Apply(QuantityOptions options, Findings findings)
    {
        GroundRules.RunsRight(options.ExistingGround, "quantities.existing_ground", findings);
        for (int i = 0; i < options.Prices.Count; i++) Entry(options.Prices[i], options.Prices.Take(i), $"quantities.prices[{i}].", findings);
    }

    public static void Entry(UnitPrice price, IEnumerable<UnitPrice> before, string prefix, Findings findings)
    {
        if (price.Class is not null && price.Item is not (WorkItem.Concrete or WorkItem.PileConcrete)) findings.Refuse(Say.ItemHasNone, prefix + "class", price.Item);
        if (price.Diameter is not null && price.Item != WorkItem.Steel && price.Item.Unit() != "m") findings.Refuse(Say.ItemHasNone, prefix + "diameter", price.Item);
        if (before.Any(other => (other.Item, other.Class?.Rck, other.Diameter) == (price.Item, price.Class?.Rck, price.Diameter))) findings.Refuse(Say.PricedTwice, prefix + "item", price.Item);
    }
}
