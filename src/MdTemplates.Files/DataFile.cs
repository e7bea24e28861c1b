using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax;

namespace MdTemplates.Files;

/// <summary>
/// A YAML, JSON, TOML, CSV or Markdown file of data, which is edited in place: saving changes only the bytes of the values that changed.
/// A Markdown file offers its front matter's fields, and its body as <c>content</c>.
/// </summary>
public sealed class DataFile
{
    private DataText text;

    internal DataFile(TextFile file)
    {
        File = file;
        text = Conflicts.Parse(file.Text, file.Name);
        var isBlank = text.Data is null && FrontMatterSplit.Lines(file.Text).All(line => line.Trim() is "" or "---" or ['#', ..]);
        Data = text.Data is JsonObject or JsonArray
            ? text.Data.DeepClone()
            : throw FileMessages.NotData(file.Name, isBlank ? "nothing but comments or blank lines" : JsonParser.Describe(text.Data));
    }

    /// <summary>A copy of what the file held when it was last read or saved.</summary>
    public JsonNode Data { get; private set; }

    internal TextFile File { get; private set; }

    /// <summary>Reads a file, whose format goes by its extension.</summary>
    /// <exception cref="FileException">The file is missing, unreadable or malformed.</exception>
    public static DataFile Load(string path) => new(TextFile.Read(path, path));

    /// <summary>Syncs a document with the file's data, and also holds the changes that the file cannot take alone. It writes nothing.</summary>
    public SyncResult<JsonNode> Sync(MarkdownTemplate template, string markdown, SyncOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(template);
        return template.Sync(text.Data!, markdown, Guarding(options ?? new SyncOptions()));
    }

    /// <summary>The text that <see cref="Save"/> would give the file. It writes nothing.</summary>
    /// <exception cref="FileException">The change cannot be made in place.</exception>
    public string Preview(JsonNode data)
    {
        ArgumentNullException.ThrowIfNull(data);
        return Edit(data)?.Text ?? File.Text;
    }

    /// <summary>Replaces the file in one step. Returns false, and writes nothing, if it holds this data already.</summary>
    /// <exception cref="FileException">The file changed since it was read, cannot be written, or cannot hold the data.</exception>
    public bool Save(JsonNode data)
    {
        ArgumentNullException.ThrowIfNull(data);
        if (Edit(data) is not var (edited, parsed))
        {
            return false;
        }

        File = File.Replace(edited);
        (text, Data) = (parsed, parsed.Data!.DeepClone());
        return true;
    }

    /// <summary>Adds the file's own reasons to hold a change. <paramref name="prefix"/> is where the synced data is in the file.</summary>
    internal SyncOptions Guarding(SyncOptions options, params IReadOnlyList<PathStep> prefix) => options with
    {
        Veto = change => text.Veto([.. prefix, .. DataPath.Parse(change.Path)], change),
    };

    /// <summary>The file's text for the data, which was parsed again to prove it; null when the text stays as it is.</summary>
    internal (string Text, DataText Parsed)? Edit(JsonNode data)
    {
        var edited = EntryMap.IsSame(text.Data, data) ? File.Text : text.With(data);
        if (edited == File.Text && text.Holds(data))
        {
            return null;
        }

        try
        {
            return Conflicts.Parse(edited, File.Name) is var parsed && parsed.Holds(data) ? (edited, parsed) : throw new FileException(File.Name);
        }
        catch (FileException)
        {
            throw FileMessages.NotReadBack(File.Name);
        }
    }
}
