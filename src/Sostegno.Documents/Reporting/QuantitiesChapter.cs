using Sostegno.Documents.Explaining;
using Sostegno.Documents.Pages;
using Sostegno.Documents.Quantities;
using Sostegno.Quantities;

namespace Sostegno.Documents.Reporting;

/// <summary>The chapter of the report with the totals of the bill.</summary>
internal static class QuantitiesChapter
{
    public static void Write(Pad pad)
    {
        if (TakeOff.Of(pad.Segment) is not { } bill) return;

        (Words words, Works works, Totals totals) = (pad.Words, bill.Works, bill.PerMetre);
        string currency = works.Project.Quantities.Currency;
        pad.Chapter("bill.chapter");
        pad.Document.Paragraph(Words.Join(" ", [words["bill.summary", totals.Concrete, totals.Steel, totals.Cost, currency, totals.Co2], words.Length(works), .. words.Caveats(works)]));

        Column Figures(string key, int decimals = 2) => new(words[$"bill.column.{key}", currency], Decimals: decimals, Align: Align.Right);
        Text Marked(double value, int decimals, bool indicative) => words.Locale.Number(value, decimals) + (indicative ? "*" : "");
        var table = new Table(new Column(words["bill.column.work"]), new Column(words["bill.column.unit"]), Figures("quantity"), Figures("quantity_metre", 3), Figures("price"), Figures("amount"), Figures("co2"));
        foreach (BillItem item in bill.Items)
        {
            table.Row(words.Name(item), item.Article.Item.Unit(), item.Quantity, item.Quantity / works.Length, Marked(item.Rate.Price, 2, item.Rate.IndicativePrice), item.Cost, Marked(item.Co2, 0, item.Rate.IndicativeCo2));
        }

        pad.Document.Table(table.BoldRow(words["bill.total"], "", "", "", "", totals.Cost * works.Length, Marked(totals.Co2 * works.Length, 0, false)), words["bill.caption"]);
        bool indicative = bill.Items.Any(item => item.Rate.IndicativePrice || item.Rate.IndicativeCo2);
        pad.Document.Note(Words.Join(" ", indicative ? words["bill.starred"] : null, words.Earthworks(works)));
    }
}
