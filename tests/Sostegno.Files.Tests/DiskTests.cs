using System.Text;
using Sostegno.Files.Reading;
using Sostegno.Files.Writing;

namespace Sostegno.Files.Tests;

public sealed class DiskTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(65001, true, "\r\n")]
    [InlineData(65001, false, "\r")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\n")]
    [InlineData(1201, true, "\n")]
    [InlineData(12000, true, "\n")]
    [InlineData(1252, false, "\r\n")]
    public void A_file_reads_the_same_however_it_was_saved(int codePage, bool mark, string newline)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        string text = Sample.Wall.Replace("angle: 33", "angle: 33°").Replace("weight: 20", "weight: 20 kN/m³").ReplaceLineEndings(newline);
        File.WriteAllBytes(scratch["wall.yaml"], [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);

        Assert.Equal(ProjectWriter.Write(Sample.With().Project), ProjectWriter.Write(Sample.Valid(ProjectFile.Read(scratch["wall.yaml"]))));
    }

    [Fact]
    public void A_file_edited_in_two_encodings_keeps_the_accents_of_both() =>
        Assert.Equal("città, 30°, €", TextFile.Decode([.. "città, 30"u8, 0xB0, .. ", "u8, 0x80]).Text);

    [Theory]
    [InlineData(1252, "È già più in là: Ø12, 30°, 2 m³, l’ala “nord” – Größe, ação", null)]
    [InlineData(1251, "muro Стена", "Ñòåíà")]
    [InlineData(1251, "ПК 12", "ÏÊ")]
    [InlineData(1253, "angolo φ", "ö")]
    [InlineData(850, "perchè", "perchŠ")]
    public void Text_in_another_code_page_gets_a_warning(int codePage, string title, string? garbled)
    {
        File.WriteAllBytes(scratch["wall.yaml"], CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes($"# {title}\n{Sample.Wall}"));

        Assert.Equal(garbled is null ? [] : [(false, 1, garbled)], ProjectFile.Read(scratch["wall.yaml"]).Diagnostics.Select(found => (found.IsError, found.Line.Value, found.Message().Split('"')[1])));
    }

    [Fact]
    public void A_Windows_path_in_double_quotes_is_explained() => Sample.Error(ProjectFile.Parse(Sample.Wall + "segments: \"C:\\Lavori\\muri.csv\""), "backslash");

    [Fact]
    public void What_cannot_be_read_is_an_error_and_not_an_exception()
    {
        File.WriteAllBytes(scratch["book.xlsx"], [0x50, 0x4B, 3, 4, 20, 0, 0, 0]);
        File.WriteAllBytes(scratch["huge.yaml"], new byte[Limits.FileSize + 1]);

        Sample.Error(ProjectFile.Read(scratch["absent.yaml"]), "not_found");
        Sample.Error(ProjectFile.Read(""), "not_found");
        Sample.Error(ProjectFile.Read(scratch.Folder), "folder");
        Sample.Error(ProjectFile.Read(scratch["book.xlsx"]), "not_text");
        Sample.Error(ProjectFile.Read(scratch["huge.yaml"]), "too_large");
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        AtomicFile.Write(scratch["out.txt"], "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(scratch["out.txt"], stream =>
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }));
        Assert.Throws<IOException>(() => AtomicFile.Write(scratch["out.txt"], "new", overwrite: false));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void A_write_keeps_links_and_permissions()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links need a privilege on Windows.");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.WriteAllText(scratch["real.txt"], "old");
        File.SetUnixFileMode(scratch["real.txt"], Private);
        File.CreateSymbolicLink(scratch["link.txt"], "real.txt");

        AtomicFile.Write(scratch["link.txt"], "né");

        Assert.Equal("né"u8.ToArray(), File.ReadAllBytes(scratch["real.txt"]));
        Assert.Equal(Private, File.GetUnixFileMode(scratch["real.txt"]));
    }
}
