using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Json;

namespace MdTemplates.Files.LinkedData;

/// <summary>The text of a linked-data document, as its fields and its body.</summary>
internal sealed class LinkedText
{
    // Not "content", which is an ordinary field here.
    private const string BodyKey = "\0body";

    private readonly DataText parsed;
    private readonly string mark;

    public LinkedText(string text, string name)
    {
        (Text, Name, mark) = (text, name, text.StartsWith('\uFEFF') ? "\uFEFF" : "");
        parsed = DataText.FormatOf(name) is DataFormat.Json or DataFormat.Yaml or DataFormat.Toml
            ? DataText.Parse(text[mark.Length..], name)
            : new MarkdownDataText(text[mark.Length..], name, BodyKey);
    }

    public string Text { get; }

    public string Name { get; }

    public string Content => HasBody ? parsed.Data![BodyKey]!.ToString() : "";

    /// <summary>The items, if the text is a list and not one document.</summary>
    public JsonArray? Items => parsed.Data as JsonArray;

    private bool HasBody => parsed is MarkdownDataText;

    /// <summary>A copy of the fields.</summary>
    public JsonObject Fields()
    {
        var fields = (parsed.Data?.DeepClone() ?? new JsonObject()) as JsonObject ?? throw LinkedMessages.NotDocument(Name, PlaceOf([]), JsonParser.Describe(parsed.Data));
        if (HasBody)
        {
            fields.Remove(BodyKey);
        }

        return fields;
    }

    public SourceSpan PlaceOf(IReadOnlyList<PathStep> path)
    {
        var place = parsed.Locate(path);
        var span = new LineMap(Text[mark.Length..]).Span(place.Start.Value, place.End.Value);
        return span with { Start = span.Start + mark.Length };
    }

    /// <summary>The text edited in place, and parsed again to prove it.</summary>
    public LinkedText With(JsonObject fields, string content)
    {
        if (content == Content && EntryMap.IsSame(fields, Fields()))
        {
            return this;
        }

        if (!HasBody && content.Length > 0)
        {
            throw FileMessages.CannotEdit(Name, "only a Markdown file has a body");
        }

        // Through text, so that values made from C# objects, such as dates, are plain JSON.
        var data = JsonParser.Parse(JsonPrinter.Print(fields, JsonLayout.Indented), Name)!;
        if (HasBody)
        {
            data[BodyKey] = content;
        }

        var edited = new LinkedText(mark + parsed.With(data), Name);
        return edited.parsed.Holds(data) ? edited : throw FileMessages.NotReadBack(Name);
    }
}
