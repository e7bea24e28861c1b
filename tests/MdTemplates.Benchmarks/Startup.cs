using System.Diagnostics;

namespace MdTemplates.Benchmarks;

/// <summary>Times whole processes: the installed tool on the quick start, and a console program that does nothing.</summary>
internal static class Startup
{
    private const int Rounds = 15;

    /// <summary>The installed program that <c>MDT_NATIVE</c> names, or else one that is installed once in the folder.</summary>
    public static string Native(string folder) =>
        Environment.GetEnvironmentVariable("MDT_NATIVE") is [_, ..] given ? Path.GetFullPath(given) : Install(folder, "native");

    /// <summary>Median milliseconds. The programs take turns, so that a slow moment falls on all of them.</summary>
    public static (double Empty, double Portable, double Native) Time(string folder)
    {
        foreach (var file in Directory.GetFiles(Shell.PathOf("../../examples/quick-start")))
        {
            File.Copy(file, Path.Join(folder, Path.GetFileName(file)));
        }

        Shell.Run(folder, "dotnet", "new", "console", "--output", "Empty");
        File.WriteAllText(Path.Join(folder, "Empty", "Program.cs"), "return 0;");
        Shell.Run(folder, "dotnet", "publish", "Empty", "--output", "nothing");

        string[] programs = [Path.Join(folder, "nothing/Empty"), Install(folder, "portable", "--portable"), Native(folder)];
        var rounds = Enumerable.Range(0, Rounds).Select(_ => Array.ConvertAll(programs, program => Milliseconds(folder, program))).ToList();
        double Median(int program) => rounds.Select(round => round[program]).Order().ElementAt(Rounds / 2);
        return (Median(0), Median(1), Median(2));
    }

    private static string Install(string folder, string name, params string[] flags)
    {
        var program = Path.Join(folder, name, "mdt");
        if (!File.Exists(program))
        {
            Shell.Run(folder, "bash", [Shell.PathOf("../../install.sh"), "--tool-path", name, "--packages", $"{name}-packages", .. flags]);
        }

        return program;
    }

    private static double Milliseconds(string folder, string program)
    {
        var start = Stopwatch.GetTimestamp();
        Shell.Run(folder, program, "sync", "release.mdx", "release.json", "release.md");
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
