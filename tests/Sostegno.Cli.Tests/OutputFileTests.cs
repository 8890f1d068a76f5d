using Sostegno.Files.Tests;

namespace Sostegno.Cli.Tests;

/// <summary>No command damages a file that it cannot replace.</summary>
public sealed class OutputFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string, string> Writers => new()
    {
        { "report", "old.html" }, { "draw", "old.svg" }, { "quantities", "old.csv" }, { "bars", "old.yaml" }, { "optimize --step 0.5", "old.yaml" }, { "sweep heel --steps 1", "old.csv" },
    };

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Writers))]
    public void A_read_only_file_is_left_as_it_is(string call, string name)
    {
        File.WriteAllText(scratch[name], "old");
        var target = new FileInfo(scratch[name]) { IsReadOnly = true };

        Run run = Write(call, name);
        target.IsReadOnly = false;

        Assert.Equal((2, "old", 2), (run.Status, File.ReadAllText(scratch[name]), Directory.GetFiles(scratch.Folder).Length));
        Assert.Contains("read-only", run.Error);
    }

    [Fact]
    public void A_file_that_another_program_holds_is_never_half_written()
    {
        File.WriteAllText(scratch["old.svg"], "old");
        using var held = new StreamReader(new FileStream(scratch["old.svg"], FileMode.Open, FileAccess.Read, FileShare.None));

        // Windows refuses to replace it. Elsewhere the name goes to the new file, and the holder keeps the old one.
        Assert.Equal((OperatingSystem.IsWindows() ? 2 : 0, "old"), (Write("draw", "old.svg").Status, held.ReadToEnd()));
    }

    [Theory]
    [InlineData("bars")]
    [InlineData("optimize")]
    [InlineData("quantities")]
    [InlineData("sweep heel --steps 1")]
    public void A_table_of_the_project_is_never_overwritten(string call)
    {
        File.WriteAllText(scratch["t.csv"], "name;height\nA;3");

        Assert.Equal((2, "name;height\nA;3"), (Write(call, "t.csv", "segments: t.csv").Status, File.ReadAllText(scratch["t.csv"])));
    }

    [Fact]
    public void Results_that_fill_the_disk_are_no_fault_of_ours()
    {
        using var error = new StringWriter();
        using var full = new FullDisk();

        Assert.Equal(Exit.BadInput, App.Run(["check", Wall("")], new(full), new(error)));
        Assert.Contains("the disk is full", error.ToString());
    }

    private Run Write(string call, string name, string keys = "") => Run.Of([call.Split(' ')[0], Wall(keys), .. call.Split(' ')[1..], "-o", scratch[name]]);

    private string Wall(string keys)
    {
        File.WriteAllText(scratch["wall.yaml"], Run.Of("new", "cantilever").Out + keys);
        return scratch["wall.yaml"];
    }

    private sealed class FullDisk : TextWriter
    {
        public override System.Text.Encoding Encoding => System.Text.Encoding.UTF8;

        public override void Write(char value) => throw new IOException("No space left on device", hresult: 28);
    }
}
