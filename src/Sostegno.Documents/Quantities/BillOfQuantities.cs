using Sostegno.Checks.Concrete;
using Sostegno.Documents.Spreadsheets;
using Sostegno.Quantities;

namespace Sostegno.Documents.Quantities;

/// <summary>The measurements, the summary with the prices, and the bar schedule of some segments. Every product and sum is a formula.</summary>
internal sealed class BillOfQuantities
{
    private readonly Words words;
    private readonly (SegmentResult Result, TakeOff Bill)[] segments;
    private readonly string currency;

    /// <summary>Each priced article once, with its items in all segments. Its place gives it its number.</summary>
    private readonly OrderedDictionary<(Article, Rate), BillItem[]> articles = [];
    private readonly int firstArticle;

    public BillOfQuantities(IReadOnlyList<SegmentResult> results, Words words)
    {
        this.words = words;
        segments = [.. results.Select(result => (result, TakeOff.Of(result)!))];
        currency = segments[0].Bill.Works.Project.Quantities.Currency;
        foreach (var same in Items.OrderBy(item => (item.Article.Item, item.Article.Class?.Rck, item.Article.Diameter)).GroupBy(item => (item.Article, item.Rate))) articles.Add(same.Key, [.. same]);

        Bill = Start("bill", [5, 11, 46, 6, 8, 11, 11, 10, 12, 11, 13, 11, 11], "number", "code", "work", "unit", "parts", "length", "width", "height", "quantity", "price", "amount", "quantity_metre", "amount_metre");
        Summary = Start("summary", [5, 11, 42, 6, 12, 11, 11, 13, 15, 13, 12, 11], "number", "code", "work", "unit", "quantity", "price", "source", "amount", "co2_unit", "co2_source", "co2", "quantity_metre");
        firstArticle = Summary.Next;
        foreach ((SegmentResult result, TakeOff bill) in segments) Measure(result, bill);
        if (segments.Length > 1) Bill.Add(RowStyle.Total, [null, null, words["bill.grand_total"], .. new Entry?[7], Entry.Of(Items.Sum(item => item.Cost), 2, $"SUMIF(A1:A{Bill.Next - 1},\">0\",K1:K{Bill.Next - 1})")]);
        Bill.Add(RowStyle.Remark, words["bill.rules"]);
        Summarise();

        if (!Array.Exists(segments, segment => segment.Bill.Works.Bars.Count > 0)) return;

        Schedule = Start("schedule", [6, 36, 14, 8, 28, 11, 10, 12, 12, 12, 12, 13], "mark", "member", "call", "diameter", "legs", "mandrel", "count", "cut", "run", "unit_mass", "mass", "mass_metre");
        foreach ((SegmentResult result, TakeOff bill) in segments.Where(segment => segment.Bill.Works.Bars.Count > 0)) List(Schedule, result, bill.Works);
    }

    public Worksheet Bill { get; }

    public Worksheet Summary { get; }

    /// <summary>Null if there are no bars.</summary>
    public Worksheet? Schedule { get; }

    public IReadOnlyList<Worksheet> Sheets => Schedule is null ? [Bill, Summary] : [Bill, Summary, Schedule];

    private IEnumerable<BillItem> Items => segments.SelectMany(segment => segment.Bill.Items);

    private Worksheet Start(string name, double[] widths, params string[] columns)
    {
        var sheet = new Worksheet(words.Plain($"bill.tab.{name}"), widths);
        sheet.Add(RowStyle.Title, words[$"bill.title.{name}"]);
        Project project = segments[0].Result.Project;
        if (Words.Join(" – ", project.Title, project.Info?.Client, project.Info?.Place, project.Info?.Date) is { IsEmpty: false } subject) sheet.Add(RowStyle.Remark, subject);
        if (segments.Select(segment => segment.Result).Worst().Stamp(words) is { } stamp) sheet.Add(RowStyle.Warning, stamp);
        if (name != "schedule" && Items.Any(item => item.Rate.IndicativePrice || item.Rate.IndicativeCo2)) sheet.Add(RowStyle.Remark, words["bill.indicative"]);
        sheet.Add(RowStyle.Header, [.. columns.Select(column => (Entry)words[$"bill.column.{column}", currency])]);
        return sheet;
    }

    private Text Heading(SegmentResult result, Works works)
    {
        string key = result.Status switch
        {
            Status.Pass => "bill.segment",
            Status.Incomplete => "bill.segment_incomplete",
            _ => "bill.segment_fails",
        };
        bool isNamed = segments.Length > 1 || result.Segment is not null;
        return Words.Join(" ", isNamed ? words[key, result.Name] : null, words.Length(works));
    }

