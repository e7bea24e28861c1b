using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using MdTemplates.Files.Json;

namespace MdTemplates.Files.Projects.State;

/// <summary>
/// The records. Each file is written once and later deleted, so git never has two versions of one to merge.
/// After a merge a document has a record from each side, until its next sync replaces them.
/// </summary>
internal sealed class RecordStore
{
    private const string Records = ".mdt/records";
    private const string Format1 = ".mdt/documents";
    private const int IdLength = 12;

    // File systems allow 255 bytes, and the id needs some.
    private const int LongestName = 200;

    private static readonly Regex RecordFile = new(@"^\.mdt/(?:records/(?<name>.+)\.[0-9a-f]{12}|documents/(?<name>.+))\.json$", RegexOptions.Singleline);

    private readonly ProjectFolder folder;
    private readonly ConcurrentDictionary<string, List<string>> files;
    private readonly Dictionary<string, DocumentRecord> owed = [];

    public RecordStore(ProjectFolder folder)
    {
        this.folder = folder;
        var found = folder.FilesIn(Records).Concat(folder.FilesIn(Format1)).Select(file => RecordFile.Match(file)).Where(match => match.Success);
        files = new(found.GroupBy(match => KeyOf(match.Groups["name"].Value), match => match.Value).ToDictionary(same => same.Key, same => same.ToList()));
    }

    public static bool IsRecord(string file) => RecordFile.IsMatch(file);

    public bool Has(string document) => files.ContainsKey(KeyOf(document));

    /// <summary>Whether it has one record, in today's format.</summary>
    public bool IsTidy(string document) => files.GetValueOrDefault(KeyOf(document)) is [var only] && only.StartsWith(Records, StringComparison.Ordinal);

    /// <summary>The names of the other documents that have records, fit for <see cref="Read"/> and <see cref="Delete"/>.</summary>
    public List<string> Besides(IEnumerable<string> documents) => [.. files.Keys.Except(documents.Select(KeyOf)).Order(StringComparer.Ordinal)];

    public List<DocumentRecord> Read(string document) => owed.TryGetValue(KeyOf(document), out var record)
        ? [record]
        : [.. (files.GetValueOrDefault(KeyOf(document)) ?? []).Select(ReadFile).OfType<DocumentRecord>()];

    /// <summary>Stands in for the stored records, in a run that may not write.</summary>
    public void Pretend(DocumentRecord record) => owed[KeyOf(record.Name)] = record;

    /// <summary>Replaces all the document's records.</summary>
    public void Write(DocumentRecord record)
    {
        var (key, json) = (KeyOf(record.Name), record.ToJson());
        var content = JsonPrinter.Print(json, JsonLayout.Indented);
        var id = Fingerprint.Of(content)[..IdLength];

        // Git takes a new file that is half like a deleted one for that one renamed, and two renames of one file conflict.
        var copies = (Encoding.UTF8.GetByteCount(content) * 5 / 4 / IdLength) + 1;
        json["padding"] = string.Join(' ', Enumerable.Repeat(id, copies));

        var file = $"{Records}/{key}.{id}.json";
        folder.Write(file, JsonPrinter.Print(json, JsonLayout.Indented));
        var replaced = files.GetValueOrDefault(key)?.FindAll(other => other != file) ?? [];
        files[key] = [file, .. replaced];
        replaced.ForEach(folder.Delete);
        files[key] = [file];
    }

    public void Delete(string document)
    {
        if (files.TryRemove(KeyOf(document), out var own))
        {
            own.ForEach(folder.Delete);
        }
    }

    private static string KeyOf(string document)
    {
        var start = document.LastIndexOf('/') + 1;
        return Encoding.UTF8.GetByteCount(document.AsSpan(start)) <= LongestName ? document : document[..start] + Fingerprint.Of(document);
    }

    private DocumentRecord? ReadFile(string file) => StateFolder.ReadJson(folder, file) is { } json ? DocumentRecord.Read(json, file) : null;
}
