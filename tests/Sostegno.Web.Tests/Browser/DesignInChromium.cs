using Microsoft.Playwright;
using Sostegno.Files;
using Sostegno.Model;

namespace Sostegno.Web.Tests.Browser;

public class DesignInChromium(SharedBrowser shared) : InBrowser(shared)
{
    private const string Heel = "wall.footing.heel";

    private static readonly string Seismic = Served.Template("seismic");

    [Fact]
    public async Task From_a_template_through_a_failing_wall_to_a_saved_file_and_its_report()
    {
        await Start();
        await Page.Locator("[data-template=cantilever]").ClickAsync();
        await Expect(Verdict).ToHaveTextAsync("Pass");

        await Enter(Heel, "0.4");
        await Expect(Verdict).ToHaveTextAsync("Fail");
        await Expect(Page.Locator("[data-check=sliding].fail .advice")).ToContainTextAsync("Lengthen the heel");
        await Page.Locator("[data-check=sliding] button").ClickAsync();
        await Expect(Page.Locator("[data-shown=working] math").First).ToBeVisibleAsync();

        await Enter(Heel, "2,75");
        await Expect(Verdict).ToHaveTextAsync("Pass");
        await Button("Save").ClickAsync();
        await Page.GetByLabel("File name").FillAsync("wall");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator(".save-state")).ToHaveTextAsync("Saved");
        string saved = File.ReadAllText(Scratch["wall.yaml"]);
        Assert.Equal(2.75, Read(saved).Wall.Footing.Heel);
        Assert.Equal(Served.Template("cantilever").Split('\n').Count(line => line.Contains('#')), saved.Split('\n').Count(line => line.Contains('#')));

