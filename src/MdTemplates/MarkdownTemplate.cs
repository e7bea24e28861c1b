using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Builtins;
using MdTemplates.Checking;
using MdTemplates.Compilation;
using MdTemplates.Components;
using MdTemplates.Matching;
using MdTemplates.Merging;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Composition;
using MdTemplates.Text;
using MdTemplates.Typing;

namespace MdTemplates;

/// <summary>
/// A template that runs both ways: it renders data to Markdown, and reads edited Markdown back into the data.
/// It is immutable and safe to share between threads, and never changes its inputs.
/// </summary>
public sealed class MarkdownTemplate
{
    private readonly CompiledTemplate compiled;
    private readonly Variants variants;
    private readonly ConcurrentDictionary<string, MarkdownTemplate> sections = [];

    private MarkdownTemplate(CompiledTemplate compiled, IReadOnlyList<Diagnostic> diagnostics) =>
        (this.compiled, variants, Diagnostics) = (compiled, new Variants(compiled), diagnostics);

    /// <summary>Warnings about parts of the template that render but cannot be read back.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The names of the parts that comments mark, in the template's order.</summary>
    public IReadOnlyList<string> Sections => [.. compiled.Tree.Sections.Select(section => section.Name)];

    internal IReadOnlyList<EntityUse> Entities => compiled.Entities;

    /// <summary>Whether <see cref="TemplateOptions.Culture"/> can change what it renders.</summary>
    internal bool UsesCulture => compiled.Tree.UsesCulture;

    internal CultureInfo? Culture => compiled.Tree.Culture;

    private TemplateLimits Limits => compiled.Tree.Limits;

    internal string Text { get; private init; } = "";

    internal SchemaRules? Schema { get; private init; }

    private JsonSerializerOptions? SerializerOptions { get; init; }

    private Recursion<Variants>? Recursion { get; init; }

    /// <summary>Compiles a template from its text.</summary>
    /// <exception cref="TemplateException">The template has errors; it lists them all.</exception>
    public static MarkdownTemplate Parse(string text, TemplateOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        var (compiled, found) = TemplateParser.Parse(text, options ?? new());
        var schema = SchemaSource.Find(options, compiled.Tree.Data, found);
        return new MarkdownTemplate(compiled, [.. found, .. compiled.Diagnostics])
        {
            SerializerOptions = options?.SerializerOptions,
            Schema = schema,
            Text = TemplateText.Normalize(text),
            Recursion = compiled.Tree.HasStops ? new(text, options ?? new(), compiled.Tree.Files, shape => new Variants(shape)) : null,
        };
    }

    /// <summary>Compiles a template file. Files that end in <c>.sbn</c>, <c>.sbnmd</c> or <c>.scriban</c> are Scriban, and others MDX.</summary>
    /// <remarks>A path such as <c>builtin:json-schema</c> names a built-in template, which brings its own syntax and loader.</remarks>
    /// <exception cref="TemplateException">The template has errors; it lists them all.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static MarkdownTemplate Load(string path, TemplateOptions? options = null) => BuiltinTemplates.IsNamedBy(path)
        ? Parse(BuiltinTemplates.TextOf(path), (options ?? new()) with { Syntax = TemplateSyntax.Mdx, Loader = BuiltinTemplates.Loader })
        : Parse(FolderLoader.ReadUnicode(path), TemplateParser.ForFile(path, options ?? new()));

    /// <summary>One of the <see cref="Sections"/>, as a template that renders and syncs on its own, with the same data and no layout.</summary>
    /// <exception cref="TemplateException">The template has no such section.</exception>
    public MarkdownTemplate Section(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return sections.GetOrAdd(name, _ =>
        {
            var section = TemplateParser.Section(compiled, name);
            return new MarkdownTemplate(section, section.Diagnostics)
            {
                SerializerOptions = SerializerOptions,
                Schema = Schema,
                Text = Text,
                Recursion = Recursion?.OfSection(name),
            };
        });
    }

