using System.Diagnostics;

namespace MdTemplates.Cli.Tests.Projects;

/// <summary>Real git in a site's folder, with none of the machine's settings.</summary>
internal sealed class Git
{
    private readonly Site site;

    public Git(Site site)
    {
        this.site = site;
        Do("init -q -b main");
        Commit();
    }

    public List<string> Conflicts => [.. Run("diff --name-only --diff-filter=U").Text.Split('\n', StringSplitOptions.RemoveEmptyEntries)];

    public void Commit()
    {
        Do("add -A");
        Do("commit -q --allow-empty -m step");
    }

    public void Do(string line)
    {
        var (code, text) = Run(line);
        Assert.True(code == 0, $"git {line}: {text}");
    }

    public (int Code, string Text) Run(string line)
    {
        var start = new ProcessStartInfo("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", .. line.Split(' ')])
        {
            WorkingDirectory = site.Work.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A hook that runs the tests would otherwise point git at its own repository.
        start.Environment.Keys.Where(name => name.StartsWith("GIT_", StringComparison.Ordinal)).ToList().ForEach(name => start.Environment.Remove(name));
        (start.Environment["GIT_CONFIG_NOSYSTEM"], start.Environment["GIT_CONFIG_GLOBAL"]) = ("1", site.Work.PathOf("no-settings"));
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, process.ExitCode == 0 ? output : output + error.Result);
    }
}
