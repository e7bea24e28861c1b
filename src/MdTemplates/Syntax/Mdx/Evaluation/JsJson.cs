using System.Text.Json.Nodes;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary><c>JSON.stringify</c>. The writer of System.Text.Json escapes far more, even when relaxed.</summary>
internal static class JsJson
{
    public static string Stringify(object? value, string indent) => Write(value, indent, indent.Length == 0 ? "" : "\n");

    private static string Write(object? value, string indent, string lineBreak) => value switch
    {
        string text => Quote(text),
        Undefined => "null",
        double number when !double.IsFinite(number) => "null",
        IReadOnlyList<object?> items => Enclose('[', items.Select(item => Write(item, indent, lineBreak + indent)), ']', indent, lineBreak),
        JsonObject members => Enclose(
            '{',
            members.Select(member => Quote(member.Key) + (indent.Length == 0 ? ":" : ": ") + Write(JsValue.From(member.Value), indent, lineBreak + indent)),
            '}',
            indent,
            lineBreak),
        _ => JsValue.ToText(value),
    };

    private static string Enclose(char open, IEnumerable<string> parts, char close, string indent, string lineBreak) =>
        string.Join("," + lineBreak + indent, parts) is { Length: > 0 } content ? $"{open}{lineBreak}{indent}{content}{lineBreak}{close}" : $"{open}{close}";

    private static string Quote(string text) => '"' + string.Concat(text.Select(c =>
        "\"\\\b\f\n\r\t".IndexOf(c) is >= 0 and var index ? @"\" + "\"\\bfnrt"[index] : c < ' ' ? $"\\u{(int)c:x4}" : c.ToString())) + '"';
}
