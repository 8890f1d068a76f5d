using BenchmarkDotNet.Attributes;
using Microsoft.Playwright;
using Sostegno.Web.Hosting;
using Sostegno.Web.Tests.Browser;

namespace Sostegno.Benchmarks;

/// <summary>The app in an installed Chromium, on the seismic example. Target: under 150 ms from an edit to the new verdict and drawing on screen.</summary>
public class AppBenchmarks
{
    private const string Edit = """
        heel => new Promise(painted => {
          const [work, field] = [document.querySelector('.work'), document.getElementById('field-wall.footing.heel')];
          new MutationObserver((_, observer) => {
            if (work.dataset.status !== 'current') return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(painted));
          }).observe(work, { attributeFilter: ['data-status'] });
          field.value = heel;
          field.dispatchEvent(new Event('input'));
        })
        """;

    private static readonly Lazy<Task<IPage>> Page = new(Open);

    private int edits;

    /// <summary>Each edit gives a heel other than the last, so every check is run again.</summary>
    [Benchmark]
    public void EditToVerdict() => Page.Value.Result.EvaluateAsync(Edit, FormattableString.Invariant($"2.{41 + edits++ % 50}")).Wait();

    /// <summary>The server and the browser last as long as the process.</summary>
    private static async Task<IPage> Open()
    {
        Server server = await Server.Start(new() { Port = 0, Configuration = Path.Join(Path.GetTempPath(), "sostegno-benchmark") });
        IBrowser browser = await Chromium.Launch(await Playwright.CreateAsync());
        IPage page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } });
        await page.GotoAsync(server.Address.AbsoluteUri);
        await page.ClickAsync("[data-template=seismic]");
        await page.WaitForSelectorAsync("[data-status=current] .paper");

        // The runtime and the browser both compile what they run most only after some dozens of edits.
        for (int i = 0; i < 50; i++) await page.EvaluateAsync(Edit, FormattableString.Invariant($"2.{10 + i % 2}"));
        return page;
    }
}
