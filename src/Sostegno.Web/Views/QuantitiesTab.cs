using Sostegno.Documents.Pages;
using Sostegno.Documents.Quantities;
using Sostegno.Documents.Typography;
using Sostegno.Model;
using Sostegno.Quantities;

namespace Sostegno.Web.Views;

/// <summary>The bill of quantities in brief, with the cost of a metre of wall.</summary>
internal static class QuantitiesTab
{
    public static Shown Show(Scene scene)
    {
        TakeOff bill = TakeOff.Of(scene.Segment)!;
        (string currency, double length) = (bill.Works.Project.Quantities.Currency, bill.Works.Length);
        Column Head(string key, int decimals = 2) => new(scene.Words[$"bill.column.{key}", currency], "", decimals);

        var table = new Table(Head("work"), Head("unit"), Head("quantity"), Head("price"), Head("amount", 0), Head("amount_metre", 0));
        foreach (BillItem item in bill.Items) table.Row(scene.Words.Name(item), item.Article.Item.Unit(), item.Quantity, item.Rate.Price, item.Cost, item.Cost / length);
        table.BoldRow(scene.Words["bill.total"], "", "", "", bill.PerMetre.Cost * length, bill.PerMetre.Cost);

        Document page = scene.NewPage().Document;
        Text Format(string key, params object[] values) => page.Locale.Format(AppText.First(scene.Language, key)!, values);
        page.Callout(Tone.Note, Format("quantities.cost", bill.PerMetre.Cost, currency), Format("quantities.materials", bill.PerMetre.Concrete, bill.PerMetre.Steel, bill.PerMetre.Co2));
        page.Table(table);
        page.Note(scene.Words.Length(bill.Works));
        page.Note(scene.Words.Earthworks(bill.Works));
        if (bill.Items.Any(item => item.Rate.IndicativePrice)) page.Note(Format("quantities.indicative"));
        return scene.Show(page);
    }
}
