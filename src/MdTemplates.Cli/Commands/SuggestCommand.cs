using System.CommandLine;
using System.CommandLine.Completions;
using MdTemplates.Builtins;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

/// <summary>Answers the completion scripts with one word a line. When it prints nothing, the shell offers file names.</summary>
internal sealed class SuggestCommand : ToolCommand
{
    private readonly Argument<string> typed = new("LINE") { Description = "The command line up to the cursor, from the tool's name on." };

    public SuggestCommand()
        : base("suggest", "Print the ways to finish the last word of a command line.")
    {
        Hidden = true;
        Arguments.Add(typed);
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        var words = line.GetRequiredValue(typed).TrimStart().Split(' ');
        if (words is not [_, .. var finished, var last])
            return ExitCode.Clean;

        var before = line.RootCommandResult.Command.Parse(string.Join(' ', finished) + " ", Tool.Parsing);
        var found = (last.StartsWith('-') ? OptionNames(before) : Values(before)).Where(word => word.StartsWith(last, StringComparison.Ordinal));

        // Until the whole prefix is typed, the word may as well be a file's name.
        found = found.Where(word => !BuiltinTemplates.IsNamedBy(word) || last.StartsWith(BuiltinTemplates.Prefix[..^1], StringComparison.Ordinal));
        new Printer(console).Output(string.Concat(found.Select(word => word + "\n")));
        return ExitCode.Clean;
    }

    private static IEnumerable<string> OptionNames(ParseResult before) =>
        before.CommandResult.Command.GetCompletions(CompletionContext.Empty).Select(item => item.Label).Where(label => label != "-?");

    // The parser also offers options, "/h", and True and False after a switch. Any of them would hide the file names.
    private static IEnumerable<string> Values(ParseResult before) =>
        before.GetCompletions().Select(item => item.Label).Where(label => label is not (['-' or '/', ..] or "True" or "False"));
}
