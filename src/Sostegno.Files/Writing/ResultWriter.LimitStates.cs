using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Files.Writing;

internal sealed partial class ResultWriter
{
    /// <summary>Every limit state of a segment, and how it ends.</summary>
    public void LimitStates(SegmentResult segment) => json.Objects("limit_states", segment.LimitStates, state =>
    {
        json.Word("id", state.Id);
        json.Word("state", state.State);
        json.WriteString("clause", state.Clause);
        json.WriteString("reason", ReasonOf(state));
        json.Objects("doubts", state.Doubts().Select(doubt => Placed(doubt, segment)), Message);
        json.Strings("checks", state.CheckIds().Select(id => Key.Word(id)));
        json.Objects("advice", state.Advice, Check);
    });

    /// <summary>Null for one that its checks alone settle.</summary>
    private string? ReasonOf(LimitStateResult state)
    {
        if (state.Acceptance is { } acceptance) return acceptance;

        return state.Reasons.Count > 0 ? state.Grounds(language) : null;
    }

    private Diagnostic Placed(Notice doubt, SegmentResult segment) =>
        file?.Place(doubt, isError: false, segment.Index) ?? new(false, doubt.Code, doubt.Path, null, doubt);
}
