using System.CommandLine;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Html;
using MdTemplates.Cli.Printing;
using MdTemplates.Documents;

namespace MdTemplates.Cli.Commands;

internal sealed class RenderCommand : TemplateCommand
{
    private readonly Argument<string> data;
    private readonly Option<string> output;
    private readonly Option<string> format;
    private readonly Option<bool> standalone;

    public RenderCommand()
        : base("render", "Render data to Markdown.", "mdt render post.mdx post.json -o post.md", "mdt render post.mdx post.json --format html")
    {
        data = AddFile("DATA", "The JSON, YAML, TOML or Markdown data. Without it, the template's front matter is the data.", optional: true);
        output = AddOption(OutputFile.NewOption());
        format = AddOption(new Option<string>("--format") { Description = "Markdown, or HTML in which nothing of the page can run." });
        format.AcceptOnlyFromAmong("markdown", "html");
        standalone = AddOption(new Option<bool>("--standalone") { Description = "With --format html, write a whole document, with a title and styles." });
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        var dataName = line.GetValue(data);
        (string Role, string? Name)[] inputs = [(Template.Name, line.GetValue(Template)), (data.Name, dataName)];
        RefuseInputTwice(inputs);
        var isHtml = line.GetValue(format) == "html";
        if (line.GetValue(standalone) && !isHtml)
            throw Failures.Usage("--standalone needs --format html.", "mdt render");

        var target = OutputFile.Named(line.GetValue(output), console);
        foreach (var (role, input) in inputs)
        {
            if (target is not null && input is not (null or InputFile.StandardInput) && target.IsSameAs(input))
                throw Failures.OutputIsInput(target.Name, role);
        }

        var template = ReadTemplate(line, console);

        // Other warnings are about reading back. These change what is rendered.
        new Printer(console).Diagnostics(template.Name, template.Diagnostics.Where(found => found.Code is "MDT173" or "MDT475"));
        var values = dataName is null ? null : template.DataOf(InputFile.ReadData(dataName, console));
        var markdown = template.Render(values);
        new Printer(console).Diagnostics(template.Name, values is null ? [] : template.UnknownComponents(values));
        var text = !isHtml ? markdown
            : line.GetValue(standalone) ? HtmlDocument.Of(markdown.ReplaceLineEnds(), Path.GetFileNameWithoutExtension(dataName ?? template.Name))
            : PageHtml.Body(markdown.ReplaceLineEnds());
        if (target is null)
            new Printer(console).Markdown(text);
        else
            target.Write(text);

        return ExitCode.Clean;
    }
}
