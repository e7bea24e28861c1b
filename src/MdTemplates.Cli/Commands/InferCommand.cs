using System.CommandLine;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Printing;
using MdTemplates.Conventions;
using MdTemplates.Conventions.Objects;
using MdTemplates.Files;

namespace MdTemplates.Cli.Commands;

internal sealed class InferCommand : ToolCommand
{
    private readonly Argument<string> data;

    public InferCommand()
        : base("infer", "Print a template for the data, as a start for your own.", "mdt infer post.json > post.mdx") =>
        data = AddFile("DATA", "The JSON, YAML, TOML or Markdown data.");

    public override int Run(ParseResult line, ToolConsole console)
    {
        var shape = Shape.Of(DataFile.ValueOf(InputFile.Read(line.GetValue(data)!, console)), type: null);
        new Printer(console).Markdown(TemplateWriter.WriteToKeep(shape, new MarkdownSerializerOptions()));
        return ExitCode.Clean;
    }
}