        await Button("Report").ClickAsync();
        IDownload report = await Page.RunAndWaitForDownloadAsync(() => Page.GetByRole(AriaRole.Menuitem, new() { Name = "PDF .pdf" }).ClickAsync(), new() { Timeout = 120_000 });
        Assert.Equal("wall-report.pdf", report.SuggestedFilename);
        Assert.StartsWith("%PDF", File.ReadAllText(await report.PathAsync()));
    }

    [Fact]
    public async Task An_error_stands_beside_its_field_and_takes_the_verdict_away()
    {
        await Open(Seismic, "it-IT");
        await Expect(Field(Heel)).ToHaveValueAsync("2,4");
        await Enter(Heel, "lunga");

        await Expect(Page.Locator(".row", new() { Has = Field(Heel) }).Locator(".message.error")).ToContainTextAsync("lunga");
        await Expect(Page.Locator(".verdict strong")).ToHaveTextAsync("Dati da correggere");
        await Expect(Page.Locator(".results")).ToHaveCSSAsync("filter", "grayscale(1)");
        await Expect(Button("Relazione")).ToBeDisabledAsync();

        await Section("loads");
        await Page.Locator(".problem.error").ClickAsync();
        await Expect(Field(Heel)).ToBeFocusedAsync();
        await Button("English").ClickAsync();
        await Expect(Page.Locator(".verdict strong")).ToHaveTextAsync("Cannot be checked");
    }

    [Fact]
    public async Task A_late_answer_never_passes_for_the_present_one()
    {
        await Open(Seismic);
        var held = new TaskCompletionSource<IRoute>();
        await Page.RouteAsync("**/api/check", route => held.SetResult(route), new() { Times = 1 });
        await Field(Heel).FillAsync("2.6");
        IRoute slow = await held.Task;
        await Expect(Page.Locator(".verdict")).ToHaveCSSAsync("filter", "grayscale(1)");

        var cancelled = new TaskCompletionSource<IRequest>();
        Page.RequestFailed += (_, request) => cancelled.TrySetResult(request);
        await Field(Heel).FillAsync("0.4");
        Assert.Same(slow.Request, await cancelled.Task.WaitAsync(TimeSpan.FromSeconds(30), TestContext.Current.CancellationToken));
        await Expect(Verdict).ToHaveTextAsync("Fail");
    }

    [Fact]
    public async Task An_emptied_field_has_no_current_verdict_until_it_returns_to_its_default()
    {
        const string Batter = "wall.stem.front_batter";
        await Open(Seismic);
        await Field(Batter).FillAsync("0.2");
        await Settled();
        await Field(Batter).ClearAsync();
        await Expect(Verdict).ToHaveCountAsync(0);

        await Enter(Heel, "2.5");
        Assert.Equal(Seismic.Replace("heel: 2.4", "heel: 2.5"), await Save());
    }

    [Fact]
    public async Task Dragging_the_heel_changes_its_field_and_is_one_step_of_undo()
    {
        await Open(Seismic);
        await Field(Heel).FocusAsync();
        await Expect(Page.Locator($".lit[data-id='{Heel}'] text")).ToHaveTextAsync("2.40");
        await Settled();

        // The base is 3.8 m wide, which gives the scale.
        LocatorBoundingBoxResult toe = await Page.Locator("[data-handle='wall.footing.toe']").BoundingBoxAsync(), heel = await Page.Locator($"[data-handle='{Heel}']").BoundingBoxAsync();
        (float x, float y) = (heel.X + heel.Width / 2, heel.Y + heel.Height / 2);
        await Page.Mouse.MoveAsync(x, y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(x + (heel.X - toe.X) / 3.8f, y, new() { Steps = 5 });
        await Page.Mouse.UpAsync();
        await Expect(Field(Heel)).ToHaveValueAsync("3.4");

        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Field(Heel)).ToHaveValueAsync("2.4");
        await Page.Keyboard.PressAsync("Control+y");
        Assert.Equal(Seismic.Replace("heel: 2.4", "heel: 3.4"), await Save());
    }

    [Fact]
    public async Task The_text_and_the_forms_keep_in_step()
    {
        await Open(Seismic.ReplaceLineEndings("\r\n"));
        await Field(Heel).PressAsync("ArrowUp");
        await Section("text");
        await Expect(Page.Locator("textarea")).ToHaveValueAsync(Seismic.Replace("heel: 2.4", "heel: 2.45"));

        await Page.Locator("textarea").FillAsync(Seismic.Replace("0.6}", "0.6"));
        await Expect(Page.Locator(".editor pre .error")).ToHaveCountAsync(1);
        await Page.Locator("textarea").FillAsync(Seismic.Replace("heel: 2.4", "heel: 310 cm"));
        await Section("wall");
        await Expect(Field(Heel)).ToHaveValueAsync("310 cm");
        Assert.Equal(Seismic.Replace("heel: 2.4", "heel: 310 cm").ReplaceLineEndings("\r\n"), await Save());
    }

    [Fact]
    public async Task Tables_take_cells_from_a_spreadsheet()
    {
        await Open(Served.Template("layered"), "it-IT");
        await Section("soils");
        await Paste(Page.Locator(".table > footer button"), "limo n. 2\t18,5\t27\t4\r\n");
        await Section("ground");
        await Paste(Field("ground.profile[2][0]"), "5,5\t5,6\r\n9\t5,85\r\n");
        await Paste(Field("ground.layers[0].soil"), "limo n. 2\t2,5");
        await Section("loads");
        await Paste(Page.Locator(".table > footer button"), "Nome\tTipo\tValore [kPa]\tfrom\tto\nstrada\tStriscia\t12,5\t3\t6");

        WallProject project = Read(await Save());
        Assert.Equal((18.5, 4), (project.Soils["limo n. 2"].UnitWeight, project.Soils["limo n. 2"].Cohesion));
        Assert.Equal([new(1.3, 4.6), new(2.3, 4.6), new(5.5, 5.6), new(9, 5.85)], project.Ground.Profile);
        Assert.Equal(("limo n. 2", 2.5), (project.Ground.Layers[0].Soil, project.Ground.Layers[0].Top[0].Y));
        Assert.Equal(new StripLoad { Name = "strada", Value = 12.5, From = 3, To = 6 }, project.Loads[2]);
    }

    [Fact]
    public async Task New_parts_fit_a_wall_typed_in_centimetres_and_a_profile_takes_the_place_of_its_slope()
    {
        await Open("""
            soils: {sand: {unit_weight: 19, friction_angle: 35}}
            wall: {stem: {height: 350 cm, top_thickness: 40 cm}, footing: {toe: 80 cm, heel: 2, thickness: 500 mm}}
            ground: {backfill: sand, foundation: sand, slope: 10%}
            """);
        await Field("wall.footing.toe").PressAsync("ArrowUp");
        await Settled();
        await Section("ground");
        await Page.Locator("button.add[data-path='ground.profile']").ClickAsync();
        await Section("piles");
        await Page.Locator("button.add[data-path='piles']").ClickAsync();

        WallProject project = Read(await Save());
        Assert.Equal([new(1.25, 4), new(11.25, 5)], project.Ground.Profile);
        Assert.Equal([0.5, 2.75], project.Piles.Rows.Select(row => row.X));
        Assert.Empty(Checker.Validate(project));
    }

    [Fact]
    public async Task Parts_are_added_ready_to_check_and_a_renamed_soil_stays_in_use()
    {
        await Open(Served.Template("cantilever"));
        foreach (string part in (string[])["Shear key", "Shelf", "Blinding"]) await Button($"Add: {part}").ClickAsync();
        await Section("seismic");
        await Button("Add: Earthquake").ClickAsync();
        await Section("loads");
        await Field("loads[0].type").SelectOptionAsync("line");
        await Section("soils");
        await Enter("name soils.fill", "rinterro");

        WallProject project = Read(await Save());
        Assert.All(new object[] { project.Wall.Key, project.Wall.Shelf, project.Wall.Blinding, project.Seismic }, Assert.NotNull);
        Assert.IsType<LineLoad>(project.Loads[0]);
        Assert.Equal("rinterro", project.Ground.Backfill);

        await Section("wall");
        await Field("wall.type").SelectOptionAsync("gabion");
        Assert.NotEmpty(Read(await Save()).Wall.Courses);
    }

    [Fact]
    public async Task The_chosen_bars_can_be_taken_over_and_are_then_checked_as_typed()
    {
        await Open(Seismic);
        await Section("reinforcement");
        await Button("Edit the chosen bars").ClickAsync();
        await Expect(Field("reinforcement.bars[0].member")).ToHaveValueAsync("stem");
        await Expect(Verdict).ToHaveTextAsync("Pass");

        await Enter("reinforcement.bars[0].diameter", "6");
        await Expect(Page.Locator("[data-check=bending].fail")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Users_text_never_becomes_markup()
    {
        const string Name = "<u id=mine>x</u>";
        await Open(Seismic.Replace("name: traffic", $"name: \"{Name}\"").Replace(" fill:", $" \"{Name}\":").Replace("backfill: fill", $"backfill: \"{Name}\""));
        await Expect(Page.Locator(".paper")).ToContainTextAsync(Name);
        foreach (ILocator tab in await Page.GetByRole(AriaRole.Tab).AllAsync())
        {
            await tab.ClickAsync();
            if (await tab.GetAttributeAsync("data-view") is { } view) await Expect(Page.Locator($"[data-shown={view}]")).ToBeVisibleAsync();
            await Expect(Page.Locator("#mine")).ToHaveCountAsync(0);
        }

        await Page.Locator("[data-check=sliding] button").ClickAsync();
        await Expect(Page.Locator("[data-shown=working]")).ToContainTextAsync(Name);
        await Expect(Page.Locator("#mine")).ToHaveCountAsync(0);
    }

    private static WallProject Read(string text)
    {
        ProjectFile file = ProjectFile.Parse(text);
        Assert.DoesNotContain(file.Diagnostics, diagnostic => diagnostic.IsError);
        return (WallProject)file.Project;
    }

    private async Task Paste(ILocator cell, string text)
    {
        await cell.EvaluateAsync("""
            (cell, text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', text);
              cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
            }
            """, text);
        await Settled();
    }
}
