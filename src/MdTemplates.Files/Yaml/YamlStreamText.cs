using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Data.Yaml;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Yaml;

/// <summary>A YAML file with several documents, as a list of those that are not empty.</summary>
internal sealed class YamlStreamText : DataText
{
    private readonly string text;
    private readonly string name;
    private readonly string lineEnd;
    private readonly List<(YamlPart Part, YamlDataText Yaml)> documents = [];
    private readonly JsonArray items = [];

    private YamlStreamText(string text, string name, List<YamlPart> parts)
    {
        (this.text, this.name, lineEnd) = (text, name, TextFile.LineEndOf(text));
        var aliases = new AliasBudget();
        foreach (var part in parts)
        {
            var yaml = new YamlDataText(text[part.Start..part.End], name, part.LinesAbove, lineEnd, aliases);
            if (yaml.Data is JsonValue)
            {
                var start = part.Start + yaml.Locate([]).Start.Value;
                var cause = $"this is one of several documents, and holds {JsonParser.Describe(yaml.Data)} where a mapping or a list is expected";
                throw FileMessages.MalformedYaml(name, new LineMap(text).Span(start, start), cause);
            }

            if (yaml.Data is not null)
            {
                documents.Add((part, yaml));
                items.Add(yaml.Data.DeepClone());
            }
        }
    }

    public override JsonNode Data => items;

    /// <summary>A file of one document is that document, and no list.</summary>
    public static DataText Read(string text, string name) =>
        DocumentsOf(text) is { Count: > 1 } parts ? new YamlStreamText(text, name, parts) : new YamlDataText(text, name);

    public override Range Locate(IReadOnlyList<PathStep> path)
    {
        if (DocumentAt(path) is not var (part, yaml))
        {
            return 0..text.Length;
        }

        var place = yaml.Locate([.. path.Skip(1)]);
        return (part.Start + place.Start.Value)..(part.Start + place.End.Value);
    }

    public override IEnumerable<(PathStep[] Path, CommentBlock Block)> CommentPlaces() => documents.SelectMany((document, index) =>
        document.Yaml.CommentPlaces().Select(place => ((PathStep[])[new PathStep(index), .. place.Path], place.Block.Shifted(document.Part.Start))));

    // No alias reaches beyond its document, so a whole one can come, go or move.
    public override bool AffectsOthers(IReadOnlyList<PathStep> path, ChangeKind kind) =>
        path.Count > 1 && DocumentAt(path)?.Yaml.AffectsOthers([.. path.Skip(1)], kind) == true;

    public override string With(JsonNode? data)
    {
        if (data is not JsonArray list || list.Any(item => item is not (JsonObject or JsonArray)))
        {
            throw FileMessages.CannotEdit(name, "a file of several documents holds a list of mappings or lists");
        }

        var (result, passed, model) = (new YamlStreamWriter(lineEnd, startsWithMarker: DocumentsOf(text)[0].IsOpened), 0, 0);
        foreach (var (index, (item, old, gaps)) in Enumerable.Range(0, list.Count).Zip(ItemOrder.Of(items, list)))
        {
            AppendGaps(result, passed, gaps);
            (passed, model) = (gaps, old < 0 ? model : old);
            var isLast = list.Count > 1 && index == list.Count - 1 && gaps == items.Count;
            result.Append(old >= 0 ? Edited(old, item, isLast) : New(item, model));
        }

        AppendGaps(result, passed, items.Count + 1);
        return result.Finish();
    }

    private static List<YamlPart> DocumentsOf(string text) => YamlPart.Of(text).FindAll(part => part.IsDocument);

    private (YamlPart Part, YamlDataText Yaml)? DocumentAt(IReadOnlyList<PathStep> path) =>
        path is [{ Name: null, Index: >= 0 and var index }, ..] && index < documents.Count ? documents[index] : null;

    private string New(JsonNode? item, int model) =>
        (documents.Count > 0 ? documents[model].Yaml : new YamlDataText("", name, lineEnd: lineEnd)).InSameStyle(item);

    private string Edited(int old, JsonNode? item, bool isLast)
    {
        var (part, yaml) = documents[old];
        var written = text[part.Start..part.End];

        // The line end that it needs before the next document may change a block of text at its end.
        if (!isLast && written[^1] is not ('\r' or '\n'))
        {
            return new YamlDataText(written + lineEnd, name, part.LinesAbove, lineEnd).With(item);
        }

        return EntryMap.IsSame(yaml.Data, item) ? written : yaml.With(item);
    }

    // Comments and empty documents stay where they are.
    private void AppendGaps(YamlStreamWriter result, int from, int to)
    {
        for (var index = from; index < to; index++)
        {
            var start = index == 0 ? 0 : documents[index - 1].Part.End;
            result.Append(text[start..(index < documents.Count ? documents[index].Part.Start : text.Length)]);
        }
    }
}
