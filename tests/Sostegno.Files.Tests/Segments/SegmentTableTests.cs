using System.IO.Compression;
using System.Text;
using Sostegno.Files.Segments;
using Sostegno.Model;
using Sostegno.Segments;

namespace Sostegno.Files.Tests;

public sealed class SegmentTableTests : IDisposable
{
    private static readonly (string, double, double, double)[] Expected = [("Città", 10, 3.2, 0.5), ("01", 7.5, 2.8, 0.6)];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("utf-8", "name,length,height,toe\nCittà,10,3.2,0.5\n01,7.5,2.8,\n")]
    [InlineData("utf-8", "Name\tLength (m)\twall.stem.height\tWall.Footing.Toe [cm]\nCittà\t10\t3.2\t50\n01\t7.5\t280 cm\t-")]
    [InlineData("utf-8", "nome,sviluppo,altezza,mensola_valle_cm\n\"Città\",10,\"3,2\",50\n01,\"7,5\",\"2,8\",60")]
    [InlineData("iso-8859-1", "Muri d'ala;;;\r\n;;;\r\nTratto;Lunghezza;Altezza;Mensola di valle;Note\r\n;m;m;cm;\r\nCittà;10;3,2;50;\r\n;;;\r\n01;7,5;2,8;60;tav. 3\r\nTotale;17,5;;\r\n")]
    [InlineData("utf-16", "sep=;\n;progressiva;concio;L;H;\"suola lato\nvalle (m)\";# volume\n;0;Città;10;3,2;0,5;12\n;10;01;7,5;2,8;0,6;9\n")]
    [InlineData("utf-8", "```csv\nname;length;height;toe\nCittà;10;3,2;0,5\n#controllare\n01;7,5;2,8;\nTotale generale;17,5\n```")]
    [InlineData("utf-8", "| name | length | height | toe |\n|:--|--:|--:|--:|\n| Città | 10 | 3,2 | 0,5 |\n| 01 | 7,5 | 2,8 | |")]
    public void A_table_is_read_as_people_keep_it(string encoding, string text) => Assert.Equal(Expected, Rows(Read(Encoding.GetEncoding(encoding).GetBytes(text))));

    [Fact]
    public void A_workbook_is_read_from_the_sheet_that_has_the_headings()
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((int i, string sheet) in ((string[])["Cover", "nome;lunghezza;altezza;punta|Città;10;3.2;0.5|01;7.5;2.8;0.6"]).Index())
            {
                using var part = new StreamWriter(zip.CreateEntry($"xl/worksheets/sheet{i + 1}.xml").Open());
                part.Write($"<worksheet><row><c><v>{sheet.Replace(";", "</v></c><c><v>").Replace("|", "</v></c></row><row><c><v>")}</v></c></row></worksheet>");
            }
        }

        Assert.Equal(Expected, Rows(Read(bytes.ToArray())));
    }

    [Theory]
    [InlineData("B,8,abc", "expected", 3)]
    [InlineData("B,8,2,8", "extra_cells", 4)]
    [InlineData("B,8,2,", "extra_cells", 4)]
    [InlineData("B,,", "name_alone", 1)]
    [InlineData("B,8,0.3", "front_above_backfill", 1)]
    [InlineData("B,-8,3", "out_of_range", 2)]
    public void A_bad_row_names_its_cell(string row, string code, int column)
    {
        ProjectFile file = Read($"name,length,height\nA,10,3\n\n{row}\nC,5,2");

        Assert.Equal((code, scratch["t.csv"], 4, column, "B"), file.Diagnostics.Select(error => (error.Code, error.Table, error.Line.Value, error.Column.Value, error.Segment)).Single());
        Assert.Equal(["A", "C"], SegmentTests.Check(file.Project).Segments.Select(segment => segment.Name));
    }

    [Theory]
    [InlineData("name;heigth\nA;3", "unknown_column")]
    [InlineData("name;height;\nA;3;0,5", "column_without_heading")]
    [InlineData("name;altezza;height\nA;3;3", "repeated_column")]
    [InlineData("name;height (ft)\nA;3", "unknown_unit")]
    [InlineData("A;10;3", "table_no_headings")]
    [InlineData("name;height\n;\n", "table_empty")]
    [InlineData("PK\u0003\u0004", "table_unreadable")]
    public void A_table_that_might_lose_a_dimension_is_refused(string text, string code) => Sample.Error(Read(text), code);

    [Fact]
    public void A_point_among_decimal_commas_may_group_thousands() => Sample.Error(Read("nome;lunghezza;altezza\nA;1.200;3,2"), "mixed_marks");

    [Fact]
    public void A_row_without_a_name_may_be_a_total() =>
        Assert.Equal([("unnamed_row", 4)], Read("nome;lunghezza\nA;10\nB;8\n;18").Diagnostics.Select(warning => (warning.Code, warning.Line.Value)));

    [Fact]
    public void A_word_with_two_meanings_says_how_it_was_read()
    {
        ProjectFile file = Read("nome;mensola;suola\nA;0,4;2,2");

        Footing footing = ((WallProject)file.Project.Segments[0].Project).Wall.Footing;
        Assert.Equal((0.4, 2.2), (footing.Toe, footing.Heel));
        Assert.Equal(["doubtful_column", "doubtful_column"], file.Diagnostics.Select(warning => warning.Code));
    }

    [Fact]
    public void A_change_turns_the_table_into_a_list()
    {
        ProjectFile file = Read("nome;lunghezza (m);altezza;punta (cm)\nCittà;10;3,2;40\n01;7,5;2,8;60");
        var first = (WallProject)file.Project.Segments[0].Section;

        string text = SegmentText.Apply(file, (0, first with { Wall = first.Wall with { Footing = first.Wall.Footing with { Toe = 0.5 } } }));

        Assert.Equal(Expected, Rows(ProjectFile.Parse(text)));
    }

    private static IEnumerable<(string, double, double, double)> Rows(ProjectFile file) =>
        from segment in Sample.Valid(file).Segments
        let wall = ((WallProject)segment.Section).Wall
        select (segment.Name, segment.Length.Value, wall.Stem.Height, wall.Footing.Toe);

    private ProjectFile Read(string table) => Read(Encoding.UTF8.GetBytes(table));

    private ProjectFile Read(byte[] table)
    {
        File.WriteAllBytes(scratch["t.csv"], table);
        File.WriteAllText(scratch["wall.yaml"], Sample.Wall + "segments: t.csv\n");
        return ProjectFile.Read(scratch["wall.yaml"]);
    }
}
