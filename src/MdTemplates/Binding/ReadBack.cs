using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Documents;
using MdTemplates.Syntax.Mdx;

namespace MdTemplates.Binding;

/// <summary>Compares what a component reads from its own output with what it was given.</summary>
internal static class ReadBack
{
    /// <summary>Whether all that was read is in the value. A component may leave members and items out, sort items, and read any scalar as text.</summary>
    public static bool Agrees(JsonNode? read, JsonNode? given) => (read, given) switch
    {
        (JsonObject members, JsonObject or null) => members.All(member => Agrees(member.Value, given?[member.Key])),
        (JsonArray items, JsonArray all) => Enumerable.Range(0, items.Count).All(index => all.Skip(index).Concat(all.Take(index)).Any(item => Agrees(items[index], item))),
        (JsonArray items, null) => items.Count == 0,
        (JsonObject or JsonArray, _) or (_, JsonObject or JsonArray) => false,
        (_, null) => MdxDialect.Instance.Format(read) is "" or "false" or "0",
        _ => AreSameText(MdxDialect.Instance.Format(read), MdxDialect.Instance.Format(given)),
    };

    private static bool AreSameText(string read, string given) =>
        read.Trim() == given.Trim() || Document.SameMeaning(read, given) || (Number(read) is { } number && number == Number(given));

    private static decimal? Number(string text) => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;
}
