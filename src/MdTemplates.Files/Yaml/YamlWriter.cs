using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Data.Yaml;
using YamlDotNet.Core;

namespace MdTemplates.Files.Yaml;

/// <summary>Writes new YAML in the style of a neighbouring value, its model, and with the file's own indentation.</summary>
internal sealed class YamlWriter
{
    private readonly YamlSource source;
    private readonly int mappingIndent;
    private readonly int sequenceIndent;

    public YamlWriter(YamlSource source, YamlSyntax? root)
    {
        this.source = source;
        int? IndentOf(bool isMapping) => (root?.Flatten() ?? []).Where(value => value.IsMapping).SelectMany(value => value.Entries)
            .Where(entry => entry.Value.IsBlockCollection && entry.Value.IsMapping == isMapping)
            .Select(entry => (int?)source.Column(entry.Value.ContentStart) - source.Column(entry.Start)).FirstOrDefault();

        var sequences = IndentOf(isMapping: false);
        mappingIndent = IndentOf(isMapping: true) ?? (sequences > 0 ? sequences.Value : 2);
        sequenceIndent = sequences ?? mappingIndent;
    }

    /// <summary>A string on one line: in the given style if that keeps it a string and the same, else in double quotes.</summary>
    public static string Text(string text, ScalarStyle style, bool inFlow) => style switch
    {
        ScalarStyle.SingleQuoted when IsPrintable(text) => $"'{text.Replace("'", "''")}'",
        not (ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted) when YamlScalar.IsSafePlain(text, inFlow) => text,
        _ => $"\"{YamlScalar.EscapeDoubleQuoted(text)}\"",
    };

    /// <summary>Any value on one line.</summary>
    public static string Inline(JsonNode? value, YamlSyntax? model, bool inFlow) => value switch
    {
        JsonArray items => $"[{string.Join(", ", items.Select(item => FlowEntry(null, item, ModelFor(model, null))))}]",
        JsonObject members => $"{{{string.Join(", ", members.Select(member => FlowEntry(member.Key, member.Value, ModelFor(model, member.Key))))}}}",
        _ when JsonText.IsString(value, out var text) =>
            OlderTypes.Spell(text, model, inFlow) ?? Text(text, model?.Style ?? ScalarStyle.Plain, inFlow),
        _ when value?.GetValueKind() == JsonValueKind.Number => OlderTypes.SpellNumber(value.ToJsonString()),
        _ => value?.ToJsonString() ?? "null",
    };

    public static string FlowEntry(string? name, JsonNode? value, YamlEntry? model) =>
        (name is null ? "" : $"{Key(name, model, inFlow: true)}: ") + Inline(value, ValueOf(model, name), inFlow: true);

    /// <summary>A key, or with none a dash, and its value. The first line has no indentation.</summary>
    public string Entry(string? name, JsonNode? value, YamlEntry? model, int column) =>
        (name is null ? "-" : $"{Key(name, model, inFlow: false)}:") + Value(value, ValueOf(model, name), column, isItem: name is null);

    /// <summary>A collection's entries, one below the other. The first line has no indentation.</summary>
    public string Collection(JsonNode? value, YamlSyntax? model, int column) => value switch
    {
        JsonArray { Count: > 0 } items => string.Join(source.Break(column), items.Select(item => Entry(null, item, ModelFor(model, null), column))),
        JsonObject { Count: > 0 } members => string.Join(source.Break(column), members.Select(member => Entry(member.Key, member.Value, ModelFor(model, member.Key), column))),
        _ => Inline(value, model, inFlow: false),
    };

    /// <summary>What follows the colon or the dash of an entry in the given column.</summary>
    public string Value(JsonNode? value, YamlSyntax? model, int column, bool isItem, bool canBeBlockText = true, int? bodyColumn = null)
    {
        if (JsonText.IsString(value, out var text) && canBeBlockText && (text.Contains('\n') || bodyColumn is not null) && FitsBlock(text))
        {
            var lines = text.TrimEnd('\n').Split('\n');
            var indicator = model?.Style == ScalarStyle.Folded && lines.Length == 1 ? '>' : '|';
            var body = lines.Select(line => line.Length == 0 ? source.NewLine : source.Break(bodyColumn ?? column + mappingIndent) + line);
            return $" {indicator}{(text.EndsWith('\n') ? "" : "-")}{string.Concat(body)}";
        }

        if (!JsonText.ValuesOf(value).Any() || model is { IsFlow: true, Entries.Count: > 0 } && model.IsMapping == value is JsonObject)
        {
            return $" {Inline(value, model, inFlow: false)}";
        }

        var inner = column + (isItem ? 2 : value is JsonObject ? mappingIndent : sequenceIndent);
        inner += !isItem && inner == column && model is not null && IsAfterDash(model) ? mappingIndent : 0;
        return (isItem ? " " : source.Break(inner)) + Collection(value, model, inner);
    }

    // A key that the neighbour has too is spelled as there, or readers of YAML 1.1 would find two different keys.
    private static string Key(string name, YamlEntry? model, bool inFlow) =>
        model is { Key: { Style: ScalarStyle.Plain, Scalar: var same } } && same == name && name.All(char.IsAsciiLetterOrDigit) && name.Length > 0 ? name : Text(name, StyleOf(model?.Key), inFlow);

    private static bool IsPrintable(string text) => YamlScalar.EscapeDoubleQuoted(text.Replace("\"", "").Replace(@"\", "")).Length == text.Count(c => c is not ('"' or '\\'));

    // A block cannot start with a blank, or end with several line ends, without indicators that few people know.
    private static bool FitsBlock(string text) =>
        text.Length > 0 && !char.IsWhiteSpace(text[0]) && text.TrimEnd().Length + 1 >= text.Length && text[^1] is not (' ' or '\t') && IsPrintable(text.Replace("\n", "").Replace("\t", ""));

    private static YamlEntry? ModelFor(YamlSyntax? collection, string? name) =>
        (collection?.Target ?? collection)?.Entries is { Count: > 0 } entries ? entries.Find(entry => entry.Name == name) ?? entries[0] : null;

    // Quotes that a neighbour cannot do without say nothing about taste.
    private static ScalarStyle StyleOf(YamlSyntax? model) => model?.Scalar is { } text && YamlScalar.IsSafePlain(text, inFlow: false) ? model.Style : ScalarStyle.Plain;

    // An unquoted neighbour shows the type only of the same field.
    private static YamlSyntax? ValueOf(YamlEntry? model, string? name)
    {
        var showsType = model is { Value.Style: ScalarStyle.Plain } && model.Name == name;
        return showsType || model?.Value.Scalar is null || StyleOf(model.Value) != ScalarStyle.Plain ? model?.Value : null;
    }

    private bool IsAfterDash(YamlSyntax value) => source.Text.AsSpan(0, value.Start).TrimEnd() is [.., '-'];
}