    private void Measure(SegmentResult result, TakeOff bill)
    {
        double length = bill.Works.Length;
        int top = Bill.Add(RowStyle.Section, null, null, Heading(result, bill.Works), null, null, Entry.Of(length));
        foreach (BillItem item in bill.Items)
        {
            int index = articles.IndexOf((item.Article, item.Rate));
            int first = Bill.Add(RowStyle.Item, Entry.Of(index + 1, 0), item.Rate.Code, words.Name(item)) + 1;
            foreach (Measurement line in item.Lines)
            {
                Bill.Add(
                    RowStyle.Plain, null, null, words.Name(line, bill.Works), null, Entry.Of(line.Parts, double.IsInteger(line.Parts) ? 0 : 2), Entry.Of(line.Length), Entry.Of(line.Width, 3), Entry.Of(line.Height, 3),
                    Entry.Of(line.Quantity, 2, $"PRODUCT(E{Bill.Next}:H{Bill.Next})"));
            }

            int row = Bill.Next;
            Bill.Add(RowStyle.Sum,
            [
                Entry.Of(index + 1, 0), null, words[item.Rate.IndicativePrice ? "bill.sum_indicative" : "bill.sum"], item.Article.Item.Unit(), .. new Entry?[4],
                Entry.Of(item.Quantity, 2, $"SUM(I{first}:I{row - 1})"), Entry.Of(item.Rate.Price, 2, $"{Summary.Reference('F', firstArticle + index)}"),
                Entry.Of(item.Cost, 2, $"I{row}*J{row}"), Entry.Of(item.Quantity / length, 3, $"I{row}/F{top}"), Entry.Of(item.Cost / length, 2, $"K{row}/F{top}"),
            ]);
        }

        int total = Bill.Next;
        Bill.Add(RowStyle.Total,
            [null, null, words["bill.total"], .. new Entry?[7], Entry.Of(bill.Items.Sum(item => item.Cost), 2, $"SUM(K{top}:K{total - 1})"), null, Entry.Of(bill.PerMetre.Cost, 2, $"K{total}/F{top}")]);
        foreach (Text remark in words.Caveats(bill.Works).Append(words.Earthworks(bill.Works))) Bill.Add(RowStyle.Remark, remark);
    }

    private void Summarise()
    {
        (double length, int total) = (segments.Sum(segment => segment.Bill.Works.Length), firstArticle + articles.Count);
        Entry Source(bool indicative) => words[indicative ? "bill.source.indicative" : "bill.source.own"];
        foreach (BillItem[] same in articles.Values)
        {
            (int row, double quantity, BillItem item, Rate rate) = (Summary.Next, same.Sum(each => each.Quantity), same[0], same[0].Rate);
            Summary.Add(
                RowStyle.Plain, Entry.Of(row - firstArticle + 1, 0), rate.Code, words.Name(item), item.Article.Item.Unit(),
                Entry.Of(quantity, 2, $"SUMIF({Bill.Reference('A', 1)}:A{Bill.Next},A{row},{Bill.Reference('I', 1)}:I{Bill.Next})"),
                Entry.Of(rate.Price) with { IsInput = true }, Source(rate.IndicativePrice), Entry.Of(quantity * rate.Price, 2, $"E{row}*F{row}"),
                Entry.Of(rate.Co2) with { IsInput = true }, Source(rate.IndicativeCo2), Entry.Of(quantity * rate.Co2, 0, $"E{row}*I{row}"),
                Entry.Of(quantity / length, 3, $"E{row}/E{total + 1}"));
        }

        (double cost, double co2) = (Items.Sum(item => item.Cost), Items.Sum(item => item.Co2));
        Summary.Add(RowStyle.Total, [null, null, words["bill.total"], .. new Entry?[4], Entry.Of(cost, 2, $"SUM(H{firstArticle}:H{total - 1})"), null, null, Entry.Of(co2, 0, $"SUM(K{firstArticle}:K{total - 1})")]);
        Summary.Add(RowStyle.Sum, null, null, words["bill.per_metre"], "m", Entry.Of(length), null, null, Entry.Of(cost / length, 2, $"H{total}/E{total + 1}"), null, null, Entry.Of(co2 / length, 0, $"K{total}/E{total + 1}"));
    }

    private void List(Worksheet sheet, SegmentResult result, Works works)
    {
        int top = sheet.Add(RowStyle.Section, [null, Heading(result, works), .. new Entry?[5], Entry.Of(works.Length)]);
        Entry PerMetre(double mass) => Entry.Of(mass / works.Length, 2, $"K{sheet.Next}/H{top}");
        foreach (CutBar cut in works.Bars)
        {
            (Bar bar, int row) = (cut.Bar, sheet.Next);
            sheet.Add(
                RowStyle.Plain, Entry.Of(bar.Mark, 0), words.Describe(bar), words.Size(bar), Entry.Of(bar.Diameter, 0),
                words["bill.shape", bar.Shape] + ": " + Words.Join(" + ", cut.Legs.Select(leg => (Text)words.Locale.Number(100 * leg, 0))), Entry.Of(cut.Legs.Count > 1 ? bar.BendDiameter : null, 0),
                Entry.Of(cut.Count, 0), Entry.Of(cut.Length), Entry.Of(cut.Count * cut.Length, 2, $"G{row}*H{row}"), Entry.Of(cut.UnitMass, 3), Entry.Of(cut.Mass, 2, $"I{row}*J{row}"), PerMetre(cut.Mass));
        }

        (int first, int last) = (top + 1, sheet.Next - 1);
        foreach (var same in works.Bars.GroupBy(cut => cut.Bar.Diameter).OrderBy(same => same.Key))
        {
            double mass = same.Sum(cut => cut.Mass);
            sheet.Add(RowStyle.Sum, [null, words["bill.by_diameter"], null, Entry.Of(same.Key, 0), .. new Entry?[6], Entry.Of(mass, 2, $"SUMIF(D{first}:D{last},D{sheet.Next},K{first}:K{last})"), PerMetre(mass)]);
        }

        double all = works.Bars.Sum(cut => cut.Mass);
        sheet.Add(RowStyle.Total, [null, words["bill.total"], .. new Entry?[8], Entry.Of(all, 2, $"SUM(K{first}:K{last})"), PerMetre(all)]);
    }
}
