using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Compilation;
using MdTemplates.Data;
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

    /// <summary>Its slot takes text without markup.</summary>
    public bool IsPlain { get; private init; }

    /// <summary>Its slot stands where Markdown is not read, as in code or an address.</summary>
    public bool IsVerbatim { get; private init; }

    /// <summary>It feeds a computed expression, and is checked by rendering rather than by finding it in the document.</summary>
    public bool IsInput { get; private init; }

    /// <summary>Null for a list or an object.</summary>
    public static Shape? OfSlot(SlotNode slot, Draft draft, Layout layout) => OfScalar(draft.Type, draft.Example)?.In(slot, layout);

    /// <summary>Null for a list or an object. An input with no known type may be any scalar.</summary>
    public static Shape? OfInput(Draft draft) =>
        (draft is { Type: null, Example: null } ? new Shape(DataKind.Any) : OfScalar(draft.Type, draft.Example)) is { } shape ? shape with { IsInput = true } : null;

    /// <summary>Null unless the loop is over a list and shows its items, or members of them, outright.</summary>
    public static Shape? OfLoop(LoopNode loop, Draft list, Layout layout)
    {
        var (type, example) = (list.Type?.Element, JsonText.ValuesOf(list.Example).FirstOrDefault());
        var slots = loop.Body.OfType<SlotNode>().Where(slot => slot.Path.Root == loop.Source.Item).ToList();
        var element = slots.Count == 0 || loop.Source.IsObject || loop.Source.IsReversed || list.Example is JsonObject ? null : OfSlots(slots, 0, type, example, layout);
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

    // The slots share their first steps, up to this depth.
    private static Shape? OfSlots(List<SlotNode> slots, int depth, DataType? type, JsonNode? example, Layout layout)
    {
        if (slots.Find(slot => slot.Path.Steps.Count == depth) is { } whole)
        {
            return OfScalar(type, example)?.In(whole, layout);
        }

        Dictionary<string, Shape> members = [];
        foreach (var group in slots.GroupBy(slot => slot.Path.Steps[depth]).Where(group => group.Key.Name is not null))
        {
            group.Key.TryGet(example, out var inner);
            if (OfSlots([.. group], depth + 1, type?[group.Key], inner, layout) is { } member)
            {
                members[group.Key.Name!] = member;
            }
        }

        return members.Count == 0 ? null : new Shape(DataKind.Object) { Members = members };
    }

    private Shape In(SlotNode slot, Layout layout) => this with { IsPlain = slot.IsPlain, IsVerbatim = !layout.ContextOf(slot).IsMarkdown };
}
