using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Formats;

namespace MdTemplates.Files.Json;

/// <summary>A JSON file, which may have comments and trailing commas.</summary>
internal sealed class JsonDataText(string text, string name) : DataText
{
    public override JsonNode? Data { get; } = JsonParser.Parse(text, name, isLenient: true);

    public override Range Locate(IReadOnlyList<PathStep> path)
    {
        var (value, node) = (JsonSyntax.Of(text), Data);
        foreach (var step in path)
        {
            if (!step.TryGet(node, out var child))
            {
                break;
            }

            var index = node is JsonObject members ? members.IndexOf(step.In(node).Name!) : step.Index;
            (value, node) = (value.Entries[index].Value, child);
        }

        return value.Start..value.End;
    }

    public override string With(JsonNode? data)
    {
        var root = JsonSyntax.Of(text);
        return text[..root.Start] + new JsonEditor(text, root).Edit(root, Data, data, model: root) + text[root.End..];
    }
}
