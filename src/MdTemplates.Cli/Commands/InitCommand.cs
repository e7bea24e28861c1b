using System.CommandLine;
using MdTemplates.Cli.Printing;
using MdTemplates.Cli.Projects;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Projects.Detection;

namespace MdTemplates.Cli.Commands;

internal sealed class InitCommand : ToolCommand
{
    private const string Kinds = "Helm charts, JSON Schemas, OpenAPI files, CRDs and GitHub Actions";

    private readonly Argument<string> directory;
    private readonly Option<bool> detect;

    public InitCommand()
        : base("init", "Start a project: an mdt.yaml with a working sample.", "mdt init", "mdt init handbook", "mdt init --detect")
    {
        directory = AddFile("DIR", "The project's folder; by default the current one.", optional: true);
        detect = AddOption(new Option<bool>("--detect") { Description = $"Write no sample, and document the folder's {Kinds} in its READMEs." });
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        var folder = new ProjectFolder(console.FullPath(line.GetValue(directory) ?? "."));
        var (printer, detects) = (new Printer(console), line.GetValue(detect));
        printer.Output(string.Concat((detects ? Detect(folder, printer) : SampleProject.Create(folder)).Select(name => $"{SafeText.Line(name)}  created\n")));
        var code = new ProjectSession(folder, console) { Options = new ProjectOptions { Write = true } }.Run();
        var subject = detects ? "description in a page or in its file" : "document or its data";
        printer.Output($"Edit a {subject}, then run 'mdt sync' to preview and 'mdt sync --write' to save.\n");
        printer.Output(detects ? "" : $"To document {Kinds}, start with 'mdt init --detect' instead.\n");
        return code;
    }

    private static List<string> Detect(ProjectFolder folder, Printer printer)
    {
        var project = DetectedProject.Plan(folder);
        project.Problems.ForEach(problem => printer.Diagnostics(problem.File, problem.Diagnostics));
        printer.Output(string.Concat(project.Entries.Select(entry => $"{SafeText.Line(entry.File.Name)}  found: {entry.File.Kind}\n")));
        return project.Create();
    }
}
