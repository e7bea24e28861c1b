using System.CommandLine;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

/// <summary>Prints a script from the Completion folder. Each one asks <see cref="SuggestCommand"/>, so none lists the commands.</summary>
internal sealed class CompletionCommand : ToolCommand
{
    private readonly Argument<string> shell = new("SHELL") { Description = "The shell that will run the script." };

    public CompletionCommand()
        : base("completion", "Print a script that completes mdt's commands and options.", "eval \"$(mdt completion bash)\"", "mdt completion fish | source") =>
        Arguments.Add(shell.AcceptOnlyFromAmong("bash", "zsh", "fish", "powershell"));

    public override int Run(ParseResult line, ToolConsole console)
    {
        using var script = new StreamReader(typeof(CompletionCommand).Assembly.GetManifestResourceStream($"mdt.{line.GetRequiredValue(shell)}")!);
        new Printer(console).Output(script.ReadToEnd().ReplaceLineEndings("\n"));
        return ExitCode.Clean;
    }
}
