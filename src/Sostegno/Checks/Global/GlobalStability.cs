using Sostegno.Codes;
using Sostegno.EarthPressure;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Numerics;
using Sostegno.Results;
using Sostegno.Slopes;

namespace Sostegno.Checks.Global;

/// <summary>The ground seen so that it slides towards −x.</summary>
/// <param name="Region">Where slips are looked for.</param>
/// <param name="Problem">The ground before any combination: no strengths, loads or earthquake.</param>
/// <param name="Loads">The design loads of a combination.</param>
/// <param name="Mirrored">Whether it is the project's ground seen from the other side.</param>
internal sealed record SlidingSide(SearchRegion Region, SlopeProblem Problem, Func<Combination, IEnumerable<SlopeLoad>> Loads, bool Mirrored = false)
{
    /// <summary>The anchors in a combination.</summary>
    public Func<Combination, IEnumerable<Tieback>> Tiebacks { get; init; } = _ => [];

    /// <summary>The two-arc method, which only a wall has.</summary>
    public Func<SlopeSection, SearchOutcome>? TwoArc { get; init; }
}

/// <summary>Finds the least safe slip of a wall or a slope, for each method in each combination.</summary>
internal sealed class GlobalStability(GlobalStabilityOptions options, IReadOnlyList<SlidingSide> ways, Findings findings)
{
    private const string Path = "analysis.global_stability";

    /// <summary>The width over which a line load is spread, m.</summary>
    private const double LineWidth = 0.2;

    /// <summary>Circles with less than this many times the required factor leave it in doubt whether a block would pass.</summary>
    private const double Doubt = 1.5;

    /// <summary>A slip need not use the tension crack, and a shallow one cannot, so a search also tries the ground without it.</summary>
    private readonly SlidingSide[] sides =
    [
        .. ways,
        .. ways.Where(side => side.Region.CrackDepth > 0 && options.Circle is null && options.Surface.Count == 0)
            .Select(side => side with { Region = side.Region with { CrackDepth = 0 }, Problem = side.Problem with { Crack = null } }),
    ];

    private bool IsGiven => options.Circle is not null || options.Surface.Count > 0;

    /// <summary>A ground load as a slice can carry it.</summary>
    public static SurfaceLoad Spread(SurfaceLoad load) =>
        load.IsLine ? new(load.From - LineWidth / 2, load.From + LineWidth / 2, load.Start / LineWidth, load.Start / LineWidth) : load;

    public static IEnumerable<double> Edges(IEnumerable<SurfaceLoad> loads) =>
        loads.Where(load => !load.IsUniform).Select(Spread).SelectMany(load => new[] { load.From, load.To });

    public Outcome Assess(IReadOnlyList<Combination> combinations, RunOptions run)
    {
        if (IsGiven && !GivenSurfaceFits()) return Outcome.Open(findings.Errors[^1]);

        SlopeMethod[] methods = options.Methods.Count > 0 ? [.. options.Methods.Distinct()] : [options.Surface.Count > 0 ? SlopeMethod.Spencer : SlopeMethod.Bishop];
        var rows = new List<(SlopeMethod Method, SlipWorking Working)>[combinations.Count];

        // Many short searches share the cores best one to a core; a long one spreads itself over them.
        bool isLong = options.Circles is not null || options.Grid is not null || combinations.Count < run.Threads;
        new Workers(isLong ? 1 : run.Threads, null, run.Cancellation).For(combinations.Count, i =>
        {
            Action<double>? progress = run.Progress is null ? null : done => run.Progress((i + done) / combinations.Count);
            rows[i] = Solve(combinations[i], methods, new(isLong ? run.Threads : 1, progress, run.Cancellation));
        });

        return rows.SelectMany((found, i) => found.Select(one => Report(combinations[i], one.Method, one.Working))).Aggregate((all, one) => all.And(one));
    }

    private static bool NeedsCircle(SlopeMethod method) => method is SlopeMethod.Fellenius or SlopeMethod.Bishop or SlopeMethod.TwoArc;

    private static SlopeSection Section(SlidingSide side, Combination combination) => new(side.Problem with
    {
        Strengths = [.. Enumerable.Range(0, side.Problem.Soils.Count).Select(i => combination.Design.Materials.Strength(side.Problem.Soils[i], combination.Undrained))],

        // A factor on the ground's own weight would cancel in a frictional soil, so it goes on the effect, and the loads are taken relative to it.
        Loads = [.. side.Loads(combination).Select(load => new SlopeLoad(load.Vertical.Times(1 / combination.Weights), load.Horizontal / combination.Weights, load.HorizontalTimesY / combination.Weights))],
        Tiebacks = [.. side.Tiebacks(combination).Select(row => row with { Force = row.Force / combination.Weights, PullOut = row.PullOut / combination.Weights })],
        Kh = combination.Kh,
        Kv = combination.Kv,
    });

