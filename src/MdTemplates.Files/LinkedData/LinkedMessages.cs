using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Typing;

namespace MdTemplates.Files.LinkedData;

/// <summary>What can be wrong with linked-data documents, MDT470 to MDT479.</summary>
internal static class LinkedMessages
{
    public static FileException BadKeyword(string file, SourceSpan place, string key, JsonNode? found, string expected) =>
        FileMessages.New(470, file, $"{key} is {Quote.Of(found)}, where {expected} is expected.", place);

    public static FileException NotDocument(string file, SourceSpan place, string found) =>
        FileMessages.New(471, file, $"Found {found}, where a document is expected. Give an object with fields.", place);

    public static FileException KeyTwice(string file, string key) =>
        FileMessages.New(472, file, $"Two values of one object would both be {Quote.Of(key.AsSpan())} in JSON-LD. Remove or rename one of them.");

    public static Diagnostic Invalid(Fault fault, SourceSpan place) =>
        new("MDT473", DiagnosticSeverity.Error, $"{(fault.Steps.Count == 0 ? "The document" : Quote.Of(fault.Path.AsSpan()))} {fault.Reason.TrimEnd('.')}.", place, fault.Path);

    public static FileException NoDocuments(string source) =>
        FileMessages.New(474, source, "No document with fields was found here. Name a folder, a file or a glob of Markdown, YAML or JSON files.");
}
