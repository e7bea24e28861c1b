using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace MdTemplates.Benchmarks;

/// <summary>Runs other programs.</summary>
internal static class Shell
{
    /// <summary>A path from this project's folder.</summary>
    public static string PathOf(string relative, [CallerFilePath] string caller = "") => Path.GetFullPath(relative, Path.GetDirectoryName(caller)!);

    /// <summary>What the program printed. It must succeed.</summary>
    public static string Run(string folder, string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed:\n{output}");
    }
}
