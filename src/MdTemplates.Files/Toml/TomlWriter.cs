using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Documents;

namespace MdTemplates.Files.Toml;

/// <summary>Writes new values in one piece, in the manner of a model, or else of the file.</summary>
internal sealed class TomlWriter(TomlSource source, TomlTree tree)
{
    private readonly TomlNode? firstString = tree.Scalars.FirstOrDefault(node => node.Kind == TomlKind.String);
    private readonly TomlNode? firstDate = tree.Scalars.FirstOrDefault(node => node.Kind == TomlKind.Date);

    public TomlStrings Strings { get; } = new(source.LineEnd);

    /// <summary>Whether the file has spaces around its equals signs.</summary>
    public bool IsSpaced { get; } = tree.Scalars.FirstOrDefault(node => node.Statement is not null) is not { } first
        || source.Text[first.Start - 1] != '=';

    public string Pair(string key, JsonNode value, TomlNode? model) => key + (IsSpaced ? " = " : "=") + Value(value, model);

    public string Value(JsonNode value, TomlNode? model) => value switch
    {
        JsonArray items => Array(items, model),
        JsonObject members => Table(members, model),
        _ when JsonText.IsString(value, out var text) => Text(text, model),
        _ when value.GetValueKind() == JsonValueKind.Number && model?.Kind is TomlKind.Integer or TomlKind.Float =>
            TomlNumbers.Write(value.ToJsonString(), source.Of(model), isFloat: model.Kind == TomlKind.Float),
        _ => value.ToJsonString(),
    };

    private string Text(string text, TomlNode? model)
    {
        if (model?.Kind == TomlKind.String)
        {
            return Strings.Write(text, source.Of(model));
        }

        var date = model?.Kind == TomlKind.Date ? model : firstDate;
        var isDate = date is not null && TomlScalar.CanBeDate(text, source.Of(date));
        var isFloat = model?.Kind == TomlKind.Float && TomlScalar.IsSpecialFloat(text);
        return isDate || isFloat ? text : Strings.Write(text, firstString is null ? "\"" : source.Of(firstString)[..1]);
    }

    private string Array(JsonArray items, TomlNode? model)
    {
        var models = model is { IsList: true } ? model.Children : [];
        return $"[{string.Join(", ", items.Select((item, index) => Value(item!, models.ElementAtOrDefault(index) ?? models.LastOrDefault())))}]";
    }

    private string Table(JsonObject members, TomlNode? model)
    {
        var isTight = model is { Kind: TomlKind.InlineTable, Entries: [var first, ..] } && first.Start == model.Start + 1;
        var pad = isTight || members.Count == 0 ? "" : " ";
        var pairs = members.Select(member => Pair(TomlText.Key(member.Key), member.Value!, model?.Member(member.Key)));
        return $"{{{pad}{string.Join(", ", pairs)}{pad}}}";
    }
}
