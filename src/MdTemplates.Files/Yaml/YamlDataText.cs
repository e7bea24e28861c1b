using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Data.Yaml;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Files.Yaml;

/// <summary>One YAML document: a file, a part of one, or the front matter of a Markdown file.</summary>
internal sealed class YamlDataText : DataText
{
    private const string HardSpace = "a non-breaking space stands where an ordinary one is needed";

    private readonly string name;
    private readonly YamlSource source;
    private readonly Lazy<YamlSyntax?> root;

    public YamlDataText(string text, string name, int linesAbove = 0, string? lineEnd = null, AliasBudget? aliases = null)
    {
        this.name = name;
        source = new YamlSource(text, lineEnd ?? TextFile.LineEndOf(text));
        root = new Lazy<YamlSyntax?>(() => new YamlSyntaxReader(source).Read());
        FileException Fault(string cause, int offset)
        {
            var place = new LineMap(text).Span(offset, offset);
            return Conflicts.In(text, name, linesAbove) ?? FileMessages.MalformedYaml(name, place with { Line = place.Line + linesAbove }, cause);
        }

        try
        {
            Data = YamlReader.Read(text, aliases);
        }
        catch (YamlReadException fault)
        {
            var at = Math.Min(fault.Offset, text.Length);
            throw HardSpaces.FirstInYaml(text[..at]) is { } cause ? Fault(HardSpace, cause)
                : Fault(text.AsSpan(at).StartsWith("```") ? FileMessages.CodeFence : fault.Message, at);
        }

        if (UnicodeLineEnds.FirstBetweenValues(text) is >= 0 and var separator)
        {
            throw Fault($"an invisible line separator, U+{(int)text[separator]:X4}, stands outside a value. Delete it, or make it an ordinary line end", separator);
        }

        // YAML takes it for a letter, so the line would silently join the one above or get another key.
        if (text.Contains('\u00A0') && MisplacedHardSpace() is >= 0 and var space)
        {
            throw Fault(HardSpace, space);
        }
    }

    public override JsonNode? Data { get; }

    public override string With(JsonNode? data)
    {
        var writer = root.Value?.IsInOrder == false ? throw FileMessages.Unplaced(name) : new YamlWriter(source, root.Value);
        if (Data is not null)
        {
            return TextEdit.Apply(source.Text, new YamlEditor(source, writer).Edit(new YamlEntry(0, null, 0, root.Value!), Data, data, column: -1, inFlow: false));
        }

        var above = source.Text.Length == 0 || source.Text[^1] is '\n' or '\r' ? source.Text : source.Text + source.NewLine;
        return above + writer.Collection(data, model: null, column: 0) + source.NewLine;
    }

    /// <summary>Another document, indented and quoted as this one is.</summary>
    public string InSameStyle(JsonNode? data) => new YamlWriter(source, root.Value).Collection(data, root.Value, column: 0) + source.NewLine;

    public override Range Locate(IReadOnlyList<PathStep> path)
    {
        var value = root.Value;
        foreach (var step in path)
        {
            var entry = step.Name is null ? value?.Entries.ElementAtOrDefault(step.Index) : value?.Entries.Find(each => each.Name == step.Name);
            if (entry is null)
            {
                break;
            }

            value = entry.Value;
        }

        return value is null ? 0..0 : value.Start..value.End;
    }

    public override IEnumerable<(PathStep[] Path, CommentBlock Block)> CommentPlaces() => YamlComments.In(source, root.Value);

    public override bool AffectsOthers(IReadOnlyList<PathStep> path, ChangeKind kind)
    {
        var value = source.Text.Contains('*') ? root.Value : null;
        foreach (var step in path)
        {
            if (value is null || value.IsAliased)
            {
                return value is not null;
            }

            value = (step.Name is null ? value.Entries.ElementAtOrDefault(step.Index) : value.Entries.Find(entry => entry.Name == step.Name))?.Value;
        }

        return kind is not (ChangeKind.Added or ChangeKind.Renamed) && value?.Flatten().Any(inner => inner.IsAliased) == true;
    }

    private int MisplacedHardSpace()
    {
        var plain = root.Value?.Flatten().Where(value => value is { Style: YamlDotNet.Core.ScalarStyle.Plain, Scalar: { } scalar } && scalar.Contains('\u00A0')) ?? [];
        return plain.SelectMany(value => Enumerable.Range(value.ContentStart, value.End - value.ContentStart))
            .FirstOrDefault(at => source.Text[at] == '\u00A0' && source.Text.AsSpan(source.LineStart(at)..at).TrimStart(' ') is [] or ['-'] or [.., ':'], -1);
    }
}
