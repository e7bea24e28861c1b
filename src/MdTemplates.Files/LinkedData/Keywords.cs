using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Files.LinkedData;

/// <summary>The three keywords that describe a whole document. Each may also be written with JSON-LD's own <c>@</c>.</summary>
internal static class Keywords
{
    public const string Id = "$id";
    public const string Type = "$type";
    public const string Context = "$context";

    public static IReadOnlyList<string> All { get; } = [Id, Type, Context];

    public static string[] Spellings(string keyword) => [keyword, $"@{keyword[1..]}"];

    public static List<string> TypesIn(JsonNode? value) => value is JsonArray items ? [.. items.Select(item => $"{item}")] : value is null ? [] : [value.ToString()];

    /// <summary>A list stays a list, even with one type.</summary>
    public static JsonNode? Spell(IReadOnlyList<string> types, JsonNode? old) => types switch
    {
        _ when types.SequenceEqual(TypesIn(old)) => old,
        [] => null,
        [var only] when old is not JsonArray => only,
        _ => new JsonArray([.. types.Select(type => JsonValue.Create(type))]),
    };

    /// <summary>Refuses a keyword whose value is of the wrong kind. <paramref name="above"/> leads to the fields in the text.</summary>
    public static void Check(JsonObject fields, LinkedText source, params IReadOnlyList<PathStep> above)
    {
        Require(Id, "a text", value => value.GetValueKind() is JsonValueKind.String or JsonValueKind.Number);
        Require(Type, "a text or a list of texts", value => value is JsonArray items ? items.All(IsText) : IsText(value));
        Require(Context, "an address, an object or a list", value => value is not JsonValue || IsText(value));

        void Require(string keyword, string expected, Func<JsonNode, bool> fits)
        {
            if (Array.Find(Spellings(keyword), key => fields[key] is { } value && !fits(value)) is { } wrong)
            {
                throw LinkedMessages.BadKeyword(source.Name, source.PlaceOf([.. above, new PathStep(wrong)]), wrong, fields[wrong], expected);
            }
        }
    }

    private static bool IsText(JsonNode? value) => JsonText.IsString(value, out _);
}
