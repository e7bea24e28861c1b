using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files;
using MdTemplates.Files.Json;

namespace MdTemplates.Cli.Batch;

/// <summary>The members of one request, each checked when it is used. A member that is null counts as absent.</summary>
internal sealed class BatchRequest
{
    private static readonly string[] Names =
    [
        "id", "op", "template", "syntax", "section", "data", "base", "markdown", "paths", "accept", "minimumConfidence", "editedBy",
        "culture", "keys", "same", "new", "passThrough",
    ];

    private readonly JsonObject members;

    public BatchRequest(JsonNode? request)
    {
        members = request as JsonObject ?? throw Failures.BadRequest($"The request is {JsonParser.Describe(request)}; expected an object.");

        // Ignoring a misspelled "base" or "paths" would give a wrong result that looks clean.
        if (members.Select(member => member.Key).FirstOrDefault(name => !Names.Contains(name)) is { } unknown)
            throw Failures.BadRequest($"The request has an unknown member \"{unknown}\"; expected {string.Join(", ", Names)}.");
    }

    public string Op => Text("op") is ("render" or "extract" or "sync") and var op ? op : throw Wrong("op", "\"render\", \"extract\" or \"sync\"");

    public string Template => Text("template") ?? throw Wrong("template", "the template's text");

    public TemplateSyntax Syntax =>
        members["syntax"] is null ? TemplateSyntax.Mdx : SyntaxName.Parse(Text("syntax")) ?? throw Wrong("syntax", "\"mdx\" or \"scriban\"");

    public string? Section => members["section"] is null ? null : Text("section") ?? throw Wrong("section", "a section's name");

    public CultureInfo? Culture => members["culture"] is null ? null : CultureName.Parse(Text("culture")) ?? throw Wrong("culture", CultureName.Expected);

    public List<string> PassThrough =>
        members["passThrough"] is null ? [] : FunctionNames.Parse(members["passThrough"]) ?? throw Wrong("passThrough", FunctionNames.Expected);

    public string Markdown => Text("markdown") ?? throw Wrong("markdown", "the document's text");

    public JsonNode? OptionalData => members["data"] is null ? null : Data;

    public JsonNode Data => Structure("data");

    public SyncOptions SyncOptions => new()
    {
        Base = members["base"] is null ? null : Structure("base"),
        EditedBy = EditedBy,
        Paths = Paths("paths"),
        Accept = Paths("accept") ?? [],
        Keys = members["keys"] is null ? null : ItemKeys.Parse(members["keys"]) ?? throw Wrong("keys", ItemKeys.Expected),
        SameItems = Paths("same") ?? [],
        NewItems = NewItems,
        MinimumConfidence = members["minimumConfidence"] switch
        {
            null => 0,
            JsonValue value when value.TryGetValue(out double number) && number is >= 0 and <= 1 => number,
            _ => throw Wrong("minimumConfidence", "a number from 0 to 1"),
        },
    };

    private List<string> NewItems => (Paths("new") ?? []) is var paths && paths.Intersect(Paths("same") ?? []).FirstOrDefault() is { } twice
        ? throw Failures.BadRequest($"\"same\" and \"new\" both have '{twice}'; expected one answer for each item.")
        : paths;

    private EditedBy EditedBy =>
        members["editedBy"] is null ? EditedBy.Auto : EditedByName.Parse(Text("editedBy")) ?? throw Wrong("editedBy", EditedByName.Choices);

    /// <summary>The id of a request, also of a broken one as long as its fault does not hide the id.</summary>
    public static JsonNode? IdIn(ReadOnlySpan<byte> line)
    {
        var reader = new Utf8JsonReader(line, new JsonReaderOptions { MaxDepth = int.MaxValue });
        try
        {
            while (reader.Read())
            {
                if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } && reader.ValueTextEquals("id"u8))
                    return JsonParser.Parse(JsonElement.ParseValue(ref reader).GetRawText(), "id");
            }

            return null;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or FileException)
        {
            return null;
        }
    }

    private static string? Text(JsonNode? node) => JsonText.IsString(node, out var text) ? text : null;

    private string? Text(string name) => Text(members[name]);

    // The engine is given a root of its own, from which paths start.
    private JsonNode Structure(string name) =>
        members[name] is (JsonObject or JsonArray) and var node ? node.DeepClone() : throw Wrong(name, "an object or an array");

    private List<string>? Paths(string name) => members[name] switch
    {
        null => null,
        JsonArray items when items.All(item => Text(item) is not null) => Commands.ChangePaths.Normalize(items.Select(Text).OfType<string>(), members["data"]),
        _ => throw Wrong(name, "an array of data paths, each a string"),
    };

    private ToolException Wrong(string name, string expected)
    {
        var found = members[name] switch
        {
            null => "missing",
            JsonValue value when value.ToJsonString() is { Length: <= 40 } text => text,
            var other => JsonParser.Describe(other),
        };
        return Failures.BadRequest($"\"{name}\" is {found}; expected {expected}.");
    }
}
