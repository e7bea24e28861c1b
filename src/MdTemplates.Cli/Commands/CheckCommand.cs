using System.CommandLine;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Json;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

internal sealed class CheckCommand : TemplateCommand
{
    private readonly Argument<string> data;
    private readonly Option<bool> json;

    public CheckCommand()
        : base("check", "List a template's slots, and find what cannot be read back.", "mdt check post.mdx", "mdt check post.mdx post.json")
    {
        data = AddFile("DATA", "Sample data, to prove the round trip and find misspelled paths.", optional: true);
        json = AddOption(new Option<bool>("--json") { Description = "Print the report as JSON." });
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        var dataName = line.GetValue(data);
        RefuseInputTwice((Template.Name, line.GetValue(Template)), (data.Name, dataName));
        var template = ReadTemplate(line, console);
        var report = template.Check(dataName is null ? null : template.DataOf(InputFile.ReadData(dataName, console)));

        var printer = new Printer(console);
        printer.Diagnostics(template.Name, report.Diagnostics);
        if (line.GetValue(json))
            printer.Json(CheckJson.Of(report));
        else
            printer.Output(CheckText.Of(template.Name, report));

        return report.HasWarnings ? ExitCode.Review : ExitCode.Clean;
    }
}
