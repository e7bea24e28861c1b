using System.CommandLine;
using MdTemplates.Cli.Batch;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

internal sealed class BatchCommand() : ToolCommand(
    "batch",
    "Answer JSON requests from standard input, one a line.",
    """echo '{"id": 1, "op": "render", "template": "# {title}", "data": {"title": "Hello"}}' | mdt batch""")
{
    public override int Run(ParseResult line, ToolConsole console)
    {
        new BatchSession(console.Input, new Printer(console)).Run();
        return ExitCode.Clean;
    }
}
