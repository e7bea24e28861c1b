using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates;

/// <summary>Converts between a caller's objects and the JSON nodes that the engine works on.</summary>
internal static class DataJson
{
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web);

    public static JsonNode? ToNode(object? data) => data is null or JsonNode ? (JsonNode?)data : JsonSerializer.SerializeToNode(data, data.GetType(), Web);

    public static T FromNode<T>(JsonNode? node) => node is T same && typeof(T) != typeof(object) ? same : node.Deserialize<T>(Web)!;
}
