using System.Text.Json.Nodes;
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
    public static string Serialize<T>(T data, MarkdownSerializerOptions? options = null)
    {
        options = Checked(options);
        return InferredTemplates.Compile(InferTemplate(data, options), options).Render(data);
    }

    /// <summary>Reads a page by its own structure. Text that no convention covers is reported.</summary>
    /// <exception cref="DocumentException">The result needs review and <see cref="MarkdownSerializerOptions.Strict"/> is set, or the document is past a limit.</exception>
    public static ExtractResult<JsonNode> Deserialize(string markdown, MarkdownSerializerOptions? options = null) => Deserialize<JsonNode>(markdown, options);

    /// <summary>Reads a page into a new object. What does not fit the type is left out and reported.</summary>
    /// <exception cref="DocumentException">The result needs review and <see cref="MarkdownSerializerOptions.Strict"/> is set, or the document is past a limit.</exception>
    public static ExtractResult<T> Deserialize<T>(string markdown, MarkdownSerializerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(markdown);
        options = Checked(options);
        var (data, findings) = PageExtraction.Run<T>(markdown, ContractOf<T>(default, options), options);
        return new ExtractResult<T>(data, findings.Checked(options.Strict));
    }

    /// <summary>Merges the edits of a serialized page into the data, as <see cref="MarkdownTemplate.Sync{T}(T, string, SyncOptions?)"/> does.</summary>
    /// <param name="data">The current data.</param>
    /// <param name="markdown">The edited page.</param>
    /// <param name="options">The options that wrote the page.</param>
    /// <param name="syncOptions">Which changes to take, and what the page was written from if not <paramref name="data"/>.</param>
    /// <exception cref="DocumentException">The result needs review and either options are strict, or the document is past a limit.</exception>
    /// <exception cref="TemplateException">No template can show the data.</exception>
    public static SyncResult<T> Sync<T>(T data, string markdown, MarkdownSerializerOptions? options = null, SyncOptions? syncOptions = null)
    {
        options = Checked(options);
        syncOptions ??= new SyncOptions();
        using var cancellation = Cancellation.Watch(syncOptions.CancellationToken);
        var info = DataJson.InfoFor(data, options.SerializerOptions);
        var original = DataJson.ToNode(syncOptions.Base ?? data, info ?? DataJson.InfoFor(syncOptions.Base, options.SerializerOptions));
        var text = TemplateWriter.Write(Shape.Of(original, ContractOf(data, options).Type), options);
        var newKeys = new Lazy<NewKeys>(() => new NewKeys(PageExtraction.PageOf(markdown)));
        bool IsAccepted(Change change) => syncOptions.Accept.Any(path => DataPath.IsWithin(change.Path, DataPath.Normalize(path, original)));

        return InferredTemplates.Compile(text, options).Sync(data, markdown, syncOptions with
        {
            Strict = syncOptions.Strict || options.Strict,
            Veto = change => original is JsonValue || IsAccepted(change) ? null : newKeys.Value.Veto(change),
        });
    }

    /// <summary>The MDX template that <see cref="Serialize"/> uses for the data, as a start for one of your own.</summary>
    /// <param name="data">The data; or null, to go by <typeparamref name="T"/> or the schema alone.</param>
    /// <param name="options">Overrides of the conventions.</param>
    /// <exception cref="TemplateException">No template can show the data.</exception>
    public static string InferTemplate<T>(T? data, MarkdownSerializerOptions? options = null)
    {
        options = Checked(options);
        var node = DataJson.ToNode(data, DataJson.InfoFor(data, options.SerializerOptions));
        return TemplateWriter.Write(Shape.Of(node, ContractOf(data, options).Type), options);
    }

    private static Contract ContractOf<T>(T? data, MarkdownSerializerOptions options) =>
        new(ClrType.For(DataJson.InfoFor(data, options.SerializerOptions)), InferredTemplates.RulesOf(options.Schema));

    private static MarkdownSerializerOptions Checked(MarkdownSerializerOptions? options) => options switch
    {
        null => new MarkdownSerializerOptions(),
        { MaxHeadingDepth: < 1 or > 6 } => throw new ArgumentOutOfRangeException(nameof(options), options.MaxHeadingDepth, "The heading depth must be from 1 to 6."),
        { MaxTableColumns: < 0 } => throw new ArgumentOutOfRangeException(nameof(options), options.MaxTableColumns, "The number of table columns must not be negative."),
        _ => options,
    };
}
