using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary><c>JSON.stringify</c>. The writer of System.Text.Json escapes far more, even when relaxed.</summary>
internal sealed class JsJson
{
    private readonly string indent;
    private readonly Dictionary<string, int>? ranks;

    private JsJson(string indent, List<string>? keys) => (this.indent, ranks) = (indent, keys?.Select((key, rank) => (key, rank)).ToDictionary());

    /// <param name="value">Any value.</param>
    /// <param name="indent">Empty for one line.</param>
    /// <param name="keys">The only keys to write, in their order.</param>
    public static string Stringify(object? value, string indent, List<string>? keys = null) =>
        new JsJson(indent, keys).Write(value, indent.Length == 0 ? "" : "\n");

    private static string Quote(string text) => '"' + string.Concat(text.Select(c =>
        "\"\\\b\f\n\r\t".IndexOf(c) is >= 0 and var index ? @"\" + "\"\\bfnrt"[index] : c < ' ' ? $"\\u{(int)c:x4}" : c.ToString())) + '"';

    private string Write(object? value, string lineBreak) => value switch
    {
        string text => Quote(text),
        Undefined => "null",
        double number when !double.IsFinite(number) => "null",
        IReadOnlyList<object?> items => Enclose('[', items.Select(item => Write(item, lineBreak + indent)), ']', lineBreak),
        JsonObject members => Enclose('{', Shown(members).Select(member => Write(member, lineBreak + indent)), '}', lineBreak),
        _ => JsValue.ToText(value),
    };

    private string Write(KeyValuePair<string, JsonNode?> member, string lineBreak) =>
        Quote(member.Key) + (indent.Length == 0 ? ":" : ": ") + Write(JsValue.From(member.Value), lineBreak);

    private IEnumerable<KeyValuePair<string, JsonNode?>> Shown(JsonObject members) =>
        ranks is null ? Asides.Without(members) : members.Where(member => ranks.ContainsKey(member.Key)).OrderBy(member => ranks[member.Key]);

    private string Enclose(char open, IEnumerable<string> parts, char close, string lineBreak) =>
        string.Join("," + lineBreak + indent, parts) is { Length: > 0 } content ? $"{open}{lineBreak}{indent}{content}{lineBreak}{close}" : $"{open}{close}";
}
