using Sostegno.Checks.Actions;
using Sostegno.Checks.Stability;
using Sostegno.Codes;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Explaining.Bodies;
using Sostegno.Documents.Figures;
using Sostegno.Documents.Views;
using Sostegno.Files;

namespace Sostegno.Web.Views;

/// <summary>The pressures and the forces on the whole wall, in any combination.</summary>
internal static class BodyTabs
{
    public static bool Suit(Scene scene) => scene.Wall is { } wall && Combinations(wall.Model).Any();

    public static Shown Pressures(Scene scene)
    {
        WallModel wall = scene.Wall!.Model;
        Combination combination = Choose(scene);
        double half = (scene.Width - 5) / 2, height = Math.Min(scene.Height, 1.5 * half);
        return scene.Show(Picture.Beside(
            5, ThrustView.Plane(wall, wall.Wall, combination, scene.Words).Fit(half, height), ThrustView.Pressures(wall, wall.Wall, combination, scene.Words).Fit(half, height)));
    }

    public static Shown Forces(Scene scene)
    {
        WallModel wall = scene.Wall!.Model;
        var state = new BodyState(wall.Wall, Choose(scene));
        (double width, double height) = (scene.PageWidth, 0.7 * scene.Height);
        Picture picture = ForceView.Of(wall, state, scene.Words).Fit(0.62 * width - 6, height);
        if (wall.Project.Piles is null) picture = Picture.Beside(6, picture, ForceView.Pressure(state, scene.Words).Fit(0.38 * width, height));

        Pad page = scene.NewPage();
        page.Figure(() => picture, "figure.forces", state.Combination.Name(scene.Language));
        ForceWorking.Tabulate(page, state);
        return scene.Show(page.Document);
    }

    private static IEnumerable<Combination> Combinations(WallModel wall) => wall.For(Purpose.Ultimate | Purpose.Service);

    /// <summary>At first, the combination in which the wall as a body is nearest to failing.</summary>
    private static Combination Choose(Scene scene)
    {
        List<Combination> all = [.. Combinations(scene.Wall!.Model)];
        Combination? worst = scene.Segment.Checks.Where(row => row.Working is BodyWorking && all.Contains(row.Case)).MaxBy(row => row.Severity)?.Case;
        return scene.Choose("combination", all, each => each.Name, each => $"{each.Name(scene.Language)}  ·  {each.Situation.Name(scene.Language)}", worst);
    }
}