    /// <summary>Renders the template's own data: its front matter.</summary>
    /// <exception cref="TemplateException">The template has no data, or a computed expression fails.</exception>
    public string Render() => compiled.Tree.Data is null && compiled.Pattern.Varies
        ? throw new TemplateException(TemplateMessages.NoData())
        : RenderNode(compiled.Tree.Data?.DeepClone());

    /// <summary>Renders JSON data to Markdown.</summary>
    /// <exception cref="TemplateException">A computed expression or a component fails.</exception>
    public string Render(JsonNode? data) => RenderAs(data, null);

    /// <summary>Renders data to Markdown.</summary>
    /// <param name="data">A <see cref="JsonNode"/>, or any object that System.Text.Json handles; its members are named in camelCase.</param>
    /// <exception cref="TemplateException">A computed expression or a component fails.</exception>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public string Render<T>(T data) => RenderAs(data, DataJson.InfoFor(data, SerializerOptions));

    /// <summary>Renders an object by the given contract, such as one from a generated context.</summary>
    /// <exception cref="TemplateException">A computed expression or a component fails.</exception>
    public string Render<T>(T data, JsonTypeInfo<T> typeInfo) => RenderAs(data, typeInfo ?? throw new ArgumentNullException(nameof(typeInfo)));

    /// <summary>Reads the data that a document shows. With no types to go by, values are strings and the subjects of conditions booleans.</summary>
    /// <exception cref="DocumentException">The result needs review and <see cref="ExtractOptions.Strict"/> is set, or the document is past a limit.</exception>
    public ExtractResult<JsonNode> Extract(string markdown, ExtractOptions? options = null) => ExtractAs<JsonNode>(markdown, null, options);

    /// <summary>Reads a document into a new object. What does not fit the type is left out and reported.</summary>
    /// <exception cref="DocumentException">The result needs review and <see cref="ExtractOptions.Strict"/> is set, or the document is past a limit.</exception>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public ExtractResult<T> Extract<T>(string markdown, ExtractOptions? options = null) => ExtractAs<T>(markdown, DataJson.InfoFor<T>(default, SerializerOptions), options);

    /// <summary>Reads a document into a new object by the given contract, such as one from a generated context.</summary>
    /// <exception cref="DocumentException">The result needs review and <see cref="ExtractOptions.Strict"/> is set, or the document is past a limit.</exception>
    public ExtractResult<T> Extract<T>(string markdown, JsonTypeInfo<T> typeInfo, ExtractOptions? options = null) =>
        ExtractAs<T>(markdown, typeInfo ?? throw new ArgumentNullException(nameof(typeInfo)), options);

    /// <inheritdoc cref="Sync{T}(T, string, SyncOptions?)"/>
    public SyncResult<JsonNode> Sync(JsonNode? data, string markdown, SyncOptions? options = null) => SyncAs(data!, markdown, null, options);

    /// <summary>Merges a document's edits into the data, keeping all that the document does not show or did not change.</summary>
    /// <param name="data">The current data, as for <see cref="Render{T}(T)"/>.</param>
    /// <param name="markdown">The edited document.</param>
    /// <param name="options">Which changes to take, and what the document was rendered from if not <paramref name="data"/>.</param>
    /// <exception cref="DocumentException">The result needs review and <see cref="SyncOptions.Strict"/> is set, or the document is past a limit.</exception>
    /// <exception cref="TemplateException">A computed expression or a component fails on the given data.</exception>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public SyncResult<T> Sync<T>(T data, string markdown, SyncOptions? options = null) => SyncAs(data, markdown, DataJson.InfoFor(data, SerializerOptions), options);

    /// <summary>Merges a document's edits into an object by the given contract, such as one from a generated context.</summary>
    /// <exception cref="DocumentException">The result needs review and <see cref="SyncOptions.Strict"/> is set, or the document is past a limit.</exception>
    /// <exception cref="TemplateException">A computed expression or a component fails on the given data.</exception>
    public SyncResult<T> Sync<T>(T data, string markdown, JsonTypeInfo<T> typeInfo, SyncOptions? options = null) =>
        SyncAs(data, markdown, typeInfo ?? throw new ArgumentNullException(nameof(typeInfo)), options);

