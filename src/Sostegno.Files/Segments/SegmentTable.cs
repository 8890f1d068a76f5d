using Sostegno.Files.Reading;
using Sostegno.Files.Tables;
using Sostegno.Files.Yaml;
using Sostegno.Model.Keys;

namespace Sostegno.Files.Segments;

/// <summary>Reads segments from a CSV or XLSX table as engineers keep it. Each row becomes the keys that a segment in the file would have.</summary>
/// <param name="name">The table, as the project names it.</param>
/// <param name="named">Where the project names it.</param>
/// <param name="project">The kind of project, whose keys may be headings.</param>
/// <param name="complaints">Takes what is wrong with the table as a whole.</param>
internal sealed class SegmentTable(string name, Position named, Type project, Complaints complaints)
{
    private static readonly string[] Totals = ["total", "totals", "subtotal", "totale", "totali", "subtotale", "sommano"];

    private string path = "";
    private TableRow header = new(0, []);
    private Heading[] headings = [];
    private Key?[] keys = [];

    /// <summary>The decimal mark of the table's numbers, if it is text and they settle it.</summary>
    private char? mark;

    /// <summary>The column of the names; -1 unless there is one beside others, and most rows fill it.</summary>
    private int names = -1;

    public IReadOnlyList<SegmentRow> Read(string folder)
    {
        path = NamedFiles.Beside(folder, name);
        try
        {
            return Rows(TableFile.Read(path));
        }
        catch (InputException problem)
        {
            return Refuse(problem.Fault == Fault.NotFound ? Fault.TableNotFound : Fault.TableUnreadable, problem.Sentence);
        }
    }

    /// <exception cref="InputException">The table is damaged, or over a limit.</exception>
    public SegmentRow[] Rows(TableFile file)
    {
        // The sheet, or the separator, and then the row under which most headings are known.
        ChosenTable table = file.Choose(first => first.Select(Known).DefaultIfEmpty().Max(), Limits.SegmentRows);
        List<TableRow> rows = [.. table.Rows];
        if (rows.Take(TableFile.Sample).MaxBy(Known) is not { } top || Known(top) == 0) return Refuse(Fault.TableNoHeadings);
        if (file.Garbled is { } word) complaints.Warn(Fault.TableGarbled, SegmentList.KeyName, named, name, word);
        if (table.Sheets(least: 2) is [var read, _, ..] sheets) complaints.Warn(Fault.SheetsUnread, SegmentList.KeyName, named, name, read, sheets[1..]);
        if (TableAbove(rows[..rows.IndexOf(top)]) is { } above) complaints.Warn(Fault.TableAbove, null, Positions(above)[0], top.Line);

        header = top;
        List<TableRow> body = [.. rows.Skip(rows.IndexOf(top) + 1).Where(row => row.Unclosed || !IsIdle(row)).Select(row => row.Under(top))];
        headings = [.. header.Cells.Select(cell => Heading.Read(cell, project))];
        if (body is [var first, ..] && TakeUnits(first)) body.RemoveAt(0);
        keys = [.. headings.Select(heading => heading is { IsRemark: false, Path: { } steps } ? Heading.Leaf(project, steps) : null)];
        Review(body);
        if (body.Count == 0) return Refuse(Fault.TableEmpty);
        if (complaints.HasErrors) return [];

        mark = file.IsWorkbook ? null : DecimalMark.Of(body.SelectMany(row => row.Cells.Where((_, i) => keys.ElementAtOrDefault(i)?.Measure is not null)));
        names = Array.FindIndex(headings, heading => heading.Path is [var own] && own.Equals("name", StringComparison.OrdinalIgnoreCase));
        if (keys.OfType<Key>().Count() < 2 || 2 * body.Count(row => row[names].Length > 0) <= body.Count) names = -1;
        return [.. body.Select(Row)];
    }

    private static bool IsAlone(TableRow row) => row.Cells.Count(cell => cell.Length > 0) == 1;

    private static bool IsBlank(string cell) => cell is "" or "-" or "–" or "—";

    /// <summary>A remark, a row of totals, or the headings again. A name such as <c>#1</c> has values beside it.</summary>
    private bool IsIdle(TableRow row) =>
        row.First is ['#', ' ', ..] || (row.First is ['#', ..] && IsAlone(row)) || Totals.Contains(Spelling.Plain(row.First.Split(' ')[0])) || row.Cells.SequenceEqual(header.Cells);

    private int Known(TableRow row) => row.Cells.Count(cell => Heading.Read(cell, project) is { IsRemark: false, Path: not null });

    /// <summary>Headings with numbers under them, among rows that would be passed over as titles.</summary>
    private TableRow? TableAbove(List<TableRow> titles) =>
        titles.Where((row, i) => Known(row) >= 2 && titles.Skip(i + 1).Any(next => next.Cells.Any(cell => TypedNumber.Parse(cell) is not null))).FirstOrDefault();

