using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Files.Views;

/// <summary>The files of one type's entities, as they are now.</summary>
internal sealed class TypeFolder
{
    private static readonly string[] Extensions = [".md", ".mdx", ".markdown", ".yaml", ".yml", ".json", ".jsonc", ".jsonld"];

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

        // Encoding refuses a character that the file cannot hold.
        _ = file.File.Encoding.Encode(file.Edit(after)?.Text ?? "", file.File.Name);
        return () => file.Save(after);
    }

    private void Read(string path)
    {
        var name = Path.GetFileNameWithoutExtension(path);
        names.Add(name);
        if (name is [] or ['.' or '[', ..] || !Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) || Directory.Exists(path))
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

        var isMarkdown = extension is ".md" or ".mdx" or ".markdown";
        if (isMarkdown)
        {
            data.TryAdd(MarkdownDataText.Content, "");
        }

        var text = extension.StartsWith(".json", StringComparison.Ordinal) ? JsonPrinter.Print(data, JsonLayout.Indented) : DataText.Parse("", path).With(data);
        if (!JsonNode.DeepEquals(DataText.Parse(text, path).Data, isMarkdown ? MarkdownDataText.AsStored(data) : data))
        {
            throw FileMessages.CannotEdit(path, "the new text would not read back as the intended data");
        }

        var bytes = TextEncoding.Utf8.Encode(text, path);
        return () => AtomicFile.Create(path, path, bytes);
    }

    private string Confined(string path) => RealPath.IsInside(RealPath.Of(path), root) ? path : throw FileMessages.Outside(path, root);
}
