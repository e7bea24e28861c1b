using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Builtins;

/// <summary>Makes up files for the built-in templates. Each description starts with a word of its own, such as Word12x.</summary>
internal sealed class Schemas(Random random)
{
    private static readonly string[] Endings =
    [
        " of the kiln.", " is `on` | *off*.", ".\n\nA second paragraph.",
        " has:\n\n- one\n- two", " is\nwrapped.\n", ":\n\n```yaml\na: 1\n```", " (see [it](https://example.org))",
    ];

    private static readonly string[] Keys = ["name", "description", "type", "a.b", "x`y", "<b>", "properties", "two words", "*", "$ref"];
    private static readonly string[] Values = ["on", "", "a`b``c", "two\nlines", "<script>", "| x |", "**x**"];

    private int count;

    public JsonNode Of(string kind) => kind switch
    {
        "json-schema" => With(Schema(3), "$defs", new JsonObject { ["Part"] = Schema(2) }),
        "action" => Described(new() { ["name"] = "Fire *it*", ["inputs"] = Some(Input), ["outputs"] = Some(() => Described([])) }),
        "crd" => random.Next(2) == 0 ? Definition() : new JsonArray(Definition(), new JsonObject { ["kind"] = "Namespace" }, Definition()),
        _ => Api(),
    };

    private static JsonObject With(JsonObject owner, string key, JsonNode value)
    {
        owner[key] = value;
        return owner;
    }

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

    private JsonObject Described(JsonObject owner) => random.Next(5) == 0 ? owner : With(owner, "description", $"Word{++count}x{Pick(Endings)}");

    private JsonObject Some(Func<JsonNode> value) =>
        new(Enumerable.Range(0, random.Next(1, 4)).Select(_ => Pick(Keys)).Distinct().Select(key => KeyValuePair.Create(key, value())));

    private JsonObject Input() => Described(new() { ["required"] = random.Next(2) == 0, ["default"] = Pick(Values) });

    private JsonObject Schema(int depth) => Described(random.Next(depth == 0 ? 4 : 11) switch
    {
        0 => new() { ["type"] = "string", ["default"] = Pick(Values), ["enum"] = new JsonArray(Pick(Values), 3) },
        1 => new() { ["type"] = new JsonArray("integer", "null"), ["minimum"] = 1 },
        2 => new() { ["$ref"] = "#/$defs/Part" },
        3 => new() { ["type"] = "boolean" },
        4 => new() { ["type"] = "array", [Pick(["items", "contains"])] = Schema(depth - 1) },
        5 => new() { [Pick(["allOf", "anyOf", "oneOf", "prefixItems", "items"])] = new JsonArray(Schema(depth - 1), Schema(depth - 1)) },
        6 => new() { [Pick(["patternProperties", "dependentSchemas", "definitions"])] = Some(() => Schema(depth - 1)) },
        7 => new() { [Pick(["additionalProperties", "not", "if", "propertyNames", "x-group"])] = Schema(depth - 1) },
        _ => new()
        {
            ["type"] = "object",
            ["required"] = new JsonArray("name"),
            ["properties"] =
            Some(() => random.Next(8) == 0 ? random.Next(2) == 0 : Schema(depth - 1))
        },
    });

    private JsonObject Definition() => new()
    {
        ["kind"] = "CustomResourceDefinition",
        ["spec"] = new JsonObject
        {
            ["group"] = "example.org",
            ["scope"] = "Cluster",
            ["names"] = new JsonObject { ["kind"] = $"Kiln{count}", ["plural"] = "kilns" },
            ["versions"] = new JsonArray(Version("v1"), Version("v2")),
        },
    };

    private JsonObject Version(string name) => new()
    {
        ["name"] = name,
        ["schema"] = new JsonObject { ["openAPIV3Schema"] = Schema(2) },
        ["additionalPrinterColumns"] = new JsonArray(Described(new() { ["name"] = "Heat", ["type"] = "integer", ["jsonPath"] = ".status.heat" })),
    };

    private JsonObject Parameter() => Described(new() { ["name"] = Pick(Keys), ["in"] = "query", ["required"] = true, ["schema"] = Schema(1) });

    private JsonObject Body() => Described(new() { ["content"] = new JsonObject { ["text/csv"] = new JsonObject { ["schema"] = Schema(1) } } });

    private JsonObject Operation() => Described(new()
    {
        ["summary"] = "Fires the <b>kiln</b>",
        ["parameters"] = new JsonArray(Parameter(), Parameter()),
        ["requestBody"] = Body(),
        ["responses"] = new JsonObject { ["200"] = With(Body(), "headers", Some(() => Described(new() { ["schema"] = Schema(0) }))), ["404"] = Described([]) },
    });

    private JsonObject Api() => new()
    {
        ["openapi"] = "3.1.0",
        ["info"] = Described(new() { ["title"] = "Kilns", ["version"] = "1" }),
        ["servers"] = new JsonArray(Described(new() { ["url"] = "https://example.org", ["variables"] = Some(Input) })),
        ["tags"] = new JsonArray(Described(new() { ["name"] = "kilns", ["externalDocs"] = Described(new() { ["url"] = "https://example.org/a" }) })),
        ["paths"] = new JsonObject
        {
            ["/kilns/{id}"] = Described(new() { ["get"] = Operation(), ["parameters"] = new JsonArray(Parameter()) }),
            ["/hooks"] = new JsonObject
            {
                ["post"] = With(Operation(), "callbacks",
                new JsonObject { ["done"] = new JsonObject { ["{$url}"] = new JsonObject { ["put"] = Operation() } } })
            },
        },
        ["components"] = new JsonObject
        {
            ["schemas"] = Some(() => Schema(2)),
            ["responses"] = Some(Body),
            ["examples"] = Some(() => Described(new() { ["value"] = 3 })),
            ["securitySchemes"] = Some(() => Described(new() { ["type"] = "http", ["scheme"] = "basic" })),
        },
    };
}
