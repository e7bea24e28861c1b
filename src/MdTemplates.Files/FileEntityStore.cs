using System.Text.Json.Nodes;
using MdTemplates.Files.Storage;
using MdTemplates.Files.Views;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Files;

/// <summary>
/// Entities as Markdown, YAML or JSON files, in a folder for each type such as <c>Post</c> or <c>posts</c>.
/// An entity's id is its <c>$id</c>, or else its file's name. Faults are <see cref="FileException"/>s.
/// </summary>
public sealed class FileEntityStore : IEntityStore
{
    private readonly string root;

    /// <summary>A store of the type folders in <paramref name="folder"/>.</summary>
    public FileEntityStore(string folder)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        root = Directory.Exists(folder) ? RealPath.Of(folder) : throw ViewMessages.NoStore(folder);
    }

    /// <inheritdoc/>
    public Task<IReadOnlyDictionary<string, JsonObject>> ListAsync(string type, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(type);
        return Task.Run<IReadOnlyDictionary<string, JsonObject>>(
            () => new TypeFolder(root, type).Files.ToDictionary(each => each.Key, each => each.Value.Data.AsObject()), cancellationToken);
    }

    /// <summary>Edits the files in place. Every new text is made and checked before the first is written.</summary>
    public Task ApplyAsync(IReadOnlyList<EntityMutation> mutations, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(mutations);
        return Task.Run(() => Apply(mutations), cancellationToken);
    }

    private void Apply(IReadOnlyList<EntityMutation> mutations)
    {
        try
        {
            using var batch = new WriteBatch();
            FolderLock.Hold(root, () => Prepare(mutations).ForEach(write => write()));
            WriteBatch.Flush();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FileMessages.Unwritable(root, error.Message);
        }
    }

    // The files are read again in this run's turn, so what another run wrote since the sync is seen.
    private List<Action> Prepare(IReadOnlyList<EntityMutation> mutations)
    {
        var folders = mutations.Select(each => each.Type).Distinct().ToDictionary(type => type, type => new TypeFolder(root, type));
        return [.. mutations.GroupBy(each => (each.Type, each.Id)).Select(entity => folders[entity.Key.Type].Prepare(entity.Key.Id, entity.First().Before, entity.Last().After))];
    }
}
