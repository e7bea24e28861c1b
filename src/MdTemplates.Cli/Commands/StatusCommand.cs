using System.CommandLine;
using MdTemplates.Cli.Projects;

namespace MdTemplates.Cli.Commands;

internal sealed class StatusCommand : ToolCommand
{
    private readonly Option<string> project;
    private readonly Option<bool> json;
    private readonly FormatOption format = new();

    public StatusCommand()
        : base("status", "Show what changed in a project, and on which side.", "mdt status", "mdt status --project handbook --json")
    {
        project = AddOption(ProjectArguments.NewProjectOption());
        json = AddOption(new Option<bool>("--json") { Description = "Print the report as JSON." });
        Options.Add(format);
    }

    public override int Run(ParseResult line, ToolConsole console) =>
        new ProjectSession(ProjectArguments.FolderOf(line.GetValue(project), console), console)
        {
            AsJson = line.GetValue(json),
            Annotates = format.IsGitHub(line, line.GetValue(json)),
            IsBrief = true,
        }.Run();
}
