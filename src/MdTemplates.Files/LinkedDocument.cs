using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Files.LinkedData;
using MdTemplates.Files.Storage;
using MdTemplates.Typing;

namespace MdTemplates.Files;

/// <summary>A Markdown, YAML or JSON document whose fields may include <c>$id</c>, <c>$type</c> and <c>$context</c>.</summary>
public sealed class LinkedDocument
{
    private const string Unnamed = "<text>";

    private readonly LinkedText source;
    private readonly LinkedFields fields;

    /// <summary>Starts an empty Markdown document.</summary>
    public LinkedDocument(LinkedMode mode = LinkedMode.Expanded)
        : this(new LinkedText("", Unnamed), mode)
    {
    }

    internal LinkedDocument(LinkedText source, LinkedMode mode, JsonObject? members = null)
    {
        members ??= source.Fields();
        Keywords.Check(members, source);
        (this.source, fields, Content) = (source, new LinkedFields(members, mode), source.Content);
    }

    /// <summary>The value of <c>$id</c>. Null removes the key.</summary>
    public string? Id
    {
        get => fields[Keywords.Id]?.ToString();
        set => fields[Keywords.Id] = value == Id ? fields[Keywords.Id] : value;
    }

    /// <summary>The one or more values of <c>$type</c>. An empty list removes the key.</summary>
    public IReadOnlyList<string> Types
    {
        get => Keywords.TypesIn(fields[Keywords.Type]);
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            fields[Keywords.Type] = Keywords.Spell(value, fields[Keywords.Type]);
        }
    }

    /// <summary>The value of <c>$context</c>: an address, an object or a list. It is never fetched. Null removes the key.</summary>
    public JsonNode? Context
    {
        get => fields[Keywords.Context];
        set => fields[Keywords.Context] = value;
    }

    /// <summary>The fields, to read and to change.</summary>
    public JsonObject Data => fields.Data;

    /// <summary>The Markdown body, from its first line of text and with LF line ends. YAML and JSON files have none.</summary>
    public string Content
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>Reads Markdown with front matter.</summary>
    /// <exception cref="FileException">The front matter is malformed.</exception>
    public static LinkedDocument Parse(string markdown, LinkedMode mode = LinkedMode.Expanded)
    {
        ArgumentNullException.ThrowIfNull(markdown);
        return new LinkedDocument(new LinkedText(markdown, Unnamed), mode);
    }

    /// <summary>Reads a file, which is YAML or JSON if its extension says so, and else Markdown.</summary>
    /// <exception cref="FileException">The file is missing, unreadable or malformed.</exception>
    public static LinkedDocument Load(string path, LinkedMode mode = LinkedMode.Expanded) => new(new LinkedText(TextFile.Read(path, path).Text, path), mode);

    /// <summary>Makes a Markdown document of a JSON-LD object. The member <paramref name="contentKey"/>, if it is a text, becomes the body.</summary>
    /// <exception cref="FileException">A keyword has a value of the wrong kind.</exception>
    public static LinkedDocument FromJsonLd(JsonObject jsonLd, string? contentKey = null, LinkedMode mode = LinkedMode.Expanded)
    {
        ArgumentNullException.ThrowIfNull(jsonLd);
        var members = JsonLd.ToDollars(jsonLd);
        var content = "";
        if (contentKey is not null && members[contentKey] is { } body && body.GetValueKind() == JsonValueKind.String)
        {
            content = body.ToString();
            members.Remove(contentKey);
        }

        return new LinkedDocument(new LinkedText("", Unnamed), mode, members) { Content = content };
    }

    /// <summary>Makes a Markdown document whose fields are an object's members.</summary>
    /// <exception cref="ArgumentException">The data is not written as a JSON object.</exception>
    [RequiresUnreferencedCode(TypedFields.Reflects), RequiresDynamicCode(TypedFields.Reflects)]
    public static LinkedDocument Create<T>(T data, JsonSerializerOptions? options = null, LinkedMode mode = LinkedMode.Expanded)
    {
        var members = JsonSerializer.SerializeToNode(data, TypedFields.InfoOf(data?.GetType() ?? typeof(T), options)) as JsonObject;
        return new LinkedDocument(new LinkedText("", Unnamed), mode, members ?? throw new ArgumentException("The data must be an object with members.", nameof(data)));
    }

    /// <summary>Whether the document has any of these types, spelled exactly so.</summary>
    public bool IsType(params IEnumerable<string> types) => Types.Intersect(types).Any();

    /// <summary>The fields, the three keywords included, as an object.</summary>
    /// <exception cref="JsonException">They do not fit the type.</exception>
    [RequiresUnreferencedCode(TypedFields.Reflects), RequiresDynamicCode(TypedFields.Reflects)]
    public T GetData<T>(JsonSerializerOptions? options = null) => (T)fields.All().Deserialize(TypedFields.InfoOf(typeof(T), options))!;

    /// <summary>The fields as JSON-LD. With a <paramref name="contentKey"/>, the body is that member.</summary>
    /// <exception cref="FileException">Two values would get the same key.</exception>
    public JsonObject ToJsonLd(string? contentKey = null)
    {
        var members = JsonLd.FromDollars(fields.All(), source.Name);
        return contentKey is null || members.TryAdd(contentKey, Content) ? members : throw LinkedMessages.KeyTwice(source.Name, contentKey);
    }

    /// <summary>Each rule of a JSON Schema that the fields break, placed in the text that <see cref="Write"/> gives. Empty when they are valid.</summary>
    /// <exception cref="TemplateException">The schema is not valid, or refers to another.</exception>
    public IReadOnlyList<Diagnostic> Validate(JsonNode schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        var rules = SchemaSource.Find(new TemplateOptions { Schema = schema }, frontMatter: null, found: [])!;
        var written = source.With(fields.All(), Content);
        return [.. rules.Check(written.Fields()).Select(fault => LinkedMessages.Invalid(fault, written.PlaceOf(fault.Steps))).OrderBy(found => found.Span.Start)];
    }

    /// <summary>The document's text. Of what was parsed, only the bytes of the changed values differ.</summary>
    /// <exception cref="FileException">The text cannot take the change.</exception>
    public string Write() => source.With(fields.All(), Content).Text;
}
