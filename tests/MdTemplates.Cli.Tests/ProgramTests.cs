using System.Diagnostics;
using System.Text;

namespace MdTemplates.Cli.Tests;

/// <summary>The real process, for what a stand-in console cannot show.</summary>
public sealed class ProgramTests : IDisposable
{
    private readonly Workspace work = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => work.Dispose();

    [Fact]
    public async Task The_version_is_a_bare_number() => Assert.Matches(@"\A\d+\.\d+\.\d+\r?\n\z", (await Run("", "--version")).Output);

    [Fact]
    public async Task A_pipe_gets_UTF8_and_no_colour_in_any_locale()
    {
        work["t.mdx"] = "# {title}\n";
        work["d.json"] = """{"title": "The port of Malmö"}""";

        var sync = await Run("# The port of Århus\n", "sync", "t.mdx", "d.json", "-");

        Assert.Equal((0, ""), (sync.Code, sync.Error));
        Assert.Contains("The port of [-Malmö-]{+Århus+}", sync.Output);
        Assert.DoesNotContain('\e', sync.Output);
    }

    [Fact]
    public async Task An_error_goes_to_standard_error_and_exits_with_2() => Assert.Equal(
        Outcome.Failure("t.mdx: error MDT402: There is no such file. Check the name and the current folder."),
        await Run("", "check", "t.mdx"));

    [Fact]
    public async Task Batch_answers_before_its_input_ends()
    {
        using var process = Start("batch");
        try
        {
            foreach (var word in new[] { "one", "two" })
            {
                await process.StandardInput.WriteLineAsync($$"""{"op": "render", "template": "{{word}}"}""");
                var answer = await process.StandardOutput.ReadLineAsync(Cancellation).AsTask().WaitAsync(TimeSpan.FromMinutes(2), Cancellation);
                Assert.Equal($$"""{"id":null,"markdown":"{{word}}"}""", answer);
            }
        }
        finally
        {
            process.StandardInput.Close();
            await process.WaitForExitAsync(Cancellation);
        }

        Assert.Equal(0, process.ExitCode);
    }

    private async Task<Outcome> Run(string input, params string[] arguments)
    {
        using var process = Start(arguments);
        var output = process.StandardOutput.ReadToEndAsync(Cancellation);
        var error = process.StandardError.ReadToEndAsync(Cancellation);
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync(Cancellation);
        return new Outcome(process.ExitCode, await output, await error);
    }

    private Process Start(params string[] arguments) =>
        Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [typeof(Tool).Assembly.Location, .. arguments])
        {
            WorkingDirectory = work.Folder,
            Environment = { ["LC_ALL"] = "C" },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
        })!;
}
