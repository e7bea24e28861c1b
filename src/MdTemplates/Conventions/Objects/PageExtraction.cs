using System.Text.Json.Nodes;
using MdTemplates.Documents;
using MdTemplates.Merging;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Typing;

namespace MdTemplates.Conventions.Objects;

/// <summary>Reads a page with no original: infers its template, extracts texts with that, then types and checks them.</summary>
internal static class PageExtraction
{
    public static (T Data, Findings Findings) Run<T>(string markdown, Contract contract, MarkdownSerializerOptions options)
    {
        var (reader, template) = Infer(PageOf(markdown), contract.Type, options);
        var texts = template.Extract(markdown);
        var coercion = new ValueCoercion(reader.Tables, reader.Quoted, options.Coerce, options.Culture);
        var typed = coercion.Apply(texts.Data[Position.Wrapper] ?? new JsonObject(), contract.Type, "");

        List<Diagnostic> diagnostics = [.. reader.Diagnostics, .. texts.Diagnostics.Select(Unwrapped)];
        List<FieldReading> fields = [];
        foreach (var field in texts.Fields)
        {
            var path = Unwrapped(field.Path);
            var isWeaker = coercion.Conversions.TryGetValue(path, out var evidence) && evidence.Confidence < field.Confidence;
            fields.Add(new FieldReading(path, field.Span, isWeaker ? evidence!.Confidence : field.Confidence, isWeaker ? evidence!.Reason : field.Reason));
            if (evidence is { Holds: true })
            {
                diagnostics.Add(DocumentMessages.Doubtful(path, evidence, field.Span));
            }
        }

        var read = new Findings(fields, [.. texts.Unmatched.Select(Unwrapped)], [], [.. diagnostics.OrderBy(found => found.Span.Start)]);
        var (data, findings) = ExtractionCheck.Run(typed, read, contract);
        return data is null ? (default!, findings) : TypedResult.OfExtraction<T>(data, contract.Clr, findings);
    }

    private static string Unwrapped(string path) => DataPath.IsWithin(path, Position.Wrapper) ? path[Position.Wrapper.Length..].TrimStart('.') : path;

    private static Diagnostic Unwrapped(Diagnostic found)
    {
        var path = found.Path is null ? null : Unwrapped(found.Path);
        var message = string.IsNullOrEmpty(path) ? found.Message : found.Message.Replace(found.Path!, path);
        return new Diagnostic(found.Code, found.Severity, message, found.Span, path);
    }

    private static (PageReader Reader, MarkdownTemplate Template) Infer(Document page, DataType? type, MarkdownSerializerOptions options)
    {
        try
        {
            var reader = new PageReader(page, options);
            return (reader, InferredTemplates.Compile(reader.Template(type)));
        }
        catch (TemplateException error)
        {
            throw new DocumentException(ObjectMessages.NoTemplate(error.Diagnostics[0]));
        }
    }

    // A model's answer often has the page inside a fence.
    public static Document PageOf(string markdown)
    {
        var whole = Document.TryParse(markdown, Flavor.FrontMatter) ?? throw new DocumentException(DocumentMessages.NestedTooDeeply());
        var isBare = whole.Blocks(whole.All).TrueForAll(block => whole[block] is Token.Paragraph or Token.Code && LabelledValue.In(whole, block).Count == 0);
        return isBare && Wrapping.Find(whole) is { IsLabelled: true } wrapping ? wrapping.Inner : whole;
    }
}
