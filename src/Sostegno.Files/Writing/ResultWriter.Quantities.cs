using Sostegno.Model;
using Sostegno.Quantities;
using Sostegno.Results;

namespace Sostegno.Files.Writing;

internal sealed partial class ResultWriter
{
    /// <summary>All per metre of wall.</summary>
    private void Quantities(SegmentResult segment)
    {
        if (TakeOff.Of(segment) is not { } bill) return;

        (Totals totals, double length) = (bill.PerMetre, bill.Works.Length);
        json.Object("quantities", () =>
        {
            json.Totals(totals);
            json.Number("length", length);
            json.Objects("items", bill.Items, item =>
            {
                json.Word("item", item.Article.Item);
                json.WriteString("class", item.Article.Class?.ToString());
                json.Number("diameter", item.Article.Diameter);
                json.WriteString("unit", item.Article.Item.Unit());
                json.Number("quantity", item.Quantity / length);
                json.Number("price", item.Rate.Price);
                json.WriteBoolean("indicative", item.Rate.IndicativePrice);
                json.Number("cost", item.Cost / length);
                json.Number("co2", item.Co2 / length);
            });
        });
    }
}
