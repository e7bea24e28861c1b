using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Functions;

namespace MdTemplates.Files;

/// <summary>
/// A YAML, JSON, TOML, CSV or Markdown file of data, which is edited in place: saving changes only the bytes of the values that changed.
/// A Markdown file offers its front matter's fields, and its body as <c>content</c>.
/// </summary>
public sealed class DataFile
{
    internal DataFile(TextFile file)
    {
        File = file;
        Now = new Content(file.Text, file.Name);
        var text = Now.Parsed;
        Data = text.Data is JsonObject or JsonArray
            ? text.Data.DeepClone()
            : throw FileMessages.NotData(file.Name, JsonParser.Describe(ValueOf(file)));
    }

    /// <summary>A copy of what the file held when it was last read or saved.</summary>
    public JsonNode Data { get; private set; }

    internal TextFile File { get; private set; }

    internal Content Now { get; private set; }

    internal Comments Comments => Now.Comments;

    /// <summary>Reads a file, whose format goes by its extension.</summary>
    /// <exception cref="FileException">The file is missing, unreadable or malformed.</exception>
    public static DataFile Load(string path) => new(TextFile.Read(path, path));

    /// <summary>Renders the file's data, with its comments for a template that calls <c>comment</c>.</summary>
    /// <exception cref="TemplateException">A computed expression or a component fails.</exception>
    public string Render(MarkdownTemplate template)
    {
        ArgumentNullException.ThrowIfNull(template);
        return template.Render(DataFor(template));
    }

    /// <summary>
    /// Syncs a document with the file's data, and also holds the changes that the file cannot take alone. It writes nothing.
    /// For a template that calls <c>comment</c>, the result's data has each comment as a member <c>#comment:KEY</c>, which
    /// <see cref="Save"/> writes as a comment. <see cref="SyncOptions.Base"/> may be a <see cref="DataFile"/>, which brings its comments.
    /// </summary>
    public SyncResult<JsonNode> Sync(MarkdownTemplate template, string markdown, SyncOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(template);
        options = options?.Base is DataFile earlier ? options with { Base = earlier.DataFor(template) } : options;
        return template.Sync(DataFor(template), markdown, Guarding(options ?? new SyncOptions()));
    }

    /// <summary>As <see cref="Sync"/>, with the changes and doubts to be decided one by one. It is of the file as it is now, also after a save.</summary>
    public PageReview<JsonNode> Review(MarkdownTemplate template, string markdown, SyncOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(template);
        options = options?.Base is DataFile earlier ? options with { Base = earlier.DataFor(template) } : options;
        return template.Review(DataFor(template), markdown, ((DataFile)MemberwiseClone()).Guarding(options ?? new SyncOptions()));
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
        if (Edit(data) is not { } edited)
        {
            return false;
        }

        File = File.Replace(edited.Text);
        (Now, Data) = (edited, edited.Parsed.Data!.DeepClone());
        return true;
    }

    /// <summary>What a file holds, which may also be one scalar, for a caller that will not edit it.</summary>
    /// <exception cref="FileException">The file is malformed or blank.</exception>
    internal static JsonNode? ValueOf(TextFile file)
    {
        var value = Conflicts.Parse(file.Text, file.Name).Data;
        var isBlank = value is null && FrontMatterSplit.Lines(file.Text).All(line => line.Trim() is "" or "---" or ['#', ..]);
        return isBlank ? throw FileMessages.NotData(file.Name, "nothing but comments or blank lines") : value;
    }

    internal static bool ShowsComments(MarkdownTemplate template) => template.Calls(DataFunctions.Comment);

    /// <summary>The data, with the comments if the template shows any. Not to be changed.</summary>
    internal JsonNode DataFor(MarkdownTemplate template) => ShowsComments(template) ? Comments.Annotated() : Now.Parsed.Data!;

    /// <summary>Adds the file's own reasons to hold a change.</summary>
    internal SyncOptions Guarding(SyncOptions options) => options with { Veto = change => Veto([.. DataPath.Parse(change.Path)], change) };

    /// <summary>Why the file cannot take the change, which is at this path in it; null if it can.</summary>
    internal Evidence? Veto(PathStep[] path, Change change)
    {
        var isWritten = change.Kind is ChangeKind.Added or ChangeKind.Modified;
        if (path is [.. var owner, { Name: { } name }] && Asides.KeyOfComment(name) is { } key && Comments.IsAside(name))
        {
            return isWritten ? Comments.Veto([.. owner, new PathStep(key)], change.NewValue) : null;
        }

        return Now.Parsed.Veto(path, Plain(change)) ?? (isWritten ? Comments.VetoInside(path, change.NewValue) : null);
    }

    /// <summary>The change with no aside members in its values.</summary>
    internal Change Plain(Change change) =>
        change with { OldValue = Comments.Plain(change.OldValue), NewValue = Comments.Plain(change.NewValue), BaseValue = Comments.Plain(change.BaseValue) };

    /// <summary>The result as it is shown: with no aside members in its data.</summary>
    internal SyncResult<JsonNode> Plain(SyncResult<JsonNode> result) =>
        result.With(Comments.Plain(result.Data)!, result.Findings with { Changes = [.. result.Changes.Select(Plain)] });

    /// <summary>The file's text for the data, which was parsed again to prove it; null when the text stays as it is.</summary>
    internal Content? Edit(JsonNode annotated)
    {
        var (data, comments) = (Comments.Plain(annotated)!, Comments.ToWrite(annotated));
        var edited = Reread(Now, EntryMap.IsSame(Now.Parsed.Data, data) ? Now.Text : Now.Parsed.With(data), data);

        // The comments are written where their keys have ended up.
        edited = comments.Count == 0 ? edited : Reread(edited, edited.Comments.With(comments), data);
        return !comments.TrueForAll(edited.Comments.Has) ? throw FileMessages.NotReadBack(File.Name) : edited.Text == Now.Text ? null : edited;
    }

    private Content Reread(Content before, string text, JsonNode data)
    {
        try
        {
            var content = text == before.Text ? before : new Content(text, File.Name);
            return content.Parsed.Holds(data) ? content : throw new FileException(File.Name);
        }
        catch (FileException)
        {
            throw FileMessages.NotReadBack(File.Name);
        }
    }

    /// <summary>One text of the file, and what it says.</summary>
    internal sealed class Content
    {
        public Content(string text, string name)
        {
            (Text, Parsed) = (text, Conflicts.Parse(text, name));
            Comments = new Comments(text, name, Parsed);
        }

        public string Text { get; }

        public DataText Parsed { get; }

        public Comments Comments { get; }
    }
}
