using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Typing;

namespace MdTemplates.Conventions.Objects;

/// <summary>What the values at one place of the data have in common. Where there are none, the declared type says.</summary>
internal sealed record Shape(DataType? Type, IReadOnlyList<JsonNode?> Values)
{
    private const int LongestShort = 80;

    /// <summary>Set for an object.</summary>
    public IReadOnlyList<(string Key, Shape Shape)>? Members { get; private init; }

    /// <summary>Set for a list whose items are alike.</summary>
    public Shape? Element { get; private init; }

    /// <summary>Set for a list whose items each need a layout of their own.</summary>
    public IReadOnlyList<Shape>? Items { get; private init; }

    /// <summary>Some of its owners have nothing to show for it.</summary>
    public bool IsOptional { get; private init; }

    public bool IsScalar => Members is null && Element is null && Items is null;

    public bool HasNull => Values.Contains(null);

    public bool IsMultiline => Texts.Any(text => text.AsSpan().ContainsAny('\n', '\r'));

    public bool IsShort => IsScalar && !IsMultiline && Texts.All(text => text.Length <= LongestShort);

    public bool HasHeadings => Meanings.Any(tokens => tokens.AsSpan().ContainsAnyInRange(Token.Heading1, Token.Heading6));

    /// <summary>The headings inside its texts.</summary>
    public IEnumerable<(int Level, string Text)> Headings => Texts.Select(text => Document.TryParse(text)).OfType<Document>().SelectMany(text =>
        Enumerable.Range(0, text.Tokens.Length).Where(token => Token.IsHeading(text[token]))
            .Select(token => (text[token] - Token.Heading1 + 1, Token.TextOf(text.Slice(text.Content(token))))));

    public bool CanBeTitle => IsText && !IsOptional && !IsMultiline;

    /// <summary>Whether it can stand with no label, and be taken neither for a member nor for a part of one.</summary>
    public bool CanBeDescription => IsText && !HasHeadings && !HasPairs && Meanings.All(tokens =>
        tokens.StartsWith(Token.Paragraph) && !tokens.Contains(Token.Header) && !tokens.Contains($"{Token.Paragraph}{Token.Strong}", StringComparison.Ordinal));

    public IEnumerable<string> Texts => Values.Select(value => JsonText.IsString(value, out var text) ? text : null).OfType<string>();

    private IEnumerable<string> Meanings => Texts.Select(text => Document.TryParse(text)?.Tokens ?? "");

    private bool HasPairs => Texts.Select(text => Document.TryParse(text)).OfType<Document>()
        .Any(text => text.Blocks(text.All).SelectMany(block => PairLine.In(text, block)).Any(line => line.IsBold));

    private bool IsText => IsScalar && (Values.Count == 0 ? Type?.Kind == DataKind.Text : Texts.Count(text => !string.IsNullOrWhiteSpace(text)) == Values.Count);

    public Shape? this[string key] => Members?.FirstOrDefault(member => member.Key == key).Shape;

    public static Shape Of(JsonNode? data, DataType? type) => Shared(data is null && type is { Kind: DataKind.Object or DataKind.List } ? [] : [data], type, [])!;

    // Null when no one layout suits all the values, which is never so for a single one.
    private static Shape? Shared(List<JsonNode?> values, DataType? type, string[] expanded)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var shape = new Shape(type, values);
        if (values.Count == 0)
        {
            return Declared(shape, expanded);
        }

        if (values.TrueForAll(value => value is JsonObject))
        {
            var members = values.SelectMany(value => value!.AsObject()).GroupBy(member => member.Key, member => member.Value)
                .Select(member => (member.Key, Shape: Member([.. member], values.Count, type?[new PathStep(member.Key)]))).ToList();
            return members.Exists(member => member.Shape is null) ? null : shape with { Members = [.. members.Select(member => (member.Key, member.Shape!))] };
        }

        if (!values.TrueForAll(value => value is JsonArray))
        {
            return values.Exists(value => value is JsonObject or JsonArray) ? null : shape;
        }

        List<JsonNode?> items = [.. values.SelectMany(JsonText.ValuesOf)];
        if (Shared(items, type?.Element, []) is { } item)
        {
            return shape with { Element = item };
        }

        return values.Count > 1 ? null : shape with { Items = [.. items.Select((each, index) => Shared([each], type?[new PathStep(index)], [])!)] };
    }

    private static Shape? Member(List<JsonNode?> values, int owners, DataType? type)
    {
        if (values.Exists(value => value is JsonObject or JsonArray))
        {
            values.RemoveAll(value => value is null);
        }

        return Shared(values, type, []) is { } shape ? shape with { IsOptional = values.Count < owners } : null;
    }

    // A type that holds itself is shown once.
    private static Shape? Declared(Shape shape, string[] expanded)
    {
        var type = shape.Type;
        if (type is not { Kind: DataKind.Object or DataKind.List })
        {
            return shape;
        }

        var signature = type.Kind == DataKind.List ? "[]" : string.Join('\n', type.Members);
        if (expanded.Count(each => each == signature) > (type.Kind == DataKind.List ? 8 : 0))
        {
            return null;
        }

        if (type.Kind == DataKind.List)
        {
            return Shared([], type.Element, [.. expanded, signature]) is { } item ? shape with { Element = item } : null;
        }

        var members = type.Members.Select(key => (Key: key, Shape: Shared([], type[new PathStep(key)], [.. expanded, signature])));
        return shape with { Members = [.. members.Where(member => member.Shape is not null).Select(member => (member.Key, member.Shape!))] };
    }
}
