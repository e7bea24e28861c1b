using System.Text.Json.Nodes;

namespace MdTemplates.Files.LinkedData.Typegen;

/// <summary>Writes one JSON Schema for all the documents. It picks a definition by the type, so that a fault is reported against that alone.</summary>
internal sealed class SchemaWriter(TypeCatalog catalog)
{
    private static readonly (Kinds Kinds, string Name)[] TypeNames =
        [(Kinds.Object, "object"), (Kinds.List, "array"), (Kinds.Strings, "string"), (Kinds.Numbers, "number"), (Kinds.Boolean, "boolean"), (Kinds.Null, "null")];

    private readonly RecordNames names = new(catalog);

    public JsonObject Write()
    {
        JsonObject schema = new() { ["$schema"] = "https://json-schema.org/draft/2020-12/schema", ["$comment"] = TypeCatalog.Notice };
        if (catalog.HasLists)
        {
            schema["if"] = new JsonObject { ["type"] = "array" };
            schema["then"] = new JsonObject { ["items"] = new JsonObject { ["$ref"] = "#" } };
            schema["else"] = new JsonObject { ["allOf"] = Rules() };
        }
        else
        {
            schema["allOf"] = Rules();
        }

        schema["$defs"] = new JsonObject(names.Drain().Select(shape => KeyValuePair.Create(names[shape], (JsonNode?)Definition(shape))));
        return schema;
    }

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    private static JsonObject AnyOf(IEnumerable<JsonObject> choices) => choices.ToArray() switch
    {
        [var only] => only,
        var all => new JsonObject { ["anyOf"] = new JsonArray([.. all]) },
    };

    private JsonArray Rules()
    {
        JsonArray rules = new([new JsonObject { ["type"] = "object" }]);
        foreach (var (type, shape) in catalog.Types)
        {
            rules.Add((JsonNode)new JsonObject { ["if"] = HasType([type]), ["then"] = Reference(shape) });
        }

        JsonNode rest = catalog switch
        {
            { Untyped: null } => HasType(catalog.Types.Keys),
            { Types.Count: 0 } => Reference(catalog.Untyped),
            _ => new JsonObject { ["if"] = HasType(catalog.Types.Keys), ["else"] = Reference(catalog.Untyped) },
        };
        rules.Add(rest);
        return rules;
    }

    private JsonObject HasType(IReadOnlyCollection<string> types)
    {
        JsonObject One() => new() { ["enum"] = Texts(types) };
        JsonObject OneOrList() => new() { ["if"] = new JsonObject { ["type"] = "array" }, ["then"] = new JsonObject { ["contains"] = One() }, ["else"] = One() };
        return AnyOf(catalog.TypeKeys.Select(key => new JsonObject { ["required"] = Texts([key]), ["properties"] = new JsonObject { [key] = OneOrList() } }));
    }

    private JsonObject Reference(Shape shape, string words = "") => new() { ["$ref"] = $"#/$defs/{Uri.EscapeDataString(names.Of(shape, words))}" };

    private JsonObject Definition(Shape shape)
    {
        var schema = Value(shape, names[shape]);
        schema["properties"] = new JsonObject(shape.Members.Select(member => KeyValuePair.Create(member.Key, (JsonNode?)Member(member.Value, $"{names[shape]} {member.Key}"))));
        schema["required"] = Texts(shape.Members.Where(member => shape.Requires(member.Value)).Select(member => member.Key));
        return schema;
    }

    // A place that only ever held null, or nothing, may hold anything.
    private JsonObject Member(Shape shape, string words) => shape.Kinds is Kinds.None or Kinds.Null ? [] : shape.Has(Kinds.Object) ? Reference(shape, words) : Value(shape, words);

    private JsonObject Value(Shape shape, string words)
    {
        var isWhole = (shape.Kinds & Kinds.Numbers) == Kinds.Integer;
        var types = TypeNames.Where(type => shape.Has(type.Kinds)).Select(type => isWhole && type.Kinds == Kinds.Numbers ? "integer" : type.Name).ToList();
        JsonObject schema = new() { ["type"] = types is [var only] ? only : Texts(types) };
        if ((shape.Kinds & Kinds.Strings) is Kinds.Date or Kinds.DateTime)
        {
            schema["format"] = shape.Has(Kinds.Date) ? "date" : "date-time";
        }

        if (shape.Items is { } items)
        {
            schema["items"] = Member(items, $"{words} Item");
        }

        return schema;
    }
}
