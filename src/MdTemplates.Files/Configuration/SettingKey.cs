using System.Text.Json;
using System.Text.RegularExpressions;
using MdTemplates.Documents;

namespace MdTemplates.Files.Configuration;

/// <summary>Names a setting after its heading or label.</summary>
internal static class SettingKey
{
    private static readonly Regex Word = new(@"[\p{L}\p{N}][\p{L}\p{N}\p{M}]*");

    /// <summary>A label that is one code span is the key as it is. Null when the label gives no key.</summary>
    public static string? Of(ReadOnlySpan<char> tokens)
    {
        var isCode = tokens.Trim(' ') is [Token.CodeSpan, .. var inside, Token.Close] && !Token.HasStructure(inside);
        var key = isCode ? Token.TextOf(tokens).Trim() : CamelCase(Token.TextOf(tokens));

        // To .NET a colon separates keys, so this one could take another's place.
        return key.Length == 0 || key.Contains(':') ? null : key;
    }

    public static string CamelCase(string label)
    {
        var words = Word.Matches(label.Replace("'", "").Replace("’", "")).Select(word => word.Value);
        return string.Concat(words.Select((word, i) => i == 0 ? JsonNamingPolicy.CamelCase.ConvertName(word) : char.ToUpperInvariant(word[0]) + word[1..]));
    }
}