    private List<(SlopeMethod, SlipWorking)> Solve(Combination combination, SlopeMethod[] methods, Workers workers)
    {
        SlopeSection[] sections = [.. sides.Select(side => Section(side, combination))];
        bool isFree = !IsGiven && options.Grid is null, polylines = isFree && (options.NonCircular ?? PolylineSearch.HasThinWeakLayer(sections[0], sides[0].Region));
        SlopeMethod[] all = polylines && methods.All(NeedsCircle) ? [.. methods, SlopeMethod.Spencer] : methods;
        List<(SlopeMethod Method, SlipWorking Working)> found = [.. all.Select((method, m) => (method, Worst(sections, method, polylines && !NeedsCircle(method), workers with
        {
            Progress = workers.Progress is null ? null : done => workers.Progress((m + done) / all.Length),
        })))];

        // Over a thick weak layer circles are the usual method, and their result stands unless a block that slides on it fails where they pass.
        double required = combination.Design.Resistances[Factor.GlobalStability], least = found.Min(one => one.Working.Outcome.Slip?.Factor ?? 0);
        if (isFree && !polylines && options.NonCircular is null && least >= required && least < Doubt * required && PolylineSearch.HasWeakLayerUnderWall(sections[0], sides[0].Region))
        {
            SlipWorking block = Worst(sections, SlopeMethod.Spencer, polylines: true, workers with { Progress = null });
            if (block.Outcome.Slip?.Factor < required) return [.. found.Where(one => one.Method != SlopeMethod.Spencer), (SlopeMethod.Spencer, block)];
        }

        return found;
    }

    private SlipWorking Worst(SlopeSection[] sections, SlopeMethod method, bool polylines, Workers workers)
    {
        SlipWorking[] found = [.. sides.Select((side, s) =>
        {
            Workers share = workers with { Progress = workers.Progress is null ? null : done => workers.Progress((s + done) / sides.Length) };
            return new SlipWorking(sections[s], Search(side, sections[s], method, polylines, share), side.Mirrored);
        })];
        SlipWorking worst = found.MinBy(working => working.Outcome.Slip?.Factor ?? double.MaxValue)!;
        foreach (SlipWorking other in found.Where(other => !ReferenceEquals(other, worst) && !(IsGiven && other.Outcome.Tally[Rejection.NoDrivingForce] > 0))) worst.Outcome.Tally.Add(other.Outcome.Tally);
        return worst;
    }

    private SearchOutcome Search(SlidingSide side, SlopeSection section, SlopeMethod method, bool polylines, Workers workers)
    {
        if (method == SlopeMethod.TwoArc) return side.TwoArc!(section);
        if (options.Grid is { } grid) return GivenSurfaces.Search(section, side.Region, method, side.Mirrored ? grid with { X = [-grid.X[1], -grid.X[0]] } : grid, workers);
        if (IsGiven)
        {
            var tally = new Tally();
            Slip? slip = null;
            tally.Count(Given(side) is { } surface ? SliceMethods.Solve(section, surface, method, 0, out slip) : Trial.Rejected(Rejection.NoDrivingForce));
            return new(slip, tally, []);
        }

        SearchOutcome circles = new CircleSearch(section, side.Region, method, workers).Run(options.Circles / sides.Length);
        return polylines ? new PolylineSearch(section, side.Region, method, workers).Improve(circles) : circles;
    }

    private SlipSurface? Given(SlidingSide side)
    {
        Point Seen(Point point) => side.Mirrored ? new(-point.X, point.Y) : point;
        return options.Circle is { } circle
            ? GivenSurfaces.Fit(Seen(new(circle.X, circle.Y)), circle.Radius, side.Region) is { } arc ? new(arc) : null
            : GivenSurfaces.Fit([.. options.Surface.Select(Seen).OrderBy(point => point.X)], side.Region);
    }

    private bool GivenSurfaceFits()
    {
        string path = options.Circle is null ? Path + ".surface" : Path + ".circle";
        (SlidingSide Side, SlipSurface? Surface)[] fitted = [.. sides.Select(side => (side, Given(side))).Where(pair => pair.Item2 is not null)];
        if (fitted.Length == 0) findings.Refuse(Say.SurfaceMissesGround, path);
        else if (!fitted.Any(pair => GivenSurfaces.Clears(pair.Surface!, pair.Side.Region))) findings.Refuse(sides[0].Region.Obstacles.Count > 0 ? Say.SurfaceCutsWall : Say.SurfaceCutsBedrock, path);

        return findings.Errors.Count == 0;
    }

    private Outcome Report(Combination combination, SlopeMethod method, SlipWorking working)
    {
        (Slip? slip, Tally tally) = (working.Outcome.Slip, working.Outcome.Tally);
        if (slip is null && tally[Rejection.SteepExit] + tally[Rejection.NotConverged] == 0)
        {
            if (IsGiven && tally[Rejection.NoDrivingForce] < tally.Total) findings.Refuse(Say.SurfaceMissesGround, Path);
            var lack = new Notice(tally[Rejection.NoDrivingForce] > 0 ? Say.NothingSlides : Say.NoSurfaceFits, Path, combination, method);
            return Outcome.Open(lack).Skipping(CheckId.GlobalStability, lack);
        }

        if (slip is null) findings.Warn(Say.NoSurfaceSolved, Path, combination, method);
        if (working.Outcome.AtEdge) findings.Warn(options.Grid is null ? Say.MinimumAtEdge : Say.MinimumAtGridEdge, Path, combination);
        if (options.NonCircular is null && slip is { Mass.Surface.Arc: null } && !IsGiven) findings.Warn(Say.ThinWeakLayer, "ground.layers");

        double drive = slip?.Drive ?? double.NaN;
        return Outcome.Checked([new(CheckId.GlobalStability, combination, combination.Weights * drive, drive * slip?.Factor ?? 0, combination.Design.Resistances[Factor.GlobalStability], working)
        {
            Method = Key.Word(method),
        }]);
    }
}
