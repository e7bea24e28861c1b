using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Messages;

namespace MdTemplates.Typing;

/// <summary>Refuses nodes that JSON cannot hold, or that are past a limit. Every render and sync starts with this walk, so it allocates next to nothing.</summary>
internal static class DataValidator
{
    public const string NotFinite = "is NaN or infinite, which JSON cannot hold. Use null or a text";

    /// <summary>What holds a text that was parsed or given as a string. Comparing types is far quicker than asking for the text.</summary>
    private static readonly Type ParsedText = JsonNode.Parse("[\"\"]")![0]!.GetType(), GivenText = JsonValue.Create("").GetType();

    /// <summary>Returns false if a value wraps a .NET object, such as a date, that is not yet the JSON which it stands for.</summary>
    public static bool Check(JsonNode? root, TemplateLimits limits)
    {
        Stack<(JsonNode Node, int Depth)> waiting = new();
        var count = 1L;
        var isPlain = Visit(root, 1, waiting);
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
                isPlain &= Visit(members is null ? node[i] : members.GetAt(i).Value, depth + 1, waiting);
            }
        }

        return isPlain;
    }

    private static bool Visit(JsonNode? node, int depth, Stack<(JsonNode Node, int Depth)> waiting)
    {
        if (node is JsonObject or JsonArray)
        {
            waiting.Push((node, depth));
            return true;
        }

        return node?.GetType() == GivenText || node is not JsonValue value || value.GetValueKind() switch
        {
            JsonValueKind.String => value.GetType() == ParsedText || value.TryGetValue(out string? _),
            JsonValueKind.Number => IsFinite(value) ? true : throw TypeMessages.NotJson($"{node.GetPath()} {NotFinite}"),
            JsonValueKind.True or JsonValueKind.False => true,
            _ => false,
        };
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

    private static bool IsFinite(JsonValue value) => value.TryGetValue(out JsonElement _)
        || (value.TryGetValue(out double wide) ? double.IsFinite(wide) : !value.TryGetValue(out float narrow) || float.IsFinite(narrow));
}
