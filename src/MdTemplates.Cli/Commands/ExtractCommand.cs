using System.CommandLine;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Json;
using MdTemplates.Cli.Models;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

internal sealed class ExtractCommand : TemplateCommand
{
    private readonly Argument<string> document;
    private readonly Option<bool> json;
    private readonly ModelArguments ai = new();

    public ExtractCommand()
        : base("extract", "Print the data that a document shows.", "mdt extract post.mdx post.md")
    {
        document = AddFile("DOCUMENT", "The Markdown to read.");
        json = AddOption(new Option<bool>("--json") { Description = "Print the whole result, with status, confidence and places." });
        foreach (var option in ai.Options)
            Options.Add(option);
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        RefuseInputTwice((Template.Name, line.GetValue(Template)), (document.Name, line.GetValue(document)));
        var template = ReadTemplate(line, console);
        var page = InputFile.Read(line.GetRequiredValue(document), console);
        var result = ai.Read(line, console) is { } model ? template.Extract(page.Name, page.Text, model) : template.Extract(page.Name, page.Text);

        var printer = new Printer(console);
        printer.Json(line.GetValue(json) ? ResultJson.Of(result) : result.Data);
        printer.Diagnostics(page.Name, result.Diagnostics);
        return ExitCode.Of(result.Status);
    }
}
