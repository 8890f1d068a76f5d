using System.Reflection;
using System.Runtime.Loader;
using Sostegno.Cli.Output;
using Sostegno.Files;
using Sostegno.Files.Tests;

namespace Sostegno.Cli.Tests;

public sealed class DocumentTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_report_is_Italian_unless_asked_and_takes_its_date()
    {
        string project = Wall(extra: "info: {client: Comune di Prova, date: marzo 2026}");
        Run run = Run.Of("report", project, "-o", scratch["it.html"]);
        Assert.Equal((0, ""), (run.Status, run.Out));
        Assert.All(["Relazione di calcolo", "Comune di Prova", "marzo 2026"], part => Assert.Contains(part, File.ReadAllText(scratch["it.html"])));

        Run.Of("report", project, "-o", scratch["en.html"], "--lang", "en", "--date", "2026-03-31", "--brief");
        Assert.All(["Calculation report", "31/03/2026"], part => Assert.Contains(part, File.ReadAllText(scratch["en.html"])));
    }

    [Fact]
    public void A_failing_wall_gets_its_report_with_a_warning()
    {
        Run run = Run.Of("report", Wall(heel: "0.5"), "-o", scratch["r.pdf"]);
        Assert.Equal(0, run.Status);
        Assert.Contains("FAILS", run.Error);
        Assert.Equal("%PDF"u8.ToArray(), File.ReadAllBytes(scratch["r.pdf"])[..4]);
    }

    [Theory]
    [InlineData("r.txt", "2026-03-31", "", "must end in")]
    [InlineData("r.pdf", "31/03/2026", "", "is not a date")]
    [InlineData("r.pdf", "2026-03-31", "info: {logo: missing.png}", "info.logo")]
    [InlineData("r.pdf", "2026-03-31", "info: {logo: wall.yaml}", "info.logo")]
    [InlineData("r.pdf", "2026-03-31", "segments: [{name: A}, {name: B, ground: {backfill: peat}}]", "peat")]
    [InlineData("r.pdf", "2026-03-31", "nonsense: 1", "nonsense")]
    public void A_wrong_call_leaves_the_old_report(string name, string date, string extra, string message)
    {
        File.WriteAllText(scratch[name], "old");
        Run run = Run.Of("report", Wall(extra: extra), "-o", scratch[name], "--date", date);
        Assert.Equal((2, "old"), (run.Status, File.ReadAllText(scratch[name])));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Explain_prints_the_chosen_row_within_the_screen()
    {
        Run run = Run.Of("explain", Wall(), "bending", "--location", "heel");
        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.StartsWith("Bending: heel", run.Out);
        Assert.Contains("The check is met", run.Out);
        run.AssertFitsWidth();
    }

    [Theory]
    [InlineData("bending", "heel", "ULS 2")]
    [InlineData("Bending", "heel, at its root", "uls2")]
    [InlineData("Pressoflessione", "mensola di monte, all'incastro", "SLU 2")]
    public void Explain_takes_a_row_by_its_ids_or_as_it_is_printed(string check, string location, string combination)
    {
        Run run = Run.Of("explain", Wall(), check, "--location", location, "--combination", combination);
        Assert.StartsWith("Bending: heel", run.Out);
        Assert.Contains("ULS 2", run.Out);
    }

    [Fact]
    public void The_Italian_table_has_Italian_names_and_the_JSON_keeps_the_ids()
    {
        string table = Run.Of("check", Wall(), "--lang", "it").Out, json = Run.Of("check", Wall(), "--lang", "it", "--json").Out;
        Assert.All(["SLU ", "SLE rara ", "SLE q.p. ", "paramento"], name => Assert.Contains(name, table));
        Assert.All(["ULS ", "CHAR ", "QP ", "stem_base"], id => Assert.Equal((false, true), (table.Contains(id), json.Contains(id))));
    }

    [Theory]
    [InlineData("slide", "It has: overturning, sliding")]
    [InlineData("settlement", "was not run")]
    [InlineData("sliding --situation seismic", "It has: persistent")]
    public void Explain_says_what_there_is_to_choose(string arguments, string message)
    {
        Run run = Run.Of(["explain", Wall(), .. arguments.Split(' ')]);
        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Validate_writes_the_dossier()
    {
        Assert.Equal(0, Run.Of("validate", "-o", scratch["v.html"]).Status);
        Assert.Contains("walls/gravity-5m", File.ReadAllText(scratch["v.html"]));
    }

    [Fact]
    public void Check_does_not_load_the_documents()
    {
        // A context of its own sees which assemblies one run asks for, whatever other tests have loaded.
        var context = new Isolated();
        Type app = context.LoadFromAssemblyName(typeof(App).Assembly.GetName()).GetType(typeof(App).FullName);
        object printer = Activator.CreateInstance(app.Assembly.GetType(typeof(Printer).FullName), TextWriter.Null, false);
        Assert.Equal("Done", app.GetMethod(nameof(App.Run)).Invoke(null, [new[] { "check", Wall() }, printer, printer]).ToString());
        Assert.Contains("Sostegno.Files", context.Asked);
        Assert.DoesNotContain("Sostegno.Documents", context.Asked);
    }

    private string Wall(string heel = "1.8", string extra = "")
    {
        File.WriteAllText(scratch["wall.yaml"], Templates.All.Single(file => file.Name == "cantilever").Text.Replace("heel: 1.8", $"heel: {heel}") + extra);
        return scratch["wall.yaml"];
    }

    private sealed class Isolated : AssemblyLoadContext
    {
        public List<string> Asked { get; } = [];

        protected override Assembly Load(AssemblyName name)
        {
            lock (Asked) Asked.Add(name.Name);
            return name.Name == "Sostegno.Cli" ? LoadFromAssemblyPath(typeof(App).Assembly.Location) : null;
        }
    }
}