    /// <inheritdoc cref="Review{T}(T, string, SyncOptions?)"/>
    public PageReview<JsonNode> Review(JsonNode? data, string markdown, SyncOptions? options = null) => ReviewAs(data!, markdown, null, options);

    /// <summary>Starts a sync whose changes and doubts can be decided one by one. The data must stay as it is while the review is in use.</summary>
    /// <param name="data">The current data, as for <see cref="Render{T}(T)"/>.</param>
    /// <param name="markdown">The edited document.</param>
    /// <param name="options">As for a sync, except that <see cref="SyncOptions.Strict"/> is ignored.</param>
    /// <exception cref="DocumentException">The document is past a limit.</exception>
    /// <exception cref="TemplateException">A computed expression or a component fails on the given data.</exception>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public PageReview<T> Review<T>(T data, string markdown, SyncOptions? options = null) =>
        ReviewAs(data, markdown, DataJson.InfoFor(data, SerializerOptions), options);

    /// <summary>Starts a review of an object by the given contract, such as one from a generated context.</summary>
    /// <exception cref="DocumentException">The document is past a limit.</exception>
    /// <exception cref="TemplateException">A computed expression or a component fails on the given data.</exception>
    public PageReview<T> Review<T>(T data, string markdown, JsonTypeInfo<T> typeInfo, SyncOptions? options = null) =>
        ReviewAs(data, markdown, typeInfo ?? throw new ArgumentNullException(nameof(typeInfo)), options);

    /// <summary>Lists the template's slots, and looks for documents that can be read in two ways.</summary>
    public CheckReport Check() => Check(CancellationToken.None);

    /// <summary>As <see cref="Check()"/>, until it is cancelled.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public CheckReport Check(CancellationToken cancellationToken)
    {
        using var cancellation = Cancellation.Watch(cancellationToken);
        return Checker.Check(variants, compiled, Text, Diagnostics, sample: null, new Contract(null, Schema));
    }

    /// <summary>As <see cref="Check()"/>, and also proves the round trip of some data and names the paths that it lacks.</summary>
    /// <param name="sample">Typical data, as for <see cref="Render{T}(T)"/>.</param>
    /// <exception cref="TemplateException">A computed expression or a component fails on the sample.</exception>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public CheckReport Check<T>(T sample) => Check(sample, CancellationToken.None);

    /// <summary>As <see cref="Check{T}(T)"/>, until it is cancelled.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    /// <exception cref="TemplateException">A computed expression or a component fails on the sample.</exception>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public CheckReport Check<T>(T sample, CancellationToken cancellationToken) =>
        CheckAs(sample, DataJson.InfoFor(sample, SerializerOptions), cancellationToken);

    /// <inheritdoc cref="Check{T}(T)"/>
    public CheckReport Check(JsonNode? sample) => CheckAs(sample, null, CancellationToken.None);

    /// <inheritdoc cref="Check{T}(T, CancellationToken)"/>
    public CheckReport Check(JsonNode? sample, CancellationToken cancellationToken) => CheckAs(sample, null, cancellationToken);

    /// <summary>As <see cref="Check{T}(T, CancellationToken)"/>, by the given contract, such as one from a generated context.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    /// <exception cref="TemplateException">A computed expression or a component fails on the sample.</exception>
    public CheckReport Check<T>(T sample, JsonTypeInfo<T> typeInfo, CancellationToken cancellationToken = default) =>
        CheckAs(sample, typeInfo ?? throw new ArgumentNullException(nameof(typeInfo)), cancellationToken);

    internal string RenderAs(object? data, JsonTypeInfo? info) => RenderNode(DataJson.ToNode(data, info, Limits));

