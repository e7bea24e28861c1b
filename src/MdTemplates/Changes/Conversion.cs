using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Matching;
using MdTemplates.Messages;

namespace MdTemplates.Changes;

/// <summary>A text from the document as a value of its field's type.</summary>
/// <param name="Value">The value; the text itself when it does not fit.</param>
/// <param name="Evidence">Holds the change when it does not fit.</param>
internal readonly record struct Conversion(JsonNode? Value, Evidence Evidence)
{
    /// <summary>The value renders in other words than the text.</summary>
    public bool IsRespelled { get; init; }

    /// <summary>The text is empty and the field has no value to clear.</summary>
    public bool IsNothing { get; init; }

    /// <summary>The type is that of the original, else of its siblings, else of <paramref name="fallback"/>, else text.</summary>
    public static Conversion Of(string text, Draft draft, JsonNode? fallback)
    {
        var kind = (draft.Example ?? fallback)?.GetValueKind() ?? JsonValueKind.String;
        if (draft.Parent is { Original: JsonValue or JsonArray } parent && draft is { IsKey: false, Addition: null } && (draft.Step.Name is not null || parent.Original is JsonValue))
        {
            return new Conversion(text, Evidence.NoPlace(parent.Path)) { IsNothing = text.Length == 0 };
        }

        if (text.Length == 0 && draft.Original is null && (kind != JsonValueKind.String || !draft.IsNew))
        {
            return new Conversion(null, Evidence.Exact) { IsNothing = true };
        }

        var words = kind == JsonValueKind.String ? text : Unescaped(text.Trim());
        return kind switch
        {
            JsonValueKind.String => new Conversion(text, Evidence.Exact),
            JsonValueKind.Number => Typed(text, Number(words), "a number"),
            JsonValueKind.True or JsonValueKind.False => Typed(text, bool.TryParse(words, out var flag) ? flag : null, "true or false"),
            _ => Typed(text, null, kind == JsonValueKind.Array ? "a list" : "an object"),
        };
    }

    public bool Changes(Draft draft) =>
        !IsNothing && (!draft.Exists || !JsonNode.DeepEquals(draft.Original, Value) || (!IsRespelled && draft.Original?.ToJsonString() != Value?.ToJsonString()));

    private static Conversion Typed(string text, JsonNode? value, string expected) => value is null
        ? new Conversion(text, Evidence.WrongType(text.Length == 0 ? "an empty text" : Quote.Of(text.AsSpan()), expected))
        : value.ToJsonString() == text ? new Conversion(value, Evidence.Exact) : new Conversion(value, Evidence.Converted) { IsRespelled = true };

    private static string Unescaped(string text) => text.Replace(@"\-", "-").Replace(@"\.", ".").Replace(@"\+", "+");

    private static JsonNode? Number(string text)
    {
        try
        {
            return text is ['-' or (>= '0' and <= '9'), ..] ? JsonNode.Parse(text) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
