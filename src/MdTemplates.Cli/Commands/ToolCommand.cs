using System.CommandLine;
using System.CommandLine.Parsing;

namespace MdTemplates.Cli.Commands;

/// <summary>A command of the tool, with the examples that its help shows.</summary>
internal abstract class ToolCommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    /// <summary>Does the work and returns the exit code. Bad input throws a <see cref="ToolException"/>.</summary>
    public abstract int Run(ParseResult line, ToolConsole console);

    protected Argument<string> AddFile(string role, string description, bool optional = false)
    {
        var argument = new Argument<string>(role) { Description = description, Arity = optional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne };
        argument.Validators.Add(RefuseOption);
        Arguments.Add(argument);
        return argument;
    }

    protected Option<T> AddOption<T>(Option<T> option)
    {
        Options.Add(option);
        return option;
    }

    // The parser offers a mistyped option to the next free argument, where it would pass for a missing file.
    private static void RefuseOption(ArgumentResult result)
    {
        if (result.Tokens is [{ Value: ['-', _, ..] word }])
            result.AddError($"Unknown option '{word}'. Write a file of that name as './{word}'.");
    }
}
