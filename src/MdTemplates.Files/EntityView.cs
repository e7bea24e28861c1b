using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Files.Storage;
using MdTemplates.Files.Views;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Files;

/// <summary>A template for one entity of a type, whose entity components, such as <c>&lt;Posts /&gt;</c>, show the entities related to it.</summary>
public sealed class EntityView
{
    private readonly EntityType type;
    private readonly MarkdownTemplate template;
    private readonly IEntityStore store;

    /// <summary>A view of the entities of <paramref name="type"/>, such as <c>Tag</c>, in any store.</summary>
    public EntityView(string type, MarkdownTemplate template, IEntityStore store)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(type);
        ArgumentNullException.ThrowIfNull(template);
        ArgumentNullException.ThrowIfNull(store);
        (this.type, this.template, this.store) = (EntityType.Of(type), template, store);
    }

    /// <summary>Compiles a file named like <c>[Tag].mdx</c>. Without a store, the entities are in the folders beside it.</summary>
    /// <exception cref="FileException">The file cannot be read, or its name has no type.</exception>
    /// <exception cref="TemplateException">The template has errors.</exception>
    public static EntityView Load(string path, IEntityStore? store = null) => Of(TextFile.Read(path, path), store);

    /// <summary>Renders an entity's page.</summary>
    /// <exception cref="KeyNotFoundException">There is no such entity.</exception>
    public async Task<ViewPage> RenderAsync(string id, CancellationToken cancellationToken = default)
    {
        var view = await ViewData.ReadAsync(store, type, id, template.Entities, cancellationToken).ConfigureAwait(false);
        using var cancellation = Cancellation.Watch(cancellationToken);
        return new ViewPage(template.Render((JsonNode)view.Data), view.Data);
    }

    /// <summary>Finds what an edited page changes. It stores nothing; <see cref="ViewResult.ApplyAsync"/> does.</summary>
    /// <exception cref="KeyNotFoundException">There is no such entity.</exception>
    /// <exception cref="ArgumentException">The base is not data that <see cref="RenderAsync"/> gave for this entity.</exception>
    /// <exception cref="DocumentException">The result needs review and <see cref="SyncOptions.Strict"/> is set, or the page is past a limit.</exception>
    public async Task<ViewResult> SyncAsync(string id, string markdown, SyncOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(markdown);
        options ??= new SyncOptions();
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, options.CancellationToken);
        options = options with { CancellationToken = either.Token };
        var view = await ViewData.ReadAsync(store, type, id, template.Entities, either.Token).ConfigureAwait(false);
        var original = view.Checked(options.Base);

        // The engine knows rows and not entities, so a trial shows which entities the edited rows name.
        var trial = template.Sync((JsonNode)original, markdown, options with { Base = null, Strict = false, AllowsUnknownPaths = true, TakesGuesses = true });
        var rows = new RowReview(view, original, trial, options.Accept.Concat(options.SameItems));
        var page = template.Sync((JsonNode)rows.Current, markdown, options with { Base = rows.Original, Veto = rows.Veto, Strict = false });

        var planner = new MutationPlanner(view, rows, page);
        var result = new ViewResult(store, rows.Original ?? rows.Current, page, planner.Plan(), planner.Diagnostics);
        return options.Strict && result.Status != ResultStatus.Clean ? throw new DocumentException(result.Diagnostics) : result;
    }

    /// <summary>The base for further edits of a page whose result was applied; null if the page must be rendered again.</summary>
    internal async Task<JsonObject?> BaseAfterAsync(string id, string markdown, JsonObject original, ViewResult applied, SyncOptions options)
    {
        var stored = await ViewData.ReadAsync(store, type, id, template.Entities, CancellationToken.None).ConfigureAwait(false);
        return new NextBase(template, markdown, applied, options).From(original, stored);
    }

    /// <summary>Whether a folder of this name holds entities that the view shows.</summary>
    internal bool Reads(string folder) => template.Entities.Select(use => EntityType.Of(use.Type)).Append(type).Any(each => each.HasFolder(folder));

    internal static EntityView Of(TextFile file, IEntityStore? store, CultureInfo? culture = null)
    {
        if (Path.GetFileNameWithoutExtension(file.Path) is not ['[', .. { Length: > 0 } type, ']'] || !type.All(char.IsLetterOrDigit))
        {
            throw ViewMessages.NoType(file.Name);
        }

        var options = new TemplateOptions { Syntax = TemplateText.SyntaxOf(file.Name), Loader = TextFile.LoaderBeside(file.Path!), Culture = culture };
        return new EntityView(type, MarkdownTemplate.Parse(file.Text, options), store ?? new FileEntityStore(Path.GetDirectoryName(file.Path)!));
    }
}
