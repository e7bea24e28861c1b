using System.CommandLine;
using MdTemplates.Cli.Batch;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

internal sealed class BatchCommand : ToolCommand
{
    /// <summary>A line must fit in one string.</summary>
    private const int MostLineBytes = 1_000_000_000;

    private readonly Option<int?> longestLine;

    public BatchCommand()
        : base(
            "batch",
            "Answer JSON requests from standard input, one a line.",
            """echo '{"id": 1, "op": "render", "template": "# {title}", "data": {"title": "Hello"}}' | mdt batch""")
    {
        longestLine = AddOption(new Option<int?>("--max-line-bytes") { Description = "Refuse longer requests; 256 MiB unless given.", HelpName = "N" });
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        var limit = line.GetValue(longestLine) ?? BatchSession.DefaultLongestLine;
        if (limit is < 1 or > MostLineBytes)
            throw Failures.Usage($"--max-line-bytes must be from 1 to {MostLineBytes}.", "mdt batch");

        new BatchSession(console.Input, new Printer(console), limit).Run();
        return ExitCode.Clean;
    }
}
