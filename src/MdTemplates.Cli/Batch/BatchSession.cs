using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Json;
using MdTemplates.Cli.Printing;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;
using MdTemplates.Messages;

namespace MdTemplates.Cli.Batch;

/// <summary>Answers each line of the input in order, whatever the line holds.</summary>
internal sealed class BatchSession(Stream input, Printer printer, int longestLine = BatchSession.DefaultLongestLine)
{
    public const int DefaultLongestLine = 256 * 1024 * 1024;

    /// <summary>Small requests can have huge answers, which are not left to pile up.</summary>
    private const int MostUnsent = 64 * 1024;

    private readonly TemplateCache templates = new();
    private readonly StringBuilder unsent = new();

    public void Run()
    {
        var lines = new LineReader(input, longestLine, beforeWaiting: Flush);
        while (lines.TryRead(out var line))
        {
            if (line is not null && line.AsSpan().StartsWith(Encoding.UTF8.Preamble))
                line = line[Encoding.UTF8.Preamble.Length..];
            if (line is not null && !line.AsSpan().ContainsAnyExcept(" \t\r"u8))
                continue;

            if (unsent.Append(Answer(line)).Length > MostUnsent)
                Flush();
        }

        Flush();
    }

    private string Answer(byte[]? line)
    {
        try
        {
            var text = line is null ? throw Failures.LongRequest(longestLine) : TextEncoding.Utf8.Decode(line, "request");
            var json = JsonParser.Parse(text, "request");
            return Print(Answer(new BatchRequest(json)), json?["id"]?.DeepClone());
        }
        catch (Exception exception)
        {
            var failure = Failures.Of(exception);
            return Print(new JsonObject { ["error"] = ResultJson.Of(failure) }, BatchRequest.IdIn(line));
        }
    }

    private JsonObject Answer(BatchRequest request)
    {
        var op = request.Op;
        var template = templates.Get(request.Template, request.Syntax, request.Culture, request.PassThrough).Section(request.Section);
        return op switch
        {
            "render" => new JsonObject { ["markdown"] = template.Render(request.OptionalData) },
            "extract" => ResultJson.Of(template.Extract("markdown", request.Markdown)),
            _ => ResultJson.Of(Sync(template, request)),
        };
    }

    private static SyncResult<JsonNode> Sync(TemplateFile template, BatchRequest request)
    {
        try
        {
            return template.Sync(request.Data, "markdown", request.Markdown, request.SyncOptions);
        }
        catch (ArgumentException exception) when (IdentityMessages.FaultInOptions(exception) is { } fault)
        {
            throw Failures.BadRequest(fault);
        }
    }

    private static string Print(JsonObject answer, JsonNode? id)
    {
        answer.Insert(0, "id", id);
        return JsonPrinter.Print(answer, JsonLayout.OneLine);
    }

    private void Flush()
    {
        printer.Output(unsent.ToString());
        unsent.Clear();
    }
}
