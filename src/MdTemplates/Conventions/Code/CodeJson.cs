using System.Text.Json.Nodes;

namespace MdTemplates.Conventions.Code;

/// <summary>Shows a document's code as JSON.</summary>
internal static class CodeJson
{
    public static JsonObject Of(IEnumerable<CodeBlock> blocks, IEnumerable<Diagram> diagrams, IReadOnlyList<ModuleStatement> statements) => new()
    {
        ["blocks"] = Each(blocks, code => Placed(Content(code), code.Span)),
        ["diagrams"] = Each(diagrams, diagram => Placed(Content(diagram), diagram.Code.Span)),
        ["imports"] = Each(statements.Where(statement => !statement.IsExport), statement => Placed(Content(statement), statement.Span)),
        ["exports"] = Each(statements.Where(statement => statement.IsExport), statement => Placed(Content(statement), statement.Span)),
    };

    public static JsonObject Content(CodeBlock code) => new()
    {
        ["language"] = code.Language,
        ["attributes"] = new JsonObject(code.Attributes.Select(pair => KeyValuePair.Create(pair.Key, (JsonNode?)pair.Value ?? true))!),
        ["text"] = code.Text,
    };

    private static JsonObject Content(Diagram diagram) => new()
    {
        ["type"] = diagram.Type,
        ["direction"] = diagram.Direction,
        ["nodes"] = Each(diagram.Nodes, node => new() { ["id"] = node.Id, ["label"] = node.Label, ["shape"] = node.Shape }),
        ["edges"] = Each(diagram.Edges, edge => new() { ["from"] = edge.From, ["to"] = edge.To, ["arrow"] = edge.Arrow, ["label"] = edge.Label }),
    };

    private static JsonObject Content(ModuleStatement statement) => new()
    {
        ["from"] = statement.From,
        ["typeOnly"] = statement.IsTypeOnly,
        ["names"] = Each(statement.Names, name => new() { ["name"] = name.Name, ["alias"] = name.Alias, ["type"] = name.IsType }),
        ["text"] = statement.Text,
    };

    private static JsonObject Placed(JsonObject json, SourceSpan span)
    {
        json["span"] = new JsonObject { ["start"] = span.Start, ["length"] = span.Length, ["line"] = span.Line, ["column"] = span.Column };
        return json;
    }

    private static JsonArray Each<T>(IEnumerable<T> items, Func<T, JsonObject> show) => new([.. items.Select(show)]);
}
