using System.Text.Json;
using System.Text.Json.Nodes;
using ModelContextProtocol.Protocol;

namespace MdTemplates.Cli.Agents;

/// <summary>A tool that an agent can call. The schemas are written out, as the native program cannot reflect on methods.</summary>
internal sealed record AgentTool(string Name, string Title, string Description, string Schema, Func<AgentSession, AgentArguments, JsonObject> Answer)
{
    private const string ListSchema = """
        {
          "type": "object",
          "properties": {
            "contains": { "type": "string", "description": "Only the names that contain this, in any case." },
            "cursor": { "type": "string", "description": "The nextCursor of the last answer, for the names after those." },
            "limit": { "type": "integer", "minimum": 1, "maximum": 1000, "default": 200 }
          },
          "additionalProperties": false
        }
        """;

    private const string ReadSchema = """
        {
          "type": "object",
          "properties": { "document": { "type": "string", "description": "A name from list_documents." } },
          "required": ["document"],
          "additionalProperties": false
        }
        """;

    private const string EditSchema = """
        {
          "type": "object",
          "properties": {
            "document": { "type": "string", "description": "A name from list_documents." },
            "version": { "type": "string", "description": "The version that came with the page that you edited." },
            "page": { "type": "string", "description": "The whole edited page, with no remarks. Give this or replacements." },
            "replacements": {
              "type": "array",
              "description": "Edits of the page as it was read. Each old text must be in it exactly once, and they must not overlap.",
              "minItems": 1,
              "items": {
                "type": "object",
                "properties": { "old": { "type": "string", "minLength": 1 }, "new": { "type": "string" } },
                "required": ["old", "new"],
                "additionalProperties": false
              }
            }
          },
          "required": ["document", "version"],
          "additionalProperties": false
        }
        """;

    public static IReadOnlyList<AgentTool> All { get; } =
    [
        new("list_documents", "List documents", "Lists the names of the documents, in order. Pass nextCursor as cursor to get more.",
            ListSchema, (session, given) => session.List(given)),
        new("read_document", "Read a document", "Gives a document's Markdown page as its data is now, and the version that an edit of it needs.",
            ReadSchema, (session, given) => session.Read(given)),
        new("preview_edit", "Preview an edit", "Says what an edit of a page would change, and what would have to be mended first. It writes nothing.",
            EditSchema, (session, given) => session.Edit(given, writes: false)),
        new("apply_edit", "Apply an edit",
            "Stores an edit of a page in its data, merged with what others changed since you read it. If anything is in doubt, nothing is stored "
            + "and the answer says what to mend. A stored edit uses up its version: go on with the answer's, or read again if it has none.",
            EditSchema, (session, given) => session.Edit(given, writes: true)) { Writes = true },
    ];

    public bool Writes { get; private init; }

    public List<string> Arguments => [.. JsonElement.Parse(Schema).GetProperty("properties").EnumerateObject().Select(property => property.Name)];

    public ModelContextProtocol.Protocol.Tool Describe() => new()
    {
        Name = Name,
        Title = Title,
        Description = Description,
        InputSchema = JsonElement.Parse(Schema),
        Annotations = new ToolAnnotations { ReadOnlyHint = !Writes, DestructiveHint = Writes, IdempotentHint = true, OpenWorldHint = false },
    };
}
