using System.Text.Json;
using Sostegno.Files.Writing;
using Sostegno.Optimization;
using Sostegno.Quantities;
using Sostegno.Results;

namespace Sostegno.Files.Optimizing;

/// <summary>The result of <c>optimize --json</c>.</summary>
internal static class OptimizationJson
{
    public static string Write(OptimizedFile file, Language language) => Json.Text(json =>
    {
        OptimizationResult result = file.Result;
        json.WriteStartObject();
        json.WriteNumber("format", ResultWriter.Format);
        json.Standing(result.Status);
        json.Word("objective", result.Objective);
        json.Number("saving", result.Status == Status.Fail ? null : result.Saving);
        json.Object("before", () => json.Totals(result.Before));
        json.Object("after", () => json.Totals(result.After));
        json.Strings("remarks", new OptimizationWording(file, language).Remarks());
        json.Objects("segments", result.Proposals.Index(), one => Segment(json, file.NameOf(one.Index), one.Item, language));
        json.WriteEndObject();
    });

    private static void Segment(Utf8JsonWriter json, string name, Proposal proposal, Language language)
    {
        json.WriteString("name", name);
        json.Standing(proposal.Status);
        json.Number("standard_section", proposal.Standard > 0 ? proposal.Standard : null);
        json.WriteNumber("walls_tried", proposal.Tried);
        json.WriteBoolean("bars_dropped", proposal.DropsBars);
        json.Object("before", () => Section(json, proposal.ResultBefore, proposal.WidthBefore, proposal.TotalsBefore));
        json.Object("after", () => Section(json, proposal.ResultAfter, proposal.WidthAfter, proposal.TotalsAfter));
        json.Objects("dimensions", proposal.Changes, change =>
        {
            json.WriteString("path", change.Path);
            json.Number("before", change.Before);
            json.Number("after", change.After);
            json.Word("bound", change.Bound);
        });
        json.Objects("binding", proposal.Binding, row =>
        {
            json.Word("id", row.Id);
            json.WriteString("location", row.Location);
            json.WriteString("combination", row.Combination);
            json.Number("utilisation", row.Utilisation);
        });
        new ResultWriter(json, null, language).LimitStates(proposal.ResultAfter);
    }

    private static void Section(Utf8JsonWriter json, SegmentResult result, double width, Totals totals)
    {
        json.Standing(result.Status);
        json.Number("utilisation", result.Critical?.Utilisation);
        json.Number("width", width);
        json.Totals(totals);
    }
}
