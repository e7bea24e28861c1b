using System.Globalization;
using System.Text.Json;

namespace MdTemplates.Tests.Fuzzing;

/// <summary>Runs rounds that each have a seed of their own, and reports the shortest input for each kind of failure.</summary>
internal static class FuzzRun
{
    private const int ShortRun = 500;

    public static void Each(Func<Random, (string Input, Func<bool> Try)> round)
    {
        var (first, rounds) = (Setting("MDT_FUZZ_SEED", 0), Setting("MDT_FUZZ_ROUNDS", ShortRun));
        Dictionary<string, string> failures = [];
        var accepted = 0;
        for (var seed = first; seed < first + rounds; seed++)
        {
            var (input, attempt) = round(new Random(seed));
            if (Record.Exception(() => accepted += attempt() ? 1 : 0) is { } error)
            {
                var place = error.StackTrace.Split('\n').First(frame => frame.Contains("MdTemplates.", StringComparison.Ordinal));
                var report = $"Seed {seed}: {JsonSerializer.Serialize(input, Page.Readable)}\n{error}";
                failures[place] = failures.TryGetValue(place, out var known) && known.Length <= report.Length ? known : report;
            }
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures.Values));
        Assert.True(rounds < ShortRun || accepted > rounds / 20, $"Only {accepted} of {rounds} inputs got past the parser.");
    }

    private static int Setting(string name, int otherwise) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : otherwise;
}
