using Sostegno.Documents.Explaining;
using Sostegno.Documents.Pages;
using Sostegno.Files;

namespace Sostegno.Documents.Reporting;

/// <summary>Every limit state of a segment: the clause that asks for it, how it ends, and on what grounds.</summary>
internal static class LimitStatesChapter
{
    public static void Write(Pad pad)
    {
        if (pad.Segment.LimitStates.Count == 0) return;

        Words words = pad.Words;
        pad.Chapter("states.title");
        pad.Say("states.intro");
        Column[] columns = [new(words["states.name"]), new(words["states.clause"]), new(words["states.state"]), new(words["states.grounds"])];
        var table = new Table(columns) { Shares = [0.23, 0.12, 0.17, 0.48] };
        foreach (LimitStateResult state in pad.Segment.LimitStates)
        {
            table.Row(state.Id.Name(words.Language), state.Clause, Ending(state, words), Grounds(state, words));
        }

        pad.Document.Table(table, words["states.caption"]);
        foreach (LimitStateResult state in pad.Segment.LimitStates.Where(state => state.Advice.Count > 0))
        {
            pad.Document.Table(CheckTables.Of(pad, state.Advice, words.Title), words["states.advice", state.Id.Name(words.Language)]);
        }
    }

    /// <summary>The engineer's reason for accepting a limit state. It is printed as it was typed.</summary>
    public static Text Acceptance(LimitStateResult state, Words words) => words["states.reason", state.Acceptance];

    private static Text Ending(LimitStateResult state, Words words)
    {
        Text name = state.State.Name(words.Language);
        Text failure = state.HasFailingCheck() ? "\u00A0" + Text.Mark(false) : Text.Empty;
        return state.State switch
        {
            Assessment.Open => name.Bold().In(Colour.Amber) + "\u00A0" + Text.Caution + failure,
            Assessment.Accepted => name.Bold().In(Colour.Accent) + failure,
            Assessment.Checked when state.IsAgainstAdvice() => name + "\u00A0" + Text.Caution + failure,
            Assessment.Checked => name + "\u00A0" + Text.Mark(!state.HasFailingCheck()),
            _ => name.In(Colour.Muted),
        };
    }

    private static Text Grounds(LimitStateResult state, Words words)
    {
        Text checks = Words.Join("; ", state.CheckIds().Select(words.Check));
        Text? held = checks.IsEmpty ? null : words["states.checks", checks];
        Text reasons = state.Grounds(words.Language);
        if (state.State != Assessment.Accepted) return Words.Join("\n", reasons, held);

        return Words.Join("\n", Acceptance(state, words), words["states.doubt", reasons].In(Colour.Muted), held);
    }
}
