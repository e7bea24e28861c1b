using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Messages;

namespace MdTemplates.Typing;

/// <summary>Refuses nodes that JSON cannot hold, or that are past a limit. Every render and sync starts with this walk, so it allocates next to nothing.</summary>
internal static class DataValidator
{
    public const string NotFinite = "is NaN or infinite, which JSON cannot hold. Use null or a text";

    public static void Check(JsonNode? root, TemplateLimits limits)
    {
        Stack<(JsonNode Node, int Depth)> waiting = new();
        var count = 1L;
        Visit(root, 1, waiting);
        while (waiting.TryPop(out var next))
        {
            var (node, depth) = next;
            if (depth > limits.MaxDataDepth)
            {
                throw LimitMessages.DeepData(limits);
            }

            var (members, size) = (node as JsonObject, SizeOf(node));
            if ((count += size) > limits.MaxDataValues)
            {
                throw LimitMessages.ManyValues(limits);
            }

            for (var i = 0; i < size; i++)
            {
                Visit(members is null ? node[i] : members.GetAt(i).Value, depth + 1, waiting);
            }
        }
    }

    private static void Visit(JsonNode? node, int depth, Stack<(JsonNode Node, int Depth)> waiting)
    {
        if (node is JsonObject or JsonArray)
        {
            waiting.Push((node, depth));
        }
        else if (node is not null && !IsFinite(node.AsValue()))
        {
            throw TypeMessages.NotJson($"{node.GetPath()} {NotFinite}");
        }
    }

    // A parsed object finds its duplicate keys only when it is first read.
    private static int SizeOf(JsonNode node)
    {
        try
        {
            return node is JsonObject members ? members.Count : node.AsArray().Count;
        }
        catch (ArgumentException error)
        {
            throw TypeMessages.NotJson($"the object at {node.GetPath()} has a key twice. Remove or rename one of them", error);
        }
    }

    // Asking for a typed value is slow, and most values are text.
    private static bool IsFinite(JsonValue value) => value.GetValueKind() != JsonValueKind.Number || value.TryGetValue(out JsonElement _)
        || (value.TryGetValue(out double wide) ? double.IsFinite(wide) : !value.TryGetValue(out float narrow) || float.IsFinite(narrow));
}
