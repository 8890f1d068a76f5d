using System.Diagnostics;
using System.Reflection;
using BenchmarkDotNet.Attributes;

namespace Sostegno.Benchmarks;

/// <summary>A rough timing for use while tuning: a few seconds for each benchmark whose name holds one of some words. Its best run is little hurt by a busy machine.</summary>
internal static class Quick
{
    public static void Run(string[] words)
    {
        foreach (Type type in typeof(Quick).Assembly.GetExportedTypes())
        {
            MethodInfo[] methods = [.. type.GetMethods().Where(method => method.IsDefined(typeof(BenchmarkAttribute))
                && (words.Length == 0 || words.Any(word => $"{type.Name}.{method.Name}".Contains(word, StringComparison.OrdinalIgnoreCase))))];
            object? instance = methods.Length > 0 ? Activator.CreateInstance(type) : null;
            foreach (MethodInfo method in methods) Time(instance!, method);
        }
    }

    private static void Time(object instance, MethodInfo method)
    {
        int operations = method.GetCustomAttribute<BenchmarkAttribute>()!.OperationsPerInvoke;
        List<double> times = [];

        // The first call may start a server or a browser, which is no part of the time.
        method.Invoke(instance, null);
        long allocated = GC.GetTotalAllocatedBytes();
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 4 || times.Count < 3;)
        {
            long start = Stopwatch.GetTimestamp();
            method.Invoke(instance, null);
            times.Add(Stopwatch.GetElapsedTime(start).TotalMicroseconds / operations);
        }

        double bytes = (double)(GC.GetTotalAllocatedBytes() - allocated) / times.Count / operations;
        double[] warm = [.. times.Skip(times.Count / 2).Order()];
        Console.WriteLine(FormattableString.Invariant($"{method.DeclaringType!.Name + "." + method.Name,-45} best {warm[0],12:N2} µs  median {warm[warm.Length / 2],12:N2} µs  {bytes,14:N0} B"));
    }
}
