using Sostegno.Model.Keys;
using Sostegno.Quantities;

namespace Sostegno.Documents.Quantities;

/// <summary>What the items and the measurements of a bill are called.</summary>
internal static class BillWords
{
    /// <summary>The user's description replaces the item's name, but not its class or its diameter.</summary>
    public static Text Name(this Words words, BillItem item) => Words.Join(
        " ",
        item.Rate.Description ?? words[$"bill.item.{Key.Word(item.Article.Item)}"],
        item.Article.Class?.ToString(),
        item.Article.Diameter is { } diameter ? words.Locale.Format("Ø{0}", diameter) : null);

    public static Text Name(this Words words, Measurement line, Works works) =>
        line.Place == "bar" && works.Bars.FirstOrDefault(cut => cut.Bar.Mark == line.Number) is { } cut
            ? words["bill.place.bar", line.Number] + ": " + words.Describe(cut.Bar)
            : words[$"bill.place.{line.Place}", line.Number];

    public static Text Length(this Words words, Works works) => words[works.Panel is not null ? "bill.panel_width" : works.StatedLength is null ? "draw.note.assumed_length" : "draw.note.length", works.Length];

    /// <summary>Where the real segment differs from the one section that is drawn and measured.</summary>
    public static IEnumerable<Text> Caveats(this Words words, Works works)
    {
        if (works.Segment is { Varies: true } segment) yield return words["draw.note.varies", segment.StartHeight, segment.EndHeight, segment.DesignHeight];
        if (works.Project.Wall.Length is { } joints && joints < works.Length) yield return words["draw.note.joints", joints];
    }

    /// <summary>How the earthworks were measured.</summary>
    public static Text Earthworks(this Words words, Works works) => words[
        works.Panel is not null ? "bill.earth.none" : works.Project.Quantities.ExistingGround.Count == 0 ? "bill.earth.assumed" : "bill.earth.given",
        works.Project.Quantities.WorkingSpace,
        works.Project.Quantities.ExcavationSlope.Degrees];
}