    private SegmentRow[] Refuse(Fault fault, params object[] arguments)
    {
        complaints.Refuse(fault, SegmentList.KeyName, named, [name, .. arguments]);
        return [];
    }

    /// <summary>Takes a row that holds nothing but units as part of the headings.</summary>
    private bool TakeUnits(TableRow row)
    {
        string[] units = [.. headings.Select((_, i) => row[i].Trim('(', ')', '[', ']', ' '))];
        bool IsUnit(int i) => headings[i] is { IsRemark: false, Path: { } steps } && Heading.Leaf(project, steps)?.Measure is { } measure && Units.Convert(1, units[i], measure.Quantity) is not null;
        if (!Enumerable.Range(0, units.Length).Any(IsUnit) || units.Any(unit => TypedNumber.Parse(unit) is not null)) return false;

        headings = [.. headings.Select((heading, i) => IsBlank(units[i]) ? heading : heading with { Unit = units[i] })];
        return true;
    }

    /// <summary>A column of numbers that is not understood stops the table: it may be a dimension, which must not be lost.</summary>
    private void Review(List<TableRow> body)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach ((int i, Heading heading) in headings.Index().Where(column => !column.Item.IsRemark))
        {
            (Position at, string title) = (Positions(header)[i], ScalarReader.Quoted(heading.Title));
            if (keys[i] is not { } key)
            {
                bool holdsNumbers = body.Exists(row => TypedNumber.Parse(row[i]) is not null);
                if (heading.Title.Length == 0 && holdsNumbers && i > 0) complaints.Refuse(Fault.ColumnWithoutHeading, null, at);
                else if (heading.Title.Length == 0) continue;
                else if (holdsNumbers || heading.Title.Contains('.') || heading.Suggestion is not null) complaints.Correct(Fault.UnknownColumn, null, at, heading.Suggestion, title);
                else complaints.Warn(Fault.IdleColumn, null, at, title);
            }
            else if (!seen.Add(heading.KeyPath))
            {
                complaints.Refuse(Fault.RepeatedColumn, null, at, title, heading.KeyPath);
            }
            else if (heading.Unit.Length > 0 && key.Measure is { } measure && !(heading.Unit == "%" && key.Name.EndsWith("slope", StringComparison.Ordinal)))
            {
                new ScalarReader(complaints).Number(new ScalarNode(at, 0, $"1 {heading.Unit}", plain: false), measure, heading.KeyPath);
            }

            if (heading.IsDoubtful) complaints.Warn(Fault.DoubtfulColumn, null, at, title, heading.KeyPath);
        }
    }

    private SegmentRow Row(TableRow row)
    {
        Position[] at = Positions(row);
        var faults = new Complaints();
        var map = new MapNode(at[0], []);
        if (row.Unclosed) faults.Refuse(Fault.Unclosed, null, at[0], "\"");
        else if (row.MayHaveSplitNumber(header)) faults.Refuse(Fault.ExtraCells, null, at[header.Cells.Count]);
        else if (row[names].Length > 0 && IsAlone(row)) faults.Refuse(Fault.NameAlone, null, at[names]);
        else if (names >= 0 && row[names].Length == 0) faults.Warn(Fault.UnnamedRow, null, at[0]);

        foreach ((int i, string cell) in row.Cells.Index().Where(cell => !IsBlank(cell.Item)))
        {
            if (keys.ElementAtOrDefault(i) is { } key)
            {
                if (key.Measure is not null && mark is { } usual && TypedNumber.Parse(cell) is { MayBeThousands: true, IsGrouped: false } number && number.Digits[^4] != usual)
                {
                    faults.Refuse(Fault.MixedMarks, null, at[i], ScalarReader.Quoted(cell), usual.ToString());
                }

                bool converts = key.Measure is { } measure && headings[i].Unit is [_, ..] unit && Units.Convert(1, unit, measure.Quantity) != 1;
                string text = converts && TypedNumber.Parse(cell) is { Unit: "" } ? $"{cell} {headings[i].Unit}" : cell;
                map = Overlay.Merge(map, Overlay.At(headings[i].Path!, new ScalarNode(at[i], 0, text, plain: key.Measure is not null)));
            }
            else if (i >= headings.Length && !faults.HasErrors)
            {
                faults.Refuse(Fault.ExtraCells, null, at[i]);
            }
        }

        return new(new(at[0], map.Entries), faults.InOrder());
    }

    /// <summary>The position of each cell, in a line made of the cells, for messages to show.</summary>
    private Position[] Positions(TableRow row)
    {
        const string Between = " | ";
        string[] cells = [.. row.Cells.Select(cell => cell.ReplaceLineEndings(" ")).DefaultIfEmpty("")];
        var origin = new Origin(path, string.Join(Between, cells));
        var positions = new Position[cells.Length];
        for (int i = 0, offset = 0; i < cells.Length; offset += cells[i++].Length + Between.Length) positions[i] = new(offset, row.Line, i + 1) { Origin = origin };
        return positions;
    }
}
