using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;

namespace MdTemplates.Files.Json;

/// <summary>A JSON file, which may have comments and trailing commas.</summary>
internal sealed class JsonDataText(string text, string name) : DataText
{
    public override JsonNode? Data { get; } = JsonParser.Parse(text, name, isLenient: true);

    public override string With(JsonNode? data)
    {
        var root = JsonSyntax.Of(text);
        return text[..root.Start] + new JsonEditor(text, root).Edit(root, Data, data, model: root) + text[root.End..];
    }
}