    private CheckReport CheckAs(object? sample, JsonTypeInfo? info, CancellationToken cancellationToken)
    {
        using var cancellation = Cancellation.Watch(cancellationToken);
        var data = DataJson.ToNode(sample, info, Limits) ?? throw new ArgumentNullException(nameof(sample));
        var shape = VariantsFor(data);
        return Checker.Check(shape, shape.General, Text, Diagnostics, data, new Contract(ClrType.For(info), Schema));
    }

    private ExtractResult<T> ExtractAs<T>(string markdown, JsonTypeInfo? info, ExtractOptions? options)
    {
        RequireReadable(markdown);
        using var cancellation = Cancellation.Watch(options?.CancellationToken ?? default);
        var type = ClrType.For(info);
        var (read, found) = MdTemplates.Sync.Extract(variants, markdown, new Contract(type, Schema) { Siblings = options?.Siblings }, options?.AfterBinding);
        var (data, findings) = TypedResult.OfExtraction<T>(read, type, found);
        return new ExtractResult<T>(data, findings.Checked(options?.Strict));
    }

    /// <inheritdoc cref="KnownPaths.RequireKeys"/>
    internal void RequireKeys(SyncOptions options, JsonNode data) => KnownPaths.RequireKeys(options, VariantsFor(data).For(data), data);

    /// <summary>Whether it calls one of the <see cref="Syntax.Functions.DataFunctions"/>, some of which need more of a file than its data.</summary>
    internal bool Calls(string function) => compiled.Tree.Called.Contains(function);

    /// <summary>The <c>$ref</c>s that a render follows and the data lacks.</summary>
    internal IReadOnlySet<string> UnresolvedIn(JsonNode data) => Renderer.RenderTraced(VariantsFor(data).General, data).Trace.Scope.Provenance.Unresolved;

    /// <summary>Warns of each component that is taken for a list which the data lacks, and so renders as an empty one.</summary>
    internal IEnumerable<Diagnostic> UnknownComponents(JsonNode data) =>
        compiled.Entities.Where(use => use.IsLackedBy(data)).SelectMany(use => EntitySpelling.Check(use, data));

    private Variants VariantsFor(JsonNode? data) => Recursion?.For(data) ?? variants;

    private string RenderNode(JsonNode? data) => VariantsFor(data).Render(data);

    private PageReview<T> ReviewAs<T>(T data, string markdown, JsonTypeInfo? info, SyncOptions? options) =>
        new(markdown, Culture, rulings => SyncAs(data, markdown, info, rulings.In((options ?? new()) with { Strict = false })));

    internal SyncResult<T> SyncAs<T>(T data, string markdown, JsonTypeInfo? info, SyncOptions? options)
    {
        RequireReadable(markdown);
        options ??= new SyncOptions();
        if (options.MinimumConfidence is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(options), options.MinimumConfidence, "The minimum confidence must be from 0 to 1.");
        }

        if (!Enum.IsDefined(options.EditedBy))
        {
            throw new ArgumentOutOfRangeException(nameof(options), options.EditedBy, "EditedBy must be Auto, Hand, Editor or Model.");
        }

        using var cancellation = Cancellation.Watch(options.CancellationToken);
        var original = DataJson.ToNode(options.Base, info, Limits, SerializerOptions);
        var (type, current) = (ClrType.For(info), DataJson.ToNode(data, info, Limits));
        original ??= current;
        options = options.WithPathsOf(current);
        var template = PageColumns.ForSync(VariantsFor(original), original, markdown);
        var (merge, found) = MdTemplates.Sync.Run(template, original, current, markdown, options, new Contract(type, Schema));
        KnownPaths.Require(options, template, found, current, original);
        found = found with { Changes = [.. found.Changes.Select(change => change.LabelledIn(current))] };
        var (merged, findings, apply) = TypedResult.OfSync(data, merge, type, found);
        return new SyncResult<T>(merged, findings.Checked(options.Strict), apply);
    }

    private void RequireReadable(string markdown)
    {
        ArgumentNullException.ThrowIfNull(markdown);
        if (markdown.Length > Limits.MaxDocumentLength)
        {
            throw LimitMessages.LongDocument(Limits);
        }
    }
}
