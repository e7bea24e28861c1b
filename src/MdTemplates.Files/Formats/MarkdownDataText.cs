using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;
using MdTemplates.Files.Toml;
using MdTemplates.Files.Yaml;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Files.Formats;

/// <summary>A Markdown file as data: the fields of its front matter, and its body as <c>content</c>.</summary>
internal sealed class MarkdownDataText : DataText
{
    public const string Content = "content";

    private readonly string text;
    private readonly string name;
    private readonly string bodyKey;
    private readonly FrontMatterSplit parts;
    private readonly DataText fields;
    private readonly JsonObject data;

    public MarkdownDataText(string text, string name, string bodyKey = Content)
    {
        (this.text, this.name, this.bodyKey, parts) = (text, name, bodyKey, FrontMatterSplit.Of(text, name));
        var linesAbove = FrontMatterSplit.Lines(text[..parts.Fields.Start]).Length;
        fields = parts.Format switch
        {
            DataFormat.Json => new JsonDataText(text[parts.Fields], name),
            DataFormat.Toml => new TomlDataText(text[parts.Fields], name, linesAbove, TextFile.LineEndOf(text)),
            _ => new YamlDataText(text[parts.Fields], name, linesAbove, TextFile.LineEndOf(text)),
        };
        data = (fields.Data?.DeepClone() ?? new JsonObject()) as JsonObject ?? throw FileMessages.NotData(name, $"{JsonParser.Describe(fields.Data)} as the front matter");
        if (!data.TryAdd(bodyKey, text[parts.BodyStart..].ReplaceLineEnds()))
        {
            throw FileMessages.ContentTwice(name);
        }
    }

    public override JsonNode Data => data;

    /// <summary>A body cannot keep its own line ends, or blank lines at its start.</summary>
    public override bool Holds(JsonNode data)
    {
        var stored = data.DeepClone();
        stored[bodyKey] = string.Concat(FrontMatterSplit.Lines(data[bodyKey]!.ToString().ReplaceLineEnds()).SkipWhile(string.IsNullOrWhiteSpace));
        return base.Holds(stored);
    }

    public override Range Locate(IReadOnlyList<PathStep> path)
    {
        var (place, offset) = (fields.Locate(path), parts.Fields.Start.Value);
        return (offset + place.Start.Value)..(offset + place.End.Value);
    }

    public override IEnumerable<(PathStep[] Path, CommentBlock Block)> CommentPlaces() =>
        fields.CommentPlaces().Select(place => (place.Path, place.Block.Shifted(parts.Fields.Start.Value)));

    public override Evidence? Veto(IReadOnlyList<PathStep> path, Change change) => fields.Veto(path, change);

    public override string With(JsonNode? data)
    {
        if (data?.DeepClone() is not JsonObject members || !JsonText.IsString(members[bodyKey], out var content))
        {
            throw FileMessages.CannotEdit(name, $"a Markdown file needs a text as its '{Content}'");
        }

        members.Remove(bodyKey);
        var lineEnd = TextFile.LineEndOf(text);
        var matter = members.Count == 0 && fields.Data is null ? text[parts.Fields] : fields.With(members);
        var body = Body(content, lineEnd);
        if (parts.Format is null)
        {
            var needsFences = matter.Length > 0 || FrontMatterSplit.FormatAtStart(body) is not null;
            return needsFences ? $"---{lineEnd}{matter}---{lineEnd}{lineEnd}{body}" : text[..parts.BodyStart] + body;
        }

        var closing = text[parts.Fields.End..parts.BodyStart];
        var startsBody = body.Length > 0 && parts.BodyStart == text.Length && closing is not [.., '\n' or '\r'];
        return text[..parts.Fields.Start] + matter + closing + (startsBody ? lineEnd + lineEnd : "") + body;
    }

    // Lines that did not change keep their own line ends.
    private string Body(string content, string lineEnd)
    {
        var lines = FrontMatterSplit.Lines(text[parts.BodyStart..]);
        var wanted = FrontMatterSplit.Lines(content.ReplaceLineEnds());
        var body = lines.ToList();
        foreach (var hunk in Enumerable.Reverse(TextDiff.Hunks(Array.ConvertAll(lines, line => line.ReplaceLineEnds()), wanted)))
        {
            body.RemoveRange(hunk.OldStart, hunk.OldEnd - hunk.OldStart);
            body.InsertRange(hunk.OldStart, wanted[hunk.NewStart..hunk.NewEnd].Select(line => line.Replace("\n", lineEnd)));
        }

        return string.Concat(body);
    }
}
