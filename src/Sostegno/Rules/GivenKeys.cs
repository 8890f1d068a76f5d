using System.Collections;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>A group of keys as the project gives it. A key that has its default counts as not given.</summary>
/// <param name="given">The group; null if the project has none.</param>
/// <param name="usual">The same group with its defaults.</param>
/// <param name="path">Its place in the project.</param>
/// <param name="findings">Where the warnings go.</param>
internal sealed class GivenKeys(object? given, object? usual, string path, Findings findings)
{
    public static GivenKeys Of<T>(T? given, string path, Findings findings)
        where T : class => new(given, Defaults<T>.Group, path, findings);

    /// <summary>Warns of each of these keys that is given.</summary>
    public void Unused(Why why, params ReadOnlySpan<string> names)
    {
        if (given is null) return;

        foreach (Key key in Key.Of(given.GetType()))
        {
            if (names.Contains(key.Name)) WarnIfGiven(key, why);
        }
    }

    /// <summary>Warns of every key that is given, but for these.</summary>
    public void AllUnused(Why why, params ReadOnlySpan<string> but)
    {
        if (given is null) return;

        foreach (Key key in Key.Of(given.GetType()))
        {
            if (!but.Contains(key.Name)) WarnIfGiven(key, why);
        }
    }

    private void WarnIfGiven(Key key, Why why)
    {
        object? value = key.Property.GetValue(given);
        if (value is null or ICollection { Count: 0 } || Equals(value, key.Property.GetValue(usual))) return;

        // Nothing else is worth saying of a key that is not used.
        string place = $"{path}.{key.Name}";
        findings.Warnings.RemoveAll(warning => warning.Path == place);
        findings.Warn(why.Kind, place, why.Arguments);
    }

    private static class Defaults<T>
    {
        public static readonly object? Group = Activator.CreateInstance<T>();
    }
}

/// <summary>Why a key is not used.</summary>
internal readonly record struct Why(Say Kind, params object[] Arguments)
{
    public static Why OtherKind => new(Say.NotForThisKind);

    /// <summary>It serves only with other keys, which are not given.</summary>
    public static Why Without(string keys) => new(Say.UnusedWithout, keys);

    /// <summary>Other keys rule it out, or take its place.</summary>
    public static Why With(string keys) => new(Say.UnusedWith, keys);
}
