using Sostegno.Analyses;
using Sostegno.Documents.Drawings.Boxes;
using Sostegno.Documents.Figures;
using Sostegno.Quantities;

namespace Sostegno.Documents.Drawings;

/// <summary>Shares the views and tables of one segment among as few sheets as keep each of them legible.</summary>
internal sealed class SheetPlanner
{
    private const double Margin = 10, Binding = 15, Padding = 3;

    /// <summary>The last holds the longest wall that a project may have.</summary>
    private static readonly double[] Scales = [10, 20, 25, 50, 100, 200, 250, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5];

    private readonly SegmentResult segment;
    private readonly Works works;
    private readonly Words words;
    private readonly Paper paper;
    private readonly double width, height;
    private readonly Bounds frame, room;
    private readonly List<Plan> plans = [];

    /// <summary>The scale that each view would have on a sheet of its own.</summary>
    private readonly Dictionary<View, double> alone = [];

    public SheetPlanner(SegmentResult segment, Works works, Words words, Paper paper)
    {
        (this.segment, this.works, this.words, this.paper) = (segment, works, words, paper);
        ((width, height), frame) = (SizeOf(paper), FrameOf(paper));
        room = frame with { MinX = frame.MinX + Padding };

        foreach (View view in View.Of(works).OrderBy(view => view.Subject))
        {
            plans.Add(Fit([view], []) ?? throw new InvalidOperationException($"No scale fits the view {view.Subject}."));
            alone[view] = plans[^1].Scale;
        }

        foreach (Picture table in ScheduleTable.Draw(works, words, frame.Height - 1)) plans.Add(Fit([], [table])!);

        // The usual pair is formwork on one sheet and reinforcement on another.
        Join(Subject.Reinforcement, Subject.Reinforcement);
        Join(Subject.Reinforcement, Subject.Reinforcement);
        Join(Subject.Reinforcement, Subject.Schedule);
        Join(Subject.Schedule, Subject.Schedule);
        Join(Subject.Reinforcement, Subject.Piles);
        Join(Subject.Formwork, Subject.Layout);
        Join(Subject.Formwork, Subject.Reinforcement);
        if (works.Panel is not null) Join(Subject.Formwork, Subject.Schedule);
    }

    public int Count => plans.Count;

    /// <summary>mm.</summary>
    public static (double Width, double Height) SizeOf(Paper paper) => paper switch
    {
        Paper.A4 => (297, 210),
        Paper.A3 => (420, 297),
        Paper.A2 => (594, 420),
        Paper.A1 => (841, 594),
        _ => throw new ArgumentOutOfRangeException(nameof(paper)),
    };

    public static Bounds FrameOf(Paper paper) => new(Binding, Margin, SizeOf(paper).Width - Margin, SizeOf(paper).Height - Margin);

    /// <summary>The sheets, numbered from a given one in a set.</summary>
    public IEnumerable<Sheet> Sheets(int first, int total) => plans.Select((plan, i) =>
    {
        Text subject = Words.Join(" – ", plan.Subjects.Select(shown => words["draw.subject", shown]));
        Picture title = TitleBlock.Draw([segment], words, new(subject, [.. plan.Placed.Select(placed => placed.View.Scale).Distinct().Order()], paper, first + i, total));
        return new Sheet(width, height, plan.Scale, plan.Placed,
        [
            .. plan.Furniture,
            .. title.At(frame.MaxX - title.Width, frame.MaxY - title.Height),
            PathInk.Box(frame.MinX, frame.MinY, frame.Width, frame.Height, null, Pens.Cut) with { Layer = Layers.Frame },
        ]);
    });

    /// <summary>Moves each sheet of one subject on to the last sheet of another, for as long as there is room.</summary>
    private void Join(Subject host, Subject guest)
    {
        for (int i = 1; i < plans.Count; i++)
        {
            int earlier = plans.FindLastIndex(i - 1, plan => plan.Subjects.Contains(host));
            if (earlier < 0 || plans[i].Subjects[0] != guest) continue;

            (Plan a, Plan b) = (plans[earlier], plans[i]);
            if (Fit([.. a.Views, .. b.Views], [.. a.Tables, .. b.Tables]) is not { } both) continue;

            plans[earlier] = both;
            plans.RemoveAt(i--);
        }
    }

    /// <summary>At the largest scale that fits; null if none that its views accept does.</summary>
    private Plan? Fit(View[] views, Picture[] tables)
    {
        Subject[] subjects = [.. views.Select(view => view.Subject).Concat(tables.Select(_ => Subject.Schedule)).Distinct().Order()];
        Picture notes = NotesBox.Draw(works, (segment.Analysis as WallAnalysis)?.Model.Piles, words, subjects[^1] >= Subject.Reinforcement);
        List<Bounds> taken = [new(frame.MaxX - Box.Width, frame.MaxY - TitleBlock.Height - notes.Height, frame.MaxX, frame.MaxY)];
        List<Ink> furniture = [.. notes.At(taken[0].MinX, taken[0].MinY)];
        foreach (Picture table in tables)
        {
            if (Packing.Place(room, taken, table, fromRight: true) is not { } box) return null;

            taken.Add(box);
            furniture.AddRange(table.At(box.MinX, box.MinY));
        }

        if (views.Length == 0) return new(views, tables, subjects, plans.Count > 0 ? plans[^1].Scale : 1, [], furniture);

        Bounds inner = new(room.MinX, room.MinY + Padding, room.MaxX - Padding, room.MaxY - Padding);
        bool MayFit(View view, double scale) => 1e3 * view.Least.Width / scale < inner.Width && 1e3 * view.Least.Height / scale < inner.Height - 20
            && scale >= alone.GetValueOrDefault(view) && scale <= Coarsest(view);
        bool mixed = views.Any(view => view.Legible is null) && views.Any(view => view.Legible is not null);
        foreach ((double scale, double smaller) in Scales.SelectMany(scale => Scales.Where(other => mixed ? other >= scale : other == scale).Select(other => (scale, other))))
        {
            double ScaleOf(View view) => view.Legible is null ? smaller : scale;
            if (!Array.TrueForAll(views, view => MayFit(view, ScaleOf(view)))) continue;

            ScaledView[] scaled = [.. views.Select(view => view.At(works, words, ScaleOf(view)))];
            if (Packing.Spread(inner, taken, [.. scaled.Select(drawn => drawn.Picture)]) is not { } boxes) continue;

            return new(views, tables, subjects, scale, [.. scaled.Zip(boxes, (drawn, box) => (drawn, new Point(box.MinX, box.MinY)))], furniture);
        }

        return null;
    }

    /// <summary>The smallest scale that a view accepts in order to share a sheet.</summary>
    private double Coarsest(View view)
    {
        if (!alone.TryGetValue(view, out double own)) return Scales[^1];

        return view.Legible is { } share ? Math.Max(own, 1e3 * Math.Max(view.Least.Width, view.Least.Height) / (share * height)) : Math.Max(2 * own, 100);
    }

    private sealed record Plan(View[] Views, Picture[] Tables, Subject[] Subjects, double Scale, IReadOnlyList<(ScaledView View, Point Corner)> Placed, List<Ink> Furniture);
}
