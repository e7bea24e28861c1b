using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using MdTemplates.Cli.Commands;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli;

/// <summary>Runs one command line, and turns whatever goes wrong into a diagnostic and an exit code.</summary>
internal static class Tool
{
    // With response files on, "@types/post.mdx" would be read as a list of arguments.
    public static ParserConfiguration Parsing => new() { ResponseFileTokenReplacer = null };

    public static int Run(IReadOnlyList<string> arguments, ToolConsole console)
    {
        var printer = new Printer(console);
        try
        {
            var line = Root().Parse(arguments.Count > 0 ? arguments : ["--help"], Parsing);
            return Run(line, console, printer);
        }
        catch (Exception exception)
        {
            var failure = Failures.Of(exception);
            printer.Diagnostics(failure.Origin, failure.Diagnostics);
            return ExitCode.Error;
        }
    }

    private static Command Root() =>
        new("mdt", "One template, run both ways: render data to Markdown, and merge the edited Markdown back into the data.")
        {
            new RenderCommand(),
            new ExtractCommand(),
            new SyncCommand(),
            new CheckCommand(),
            new InferCommand(),
            new InitCommand(),
            new StatusCommand(),
            new ServeCommand(),
            new BuiltinCommand(),
            new TypegenCommand(),
            new ViewCommand(),
            new ParseCommand(),
            new BatchCommand(),
            new McpCommand(),
            new ExplainCommand(),
            new CompletionCommand(),
            new SuggestCommand(),
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption(),
        };

    private static int Run(ParseResult line, ToolConsole console, Printer printer)
    {
        var command = line.CommandResult.Command as ToolCommand;
        if (line.Errors.Count > 0)
            throw Failures.Usage(UsageProblem(line), command is null ? "mdt" : $"mdt {command.Name}");

        if (line.Action is null && command is not null)
            return command.Run(line, console);

        using var text = new StringWriter();
        var code = line.Invoke(new InvocationConfiguration { Output = text, Error = text, EnableDefaultExceptionHandler = false });
        printer.Output(text.ToString());
        return code;
    }

    private static string UsageProblem(ParseResult line)
    {
        // A mistyped command also counts as a missing one; the word that was typed is the better clue.
        if (line.CommandResult.Command is not ToolCommand && line.UnmatchedTokens is [var word, ..])
            return $"Unknown {(word.StartsWith('-') ? "option" : "command")} '{word}'.";

        return line.Errors[0].SymbolResult is ArgumentResult { Parent: CommandResult, Tokens: [] } missing
            ? $"{missing.Argument.Name} is missing."
            : line.Errors[0].Message;
    }
}
