using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Typing;

namespace MdTemplates.Binding;

/// <summary>A text from the document as a value of its field's type.</summary>
/// <param name="Value">The value; the text itself when it does not fit.</param>
/// <param name="Evidence">Holds the change when it does not fit.</param>
internal readonly record struct Conversion(JsonNode? Value, Evidence Evidence)
{
    /// <summary>The value renders in other words than the text.</summary>
    public bool IsRespelled { get; init; }

    /// <summary>The text is empty and the field has no value to clear.</summary>
    public bool IsNothing { get; init; }

    /// <summary>The type is the declared one, else that of the original, its siblings or <paramref name="fallback"/>, else text.</summary>
    /// <remarks>Where the text <paramref name="isYaml"/>, a point starts the decimals in every culture.</remarks>
    public static Conversion Of(string text, Draft draft, JsonNode? fallback, bool isYaml = false)
    {
        if (draft.Parent is { Original: JsonValue or JsonArray } parent && draft is { IsKey: false, Addition: null } && (draft.Step.Name is not null || parent.Original is JsonValue))
        {
            return new Conversion(text, Evidence.NoPlace(parent.Path)) { IsNothing = text.Length == 0 };
        }

        var (type, example) = (draft.Type, draft.Example ?? fallback);
        if (text.Length == 0 && draft.Original is null)
        {
            var isStored = type is { IsNullable: true } or { IsStrict: true } or { Kind: DataKind.List } || KindOf(type, example) == DataKind.Text;
            if (!draft.IsNew || !isStored || type is { IsReadOnly: true })
            {
                return new Conversion(null, Evidence.Exact) { IsNothing = true };
            }
        }

        var isNullable = text.Length == 0 && type is null && KindOf(type, example) != DataKind.Text && draft is { Original: JsonValue, HasEmptySibling: true };
        if (isNullable)
        {
            return new Conversion(null, Evidence.Exact) { IsRespelled = true };
        }

        var culture = isYaml && !text.Contains(',') ? CultureInfo.InvariantCulture : draft.Culture;
        return Of(text, type, example, new NumberContext(culture, draft.Original, draft.Examples()));
    }

    /// <summary>Reads what a person typed.</summary>
    /// <param name="text">Markdown, which a text keeps as it is.</param>
    /// <param name="type">The declared type, if there is one.</param>
    /// <param name="example">A value of the field. It gives the type where none is declared, and a time its offset.</param>
    /// <param name="numbers">What tells the readings of a number apart.</param>
    public static Conversion Of(string text, DataType? type, JsonNode? example = null, NumberContext numbers = default)
    {
        var kind = KindOf(type, example);
        if (text.Length == 0 && type is { IsNullable: true } or { Kind: DataKind.List })
        {
            return new Conversion(type.Empty(), Evidence.Exact) { IsRespelled = true };
        }

        var words = kind == DataKind.Text ? text : Unescaped(text.Trim());
        var number = kind is DataKind.Number or DataKind.Integer ? NumberReading.Of(words, kind == DataKind.Integer, numbers) : default;
        var value = kind switch
        {
            DataKind.Text => text,
            DataKind.Number or DataKind.Integer => number.Value,
            DataKind.Boolean => ChoiceText.ReadBoolean(words),
            DataKind.Choice => ChoiceText.Read(words, type!),
            DataKind.Date or DataKind.Time or DataKind.DateTime or DataKind.Instant => DateText.Read(words, kind, example?.ToString()),
            _ => null,
        };
        if (value is null || type?.CanHold(value) == false)
        {
            var expected = value is null ? TypeMessages.Expected(kind, type, words) : type!.Range;
            var misfit = Evidence.WrongType(text.Length == 0 ? "an empty text" : Quote.Of(text.AsSpan()), expected);
            return new Conversion(text, type is { IsStrict: true } ? misfit with { Advice = "Correct the document." } : misfit);
        }

        if (number.Doubt is { } doubt)
        {
            return new Conversion(value, doubt) { IsRespelled = true };
        }

        // The same number in other digits, as 22.00 for 22, stays as it is stored.
        value = number.Value is not null && JsonNode.DeepEquals(value, numbers.Old) ? numbers.Old!.DeepClone() : value;
        var spelling = JsonText.IsString(value, out var stored) ? stored : value.ToJsonString();
        return spelling == text ? new Conversion(value, Evidence.Exact) : new Conversion(value, Evidence.Converted) { IsRespelled = true };
    }

    /// <summary>In a joined list, a mark between digits may also part two items. The doubt of a single number is in <see cref="Evidence"/>.</summary>
    public Evidence? DoubtOfGrouping(string text, Draft draft, bool hasNeighbours)
    {
        var isGrouped = Value?.GetValueKind() == JsonValueKind.Number && text.AsSpan().Trim().ContainsAny(',', ' ');
        return isGrouped && hasNeighbours && draft is { IsItem: true, NewKey: null, Step.Name: null } ? Evidence.TwoNumbers : null;
    }

    public bool Changes(Draft draft) => !IsNothing && (!draft.Exists || !JsonNode.DeepEquals(draft.Original, Value));

    private static DataKind KindOf(DataType? type, JsonNode? example) => type is null or { Kind: DataKind.Any } ? DataType.KindOf(example) : type.Kind;

    private static string Unescaped(string text) => text.Contains('\\') ? Regex.Replace(text, @"\\([-.+_\[\]:])", "$1") : text;
}
