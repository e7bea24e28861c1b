using System.CommandLine;
using MdTemplates.Cli.Agents;
using MdTemplates.Cli.Projects;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Reviewing;

namespace MdTemplates.Cli.Commands;

internal sealed class McpCommand : ToolCommand
{
    private readonly Option<bool> readOnly;
    private readonly Option<string> project;
    private readonly CultureOption culture = new();

    public McpCommand()
        : base("mcp", "Let an agent edit a project's data through its pages, as an MCP server on standard input and output.", "mdt mcp --project handbook")
    {
        readOnly = AddOption(new Option<bool>("--read-only") { Description = "Offer no tool that writes." });
        project = AddOption(ProjectArguments.NewProjectOption());
        Options.Add(culture);
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        var folder = ProjectArguments.FolderOf(line.GetValue(project), console);
        if (folder.TryRead(ProjectFolder.Settings) is null)
            throw ProjectMessages.NoProject(folder.Root);

        var desk = new ProjectDesk(folder, new ProjectOptions { Culture = culture.Read(line) });
        new AgentServer(new AgentSession(desk), line.GetValue(readOnly)).Run(console).GetAwaiter().GetResult();
        return ExitCode.Clean;
    }
}
