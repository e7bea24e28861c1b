using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace MdTemplates.Cli.Commands;

/// <summary>The standard help, followed by examples and the exit codes.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);

        var command = parseResult.CommandResult.Command;
        var examples = (command as ToolCommand)?.Examples ?? command.Subcommands.OfType<ToolCommand>().SelectMany(each => each.Examples.Take(1));
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var example in examples)
            output.WriteLine($"  {example}");

        output.WriteLine();
        output.WriteLine("Exit codes: 0 clean, 1 needs review, 2 error.");
        return ExitCode.Clean;
    }
}
