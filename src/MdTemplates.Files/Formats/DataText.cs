using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Csv;
using MdTemplates.Files.Json;
using MdTemplates.Files.Toml;
using MdTemplates.Files.Yaml;
using MdTemplates.Messages;

namespace MdTemplates.Files.Formats;

/// <summary>The text of a data file in one format: what it holds, and how it reads when that changes.</summary>
internal abstract class DataText
{
    /// <summary>Not to be changed.</summary>
    public abstract JsonNode? Data { get; }

    /// <summary>Null for an extension that names no format.</summary>
    public static DataFormat? FormatOf(string name) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        ".JSON" or ".JSONC" or ".JSONLD" => DataFormat.Json,
        ".TOML" => DataFormat.Toml,
        ".YAML" or ".YML" => DataFormat.Yaml,
        ".MD" or ".MDX" or ".MARKDOWN" => DataFormat.Markdown,
        _ => null,
    };

    /// <summary>The format goes by the name's extension, and else by how the text starts.</summary>
    /// <exception cref="FileException">The text is malformed.</exception>
    public static DataText Parse(string text, string name) => FormatOf(name) switch
    {
        DataFormat.Json => new JsonDataText(text, name),
        DataFormat.Toml => new TomlDataText(text, name),
        DataFormat.Yaml => YamlStreamText.Read(text, name),
        DataFormat.Markdown => new MarkdownDataText(text, name),
        _ when CsvDataText.UsualSeparator(name) is { } separator => new CsvDataText(text, name, separator),
        _ => text.AsSpan().TrimStart() is [] or ['{' or '[' or '/', ..] ? new JsonDataText(text, name) : YamlStreamText.Read(text, name),
    };

    /// <summary>The text for other data, in which only the bytes of what changed differ.</summary>
    public abstract string With(JsonNode? data);

    /// <summary>Whether it reads as this data, as far as its format can hold that.</summary>
    public virtual bool Holds(JsonNode data) => OlderTypes.ReadsAs(Data, data);

    /// <summary>Where the value at a path is written; for a path that leads nowhere, the last value on the way.</summary>
    public abstract Range Locate(IReadOnlyList<PathStep> path);

    /// <summary>Each key that can have a comment above it, with the lines of the one that it has.</summary>
    public virtual IEnumerable<(PathStep[] Path, CommentBlock Block)> CommentPlaces() => [];

    /// <summary>Whether the change would also alter values elsewhere, as one to an anchored value does through its aliases.</summary>
    public virtual bool AffectsOthers(IReadOnlyList<PathStep> path, ChangeKind kind) => false;

    /// <summary>Why the file cannot take the change, which is at this path in it; null if it can.</summary>
    public virtual Evidence? Veto(IReadOnlyList<PathStep> path, Change change) => AffectsOthers(path, change.Kind) ? Evidence.SharedByAlias : null;
}
