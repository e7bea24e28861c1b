using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Conventions.Objects;
using MdTemplates.Syntax;
using MdTemplates.Text;
using MdTemplates.Typing;

namespace MdTemplates.Conventions;

/// <summary>Turns objects into Markdown and back with no template, by inferring one.</summary>
public static class MarkdownSerializer
{
    /// <summary>Writes data as a page: a title, a description, labelled values, sections, lists and tables.</summary>
    /// <param name="data">A <see cref="JsonNode"/>, or any object that System.Text.Json handles.</param>
    /// <param name="options">Overrides of the conventions.</param>
    /// <exception cref="TemplateException">No template can show the data.</exception>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public static string Serialize<T>(T data, MarkdownSerializerOptions? options = null) =>
        SerializeAs(data, DataJson.InfoFor(data, options?.SerializerOptions), Checked(options));

    /// <inheritdoc cref="Serialize{T}(T, MarkdownSerializerOptions?)"/>
    public static string Serialize(JsonNode? data, MarkdownSerializerOptions? options = null) => SerializeAs(data, null, Checked(options));

    /// <summary>Writes an object as a page by the given contract, such as one from a generated context.</summary>
    /// <exception cref="TemplateException">No template can show the data.</exception>
    public static string Serialize<T>(T data, JsonTypeInfo<T> typeInfo, MarkdownSerializerOptions? options = null) =>
        SerializeAs(data, typeInfo ?? throw new ArgumentNullException(nameof(typeInfo)), Checked(options));

    /// <summary>Reads a page by its own structure. Text that no convention covers is reported.</summary>
    /// <exception cref="DocumentException">The result needs review and <see cref="MarkdownSerializerOptions.Strict"/> is set, or the document is past a limit.</exception>
    public static ExtractResult<JsonNode> Deserialize(string markdown, MarkdownSerializerOptions? options = null) =>
        DeserializeAs<JsonNode>(markdown, null, Checked(options));

    /// <summary>Reads a page into a new object. What does not fit the type is left out and reported.</summary>
    /// <exception cref="DocumentException">The result needs review and <see cref="MarkdownSerializerOptions.Strict"/> is set, or the document is past a limit.</exception>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public static ExtractResult<T> Deserialize<T>(string markdown, MarkdownSerializerOptions? options = null) =>
        DeserializeAs<T>(markdown, DataJson.InfoFor<T>(default, options?.SerializerOptions), Checked(options));

    /// <summary>Reads a page into a new object by the given contract, such as one from a generated context.</summary>
    /// <exception cref="DocumentException">The result needs review and the options are strict, or the document is past a limit.</exception>
    public static ExtractResult<T> Deserialize<T>(string markdown, JsonTypeInfo<T> typeInfo, MarkdownSerializerOptions? options = null) =>
        DeserializeAs<T>(markdown, typeInfo ?? throw new ArgumentNullException(nameof(typeInfo)), Checked(options));

    /// <summary>Merges the edits of a serialized page into the data, as <see cref="MarkdownTemplate.Sync{T}(T, string, SyncOptions?)"/> does.</summary>
    /// <param name="data">The current data.</param>
    /// <param name="markdown">The edited page.</param>
    /// <param name="options">The options that wrote the page.</param>
    /// <param name="syncOptions">Which changes to take, and what the page was written from if not <paramref name="data"/>.</param>
    /// <exception cref="DocumentException">The result needs review and either options are strict, or the document is past a limit.</exception>
    /// <exception cref="TemplateException">No template can show the data.</exception>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public static SyncResult<T> Sync<T>(T data, string markdown, MarkdownSerializerOptions? options = null, SyncOptions? syncOptions = null) =>
        SyncAs(data, markdown, DataJson.InfoFor(data, options?.SerializerOptions), Checked(options), syncOptions ?? new());

    /// <inheritdoc cref="Sync{T}(T, string, MarkdownSerializerOptions?, SyncOptions?)"/>
    public static SyncResult<JsonNode> Sync(JsonNode? data, string markdown, MarkdownSerializerOptions? options = null, SyncOptions? syncOptions = null) =>
        SyncAs(data!, markdown, null, Checked(options), syncOptions ?? new());

