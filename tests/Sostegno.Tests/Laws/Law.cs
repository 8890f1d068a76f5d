using System.Runtime.CompilerServices;
using Sostegno.Analyses;
using Sostegno.Files;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Tests.Laws;

/// <summary>The two projects that a law makes of a wall; null if it does not apply to that wall.</summary>
internal delegate (Sketch Before, Sketch After)? Change(RandomWall wall);

/// <summary>A project before and after the change that a law makes.</summary>
internal sealed record Pair(int Seed, Sketch Before, Sketch After)
{
    public override string ToString() => $"the wall of seed {Seed}\nbefore: {Before}\nafter: {After}";
}

/// <summary>The ways in which the ultimate checks of the ground must compare between two projects.</summary>
internal static class Law
{
    /// <summary>The pairs on which each law is tried.</summary>
    private const int Walls = 10;

    /// <summary>Beyond this utilisation a wall has plainly failed, and bearing is too steep a function to compare.</summary>
    private const double Cap = 2;

    /// <summary>A check counts under the name with which its id starts, so that sliding on a layer is sliding.</summary>
    private static readonly string[] Ultimate =
        ["overturning", "sliding", "bearing", "global_stability", "slope_stability", "joint_overturning", "joint_sliding", "anchor_pullout"];

    /// <summary>A change for the worse does not lower the governing utilisation by more than 1 %. It may be refused.</summary>
    public static void Worse(Change change, [CallerMemberName] string name = "") => Try(name, change, mayBeRefused: true, (before, after) =>
        Assert.True(after.Values.Max() >= 0.99 * before.Values.Max(), $"{Governing(before)} falls to {Governing(after)}."));

    /// <summary>A tiny change does not move the governing utilisation by more than 3 %.</summary>
    public static void Near(Change change, [CallerMemberName] string name = "") => Try(name, change, mayBeRefused: false, (before, after) =>
    {
        double move = Math.Abs(after.Values.Max() - before.Values.Max());
        Assert.True(move <= 0.03 * before.Values.Max(), $"{Governing(before)} jumps to {Governing(after)}.");
    });

    /// <summary>Another description of the same wall moves no check by more than 1 %, or 1.5 % in global stability.</summary>
    public static void Same(Change change, [CallerMemberName] string name = "") => Try(name, change, mayBeRefused: false, (before, after) =>
    {
        foreach (string check in Ultimate)
        {
            double was = before.GetValueOrDefault(check);
            double now = after.GetValueOrDefault(check);
            double share = check == "global_stability" ? 0.015 : 0.01;
            double scale = Math.Max(0.2, Math.Max(was, now));
            Assert.True(Math.Abs(now - was) <= share * scale, $"{check} {was:F3} moves to {now:F3}.");
        }
    });

    private static void Try(
        string name, Change change, bool mayBeRefused, Action<Dictionary<string, double>, Dictionary<string, double>> compare)
    {
        int compared = 0;
        void Compare(Pair pair)
        {
            Dictionary<string, double> before = Utilisations(pair.Before);
            Dictionary<string, double> after = Utilisations(pair.After);
            if (after is null && (before is null || mayBeRefused)) return;

            Assert.True(before is not null && after is not null, "Only one of the two is refused.");
            compared++;
            compare(before, after);
        }

        Dice.Roll(dice => FirstPair(dice, name, change)).ForAll(Compare, Walls);
        Assert.True(compared >= Walls / 2, $"Only {compared} pairs are accepted.");
    }

    /// <summary>Draws walls until the law applies to one. Its name enters the seed, so that each law has walls of its own.</summary>
    private static Pair FirstPair(Dice dice, string name, Change change)
    {
        int offset = name.Sum(letter => letter);
        for (int tries = 0; tries < 1000; tries++)
        {
            int seed = (int)dice.Between(0, 1e9) + offset;
            if (change(new(seed)) is var (before, after)) return new(seed, before, after);
        }

        throw new InvalidOperationException($"The law {name} applies to no wall.");
    }

    /// <summary>The greatest utilisation of each check; null if the project is refused.</summary>
    private static Dictionary<string, double> Utilisations(Sketch sketch)
    {
        ProjectFile file = sketch.Read();
        Assert.True(file.Project is not null, string.Join('\n', file.Diagnostics));
        var options = new RunOptions { Scope = Scope.RigidBody | Scope.GlobalStability, Advice = false, Threads = 1 };
        if (Analyser.TryRun(file.Project, options, out _) is not { } result) return null;

        Dictionary<string, double> greatest = [];
        foreach (CheckResult row in result.Checks)
        {
            string id = Key.Word(row.Id);
            if (Ultimate.FirstOrDefault(name => id.StartsWith(name, StringComparison.Ordinal)) is not { } check) continue;

            greatest[check] = Math.Max(greatest.GetValueOrDefault(check), Math.Min(row.Severity, Cap));
        }

        return greatest;
    }

    private static string Governing(Dictionary<string, double> checks)
    {
        (string check, double utilisation) = checks.MaxBy(pair => pair.Value);
        return $"{check} {utilisation:F3}";
    }
}
