using System.Collections.Concurrent;
using Sostegno.Files;
using Sostegno.Files.Hazard;
using Sostegno.Files.Optimizing;
using Sostegno.Model.Keys;
using Sostegno.Optimization;
using Sostegno.Web.Views;

namespace Sostegno.Web.Results;

/// <summary>Runs the optimiser for the page, which names each run so that it can ask how far that has got.</summary>
internal sealed class Optimizations(SiteFinder sites)
{
    private readonly ConcurrentDictionary<string, double> running = [];

    public object Progress(string run) => new { Done = running.GetValueOrDefault(run) };

    /// <summary>The proposal, with the text to accept if it meets its checks and differs.</summary>
    public object Run(string run, CheckedFile file, Language language, CancellationToken cancellation)
    {
        if (file.Result is null) throw new RefusalException("refused.has_errors");
        if (OptimizedFile.Obstacle(file.File) is { } obstacle) throw new RefusalException("refused.because", obstacle);

        try
        {
            return Describe(OptimizedFile.Of(file.File, file.File.Name, sites, new() { Progress = done => running[run] = done, Cancellation = cancellation }), language);
        }
        finally
        {
            running.TryRemove(run, out _);
        }
    }

    private static object Describe(OptimizedFile best, Language language)
    {
        var words = new OptimizationWording(best, language);
        object Rows(string heading, IEnumerable<string[]> rows) => new { Head = (string[])[words.Text(heading), .. words.Headings[1..]], Rows = rows.ToList() };
        object Section(Proposal proposal, int index) => new
        {
            Name = best.NameOf(index) + (proposal.Standard > 0 ? $"  ·  {words.Text("section")} {proposal.Standard}" : ""),
            Status = Key.Word(proposal.Status),
            Svg = ProposalFigure.Draw(proposal, language),
            Dimensions = Rows("dimensions", words.Dimensions(proposal)),
            Binding = words.Binding(proposal).ToList(),
        };

        return new
        {
            Status = Key.Word(best.Result.Status),
            words.Conclusion,
            Text = best.Result.IsUnchanged ? null : best.Text,
            Sections = best.Result.Proposals.Select(Section).ToList(),
            Quantities = Rows(words.IsWhole ? "totals" : "quantities", words.Quantities()),
            BindingTitle = words.Text("binding"),
            Remarks = words.Blocks().Concat(words.Remarks()).ToList(),
        };
    }
}
