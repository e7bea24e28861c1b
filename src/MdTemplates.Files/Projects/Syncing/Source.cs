using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;
using MdTemplates.Syntax;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>A data file's data in memory, which takes the edits of all its documents before it is written once.</summary>
/// <param name="file">The file.</param>
/// <param name="templates">Tell what an item needs from the rest of the file. Without them it is only itself.</param>
/// <param name="hasComments">The data has the file's comments. If one document needs them all have them, so that none drops another's edit.</param>
internal sealed class Source(DataFile file, TemplateStore? templates = null, bool hasComments = false)
{
    private readonly ConcurrentDictionary<Mapping, Lazy<ItemIndex>> indexes = [];
    private readonly ConcurrentDictionary<Target, JsonNode?> views = [];

    public JsonNode Data { get; private set; } = hasComments ? file.Comments.Annotated() : file.Data.DeepClone();

    public bool HasComments => hasComments;

    /// <summary>With all that today's templates of these documents need.</summary>
    public static Source For(DataFile file, IEnumerable<Target> targets, TemplateStore templates) =>
        new(file, templates, targets.Any(target => DataFile.ShowsComments(templates.Current(target.Mapping)!.Template)));

    /// <summary>Starts again from a text of the file.</summary>
    public void Reset(DataFile.Content content) => Reset(hasComments ? content.Comments.Annotated() : content.Parsed.Data!.DeepClone());

    /// <summary>Null when an edit of another document has removed the item.</summary>
    public JsonNode? Find(Target target) => target.Item is null ? Data : views.GetOrAdd(target, _ => FindLike(target, null));

    /// <summary>As <see cref="Find"/>, and with today's version of all that some recorded data has from outside its item.</summary>
    public JsonNode? FindLike(Target target, JsonNode? recorded) =>
        ItemOf(target) is var item && target.Item is not null && item is not null && templates is not null
            ? ItemView.Of(item, Data, templates.Current(target.Mapping)!.Template, recorded)
            : item;

    public bool Identifies(Target target, JsonNode data) => target.Item is null || Index(target).Identifies(target.Item, data);

    public SyncOptions Guarding(Target target, JsonNode current)
    {
        var item = JsonSteps.To(ItemOf(target)!);
        List<PathStep>? InFile(Change change) => DataPath.Parse(change.Path) switch
        {
            var path when !IsView(target, current) => [.. item, .. path],
            [{ Name: Asides.References }, { Name: { } name }] when change.Kind != ChangeKind.Modified && !Asides.IsName(name) => null,
            var path => ItemView.InFile(path, item, Data),
        };

        return new SyncOptions { Veto = change => InFile(change) is { } path ? file.Veto([.. path], change) : ProjectMessages.OutsideItem };
    }

    /// <summary>Whether the edits reach beyond the document's item, so that the file has to be judged as a whole.</summary>
    public bool EditsWhole(Target target, JsonNode current, JsonNode edited) =>
        target.Item is null || (IsView(target, current) && ItemView.EditsCopies(current, edited));

    /// <summary>All the data after such edits; null when they contradict each other.</summary>
    public JsonNode? Whole(Target target, JsonNode current, JsonNode edited) =>
        target.Item is null ? edited : ItemView.Store(current, edited, JsonSteps.To(ItemOf(target)!), Data);

    public void Replace(Target target, JsonNode current, JsonNode edited)
    {
        if (EditsWhole(target, current, edited))
        {
            Reset(Whole(target, current, edited)!.DeepClone());
            return;
        }

        Index(target).Replace(target.Item!, IsView(target, current) ? ItemView.ItemOf(edited) : edited.DeepClone());
        views.Clear();
        foreach (var other in indexes.Keys.Where(mapping => mapping != target.Mapping))
        {
            indexes.TryRemove(other, out _);
        }
    }

    /// <inheritdoc cref="DataFile.Plain(Change)"/>
    public Change Plain(Change change) => file.Plain(change);

    private void Reset(JsonNode data)
    {
        Data = data;
        indexes.Clear();
        views.Clear();
    }

    private bool IsView(Target target, JsonNode current) => current != ItemOf(target);

    private JsonNode? ItemOf(Target target) => target.Item is null ? Data : Index(target).Find(target.Item);

    private ItemIndex Index(Target target) => indexes.GetOrAdd(target.Mapping, mapping => new(() => new ItemIndex(Data, mapping, target.Source))).Value;
}
