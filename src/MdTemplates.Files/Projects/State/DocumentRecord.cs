using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Projects.Planning;

namespace MdTemplates.Files.Projects.State;

/// <summary>What a document was rendered from.</summary>
/// <param name="Document">The document's file.</param>
/// <param name="Region">Its region, if it is one.</param>
/// <param name="Origin">The data file, and the item's id after a '#'.</param>
/// <param name="Template">The fingerprint of the stored template.</param>
/// <param name="Text">The fingerprint of a text that has no unsynced edits, if one is known.</param>
/// <param name="Data">The data.</param>
internal sealed record DocumentRecord(string Document, string? Region, string Origin, string Template, string? Text, JsonNode Data)
{
    /// <summary><see cref="Data"/> with those of the document's edits that the data file has taken since.</summary>
    public JsonNode? Applied { get; init; }

    /// <summary>Its earlier versions, as <see cref="History"/> stores them.</summary>
    public IReadOnlyList<JsonNode> Past { get; init; } = [];

    /// <summary>The data that the document is known to show.</summary>
    public JsonNode Settled => Applied ?? Data;

    public string Name => Target.Join(Document, Region);

    public static DocumentRecord Read(JsonNode? json, string file)
    {
        var members = json as JsonObject ?? [];
        string? Optional(string key) => JsonText.IsString(members[key], out var text) ? text : null;
        string Text(string key) => Optional(key) ?? throw ProjectMessages.DamagedState(file);

        JsonNode? Detached(string key) => members[key] is { } value && members.Remove(key) ? value : null;

        var data = Detached("data") ?? throw ProjectMessages.DamagedState(file);
        return new DocumentRecord(Text("document"), Optional("region"), Text("source"), Text("template"), Optional("text"), data)
        {
            Applied = Detached("applied"),
            Past = [.. JsonText.ValuesOf(members["past"]).OfType<JsonNode>()],
        };
    }

    public JsonObject ToJson()
    {
        (string Key, JsonNode? Value)[] members =
        [
            ("document", Document), ("region", Region), ("source", Origin), ("template", Template), ("text", Text),
            ("data", Data.DeepClone()), ("applied", Applied?.DeepClone()),
            ("past", Past.Count == 0 ? null : new JsonArray([.. Past.Select(entry => entry.DeepClone())])),
        ];
        return new JsonObject(members.Where(member => member.Value is not null).Select(member => KeyValuePair.Create(member.Key, member.Value)));
    }
}
