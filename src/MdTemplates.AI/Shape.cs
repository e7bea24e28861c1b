using System.Text.Json.Nodes;
using MdTemplates.Changes;
using MdTemplates.Syntax;
using MdTemplates.Typing;

namespace MdTemplates.AI;

/// <summary>The part of a value that a template shows, with its types. Nothing outside it is sent to the model or taken from it.</summary>
internal sealed record Shape(DataKind Kind)
{
    public static readonly Shape Flag = new(DataKind.Boolean);

    /// <summary>The declared type of a scalar, if it has one.</summary>
    public DataType? Type { get; private init; }

    public Shape? Element { get; private init; }

    public Dictionary<string, Shape> Members { get; private init; } = [];

    /// <summary>It feeds a computed expression, and is proved by rendering rather than by finding it in the document.</summary>
    public bool IsInput { get; private init; }

    /// <summary>Null for a list or an object. An input with no known type may be any scalar.</summary>
    public static Shape? OfScalar(Draft draft, bool isInput = false) => isInput && draft is { Type: null, Example: null }
        ? new Shape(DataKind.Any) { IsInput = true }
        : OfScalar(draft.Type, draft.Example) is { } shape ? shape with { IsInput = isInput } : null;

    /// <summary>Null unless the loop is over a list and shows its items, or members of them, outright.</summary>
    public static Shape? OfLoop(LoopNode loop, Draft list)
    {
        var (type, example) = (list.Type?.Element, JsonText.ValuesOf(list.Example).FirstOrDefault());
        var paths = loop.Body.OfType<SlotNode>().Select(slot => slot.Path).Where(path => path.Root == loop.Source.Item).Select(path => path.Steps).ToList();
        var element = paths.Count == 0 || loop.Source.IsObject || loop.Source.IsReversed || list.Example is JsonObject ? null : OfPaths(paths, type, example);
        return element is null ? null : new Shape(DataKind.List) { Element = element };
    }

    /// <summary>A copy of the value with only what this shape has.</summary>
    public JsonNode? Project(JsonNode? value) => (Kind, value) switch
    {
        (DataKind.Object, JsonObject members) => new JsonObject(Members.Select(member => KeyValuePair.Create(member.Key, member.Value.Project(members[member.Key])))),
        (not DataKind.Object, JsonValue) => value.DeepClone(),
        _ => null,
    };

    /// <summary>A JSON Schema in which null stands for "the text does not say".</summary>
    public JsonObject ToSchema() => Kind switch
    {
        DataKind.List => new JsonObject { ["type"] = new JsonArray("array", "null"), ["items"] = Element!.ToSchema() },
        DataKind.Object => ObjectSchema(Members.Select(member => (member.Key, member.Value.ToSchema())), isNullable: true),
        DataKind.Boolean when !IsInput => ObjectSchema([("value", new JsonObject { ["type"] = "boolean" }), ("quote", new JsonObject { ["type"] = "string" })], isNullable: true),
        DataKind.Any => new JsonObject { ["type"] = new JsonArray("string", "number", "boolean", "null") },
        _ => new JsonObject { ["type"] = new JsonArray(Kind switch { DataKind.Number => "number", DataKind.Integer => "integer", DataKind.Boolean => "boolean", _ => "string" }, "null") },
    };

    public static JsonObject ObjectSchema(IEnumerable<(string Name, JsonObject Schema)> members, bool isNullable)
    {
        var properties = new JsonObject(members.Select(member => KeyValuePair.Create(member.Name, (JsonNode?)member.Schema)));
        return new JsonObject
        {
            ["type"] = isNullable ? new JsonArray("object", "null") : "object",
            ["properties"] = properties,
            ["required"] = new JsonArray([.. properties.Select(member => JsonValue.Create(member.Key))]),
            ["additionalProperties"] = false,
        };
    }

    private static Shape? OfScalar(DataType? type, JsonNode? example)
    {
        var kind = type is null or { Kind: DataKind.Any } ? DataType.KindOf(example) : type.Kind;
        return kind is DataKind.List or DataKind.Object ? null : new Shape(kind) { Type = type };
    }

    private static Shape? OfPaths(List<IReadOnlyList<PathStep>> paths, DataType? type, JsonNode? example)
    {
        if (paths.Exists(path => path.Count == 0))
        {
            return OfScalar(type, example);
        }

        Dictionary<string, Shape> members = [];
        foreach (var group in paths.Where(path => path[0].Name is not null).GroupBy(path => path[0]))
        {
            group.Key.TryGet(example, out var inner);
            if (OfPaths([.. group.Select(path => path.Skip(1).ToList())], type?[group.Key], inner) is { } member)
            {
                members[group.Key.Name!] = member;
            }
        }

        return members.Count == 0 ? null : new Shape(DataKind.Object) { Members = members };
    }
}
