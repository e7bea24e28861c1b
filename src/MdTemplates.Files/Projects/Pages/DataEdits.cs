using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;
using MdTemplates.Files.Storage;
using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;
using MdTemplates.Typing;

namespace MdTemplates.Files.Projects.Pages;

/// <summary>Adds, renames and deletes a document's whole data. In a run that may not write, each only proves that it could.</summary>
internal sealed class DataEdits(ProjectFolder folder, Journal journal, bool writes)
{
    public bool HasWritten { get; private set; }

    /// <summary>The item with its id in its id field, as a number where its siblings have numbers. Null if it has another one there.</summary>
    public static JsonNode? Identified(JsonNode item, Target target, JsonNode? collection)
    {
        if (collection is not JsonArray siblings || item is not JsonObject members)
        {
            return item;
        }

        var field = target.Mapping.IdField;
        if (members[field] is { } shown)
        {
            return shown.ToString() == target.Item ? item : null;
        }

        members.Remove(field);
        var place = Math.Clamp((siblings.FirstOrDefault() as JsonObject)?.IndexOf(field) ?? 0, 0, members.Count);
        members.Insert(place, field, IdValue(target.Item!, siblings.FirstOrDefault()?[field]));
        return members;
    }

    public void Add(Target target, JsonNode data, string? sibling)
    {
        if (target.Item is not null)
        {
            Edit(target, index =>
            {
                (index.Collection as JsonArray)?.Add(data.DeepClone());
                (index.Collection as JsonObject)?.Add(target.Item, data.DeepClone());
            });
            return;
        }

        var example = sibling is null ? null : folder.Read(sibling).Text;
        var text = BlankFile.Holding(data, target.Source, example);
        Write(target.Source, () => AtomicFile.Create(folder.PathOf(target.Source), target.Source, TextEncoding.Utf8.Encode(text, target.Source)));
    }

    /// <summary>Whether the data can take the other name in one step.</summary>
    public static bool CanRename(Target from, Target to) =>
        from.Item is null ? Path.GetExtension(from.Source) == Path.GetExtension(to.Source) : from.Source == to.Source;

    public void Rename(Target from, Target to)
    {
        if (from.Item is null)
        {
            var path = folder.PathOf(to.Source);
            Write(to.Source, () => ProjectFolder.Step("rename", from.Source, () =>
            {
                var old = Path.Join(folder.Root, from.Source);
                var (oldFolder, newFolder) = (RealPath.Of(Path.GetDirectoryName(old)!), Path.GetDirectoryName(path)!);
                Directory.CreateDirectory(newFolder);
                FolderLock.Hold(oldFolder, () => File.Move(old, path, overwrite: false));
                WriteBatch.Changed(oldFolder, from.Source);
                WriteBatch.Changed(newFolder, to.Source);
            }));
            return;
        }

        Edit(from, index =>
        {
            var item = index.Find(from.Item)!;
            if (index.Collection is JsonObject members)
            {
                var place = members.IndexOf(from.Item);
                members.RemoveAt(place);
                members.Insert(place, to.Item!, item);
            }
            else
            {
                item[from.Mapping.IdField] = IdValue(to.Item!, item[from.Mapping.IdField]);
            }
        });
    }

    public void Delete(Target target)
    {
        if (target.Item is null)
        {
            Write(target.Source, () => folder.Delete(target.Source));
        }
        else
        {
            Edit(target, index => index.Remove(target.Item));
        }
    }

    private static JsonNode IdValue(string id, JsonNode? example) =>
        example?.GetValueKind() == JsonValueKind.Number && long.TryParse(id, out var number) && JsonValue.Create(number).ToJsonString() == id ? number : id;

    private void Edit(Target target, Action<ItemIndex> change)
    {
        var file = new DataFile(folder.Read(target.Source));
        var data = file.Data.DeepClone();
        change(new ItemIndex(data, target.Mapping, target.Source));
        _ = new ItemIndex(data, target.Mapping, target.Source);
        var veto = file.Guarding(new SyncOptions()).Veto!;
        foreach (var difference in DataDiff.Between(file.Data, data).Changes.Where(each => each.Kind != ChangeKind.Removed))
        {
            if (veto(difference) is { } reason)
            {
                var held = DocumentMessages.Held(difference, reason);
                throw new FileException(target.Document, new Diagnostic(held.Code, DiagnosticSeverity.Error, held.Message, default));
            }
        }

        _ = file.Preview(data);
        Write(target.Source, () => file.Save(data));
    }

    private void Write(string name, Action write)
    {
        if (!writes)
        {
            return;
        }

        write();
        HasWritten = true;
        if (Fingerprint.OfFile(folder.PathOf(name)) is { } content)
        {
            journal.Written[folder.PathOf(name)] = content;
        }
    }
}
