using Sostegno.Documents.Figures;
using Sostegno.Files;

namespace Sostegno.Documents.Drawings.Boxes;

/// <summary>What tells one sheet of a set from another. A sheet of tables has no scale.</summary>
internal sealed record SheetFacts(Text Subject, double[] Scales, Paper Paper, int Number, int Total);

/// <summary>Whose the work is, what the sheet shows, and whether the wall passes, fails or is incomplete.</summary>
internal static class TitleBlock
{
    public const double Height = 53;

    /// <summary>For a sheet of one segment, or of the whole wall.</summary>
    public static Picture Draw(IReadOnlyList<SegmentResult> shown, Words words, SheetFacts sheet)
    {
        SegmentResult segment = shown[0];
        var box = new Box(Layers.Frame);
        ProjectInfo info = segment.Project.Info ?? new();
        void Row(double height, params (string Key, Text Value, double Width, double Size)[] cells)
        {
            double x = 0;
            foreach ((string key, Text value, double width, double size) in cells)
            {
                box.Add(PathInk.Box(x, box.Y, width, height, null, Pens.Fine));
                box.Write(words[$"draw.{key}"].In(Colour.Muted), x + 1.5, width - 3, box.Y + 1.9, size: 5);
                double middle = box.Y + (height + 2.4) / 2;
                if (value.Wrap(6.5, width - 3) is [var first, _, ..] lines)
                {
                    box.Write(first, x + 1.5, width - 3, middle - 1.1, size: 6);
                    box.Write(Words.Join(" ", lines.Skip(1)), x + 1.5, width - 3, middle + 1.3, size: 6);
                }
                else
                {
                    box.Write(value, x + 1.5, width - 3, middle, size: size);
                }

                x += width;
            }

            box.Y += height;
        }

        Text title = segment.Project.Title ?? words[segment.Project is PanelProject ? "member.panel" : "draw.untitled"];
        if (shown is [{ Segment: not null }]) title += words["draw.segment", segment.Name];
        Text scales = Words.Join(" – ", sheet.Scales.Select(scale => words.Locale.Format("1:{0}", scale)));
        Row(9, ("client", info.Client, 62, 8), ("place", info.Place, 50, 8));
        Row(10, ("work", title.Bold(), 112, 11));
        Row(10, ("subject", sheet.Subject.Bold().In(Colour.Accent), 92, 10), ("sheet", words.Locale.Format("**{0}** / {1}", sheet.Number, sheet.Total), 20, 11));
        Row(9, ("scale", scales, 26, 8), ("paper", sheet.Paper.ToString(), 14, 8), ("date", info.Date, 32, 8), ("revision", info.Revision, 15, 8), ("program", Product.Name, 25, 8));
        Row(10, ("designer", info.Designer, 62, 8), ("signature", Text.Empty, 50, 8));

        Verdict(box, shown, words);
        return box.Framed();
    }

    private static void Verdict(Box box, IReadOnlyList<SegmentResult> shown, Words words)
    {
        const double Strip = 5;
        Status status = shown.Worst();
        double middle = box.Y + Strip / 2;
        if (status.Stamp(words) is { } stamp)
        {
            box.Add(PathInk.Box(0, box.Y, Box.Width, Strip, status.ToColour().Pale));
            box.Write(stamp.Bold().In(status.ToColour()), 1.5, Box.Width - 3, middle, Align.Centre, size: 8);
        }
        else
        {
            Text passed = Passed(shown, words);
            double fittingSize = (Box.Width - 4) / passed.Width(1);
            box.Write(passed, 1.5, Box.Width - 3, middle, Align.Centre, Math.Min(Box.Size, fittingSize));
        }

        box.Y += Strip;
    }

    private static Text Passed(IReadOnlyList<SegmentResult> shown, Words words)
    {
        int notRun = shown.Sum(segment => segment.NotRun.Count);
        int accepted = shown.Ending(Assessment.Accepted).Length;
        Text met = words[notRun > 0 ? "draw.passes_partly" : "draw.passes", shown[0].Project.Code.Name(words.Language), notRun];
        return accepted > 0 ? met + ". " + words["draw.accepted", accepted] : met;
    }
}
