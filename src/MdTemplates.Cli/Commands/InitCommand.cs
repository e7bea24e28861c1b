using System.CommandLine;
using MdTemplates.Cli.Printing;
using MdTemplates.Cli.Projects;
using MdTemplates.Files.Projects;

namespace MdTemplates.Cli.Commands;

internal sealed class InitCommand : ToolCommand
{
    private readonly Argument<string> directory;

    public InitCommand()
        : base("init", "Start a project: an mdt.yaml with a working sample.", "mdt init", "mdt init handbook") =>
        directory = AddFile("DIR", "The project's folder; by default the current one.", optional: true);

    public override int Run(ParseResult line, ToolConsole console)
    {
        var folder = new ProjectFolder(console.FullPath(line.GetValue(directory) ?? "."));
        var printer = new Printer(console);
        printer.Output(string.Concat(SampleProject.Create(folder).Select(name => $"{name}  created\n")));
        var code = new ProjectSession(folder, console) { Options = new ProjectOptions { Write = true } }.Run();
        printer.Output("Edit a document or its data, then run 'mdt sync' to preview and 'mdt sync --write' to save.\n");
        return code;
    }
}