    /// <summary>Merges the edits of a serialized page into an object by the given contract, such as one from a generated context.</summary>
    /// <exception cref="DocumentException">The result needs review and either options are strict, or the document is past a limit.</exception>
    /// <exception cref="TemplateException">No template can show the data.</exception>
    [OverloadResolutionPriority(-1)]
    public static SyncResult<T> Sync<T>(
        T data, string markdown, JsonTypeInfo<T> typeInfo, MarkdownSerializerOptions? options = null, SyncOptions? syncOptions = null) =>
        SyncAs(data, markdown, typeInfo ?? throw new ArgumentNullException(nameof(typeInfo)), Checked(options), syncOptions ?? new());

    /// <summary>The MDX template that serializing uses for the data, as a start for one of your own.</summary>
    /// <param name="data">The data; or null, to go by its type or the schema alone.</param>
    /// <param name="options">Overrides of the conventions.</param>
    /// <exception cref="TemplateException">No template can show the data.</exception>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public static string InferTemplate<T>(T? data, MarkdownSerializerOptions? options = null) =>
        Infer(data, DataJson.InfoFor(data, options?.SerializerOptions), Checked(options));

    /// <inheritdoc cref="InferTemplate{T}(T, MarkdownSerializerOptions?)"/>
    public static string InferTemplate(JsonNode? data, MarkdownSerializerOptions? options = null) => Infer(data, null, Checked(options));

    /// <summary>The template for an object, or for its type alone, by the given contract, such as one from a generated context.</summary>
    /// <exception cref="TemplateException">No template can show the data.</exception>
    public static string InferTemplate<T>(T? data, JsonTypeInfo<T> typeInfo, MarkdownSerializerOptions? options = null) =>
        Infer(data, typeInfo ?? throw new ArgumentNullException(nameof(typeInfo)), Checked(options));

    private static string SerializeAs(object? data, JsonTypeInfo? info, MarkdownSerializerOptions options) =>
        InferredTemplates.Compile(Infer(data, info, options), options).RenderAs(data, info);

    private static ExtractResult<T> DeserializeAs<T>(string markdown, JsonTypeInfo? info, MarkdownSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(markdown);
        var (data, findings) = PageExtraction.Run<T>(markdown, ContractOf(info, options), options);
        return new ExtractResult<T>(data, findings.Checked(options.Strict));
    }

    private static SyncResult<T> SyncAs<T>(T data, string markdown, JsonTypeInfo? info, MarkdownSerializerOptions options, SyncOptions syncOptions)
    {
        using var cancellation = Cancellation.Watch(syncOptions.CancellationToken);
        var original = DataJson.ToNode(syncOptions.Base ?? data, info, options: options.SerializerOptions);
        var text = TemplateWriter.Write(Shape.Of(original, ContractOf(info, options).Type), options);
        var newKeys = new Lazy<NewKeys>(() => new NewKeys(PageExtraction.PageOf(markdown)));
        bool IsAccepted(Change change) => syncOptions.Accept.Any(path => DataPath.IsWithin(change.Path, DataPath.Normalize(path, original)));

        return InferredTemplates.Compile(text, options).SyncAs(data, markdown, info, syncOptions with
        {
            Strict = syncOptions.Strict || options.Strict,
            Veto = change => original is JsonValue || IsAccepted(change) ? null : newKeys.Value.Veto(change),
        });
    }

    private static string Infer(object? data, JsonTypeInfo? info, MarkdownSerializerOptions options) =>
        TemplateWriter.Write(Shape.Of(DataJson.ToNode(data, info), ContractOf(info, options).Type), options);

    private static Contract ContractOf(JsonTypeInfo? info, MarkdownSerializerOptions options) =>
        new(ClrType.For(info), InferredTemplates.RulesOf(options.Schema));

    private static MarkdownSerializerOptions Checked(MarkdownSerializerOptions? options) => options switch
    {
        null => new MarkdownSerializerOptions(),
        { MaxHeadingDepth: < 1 or > 6 } => throw new ArgumentOutOfRangeException(nameof(options), options.MaxHeadingDepth, "The heading depth must be from 1 to 6."),
        { MaxTableColumns: < 0 } => throw new ArgumentOutOfRangeException(nameof(options), options.MaxTableColumns, "The number of table columns must not be negative."),
        _ => options,
    };
}
