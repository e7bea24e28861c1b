using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Documents;

/// <summary>Spells values as TOML, and reads its escapes.</summary>
internal static partial class TomlText
{
    private const string Letters = "btnfr\"\\";
    private const string Characters = "\b\t\n\f\r\"\\";

    /// <summary>The text as it stands between double quotes.</summary>
    public static string Escape(string text) =>
        string.Concat(text.Select(c => Characters.IndexOf(c) is >= 0 and var known ? $@"\{Letters[known]}" : char.IsControl(c) ? $@"\u{(int)c:X4}" : $"{c}"));

    /// <summary>Null when the text has an escape that TOML lacks.</summary>
    public static string? Unescape(string text)
    {
        var isValid = true;
        var plain = AnEscape().Replace(text, escape =>
        {
            var character = Character(escape.Value);
            isValid &= character is not null;
            return character ?? "";
        });
        return isValid ? plain : null;
    }

    /// <summary>A number, a flag or a date as it is, and any other text in quotes.</summary>
    public static string Value(string text) => Bare().IsMatch(text) ? text : Quoted(text);

    public static string Key(string text) => text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-') ? text : Quoted(text);

    /// <summary>A list or an object on one line. TOML has no null, so an empty text stands for it.</summary>
    public static string Inline(JsonNode? value) => value switch
    {
        JsonArray items => $"[{string.Join(", ", items.Select(Inline))}]",
        JsonObject members => $"{{{string.Join(", ", members.Select(member => $"{Key(member.Key)} = {Inline(member.Value)}"))}}}",
        JsonValue scalar when scalar.TryGetValue<string>(out var text) => Quoted(text),
        _ => value?.ToJsonString() ?? Quoted(""),
    };

    /// <summary>Whether the text can stand between so many single quotes, where nothing can be escaped.</summary>
    public static bool CanBeLiteral(string text, int quotes) => quotes == 1
        ? !text.Any(c => c == '\'' || (char.IsControl(c) && c != '\t'))
        : !text.Contains("''", StringComparison.Ordinal) && !text.Contains("+++", StringComparison.Ordinal) && text is not (['\n' or '\'', ..] or [.., '\''])
            && !text.Any(c => char.IsControl(c) && c is not ('\t' or '\n'));

    private static string Quoted(string text) => $"\"{Escape(text)}\"";

    private static string? Character(string escape) => escape switch
    {
        [_, 'u' or 'U', _, ..] => int.Parse(escape.AsSpan(2), NumberStyles.HexNumber, CultureInfo.InvariantCulture) is var code && Rune.IsValid(code)
            ? char.ConvertFromUtf32(code)
            : null,
        _ when escape.Contains('\n') => "",
        _ => Letters.IndexOf(escape[1]) is >= 0 and var known ? $"{Characters[known]}" : null,
    };

    [GeneratedRegex(@"\\(?:u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[ \t\r]*\n\s*|.)")]
    private static partial Regex AnEscape();

    [GeneratedRegex("""
        \A(?: true | false | [+-]?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?
            | [0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01]) (?:[T ][0-2][0-9]:[0-5][0-9]:[0-5][0-9](?:\.[0-9]+)?(?:Z|[+-][0-2][0-9]:[0-5][0-9])?)? )\z
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Bare();
}
