using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Data;
using MdTemplates.Data.Yaml;
using MdTemplates.Documents;

namespace MdTemplates.Rendering;

/// <summary>Spells values for front matter.</summary>
internal static class YamlEscaper
{
    /// <summary>A date stays unquoted, since site generators want to read it as one.</summary>
    public static bool CanStayPlain(string text, bool inFlow) =>
        YamlScalar.IsSafePlain(text, inFlow) || DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    public static string Escape(string text, SlotContext context) => context.Delimiter switch
    {
        '"' => YamlScalar.EscapeDoubleQuoted(text),
        '\'' => Folded(text.Replace("'", "''"), context.Prefix),
        '>' => Folded(text, context.Prefix),
        '|' => text.ReplaceLineEnds().Trim('\n').TrimStart(' ').Replace("\n", $"\n{context.Prefix}"),
        _ => text,
    };

    /// <summary>A list or an object on one line.</summary>
    public static string Flow(JsonNode? value) => value switch
    {
        JsonArray items => $"[{string.Join(", ", items.Select(Flow))}]",
        JsonObject members => $"{{{string.Join(", ", Asides.Without(members).Select(member => $"{Scalar(member.Key)}: {Flow(member.Value)}"))}}}",
        JsonValue scalar when scalar.TryGetValue<string>(out var text) => Scalar(text),
        _ => value?.ToJsonString() ?? "null",
    };

    private static string Scalar(string text) => CanStayPlain(text, inFlow: true) ? text : $"\"{YamlScalar.EscapeDoubleQuoted(text)}\"";

    // Where lines are folded, a run of line ends needs one more to be kept.
    private static string Folded(string text, string prefix)
    {
        var lines = text.ReplaceLineEnds().Trim('\n').TrimStart(' ').Split('\n');
        return string.Concat(lines.Select((line, i) => i == 0 ? line : $"{(lines[i - 1].Length > 0 ? "\n" : "")}\n{(line.Length > 0 ? prefix : "")}{line}"));
    }
}
