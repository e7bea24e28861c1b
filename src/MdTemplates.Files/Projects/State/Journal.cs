using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Projects.State;

/// <summary>
/// Replaces a user's file and the records that depend on it as one. The new text is staged beside the file, an entry notes the records,
/// and a rename commits both: the staged file is gone exactly if the file was replaced, whatever the user has done to it since.
/// </summary>
internal sealed class Journal(ProjectFolder folder, RecordStore store)
{
    private const string Entries = ".mdt/journal";

    /// <summary>The fingerprint of each user's file that this run wrote, by its path.</summary>
    public ConcurrentDictionary<string, string> Written { get; } = [];

    /// <param name="key">Names the entry; no other write of the run has it.</param>
    /// <param name="file">The file as it was read.</param>
    /// <param name="text">Its new text.</param>
    /// <param name="records">What is true once it is replaced.</param>
    public void Replace(string key, TextFile file, string text, List<DocumentRecord> records)
    {
        var bytes = file.With(text).Bytes;
        var id = Fingerprint.Of(key);
        var entry = $"{Entries}/{id}.json";
        var staged = folder.NameOf(Path.Join(Path.GetDirectoryName(file.Path), $".{id}{AtomicFile.DraftSuffix}"));
        var stagedPath = Path.Join(folder.Root, staged);
        try
        {
            ProjectFolder.Step("stage", file.Name, () => AtomicFile.WriteDraft(file.Path!, stagedPath, bytes));
            var json = new JsonObject
            {
                ["file"] = file.Name,
                ["before"] = Fingerprint.Of(file.Bytes),
                ["staged"] = staged,
                ["records"] = new JsonArray([.. records.Select(record => record.ToJson())]),
            };
            folder.Write(entry, JsonPrinter.Print(json, JsonLayout.Indented));
        }
        catch (FileException) when (File.Exists(stagedPath))
        {
            folder.Delete(staged);
            throw;
        }

        // A power cut must not keep the file without its entry, nor the records without their file.
        WriteBatch.Flush();
        ProjectFolder.Step("commit", file.Name, () => AtomicFile.Commit(file.Path!, file.Name, stagedPath, path => AtomicFile.Holds(path, file.Bytes)));
        Written[file.Path!] = Fingerprint.Of(bytes);
        WriteBatch.Flush();
        records.ForEach(store.Write);
        folder.Delete(entry);
    }

    /// <summary>A missing document is rendered whatever its record says, so the record can go first and needs no entry.</summary>
    public void Create(string text, DocumentRecord record)
    {
        var (path, bytes) = (folder.PathOf(record.Document), TextEncoding.Utf8.Encode(text, record.Document));
        store.Write(record);
        AtomicFile.Create(path, record.Document, bytes);
        Written[path] = Fingerprint.Of(bytes);
    }

    /// <summary>Finishes the writes that an earlier run committed, and drops the others.</summary>
    public void Recover(bool writes)
    {
        foreach (var entry in folder.FilesIn(Entries))
        {
            var json = StateFolder.ReadJson(folder, entry) ?? [];
            string Text(string key) => JsonText.IsString(json[key], out var text) ? text : throw ProjectMessages.DamagedState(entry);
            var staged = Text("staged").EndsWith(AtomicFile.DraftSuffix, StringComparison.Ordinal) ? Text("staged") : throw ProjectMessages.DamagedState(entry);
            var isStaged = File.Exists(folder.PathOf(staged));

            // The fingerprint covers for someone who has tidied the staged file away.
            var isCommitted = !isStaged && Fingerprint.OfFile(folder.PathOf(Text("file"))) != Text("before");
            foreach (var record in JsonText.ValuesOf(isCommitted ? json["records"] : null).Select(each => DocumentRecord.Read(each, entry)))
            {
                if (writes)
                {
                    store.Write(record);
                }
                else
                {
                    store.Pretend(record);
                }
            }

            // The entry goes first: without its staged file it would look committed.
            if (writes)
            {
                folder.Delete(entry);
            }

            // Where the file is missing, the staged one may be the only copy.
            if (writes && isStaged && File.Exists(folder.PathOf(Text("file"))))
            {
                folder.Delete(staged);
            }
        }
    }
}
