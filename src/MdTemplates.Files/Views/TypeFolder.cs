using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Files.Views;

/// <summary>The files of one type's entities, as they are now.</summary>
internal sealed class TypeFolder
{
    private readonly string root;
    private readonly string folder;
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    public TypeFolder(string root, string typeName)
    {
        var type = EntityType.Of(typeName);
        this.root = root;
        try
        {
            var folders = Directory.GetDirectories(root).Where(each => type.HasFolder(Path.GetFileName(each))).Order(StringComparer.Ordinal).ToList();
            folder = Confined(folders.FirstOrDefault() ?? Path.Join(root, type.Name));
            foreach (var path in folders.SelectMany(each => Directory.GetFileSystemEntries(Confined(each))).Order(StringComparer.Ordinal))
            {
                Read(path);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FileMessages.Unreadable(root, error.Message);
        }
    }

    public Dictionary<string, DataFile> Files { get; } = [];

    /// <summary>Makes and checks an entity's new text, and returns the step that writes it.</summary>
    public Action Prepare(string id, JsonObject? before, JsonObject after)
    {
        var file = Files.GetValueOrDefault(id);
        if (!JsonNode.DeepEquals(file?.Data, before))
        {
            throw FileMessages.ChangedMeanwhile(file?.File.Name ?? Path.Join(folder, id));
        }

        if (file is null)
        {
            return PrepareNew(id, after.DeepClone().AsObject());
        }

        // This refuses a text that the file's encoding cannot hold.
        _ = file.File.With(file.Preview(after));
        return () => file.Save(after);
    }

    private void Read(string path)
    {
        var name = Path.GetFileNameWithoutExtension(path);
        names.Add(name);
        if (name is [] or ['.' or '[', ..] || DataText.FormatOf(path) is null || Directory.Exists(path))
        {
            return;
        }

        var file = DataFile.Load(Confined(path));
        var id = Links.IdOf(file.Data as JsonObject ?? throw ViewMessages.NotAnEntity(path)) ?? name;
        if (!Files.TryAdd(id, file))
        {
            throw ViewMessages.IdTwice(path, id, Files[id].File.Name);
        }
    }

    // The id is never used as a path: where it is no safe and free name, the file gets another and states the id.
    private Action PrepareNew(string id, JsonObject data)
    {
        var name = Slug.Of(id, "entity", names.Contains);
        names.Add(name);
        var extension = Files.Values.GroupBy(file => Path.GetExtension(file.File.Name).ToLowerInvariant()).MaxBy(group => group.Count())?.Key ?? ".md";
        var path = Confined(Path.Join(folder, name + extension));
        if (name != id || (Files.Count > 0 && Files.Values.All(file => file.Data[Links.Id] is not null)))
        {
            data = new JsonObject(data.Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone())).Prepend(new(Links.Id, id)));
        }

        var format = DataText.FormatOf(path);
        if (format == DataFormat.Markdown)
        {
            data.TryAdd(MarkdownDataText.Content, "");
        }

        var text = format == DataFormat.Json ? JsonPrinter.Print(data, JsonLayout.Indented) : DataText.Parse("", path).With(data);
        if (!DataText.Parse(text, path).Holds(data))
        {
            throw FileMessages.NotReadBack(path);
        }

        var bytes = TextEncoding.Utf8.Encode(text, path);
        return () => AtomicFile.Create(path, path, bytes);
    }

    private string Confined(string path) => RealPath.IsInside(RealPath.Of(path), root) ? path : throw FileMessages.Outside(path, root);
}
