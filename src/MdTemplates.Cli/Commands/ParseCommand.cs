using System.CommandLine;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Printing;
using MdTemplates.Conventions;
using MdTemplates.Conventions.Code;
using MdTemplates.Files;
using MdTemplates.Files.Configuration;
using MdTemplates.Files.LinkedData;
using MdTemplates.Files.Storage;
using Parsed = (System.Text.Json.Nodes.JsonNode? Data, System.Collections.Generic.IReadOnlyList<MdTemplates.Diagnostic> Diagnostics);

namespace MdTemplates.Cli.Commands;

internal sealed class ParseCommand : ToolCommand
{
    private static readonly Dictionary<string, Func<TextFile, Parsed>> Shapes = new()
    {
        ["object"] = ReadObject,
        ["tables"] = file => Read(file, reader => reader.Tables()),
        ["lists"] = file => Read(file, reader => reader.Lists()),
        ["pairs"] = file => Read(file, reader => reader.Pairs()),
        ["sections"] = file => Read(file, reader => reader.Sections()),
        ["blocks"] = file => Read(file, reader => reader.BlocksToJson()),
        ["outline"] = file => Read(file, reader => reader.Outline()),
        ["code"] = ReadCode,
        ["nodes"] = file => ReadNodes(file, markers: null),
        ["config"] = file => (MarkdownSettings.Load(file.Text, file.Name, file.Path), []),
        ["jsonld"] = file => (new LinkedDocument(new LinkedText(file.Text, file.Name), LinkedMode.Expanded).ToJsonLd(), []),
    };

    private readonly Argument<string> document;
    private readonly Option<string> shape;
    private readonly MarkerOption marker = new();

    public ParseCommand()
        : base("parse", "Print a document as JSON, with no template.", "mdt parse answer.md --as tables", "mdt parse - --as pairs")
    {
        document = AddFile("DOCUMENT", "The Markdown to read.");
        shape = AddOption(new Option<string>("--as") { HelpName = "SHAPE", Description = $"What to read: {string.Join(", ", Shapes.Keys)}. The default is object." }.AcceptOnlyFromAmong([.. Shapes.Keys]));
        AddOption(marker);
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        var (wanted, markers) = (line.GetValue(shape) ?? "object", marker.Read(line));
        if (markers is not null && wanted != "nodes")
            throw Failures.Usage("--marker needs --as nodes.", "mdt parse");

        var file = InputFile.Read(line.GetRequiredValue(document), console);
        var (data, diagnostics) = Parse(file, markers is null ? Shapes[wanted] : text => ReadNodes(text, markers));
        if (diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            throw new ToolException(file.Name, diagnostics);

        var printer = new Printer(console);
        printer.Json(data);
        printer.Diagnostics(file.Name, diagnostics);
        return diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning) ? ExitCode.Review : ExitCode.Clean;
    }

    private static Parsed Parse(TextFile file, Func<TextFile, Parsed> read)
    {
        try
        {
            return read(file);
        }
        catch (DocumentException fault)
        {
            throw new ToolException(file.Name, fault.Diagnostics);
        }
    }

    private static Parsed Read(TextFile file, Func<MarkdownReader, JsonNode> read)
    {
        var reader = MarkdownReader.Parse(file.Text);
        return (read(reader), reader.Diagnostics);
    }

    private static Parsed ReadObject(TextFile file)
    {
        var result = MarkdownSerializer.Deserialize(file.Text);
        return (result.Data, result.Diagnostics);
    }

    private static Parsed ReadNodes(TextFile file, NodeMarkers? markers) =>
        (new JsonArray([.. MetadataNode.Parse(file.Text, markers).Select(node => node.ToJson())]), []);

    private static Parsed ReadCode(TextFile file)
    {
        var reader = MarkdownReader.Parse(file.Text);
        var diagrams = reader.Diagrams();
        return (CodeJson.Of(reader.CodeBlocks(), diagrams, reader.ImportsAndExports()), [.. reader.Diagnostics, .. diagrams.SelectMany(diagram => diagram.Diagnostics)]);
    }
}
