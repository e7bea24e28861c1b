using System.Diagnostics;

namespace MdTemplates.Benchmarks;

/// <summary>A sync calls thousands of methods. Until the runtime has optimised them all, the pilot stage would choose far too few calls.</summary>
internal static class Warming
{
    public static void Repeat(Func<object> work)
    {
        for (var watch = Stopwatch.StartNew(); watch.Elapsed < TimeSpan.FromSeconds(3);)
        {
            work();
        }
    }
}
