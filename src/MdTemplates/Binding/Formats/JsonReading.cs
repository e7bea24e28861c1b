using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Data.Yaml;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Mdx;
using MdTemplates.Text;

namespace MdTemplates.Binding.Formats;

/// <summary>Reads a value that was written whole, as JSON or as its language writes a list or an object.</summary>
internal static partial class JsonReading
{
    private const string Json = "valid JSON, in which a text has double quotes";

    public static FormatReading Of(string text, string? shown, JsonNode? old) => TryJson(text, out var after)
        ? new FormatReading(shown is not null && TryJson(shown, out var before) ? WithEdits(old, before, after) : after, Evidence.Converted)
        : FormatReading.Refusal(Json);

    /// <summary>For a list or an object in a plain slot. It stays one.</summary>
    public static FormatReading OfSlot(string text, string shown, JsonNode old, Dialect dialect)
    {
        JsonNode? Read(string written) =>
            TryJson(written, out var json) && json?.GetValueKind() == old.GetValueKind() && !(dialect is MdxDialect && HasLists(old))
            ? json
            : dialect is MdxDialect ? Joined(written, old) : InBrackets(written, dialect);

        // A spelling that does not give the old value back cannot be trusted with the new one.
        var (before, after) = (Read(shown), Read(text));
        var isKnown = shown.Length == 0 || (before is not null && dialect.Format(before) == shown && CountOf(before) == CountOf(old));
        return isKnown && after?.GetValueKind() == old.GetValueKind()
            ? new FormatReading(WithEdits(old, before, after), Evidence.Converted.And(Loss.IsLarge(CountOf(old), CountOf(after)) ? Evidence.LargeLoss : null))
            : FormatReading.Refusal(old is JsonArray ? "a list that can be told apart into its items" : "an object, written as the template writes one");
    }

    private static bool HasLists(JsonNode list) => list is JsonArray items && items.Any(item => item is JsonArray);

    private static int CountOf(JsonNode value) => value is JsonObject members ? Asides.Without(members).Count() : JsonText.ValuesOf(value).Count();

    private static JsonNode? Joined(string text, JsonNode old)
    {
        if (old is not JsonArray items || HasLists(old))
        {
            return null;
        }

        if (items.Any(item => item is JsonObject) || (items.Count > 0 && items.All(item => !JsonText.IsString(item, out _))))
        {
            // A comma between digits may group them.
            return !CommaInNumber().IsMatch(text) && TryJson($"[{text}]", out var list) ? list : null;
        }

        var texts = text.Split(MdxDialect.InlineSeparator, StringSplitOptions.TrimEntries);
        var areWhole = texts.All(each => each.Length > 0 && !each.AsSpan().ContainsAny(",;，、\n") && Brackets.ArePaired(each, '(', ')'));
        return areWhole ? new JsonArray([.. texts.Select(each => (JsonNode)each)]) : null;
    }

    // Scriban leaves keys bare, as YAML may.
    private static JsonNode? InBrackets(string text, Dialect dialect)
    {
        static string Squeezed(string spelling) => string.Concat(spelling.Where(c => !char.IsWhiteSpace(c)));
        try
        {
            return text is ['{' or '[', ..] && YamlReader.Read(text) is { } value && Squeezed(dialect.Format(value)) == Squeezed(text) ? value : null;
        }
        catch (YamlReadException)
        {
            return null;
        }
    }

    // An editor escapes the brackets and the underscores.
    private static bool TryJson(string text, out JsonNode? value) => TryParse(text, out value) || TryParse(Escape().Replace(text, "$1"), out value);

    private static bool TryParse(string text, out JsonNode? value)
    {
        static int Size(JsonNode? node) => 1 + JsonText.ValuesOf(node).Sum(Size);
        try
        {
            // A key that is there twice shows only once its object is read.
            return Size(value = JsonNode.Parse(text)) > 0;
        }
        catch (Exception error) when (error is JsonException or ArgumentException or InvalidOperationException)
        {
            value = null;
            return false;
        }
    }

    // What did not change keeps what the text cannot show: a long number's digits, and comments.
    private static JsonNode? WithEdits(JsonNode? old, JsonNode? before, JsonNode? after)
    {
        switch (old, before, after)
        {
            case var _ when JsonNode.DeepEquals(before, after):
                return old?.DeepClone();
            case (JsonObject stored, JsonObject shown, JsonObject typed):
                var edited = typed.Select(member => KeyValuePair.Create(
                    member.Key, shown.ContainsKey(member.Key) ? WithEdits(stored[member.Key], shown[member.Key], member.Value) : member.Value?.DeepClone()));
                var unseen = stored.Where(member => !shown.ContainsKey(member.Key) && !typed.ContainsKey(member.Key));
                return new JsonObject(edited.Concat(unseen.Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone()))));
            case (JsonArray stored, JsonArray shown, JsonArray typed) when stored.Count == shown.Count:
                var pairs = JsonText.PairItems(shown, typed);
                return new JsonArray(
                    [.. typed.Zip(pairs, (item, pair) => pair.Old < 0 ? item?.DeepClone() : WithEdits(stored[pair.Old], shown[pair.Old], item))]);
            default:
                return after?.DeepClone();
        }
    }

    [GeneratedRegex(@"\\([\[\]_*{}<>|~#!])")]
    private static partial Regex Escape();

    [GeneratedRegex("[0-9],[0-9]")]
    private static partial Regex CommaInNumber();
}
