using System.Text;
using CsCheck;
using Sostegno.Files.Hazard;

namespace Sostegno.Files.Tests;

/// <summary>Damaged files give a project or an error, and never an exception.</summary>
public class FuzzTests
{
    private static readonly string[] Scraps =
    [
        "", " ", "\t", "\n", "\r", ":", ": ", ",", ";", "-", "- ", "[", "]", "{", "}", "\"", "'", "#", "&a ", "*a", "<<: ", "!!int ", "? ", "|", ">", "%", "!", "\\", "---\n", "\0", "\uFEFF", "é", "😀",
        "null", "~", "0", "-1", "1e308", "1e-320", ".nan", ".inf", "3,6", "1.200", "99999999999999999999", " cm", "°", "true", "[]", "{}", "[[0, 0]]",
    ];

    private static readonly Gen<(double At, int Cut, string Scrap)[]> Damage =
        Gen.Select(Gen.Int[0, 9999].Select(at => at / 1e4), Gen.OneOf(0, 0, 1, 1, 2, 5, 40), Gen.OneOf(Scraps)).Array[1, 3];

    private static readonly string[] Projects =
        [.. Directory.GetFiles(Repository.PathOf("tests/Sostegno.Files.Tests/Format1"), "*.yaml").Order(StringComparer.Ordinal)
            .Select(path => string.Concat(File.ReadLines(path).Select(line => line.Split('#')[0].TrimEnd() + "\n")))];

    [Fact]
    public void A_damaged_project_is_read_or_refused() =>
        Gen.Select(Gen.OneOf(Projects), Damage, Damaged).ForAll(text => AssertClear(ProjectFile.Parse(text)), 3000);

    [Fact]
    public void Damaged_bytes_are_read_or_refused()
    {
        using var scratch = new Scratch();
        Gen.Select(Gen.OneOf(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1), Gen.Select(Gen.Int[0, 300], Gen.Byte).Array[1, 4]).ForAll((encoding, changes) =>
        {
            byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(Sample.Wall)];
            foreach ((int at, byte value) in changes) bytes[at] = value;
            File.WriteAllBytes(scratch["wall.yaml"], bytes);
            AssertClear(ProjectFile.Read(scratch["wall.yaml"]));
        }, 200);
    }

    [Theory]
    [InlineData("segments: table.csv", "Muri d'ala;;;\nTratto;Lunghezza (m);Altezza;Mensola di valle [cm]\nA;10;3,2;60\nB;7,5;2,8;50\n")]
    [InlineData("quantities: {price_list: table.csv}", "Voce;Classe;U.M.;Prezzo;CO2\nCalcestruzzo;C25/30;mc;158,40;290\nAcciaio;;kg;2,10;0,7\n")]
    public void A_damaged_table_is_read_or_refused(string key, string table)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["wall.yaml"], Sample.Wall + key);
        ProjectFile With(string text)
        {
            File.WriteAllBytes(scratch["table.csv"], Encoding.UTF8.GetBytes(text));
            return ProjectFile.Read(scratch["wall.yaml"]);
        }

        Sample.Valid(With(table));
        Damage.Select(damage => Damaged(table, damage)).ForAll(text => AssertClear(With(text)), 300);
    }

    [Fact]
    public void A_damaged_hazard_table_is_read_or_refused()
    {
        string hazard = string.Concat(Enumerable.Range(1, 9).Select(period => FormattableString.Invariant($";{0.25 * period};2.4;0.3")));
        string table = $"ID;LON;LAT\n1;12.00;43.05{hazard}\n2;12.07;43.05{hazard}\n223;12.00;43.00{hazard}\n224;12.07;43.00{hazard}\n";

        Assert.NotNull(GridFile.Parse(Encoding.UTF8.GetBytes(table)));
        Damage.Select(damage => Damaged(table, damage)).ForAll(text =>
        {
            Exception fault = Record.Exception(() => GridFile.Parse(Encoding.UTF8.GetBytes(text)));
            Assert.True(fault is null or GridFileException, fault?.ToString());
        }, 500);
    }

    private static string Damaged(string text, (double At, int Cut, string Scrap)[] damage) => damage.Aggregate(text, (before, change) =>
    {
        int at = (int)(change.At * before.Length);
        return before[..at] + change.Scrap + before[Math.Min(before.Length, at + change.Cut)..];
    });

    private static void AssertClear(ProjectFile file)
    {
        // A segment with errors stays in its project, so that the others can be checked, and the engine must refuse it.
        Assert.Equal(file.Project is null || Checker.Validate(file.Project).Count > 0, file.Diagnostics.Any(diagnostic => diagnostic.IsError));
        Assert.All(file.Diagnostics, diagnostic => Assert.NotEmpty(diagnostic.Message(Language.Italian)));
    }
}
