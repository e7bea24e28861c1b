using System.Diagnostics;

namespace MdTemplates.Benchmarks;

/// <summary>Times whole processes: the tool on one small file, and a console program that does nothing.</summary>
internal static class Startup
{
    private const int Rounds = 15;

    private static readonly string Tool = Shell.PathOf("../../src/MdTemplates.Cli");

    /// <summary>The native program that <c>MDT_NATIVE</c> names, or else one that is built once in the folder.</summary>
    public static string Native(string folder)
    {
        var program = Environment.GetEnvironmentVariable("MDT_NATIVE") ?? Path.Join(folder, "native", "mdt");
        if (!File.Exists(program))
        {
            Shell.Run(folder, "dotnet", "publish", Tool, "--output", Path.GetDirectoryName(program)!, "-p:Native=true");
        }

        return program;
    }

    /// <summary>Median milliseconds. The programs take turns, so that a slow moment falls on all of them.</summary>
    public static (double Empty, double Portable, double Native) Time(string folder)
    {
        var sample = PageBenchmarks.SampleOf("schema");
        File.WriteAllText(Path.Join(folder, "page.mdx"), sample.Source);
        File.WriteAllText(Path.Join(folder, "page.json"), sample.Data.ToJsonString());
        File.WriteAllText(Path.Join(folder, "page.md"), Sample.WithOneEdit(sample.Page));

        Shell.Run(folder, "dotnet", "new", "console", "--output", "Empty");
        File.WriteAllText(Path.Join(folder, "Empty", "Program.cs"), "return 0;");
        Shell.Run(folder, "dotnet", "publish", "Empty", "--output", "nothing");
        Shell.Run(folder, "dotnet", "publish", Tool, "--output", Path.Join(folder, "portable"));

        string[] programs = [Path.Join(folder, "nothing/Empty"), Path.Join(folder, "portable/mdt"), Native(folder)];
        var rounds = Enumerable.Range(0, Rounds).Select(_ => Array.ConvertAll(programs, program => Milliseconds(folder, program))).ToList();
        double Median(int program) => rounds.Select(round => round[program]).Order().ElementAt(Rounds / 2);
        return (Median(0), Median(1), Median(2));
    }

    private static double Milliseconds(string folder, string program)
    {
        var start = Stopwatch.GetTimestamp();
        Shell.Run(folder, program, "sync", "page.mdx", "page.json", "page.md");
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
