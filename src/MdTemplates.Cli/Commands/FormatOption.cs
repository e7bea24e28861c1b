using System.CommandLine;

namespace MdTemplates.Cli.Commands;

/// <summary><c>--format</c>: whom a project's report is for.</summary>
internal sealed class FormatOption : Option<string>
{
    private const string Text = "text";
    private const string GitHub = "github";

    public FormatOption()
        : base("--format")
    {
        HelpName = $"{Text}|{GitHub}";
        Description = "In a project, print the report as text, or as annotations for GitHub Actions.";
        CompletionSources.Add(Text, GitHub);
    }

    public bool IsGitHub(ParseResult line, bool asJson) => line.GetValue(this) switch
    {
        null => false,
        _ when asJson => throw Failures.Usage("--format cannot go with --json.", $"mdt {line.CommandResult.Command.Name}"),
        Text => false,
        GitHub => true,
        var other => throw Failures.Usage($"--format is '{other}'; expected {Text} or {GitHub}.", $"mdt {line.CommandResult.Command.Name}"),
    };
}
